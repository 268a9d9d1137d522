// Package stripe talks to Stripe through stripe-go v76, which asks for API
// version 2023-10-16 on every request whatever the account's default is.
package stripe

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	stripego "github.com/stripe/stripe-go/v76"
	"github.com/stripe/stripe-go/v76/client"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// signupKey is the metadata key that marks a Stripe object as ours.
const signupKey = "ledgeriq_signup_id"

// A call and its one retry must fit well inside a job's timeout, as a lock is held meanwhile.
const (
	attemptTimeout = 8 * time.Second
	retries        = 1
)

var errUnavailable = domain.NewError(domain.KindUnavailable, "payments_unavailable", "We cannot reach our payment provider. You have not been charged. Please try again in a moment.")

// Config is how to reach one Stripe account.
type Config struct {
	SecretKey      string
	WebhookSecrets []string
	Prices         map[domain.PlanID]string
	// BaseURL is empty for the real Stripe.
	BaseURL string
}

// Client implements ports.Payments.
type Client struct {
	api    *client.API
	config Config
}

// New makes no request.
func New(config Config) *Client {
	backend := &stripego.BackendConfig{
		HTTPClient:        &http.Client{Timeout: attemptTimeout},
		MaxNetworkRetries: stripego.Int64(retries),
		EnableTelemetry:   stripego.Bool(false),
		// The library would print to stderr; its errors reach our own log instead.
		LeveledLogger: &stripego.LeveledLogger{Level: stripego.LevelNull},
	}
	if config.BaseURL != "" {
		backend.URL = stripego.String(config.BaseURL)
	}
	return &Client{api: client.New(config.SecretKey, stripego.NewBackendsWithConfig(backend)), config: config}
}

// StartCheckout implements ports.Payments. The association's name stays with us; Stripe gets the signup's ID.
func (c *Client) StartCheckout(ctx context.Context, request ports.CheckoutRequest) (id, url string, err error) {
	signupID := request.SignupID.String()
	metadata := map[string]string{signupKey: signupID}
	params := &stripego.CheckoutSessionParams{
		Params: stripego.Params{Context: ctx, IdempotencyKey: stripego.String("checkout-" + signupID)},
		Mode:   stripego.String(string(stripego.CheckoutSessionModeSubscription)),
		LineItems: []*stripego.CheckoutSessionLineItemParams{
			{Price: stripego.String(c.config.Prices[request.Plan]), Quantity: stripego.Int64(1)},
		},
		// Stripe fills the placeholder in, so its braces must not be escaped.
		SuccessURL:        stripego.String(request.SuccessURL + "?session_id={CHECKOUT_SESSION_ID}"),
		CancelURL:         stripego.String(request.CancelURL),
		ClientReferenceID: stripego.String(signupID),
		Metadata:          metadata,
		// A session's metadata is not copied to its subscription.
		SubscriptionData: &stripego.CheckoutSessionSubscriptionDataParams{Metadata: metadata},
	}
	if request.Email != "" {
		params.CustomerEmail = stripego.String(string(request.Email))
	}
	if request.TrialDays > 0 {
		params.SubscriptionData.TrialPeriodDays = stripego.Int64(int64(request.TrialDays))
	}
	session, err := c.api.CheckoutSessions.New(params)
	if refusal, ok := errors.AsType[*stripego.Error](err); ok && (refusal.Param == "customer_email" || refusal.Code == stripego.ErrorCodeEmailInvalid) {
		return "", "", domain.Invalid(domain.FieldError{Field: "email", Message: "Our payment provider does not accept this email address."})
	} else if err != nil {
		return "", "", c.failure("create a checkout", err)
	}
	return session.ID, session.URL, nil
}

// Checkout implements ports.Payments.
func (c *Client) Checkout(ctx context.Context, id string) (domain.Checkout, error) {
	session, err := c.api.CheckoutSessions.Get(id, &stripego.CheckoutSessionParams{Params: stripego.Params{Context: ctx}})
	if err != nil {
		return domain.Checkout{}, c.failure("fetch a checkout", err)
	}
	checkout := domain.Checkout{
		Expired:    session.Status == stripego.CheckoutSessionStatusExpired,
		Paid:       session.PaymentStatus == stripego.CheckoutSessionPaymentStatusPaid,
		NothingDue: session.PaymentStatus == stripego.CheckoutSessionPaymentStatusNoPaymentRequired,
	}
	if session.CustomerDetails != nil {
		checkout.Email = session.CustomerDetails.Email
	}
	if session.Status == stripego.CheckoutSessionStatusComplete && session.Subscription != nil {
		sub, err := c.Subscription(ctx, session.Subscription.ID)
		if err != nil {
			return domain.Checkout{}, err
		}
		checkout.Subscription = &sub
	}
	return checkout, nil
}

// failure hides the key, which some of Stripe's errors repeat.
func (c *Client) failure(action string, err error) error {
	text := strings.ReplaceAll(err.Error(), c.config.SecretKey, "[key]")
	return errUnavailable.Because(fmt.Errorf("%s at Stripe: %s", action, text))
}
