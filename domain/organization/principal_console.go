package organization

import (
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// SupportName is how members know every operator.
const SupportName = "LedgerIQ support"

// Refusals of the console.
var (
	ErrNotOperator     = ErrRoleForbids.Saying("Only the team that runs LedgerIQ can do this.")
	ErrFactorNotProved = ErrMFARequired.Saying(
		"Confirm that it is you with a passkey or a code from your authenticator app.")
)

// AsConsole is the same caller as an operator, with none of their memberships. It needs a session of their own, in
// which they have given a second factor or a passkey.
func (p Principal) AsConsole() (Principal, error) {
	switch err := p.RequireOwnSession(); {
	case err != nil:
		return Principal{}, err
	case !p.IsUser() || !p.User.Operator:
		return Principal{}, ErrNotOperator
	case !p.FactorProved:
		return Principal{}, ErrFactorNotProved
	}
	return Principal{
		kind:            kindConsole,
		Client:          p.Client,
		Name:            string(p.User.Email),
		OperatorID:      p.User.ID,
		SessionID:       p.SessionID,
		AuthenticatedAt: p.AuthenticatedAt,
	}, nil
}

// AtConsole reports whether the principal is an operator who is signed in, as opposed to one who gives a command.
func (p Principal) AtConsole() bool { return p.kind == kindConsole }

// Because is the same operator, with their reason for an action. It may be blank.
func (p Principal) Because(rawReason string) (_ Principal, err error) {
	reason, err := domain.ParseField("reason", rawReason, domain.OrBlank(domain.LineParser("reason")))
	p.Reason = string(reason)
	return p, err
}

// RequireDeliberate stands before an operator's action that destroys something or gives access. At the console, that
// needs a reason and a recent sign-in.
func (p Principal) RequireDeliberate(now time.Time) error {
	if _, err := p.Require(PermissionOperate); err != nil || !p.AtConsole() {
		return err
	}
	if p.Reason == "" {
		return domain.Invalid(domain.FieldError{Field: "reason", Message: "Enter a reason."})
	}
	return p.RequireRecentSignIn(now)
}
