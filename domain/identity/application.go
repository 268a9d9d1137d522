package identity

import (
	"crypto/rand"
	"crypto/subtle"
	"net/netip"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// ApplicationID is an application's client_id.
type ApplicationID string

// Application is a program of the operator's that signs people in through us, or reads the service API.
// OAuth calls it a client.
type Application struct {
	ID         ApplicationID
	Name       domain.Name
	SecretHash []byte
	// RedirectURIs is where it may receive a code. SignOutURIs is where else it may have people sent after signing out.
	RedirectURIs, SignOutURIs []string
	// Service lets it have a token of its own, for the service API.
	Service                    bool
	CreatedAt, SecretCreatedAt time.Time
}

// ApplicationRequest is what an operator gives to register an application.
type ApplicationRequest struct {
	Name                      string
	RedirectURIs, SignOutURIs []string
	Service                   bool
}

// ErrApplicationForbidden refuses an application's token what only the person's own session may do.
var ErrApplicationForbidden = domain.NewError(domain.KindForbidden, "application_forbidden",
	"An application cannot do this for you. Sign in to LedgerIQ itself.")

// NewApplication checks the request, and returns the application with its secret, of which it keeps only a hash.
func NewApplication(request ApplicationRequest, now time.Time) (Application, string, error) {
	var form domain.Validation
	app := Application{
		ID:           ApplicationID("app_" + strings.ToLower(rand.Text()[:16])),
		Name:         domain.Parse(&form, "name", request.Name, domain.ParseName),
		RedirectURIs: request.RedirectURIs,
		SignOutURIs:  request.SignOutURIs,
		Service:      request.Service,
		CreatedAt:    now,
	}
	for _, uri := range slices.Concat(app.RedirectURIs, app.SignOutURIs) {
		form.Check("redirectUri", checkRedirectURI(uri))
	}
	if len(app.RedirectURIs) == 0 && !app.Service {
		form.Check("redirectUri", domain.Refuse("Give it a redirect address, make it a service, or both."))
	}
	secret := app.ReplaceSecret(now)
	return app, secret, form.Err()
}

func checkRedirectURI(raw string) error {
	u, err := url.Parse(raw)
	unprintable := strings.ContainsFunc(raw, func(r rune) bool { return r <= ' ' || r > '~' })
	if err != nil || unprintable || u.Hostname() == "" || u.User != nil || strings.ContainsAny(raw, `#*\`) {
		return domain.Refuse("%q is not an exact address, such as https://books.example.com/callback. "+
			"It can have no wildcard, fragment or password.", raw)
	}
	addr, _ := netip.ParseAddr(u.Hostname())
	local := u.Hostname() == "localhost" || addr.IsLoopback()
	if u.Scheme != "https" && (u.Scheme != "http" || !local) {
		return domain.Refuse("%q must use https, unless it is on localhost.", raw)
	}
	return nil
}

// ReplaceSecret returns a new secret, which from then on is the only one.
func (a *Application) ReplaceSecret(now time.Time) string {
	secret := rand.Text() + rand.Text()
	a.SecretHash, a.SecretCreatedAt = domain.HashToken(secret), now
	return secret
}

// HasSecret compares in constant time.
func (a Application) HasSecret(secret string) bool {
	return subtle.ConstantTimeCompare(a.SecretHash, domain.HashToken(secret)) == 1
}

// TakesSignOutAt reports whether people may be sent to exactly this address once they have signed out.
func (a Application) TakesSignOutAt(uri string) bool {
	return slices.Contains(a.SignOutURIs, uri) || slices.Contains(a.RedirectURIs, uri)
}

// Delegation is what makes a session an application's. It is zero for a person's own session with us.
type Delegation struct {
	Application ApplicationID
	Scope       Scope
	// ParentID is the person's own session. When that ends, so does this one.
	ParentID uuid.UUID
	// ParentAuthenticatedAt is when the person had last proved who they are, as of signing in to the application.
	ParentAuthenticatedAt time.Time
}

// ServiceToken is the record of a token that an application holds for itself.
type ServiceToken struct {
	ID          uuid.UUID
	Application ApplicationID
	ExpiresAt   time.Time
}
