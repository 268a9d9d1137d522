package client

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"strings"
	"time"

	"golang.org/x/oauth2"
)

// Application is a client that was registered with `ledgeriq client add`. It signs people in, and if it was
// registered as a service, it reads the service API. It is safe for concurrent use.
type Application struct {
	issuer  string
	oauth   oauth2.Config
	http    *http.Client
	keys    *keyCache
	service *ClientWithResponses
}

// ApplicationConfig describes the application, and the LedgerIQ service that knows it.
type ApplicationConfig struct {
	// Issuer is that service's APP_URL.
	Issuer string
	// URL is where this program reaches it, if not at Issuer. Browsers always go to Issuer.
	URL string
	// ClientID and ClientSecret are what `ledgeriq client add` printed.
	ClientID, ClientSecret string
	// RedirectURL is a registered address. Only signing people in needs it.
	RedirectURL string
	// HTTPClient defaults to a client with a five-second timeout.
	HTTPClient *http.Client
}

// NewApplication makes no request, so it works while LedgerIQ is down.
func NewApplication(config ApplicationConfig) (*Application, error) {
	issuer, err := parseIssuer(config.Issuer)
	if err != nil {
		return nil, err
	}
	if config.ClientID == "" || config.ClientSecret == "" {
		return nil, errors.New("the client's ID and secret are needed; `ledgeriq client add` prints them")
	}
	base := strings.TrimRight(cmp.Or(config.URL, issuer), "/")
	a := &Application{issuer: issuer, http: orDefaultClient(config.HTTPClient), oauth: oauth2.Config{
		ClientID:     config.ClientID,
		ClientSecret: config.ClientSecret,
		RedirectURL:  config.RedirectURL,
		Scopes:       []string{"openid", "email", "profile", "offline_access"},
		Endpoint: oauth2.Endpoint{
			AuthURL:   issuer + "/oauth/authorize",
			TokenURL:  base + "/oauth/token",
			AuthStyle: oauth2.AuthStyleInHeader,
		},
	}}
	public, err := NewClientWithResponses(base, WithHTTPClient(a.http))
	if err != nil {
		return nil, err
	}
	a.keys = &keyCache{api: public}
	a.service, err = NewClientWithResponses(base, WithHTTPClient(&serviceDoer{app: a}))
	return a, err
}

func parseIssuer(raw string) (string, error) {
	if u, err := url.Parse(raw); err != nil || u.Host == "" {
		return "", errors.New("the issuer must be LedgerIQ's APP_URL, such as https://app.example.com")
	}
	return strings.TrimRight(raw, "/"), nil
}

func orDefaultClient(given *http.Client) *http.Client {
	return cmp.Or(given, &http.Client{Timeout: 5 * time.Second})
}

// withHTTP is how x/oauth2 is told which HTTP client to use.
func (a *Application) withHTTP(ctx context.Context) context.Context {
	return context.WithValue(ctx, oauth2.HTTPClient, a.http)
}

// RefusedError is an answer that trying again will not change. Any other error of an [Application] may pass, and so
// should sign nobody out.
type RefusedError struct {
	// Code is one of those in docs/errors.md, such as access_denied, invalid_grant or cursor_expired.
	Code   string
	Detail string
}

func (e *RefusedError) Error() string { return e.Code + ": " + e.Detail }

// Is matches by code.
func (e *RefusedError) Is(target error) bool {
	other, ok := target.(*RefusedError)
	return ok && other.Code == e.Code
}

// asRefusal turns the token endpoint's refusal into a RefusedError, and leaves an outage as it is.
func asRefusal(err error) error {
	answer, ok := errors.AsType[*oauth2.RetrieveError](err)
	if ok && answer.ErrorCode != "" && isRefusal(answer.Response.StatusCode) {
		return &RefusedError{Code: answer.ErrorCode, Detail: answer.ErrorDescription}
	}
	return err
}

func isRefusal(status int) bool { return status/100 == 4 && status != http.StatusTooManyRequests }
