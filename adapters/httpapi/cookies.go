package httpapi

import (
	"cmp"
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

func (s *server) signedIn(credentials auth.Credentials) oapi.SignedInJSONResponse {
	return oapi.SignedInJSONResponse{
		Body:    fromCredentials(credentials),
		Headers: oapi.SignedInResponseHeaders{SetCookie: s.refreshCookie(credentials.RefreshToken, credentials.Remaining)},
	}
}

func (s *server) signedOut() oapi.SignedOutResponse {
	return oapi.SignedOutResponse{Headers: oapi.SignedOutResponseHeaders{SetCookie: s.refreshCookie("", 0)}}
}
