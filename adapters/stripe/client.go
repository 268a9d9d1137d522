// Package stripe talks to Stripe through stripe-go v76, which asks for API
// version 2023-10-16 on every request whatever the account's default is.
package stripe

import (
	"net/http"
	"time"

	stripego "github.com/stripe/stripe-go/v76"
	"golang.org/x/time/rate"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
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

// Config is how to reach one Stripe account.
type Config struct {
	SecretKey      string
	WebhookSecrets []string
	// Prices lists Stripe's IDs for each price: first the one on sale, then any that older subscriptions still have.
	// A price with none is not sold.
	Prices map[billing.Price][]string
	// PortalConfiguration is empty for the account's default.
	PortalConfiguration string
	AutomaticTax        bool
	// TrialWithoutCard has lists include each customer, which a restricted key needs a permission for.
	TrialWithoutCard bool
	// AppURL is the return address of the test checkout that Retry opens.
	AppURL string
	// BaseURL is empty for the real Stripe.
	BaseURL string
}

// Client implements every port that reaches Stripe.
type Client struct {
	api     api
	config  Config
	answers *answers
	yearly  yearlyAmounts
}

// New makes no request.
func New(config Config) *Client {
	return newClient(config, &answers{}, attemptTimeout, http.DefaultTransport)
}

// Paced returns a rate-limited client for bulk work, which retries a read after a 429.
// Drain on c also reports the new client's answers.
func (c *Client) Paced(requestsPerSecond int) *Client {
	return newClient(c.config, c.answers, pageTimeout, paced{rate.NewLimiter(rate.Limit(requestsPerSecond), 1)})
}

func newClient(config Config, answers *answers, timeout time.Duration, transport http.RoundTripper) *Client {
	backend := &stripego.BackendConfig{
		HTTPClient:        &http.Client{Timeout: timeout, Transport: keyWatcher{transport, answers, config}},
		MaxNetworkRetries: stripego.Int64(retries),
		EnableTelemetry:   stripego.Bool(false),
		// The library would print to stderr; its errors reach our own log instead.
		LeveledLogger: &stripego.LeveledLogger{Level: stripego.LevelNull},
	}
	if config.BaseURL != "" {
		backend.URL = stripego.String(config.BaseURL)
	}
	return &Client{
		api:     newAPI(stripego.GetBackendWithConfig(stripego.APIBackend, backend), config.SecretKey),
		config:  config,
		answers: answers,
	}
}
