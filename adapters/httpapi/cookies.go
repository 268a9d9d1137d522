package httpapi

import (
	"cmp"
	"crypto/rand"
	"net/http"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

const (
	refreshCookieName = "ledgeriq_rt"
	// maxCookiesPerName bounds the lookups that one request can ask for.
	maxCookiesPerName = 8
)

// secretCookie holds a random value that identifies a browser. All its tabs share the value.
type secretCookie struct {
	name     string
	lifetime time.Duration
}

var (
	browserCookie  = secretCookie{"ledgeriq_browser", time.Hour}
	checkoutCookie = secretCookie{"ledgeriq_checkout", billing.CorrectionWindow}
)

// cookies returns every value sent under the name, since a stale cookie from another path or domain may come first.
func (r *requestState) cookies(name string) (values []string) {
	for _, cookie := range r.request.CookiesNamed(name) {
		if cookie.Value != "" && len(values) < maxCookiesPerName {
			values = append(values, cookie.Value)
		}
	}
	return values
}

// refreshCookie returns a Set-Cookie value. With no time remaining, it clears the cookie.
func (s *server) refreshCookie(token string, remaining time.Duration) *string {
	cookie := http.Cookie{ //nolint:gosec // Secure follows APP_URL, so that plain http works locally.
		Name:     refreshCookieName,
		Value:    token,
		Path:     "/api/auth",
		MaxAge:   cmp.Or(int(remaining.Seconds()), -1),
		HttpOnly: true,
		Secure:   s.secure(),
		SameSite: http.SameSiteStrictMode,
	}
	return new(cookie.String())
}

// cookieName adds the __Host- prefix under https, which stops a sibling subdomain from setting the cookie.
func (s *server) cookieName(cookie secretCookie) string {
	if s.secure() {
		return "__Host-" + cookie.name
	}
	return cookie.name
}

// renewSecretCookie returns the browser's secrets, generating one if it has none, and a Set-Cookie value that extends
// the first. The cookie is SameSite=Lax, unlike the refresh cookie, because a provider's redirect must carry it.
func (s *server) renewSecretCookie(call *requestState, kind secretCookie) (domain.BrowserSecrets, *string) {
	secrets := call.cookies(s.cookieName(kind))
	if len(secrets) == 0 {
		secrets = []string{rand.Text()}
	}
	cookie := http.Cookie{ //nolint:gosec // As for the refresh cookie.
		Name:     s.cookieName(kind),
		Value:    secrets[0],
		Path:     "/",
		MaxAge:   int(kind.lifetime.Seconds()),
		HttpOnly: true,
		Secure:   s.secure(),
		SameSite: http.SameSiteLaxMode,
	}
	return secrets, new(cookie.String())
}

// renewBrowserCookie returns the Set-Cookie value that ties a sign-in attempt to this browser.
func (s *server) renewBrowserCookie(call *requestState) (setCookie *string) {
	call.who.Client.Browser, setCookie = s.renewSecretCookie(call, browserCookie)
	return setCookie
}

func (s *server) signedIn(tokens session.Tokens) oapi.SignedInJSONResponse {
	return oapi.SignedInJSONResponse{
		Body:    fromTokens(tokens),
		Headers: oapi.SignedInResponseHeaders{SetCookie: s.refreshCookie(tokens.RefreshToken, tokens.Remaining)},
	}
}

func (s *server) signedOut() oapi.SignedOutResponse {
	return oapi.SignedOutResponse{Headers: oapi.SignedOutResponseHeaders{SetCookie: s.refreshCookie("", 0)}}
}
