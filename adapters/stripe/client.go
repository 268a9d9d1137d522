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
	"golang.org/x/time/rate"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// signupKey is the metadata key that marks a Stripe object as ours.
const signupKey = "ledgeriq_signup_id"

// A call and its one retry must fit well inside a job's timeout, as a lock is held meanwhile.
const (
	attemptTimeout = 8 * time.Second
	retries        = 1
	// pageTimeout allows for a full page of expanded objects, which Stripe is slow to give.
	pageTimeout = 20 * time.Second
)

var errUnavailable = domain.NewError(domain.KindUnavailable, "payments_unavailable", "We cannot reach our payment provider. You have not been charged. Please try again in a moment.")

// Config is how to reach one Stripe account.
type Config struct {
	SecretKey      string
	WebhookSecrets []string
	// Prices lists each plan's prices: first the one on sale, then any that older subscriptions still have.
	Prices map[domain.PlanID][]string
	// PortalConfiguration is empty for the account's default.
	PortalConfiguration string
	AutomaticTax        bool
	// BaseURL is empty for the real Stripe.
	BaseURL string
}

// Client implements ports.Checkouts, ports.Payments and ports.PaymentLists.
type Client struct {
	api    *client.API
	config Config
}

// New makes no request.
func New(config Config) *Client { return newClient(config, &http.Client{Timeout: attemptTimeout}) }

// NewPaced returns a client for bulk work, which keeps to a rate and waits out a 429.
func NewPaced(config Config, requestsPerSecond int) *Client {
	return newClient(config, &http.Client{Timeout: pageTimeout, Transport: paced{rate.NewLimiter(rate.Limit(requestsPerSecond), 1)}})
}

func newClient(config Config, httpClient *http.Client) *Client {
	backend := &stripego.BackendConfig{
		HTTPClient:        httpClient,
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

// StartCheckout implements ports.Checkouts. The association's name stays with us; Stripe gets the signup's ID.
func (c *Client) StartCheckout(ctx context.Context, request ports.CheckoutRequest) (id, url string, err error) {
	signupID := request.SignupID.String()
	metadata := map[string]string{signupKey: signupID}
	params := &stripego.CheckoutSessionParams{
		Params: stripego.Params{Context: ctx, IdempotencyKey: stripego.String("checkout-" + signupID + request.CustomerID)},
		Mode:   stripego.String(string(stripego.CheckoutSessionModeSubscription)),
		LineItems: []*stripego.CheckoutSessionLineItemParams{
			{Price: stripego.String(c.config.Prices[request.Plan][0]), Quantity: stripego.Int64(1)},
		},
		// Stripe fills the placeholder in, so its braces must not be escaped.
		SuccessURL:          stripego.String(request.SuccessURL + "?session_id={CHECKOUT_SESSION_ID}"),
		CancelURL:           stripego.String(request.CancelURL),
		ClientReferenceID:   stripego.String(signupID),
		Metadata:            metadata,
		AllowPromotionCodes: stripego.Bool(true),
		// A session's metadata is not copied to its subscription.
		SubscriptionData: &stripego.CheckoutSessionSubscriptionDataParams{Metadata: metadata},
	}
	if c.config.AutomaticTax {
		params.AutomaticTax = &stripego.CheckoutSessionAutomaticTaxParams{Enabled: stripego.Bool(true)}
	}
	if request.CustomerID != "" {
		params.Customer = &request.CustomerID
		// Tax is worked out from the address, which Checkout may store on an existing customer only if told to.
		params.CustomerUpdate = &stripego.CheckoutSessionCustomerUpdateParams{Address: stripego.String("auto")}
	} else if request.Email != "" {
		params.CustomerEmail = stripego.String(string(request.Email))
	}
	if request.TrialDays > 0 {
		params.SubscriptionData.TrialPeriodDays = stripego.Int64(int64(request.TrialDays))
	}
	session, err := c.api.CheckoutSessions.New(params)
	if request.CustomerID != "" && refusedFor(err, "customer") {
		// The customer has been deleted, which must not keep the association from coming back.
		request.CustomerID = ""
		return c.StartCheckout(ctx, request)
	}
	if refusedFor(err, "customer_email") {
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
		if !checkout.Paid && !checkout.NothingDue {
			// A session whose debit bounced stays unpaid for ever, whatever is collected afterwards.
			checkout.Paid, err = c.everPaid(ctx, sub.ID)
			return checkout, err
		}
	}
	return checkout, nil
}

func refusedFor(err error, param string) bool {
	refusal, ok := errors.AsType[*stripego.Error](err)
	return ok && refusal.Param == param
}

func isMissing(err error) bool {
	refusal, ok := errors.AsType[*stripego.Error](err)
	return ok && refusal.HTTPStatusCode == http.StatusNotFound
}

func (c *Client) failure(action string, err error) error {
	return errUnavailable.Because(fmt.Errorf("%s at Stripe: %w", action, c.plainly(err)))
}

// plainly gives Stripe's own sentence, without the key that some of its errors repeat.
func (c *Client) plainly(err error) error {
	text := err.Error()
	if refusal, ok := errors.AsType[*stripego.Error](err); ok {
		text = fmt.Sprintf("%s (status %d, request %s)", refusal.Msg, refusal.HTTPStatusCode, refusal.RequestID)
	}
	return errors.New(strings.ReplaceAll(text, c.config.SecretKey, "[key]"))
}
