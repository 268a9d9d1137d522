// Package sandbox stands in for the outside world in `dev` and the tests. It speaks
// the real protocols, so the production adapters run unchanged. `serve` never mounts it.
package sandbox

import (
	"context"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/authenticator"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/backend"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/breaches"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/idp"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

// Config says where a sandbox is served and stored.
type Config struct {
	// Dir keeps its data between runs. With none, it forgets everything.
	Dir string
	// URL is the origin at which its handler is served.
	URL string
	// AppURL is the origin that receives its webhooks.
	AppURL string
	// Stripe is how the account behaves at first.
	Stripe stripesim.Rules
}

// Sandbox is a simulated Stripe account, a mail server with an inbox, two identity providers, a list of breached
// passwords and a webhook receiver.
type Sandbox struct {
	Stripe  *stripesim.Account
	Inbox   *inbox.Inbox
	IDP     *idp.Providers
	backend *backend.Receiver
	config  Config
}

// Open starts the mail server and the webhook sender. The caller closes the sandbox.
func Open(ctx context.Context, config Config) (*Sandbox, error) {
	box, err := inbox.Open(ctx, config.Dir)
	if err != nil {
		return nil, err
	}
	account, err := stripesim.Open(ctx, stripesim.Config{
		Dir: config.Dir, URL: config.URL, WebhookURL: config.AppURL + "/api/webhooks/stripe", Rules: config.Stripe,
	})
	if err != nil {
		box.Close()
		return nil, err
	}
	return &Sandbox{
		Stripe:  account,
		Inbox:   box,
		IDP:     idp.New(config.URL, config.AppURL),
		backend: backend.New(),
		config:  config,
	}, nil
}

// Close stops everything that Open started.
func (s *Sandbox) Close() {
	s.Stripe.Close()
	s.Inbox.Close()
}

// Settings points a service at this sandbox.
func (s *Sandbox) Settings() map[string]string {
	return map[string]string{
		"SMTP_URL":                       "smtp://" + s.Inbox.Addr(),
		"MAIL_FROM":                      "LedgerIQ <hello@ledgeriq.example>",
		"STRIPE_API_BASE":                s.config.URL + stripesim.Prefix,
		"STRIPE_SECRET_KEY":              stripesim.SecretKey,
		"STRIPE_WEBHOOK_SECRET":          s.Stripe.WebhookSecret(),
		"STRIPE_STARTER_PRICE_ID":        stripesim.PriceStarter,
		"STRIPE_PROFESSIONAL_PRICE_ID":   stripesim.PriceProfessional,
		"STRIPE_ENTERPRISE_PRICE_ID":     stripesim.PriceEnterprise,
		"STRIPE_PORTAL_CONFIGURATION_ID": "",

		"STRIPE_STARTER_YEARLY_PRICE_ID":      stripesim.PriceStarter + stripesim.Yearly,
		"STRIPE_PROFESSIONAL_YEARLY_PRICE_ID": stripesim.PriceProfessional + stripesim.Yearly,
		"STRIPE_ENTERPRISE_YEARLY_PRICE_ID":   stripesim.PriceEnterprise + stripesim.Yearly,

		"PWNED_PASSWORDS_URL":  s.config.URL + breaches.Path,
		"GOOGLE_ISSUER_URL":    s.IDP.GoogleIssuer(),
		"GOOGLE_CLIENT_ID":     idp.ClientID,
		"GOOGLE_CLIENT_SECRET": idp.ClientSecret,
		"GOOGLE_CALLBACK_URL":  s.config.AppURL + "/api/auth/google/callback",
		"AZURE_AUTHORITY_URL":  s.IDP.MicrosoftAuthority(),
		"AZURE_CLIENT_ID":      idp.ClientID,
		"AZURE_CLIENT_SECRET":  idp.ClientSecret,
		"AZURE_CALLBACK_URL":   s.config.AppURL + "/api/auth/azure/callback",
		"AZURE_TENANT_ID":      "common",
		"AZURE_HOME_TENANT_ID": idp.WorkDirectory,
	}
}

// WebhookSettings sends a service's own events to this sandbox.
func (s *Sandbox) WebhookSettings() map[string]string {
	return map[string]string{"WEBHOOK_URL": s.config.URL + backend.Path, "WEBHOOK_SECRET": s.backend.Secret()}
}

// Beside serves the sandbox under /sandbox/, and passes everything else to app.
func (s *Sandbox) Beside(app http.Handler) http.Handler {
	mux := http.NewServeMux()
	s.Stripe.Mount(mux)
	s.Inbox.Mount(mux)
	s.IDP.Mount(mux)
	s.backend.Mount(mux)
	breaches.Mount(mux)
	authenticator.Mount(mux)
	mux.Handle("GET /sandbox/{$}", http.RedirectHandler("/sandbox/inbox", http.StatusSeeOther))
	guarded := http.NewCrossOriginProtection().Handler(mux)

	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		host := (&url.URL{Host: r.Host}).Hostname()
		switch {
		case !strings.HasPrefix(r.URL.Path+"/", "/sandbox/"):
			app.ServeHTTP(w, r)
		case host != "localhost" && !net.ParseIP(host).IsLoopback():
			// This prevents DNS rebinding, by which a website could read the inbox.
			http.Error(w, "The sandbox answers only at localhost.", http.StatusForbidden)
		default:
			guarded.ServeHTTP(w, r)
		}
	})
}
