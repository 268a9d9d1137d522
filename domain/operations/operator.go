package operations

import (
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Refusals of an operator's command.
var (
	ErrNotArchived = domain.NewError(domain.KindConflict, "not_archived",
		"Only an archived organisation can be purged, and only once Stripe has ended its subscription.")
	ErrRenewalPending = domain.NewError(domain.KindConflict, "renewal_pending",
		"Someone has begun to pay for this organisation again. Wait until that checkout has expired or failed.")
	ErrNotSuspended = domain.NewError(domain.KindConflict, "not_suspended",
		"That organisation is not suspended. "+
			"To reopen one whose subscription has lapsed, grant it access until a date.")
	ErrNotProvisioned = domain.NewError(domain.KindConflict, "not_provisioned",
		"That organisation's tenant is still being built.")
	ErrPlanSetByStripe = domain.NewError(domain.KindConflict, "subscription_live",
		"That organisation has a subscription, whose price decides its plan. Change it in Stripe.")
	ErrUserNotFound = domain.NewError(domain.KindNotFound, "user_not_found",
		"Nobody has that address.")
	ErrAlreadyActivated = domain.NewError(domain.KindConflict, "already_activated",
		"That account has been activated, so its address is its owner's to change. "+
			"If the wrong person has the association, appoint another president.")
	ErrNoPurchase = domain.NewError(domain.KindConflict, "no_purchase",
		"That person has no association waiting to be activated.")
)

// OperatorEntry is one line of the operators' own log, which members never see.
type OperatorEntry struct {
	At                                 time.Time
	Operator, Command, Subject, Reason string
}
