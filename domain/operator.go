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
