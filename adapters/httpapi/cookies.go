package httpapi

import (
	"cmp"
	"crypto/rand"
	"net/http"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/app/auth"
)

const refreshCookieName = "ledgeriq_rt"

// cookie is empty where the request has none of that name.
func (r *requestState) cookie(name string) string {
	cookie, err := r.request.Cookie(name)
	if err != nil {
		return ""
	}
	return cookie.Value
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

// browserCookieName has the prefix, where browsers allow it, that stops a sibling subdomain from planting the cookie.
func (s *server) browserCookieName() string {
	if s.secure() {
		return "__Host-ledgeriq_browser"
	}
	return "ledgeriq_browser"
}

// markBrowser returns the Set-Cookie value that ties an attempt to this browser. One value serves
// all its tabs. It is Lax, unlike the refresh cookie, because a provider's redirect must carry it.
func (s *server) markBrowser(call *requestState) *string {
	if call.client.Browser == "" {
		call.client.Browser = rand.Text()
	}
	cookie := http.Cookie{ //nolint:gosec // As for the refresh cookie.
		Name:     s.browserCookieName(),
		Value:    call.client.Browser,
		Path:     "/",
		MaxAge:   int(time.Hour.Seconds()),
		HttpOnly: true,
		Secure:   s.secure(),
		SameSite: http.SameSiteLaxMode,
	}
	return new(cookie.String())
}

func (s *server) signedIn(credentials auth.Credentials) oapi.SignedInJSONResponse {
	return oapi.SignedInJSONResponse{
		Body:    fromCredentials(credentials),
		Headers: oapi.SignedInResponseHeaders{SetCookie: s.refreshCookie(credentials.RefreshToken, credentials.Remaining)},
	}
}

func (s *server) signedOut() oapi.SignedOutResponse {
	return oapi.SignedOutResponse{Headers: oapi.SignedOutResponseHeaders{SetCookie: s.refreshCookie("", 0)}}
}
