package identity

import (
	"maps"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// OAuth's and OpenID's own errors. Their details are for an application's engineers.
var (
	ErrInvalidRequest = domain.NewError(domain.KindInvalid, "invalid_request", "The request could not be read.")
	ErrInvalidClient  = domain.NewError(domain.KindUnauthenticated, "invalid_client",
		"The client is unknown, or its secret is wrong.")
	ErrInvalidGrant = domain.NewError(domain.KindInvalid, "invalid_grant",
		"The code or token is unknown, expired or used, or its session has ended. Sign the person in again.")
	ErrInvalidScope = domain.NewError(domain.KindInvalid, "invalid_scope",
		"The scope is more than this grant allows.")
	ErrInsufficientScope = domain.NewError(domain.KindForbidden, "insufficient_scope",
		"This needs a token that was given to an application.")
	ErrUnauthorizedClient = domain.NewError(domain.KindInvalid, "unauthorized_client",
		"This client was not registered as a service.")
	ErrUnsupportedGrantType = domain.NewError(domain.KindInvalid, "unsupported_grant_type",
		"grant_type must be authorization_code, refresh_token or client_credentials.")
	ErrUnsupportedResponseType = domain.NewError(domain.KindInvalid, "unsupported_response_type",
		"response_type must be code.")
	ErrRequestNotSupported = domain.NewError(domain.KindInvalid, "request_not_supported",
		"Send plain parameters, not a request object.")
	ErrRequestURINotSupported = domain.NewError(domain.KindInvalid, "request_uri_not_supported",
		"Send plain parameters, not a request_uri.")
	ErrAccessDenied = domain.NewError(domain.KindForbidden, "access_denied",
		"This person has no association that is open.")
	ErrLoginRequired = domain.NewError(domain.KindForbidden, "login_required",
		"The person must sign in first.")
	ErrInteractionRequired = domain.NewError(domain.KindForbidden, "interaction_required",
		"The person must choose an association, or turn on two-step verification.")
)

// Scope is a list of scopes, separated by spaces.
type Scope string

// The scopes.
const (
	ScopeOpenID  Scope = "openid"
	ScopeEmail   Scope = "email"
	ScopeProfile Scope = "profile"
	// ScopeOffline gives a refresh token.
	ScopeOffline Scope = "offline_access"
	ScopeService Scope = "service"
)

// PersonScopes are those that an application can ask of a person.
var PersonScopes = []Scope{ScopeOpenID, ScopeEmail, ScopeProfile, ScopeOffline}

// Has reports whether every scope of other is in this one.
func (s Scope) Has(other Scope) bool {
	held := strings.Fields(string(s))
	return !slices.ContainsFunc(strings.Fields(string(other)), func(one string) bool {
		return !slices.Contains(held, one)
	})
}

// forPerson leaves out the scopes that we do not know, as OpenID asks.
func (s Scope) forPerson() Scope {
	var known []string
	for _, scope := range PersonScopes {
		if s.Has(scope) {
			known = append(known, string(scope))
		}
	}
	return Scope(strings.Join(known, " "))
}

// maxParameter is in bytes. It leaves room for a state that holds an application's encrypted data.
const maxParameter = 4096

// CheckParameters refuses a request with a parameter that is repeated, very long, or not text.
func CheckParameters(parameters url.Values) error {
	for _, name := range slices.Sorted(maps.Keys(parameters)) {
		switch values := parameters[name]; {
		case len(values) > 1:
			return ErrInvalidRequest.Saying("A parameter is given more than once.")
		case len(parameters.Get(name)) > maxParameter:
			return ErrInvalidRequest.Saying("A parameter is longer than 4,096 bytes.")
		case !utf8.ValidString(parameters.Get(name)) || strings.ContainsFunc(parameters.Get(name), unicode.IsControl):
			return ErrInvalidRequest.Saying("A parameter holds a control character, or is not UTF-8.")
		}
	}
	return nil
}

// WithParameters adds to a registered address, and leaves its own query as it is. Empty values are left out.
func WithParameters(address string, parameters map[string]string) string {
	added := url.Values{}
	for name, value := range parameters {
		if value != "" {
			added.Set(name, value)
		}
	}
	switch {
	case len(added) == 0:
		return address
	case strings.Contains(address, "?"):
		return address + "&" + added.Encode()
	default:
		return address + "?" + added.Encode()
	}
}
