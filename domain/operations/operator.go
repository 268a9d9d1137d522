package operations

import (
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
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
	ErrNotActivated = domain.NewError(domain.KindConflict, "not_activated",
		"That account's address has not been confirmed, so the account may be a stranger's.")
	ErrOwnInterest = domain.NewError(domain.KindForbidden, "conflict_of_interest",
		"This would favor an operator’s own account, so it cannot be done from the console.")
	ErrPurchaseUnderWay = domain.NewError(domain.KindConflict, "purchase_under_way",
		"A payment under that address has yet to become an association. Let it finish, or cancel and refund it.")
)

// OperatorEntry is one line of the operators' own log, which members never see.
type OperatorEntry struct {
	ID                                 int64
	At                                 time.Time
	Operator, Command, Subject, Reason string
}

// ParseLastDay reads a date, and returns its last second in UTC.
func ParseLastDay(raw string, now time.Time) (time.Time, error) {
	start, err := time.Parse(time.DateOnly, raw)
	if err != nil {
		return time.Time{}, domain.Refuse("It must be a date written year first, such as 2030-12-31.")
	}
	end := start.Add(24*time.Hour - time.Second)
	if end.Before(now) {
		return time.Time{}, domain.Refuse("It must be today or a later date.")
	}
	return end, nil
}

// IsOperators reports whether mail to the address reaches one of the operators.
func IsOperators(address domain.Email, operators []identity.User) bool {
	return slices.ContainsFunc(operators, func(each identity.User) bool {
		return each.Email.Mailbox() == address.Mailbox()
	})
}
