package client

import (
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strings"

	"github.com/google/uuid"
)

// Guard is net/http middleware for a service that trusts LedgerIQ's access tokens.
type Guard struct {
	issuer string
	fresh  bool
	api    *ClientWithResponses
	keys   *keyCache
}

// GuardConfig describes the LedgerIQ service to trust.
type GuardConfig struct {
	// Issuer is that service's APP_URL.
	Issuer string
	// URL is where to reach it, if not at Issuer.
	URL string
	// Fresh checks every request with LedgerIQ, so that a sign-out, a removal or a suspension takes effect at once.
	// Without it, a token's claims are trusted until it expires, which is up to an hour.
	Fresh bool
	// HTTPClient defaults to a client with a five-second timeout.
	HTTPClient *http.Client
}

// Caller is the user behind a request, and the organisation that they are working in.
type Caller struct {
	UserID, SessionID, OrgID uuid.UUID
	Email                    string
	Role                     Role
	OrgStatus                OrgStatus
	// Permissions is what they may do. Decide by it, since roles can be added and a manager can be given more.
	Permissions Permissions
	// SchemaName is the only schema that this request may touch.
	SchemaName string
	// Support is true for an operator whom the president has allowed to look. They are a viewer, and no member.
	Support bool
}

// Permissions is a list of names, such as "set_up" and "export". It is a string so that a Caller can be compared.
type Permissions string

func joinPermissions(names []string) Permissions { return Permissions(strings.Join(names, " ")) }

// Has reports whether the list holds the name.
func (p Permissions) Has(name string) bool { return slices.Contains(strings.Fields(string(p)), name) }

// NewGuard makes no request, so it works while LedgerIQ is down.
func NewGuard(config GuardConfig) (*Guard, error) {
	issuer, err := parseIssuer(config.Issuer)
	if err != nil {
		return nil, err
	}
	api, err := NewClientWithResponses(cmp.Or(config.URL, issuer), WithHTTPClient(orDefaultClient(config.HTTPClient)))
	if err != nil {
		return nil, err
	}
	return &Guard{issuer: issuer, fresh: config.Fresh, api: api, keys: &keyCache{api: api}}, nil
}

type callerKey struct{}

// CallerOf returns the caller of a request that has passed a Guard.
func CallerOf(ctx context.Context) (Caller, bool) {
	caller, ok := ctx.Value(callerKey{}).(Caller)
	return caller, ok
}

// Wrap lets through only members of an organisation whose status allows the request. While it is read-only, that
// is GET, HEAD and OPTIONS. What each role may do is for next to decide. Refusals are LedgerIQ's own problem replies.
func (g *Guard) Wrap(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		caller, refused := g.admit(r)
		if refused == nil {
			next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), callerKey{}, caller)))
			return
		}
		if refused.Status == http.StatusUnauthorized {
			w.Header().Set("WWW-Authenticate", "Bearer")
		}
		w.Header().Set("Content-Type", "application/problem+json")
		w.WriteHeader(refused.Status)
		_ = json.NewEncoder(w).Encode(refused)
	})
}

func refusal(status int, code, detail string) *Problem {
	return &Problem{Status: status, Title: http.StatusText(status), Code: code, Detail: detail}
}

var (
	unauthenticated = refusal(http.StatusUnauthorized, "unauthenticated", "Please sign in.")
	unavailable     = refusal(http.StatusServiceUnavailable, "unavailable",
		"The service is briefly unavailable. Please try again in a moment.")
	mfaRequired = refusal(http.StatusForbidden, "mfa_required",
		"This association requires two-step verification. Turn it on to continue.")
	noOrganization = refusal(http.StatusForbidden, "no_organization", "You are not working in an association.")
	readOnly       = refusal(http.StatusForbidden, "organization_read_only",
		"Your association is read-only until its bill is paid.")
	supportReadOnly = refusal(http.StatusForbidden, "support_read_only",
		"Support can only look at this association’s pages.")
	ended = refusal(http.StatusForbidden, "organization_suspended",
		"This association's subscription has ended. Its president or treasurer can renew it under Billing.")
	suspended = refusal(http.StatusForbidden, "organization_suspended",
		"This association has been suspended. Please contact LedgerIQ support.")
	notOpen = refusal(http.StatusForbidden, "organization_suspended",
		"This association is not open right now. Please contact LedgerIQ support.")
)

func (g *Guard) admit(r *http.Request) (Caller, *Problem) {
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if token = strings.TrimSpace(token); !strings.EqualFold(scheme, "Bearer") {
		return Caller{}, unauthenticated
	}
	caller, mfaDue, refused := g.verify(r.Context(), token)
	if refused == nil && g.fresh {
		caller, mfaDue, refused = g.ask(r.Context(), token)
	}
	reads := r.Method == http.MethodGet || r.Method == http.MethodHead || r.Method == http.MethodOptions
	switch status := caller.OrgStatus; {
	case refused != nil:
		return Caller{}, refused
	case mfaDue:
		return Caller{}, mfaRequired
	case caller.OrgID == uuid.Nil:
		return Caller{}, noOrganization
	case caller.SchemaName == "":
		// The token is from before this claim existed, and a refresh gives one that has it.
		return Caller{}, unauthenticated
	case status == OrgStatusActive, status == OrgStatusPastDue, status == OrgStatusReadOnly && reads:
		return caller, nil
	case caller.Support && status == OrgStatusReadOnly:
		return Caller{}, supportReadOnly
	case status == OrgStatusReadOnly:
		return Caller{}, readOnly
	case status == OrgStatusArchived:
		return Caller{}, ended
	case status == OrgStatusSuspended:
		return Caller{}, suspended
	default:
		return Caller{}, notOpen
	}
}

func (g *Guard) ask(ctx context.Context, token string) (_ Caller, mfaDue bool, _ *Problem) {
	reply, err := g.api.GetSessionWithResponse(ctx, Bearer(token))
	if err == nil && reply.StatusCode() == http.StatusUnauthorized {
		return Caller{}, false, unauthenticated
	} else if err != nil || reply.JSON200 == nil {
		return Caller{}, false, unavailable
	}
	state := reply.JSON200
	return Caller{
		UserID:      state.User.ID,
		SessionID:   state.SessionID,
		Email:       state.User.Email,
		OrgID:       orZero(state.OrgID),
		Role:        orZero(state.Role),
		OrgStatus:   orZero(state.OrgStatus),
		SchemaName:  orZero(state.SchemaName),
		Permissions: joinPermissions(orZero(state.Permissions)),
		Support:     orZero(state.SupportVisit),
	}, orZero(state.MfaDue), nil
}

func orZero[T any](value *T) (zero T) {
	if value == nil {
		return zero
	}
	return *value
}
