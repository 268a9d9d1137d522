package domain

import "time"

// Refusals of an operator's command.
var (
	ErrNotArchived    = NewError(KindConflict, "not_archived", "Only an archived organisation can be purged, and only once Stripe has ended its subscription.")
	ErrRenewalPending = NewError(KindConflict, "renewal_pending", "Someone has begun to pay for this organisation again. Wait until that checkout has expired or failed.")
	ErrNotSuspended   = NewError(KindConflict, "not_suspended", "That organisation is not suspended. To reopen one whose subscription has lapsed, grant it access until a date.")
	ErrNotProvisioned = NewError(KindConflict, "not_provisioned", "That organisation's tenant is still being built.")
	ErrPlanIsStripes  = NewError(KindConflict, "subscription_live", "That organisation has a subscription, whose price decides its plan. Change it in Stripe.")
	ErrUserNotFound   = NewError(KindNotFound, "user_not_found", "Nobody has that address.")
	ErrEstablished    = NewError(KindConflict, "already_activated", "That account has been activated, so its address is its owner's to change. If the wrong person has the association, appoint another president.")
	ErrNoPurchase     = NewError(KindConflict, "no_purchase", "That person has no association waiting to be activated.")
)

// OperatorEntry is one line of the operators' own log, which members never see.
type OperatorEntry struct {
	At                                 time.Time
	Operator, Command, Subject, Reason string
}

// SealedKind is where a sealed secret is kept.
type SealedKind string

// The kinds of sealed secret.
const (
	SealedAuthenticator SealedKind = "authenticator"
	SealedSigningKey    SealedKind = "signing key"
	SealedLink          SealedKind = "mailed link"
)

// Owner is what binds a secret of this kind to its row, so that it opens in no other.
func (k SealedKind) Owner(id string) string {
	if k == SealedAuthenticator {
		return "totp:" + id
	}
	return id
}

// SealedSecret is a stored secret, with the ID of its row.
type SealedSecret struct {
	Kind   SealedKind
	ID     string
	Sealed []byte
}

// Finding is the result of one check of a deployment.
type Finding struct {
	Subject string
	Verdict Verdict
	Detail  string
	// Mend says what to do, unless all is well.
	Mend string
}

// Verdict is how a check came out.
type Verdict string

// The verdicts.
const (
	VerdictOK      Verdict = "ok"
	VerdictWarning Verdict = "warning"
	VerdictFault   Verdict = "fault"
)

// Fine reports that a check passed.
func Fine(subject, detail string) Finding { return Finding{subject, VerdictOK, detail, ""} }

// Warning reports something that works, but is probably not meant for production.
func Warning(subject, detail, mend string) Finding {
	return Finding{subject, VerdictWarning, detail, mend}
}

// Fault reports something that does not work.
func Fault(subject, detail, mend string) Finding { return Finding{subject, VerdictFault, detail, mend} }
