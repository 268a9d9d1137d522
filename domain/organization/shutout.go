package organization

import (
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// ErrOrganizationSuspended matches every refusal of an organisation that is not open to a member. One code covers both
// a suspension and an ended subscription, so the detail says which it is.
var ErrOrganizationSuspended = domain.NewError(domain.KindForbidden, "organization_suspended",
	"This association is not open right now. Please contact LedgerIQ support.")

// shutOut returns the refusal for one organisation that is in this status.
func (s Status) shutOut() error {
	switch s {
	case StatusArchived:
		return ErrOrganizationSuspended.Saying("This association's subscription has ended. " +
			"Its president or treasurer can renew it under Billing.")
	case StatusSuspended:
		return ErrOrganizationSuspended.Saying("This association has been suspended. Please contact LedgerIQ support.")
	default:
		return ErrOrganizationSuspended
	}
}

// shutOutOfAll returns the refusal for a user who can use none of their organisations.
func shutOutOfAll(memberships []Access) error {
	const leaving = "If you would rather leave, we email you a link for that when you try to sign in."
	has := func(status Status) bool {
		return slices.ContainsFunc(memberships, func(a Access) bool { return a.Status == status })
	}
	ended, suspended, several := has(StatusArchived), has(StatusSuspended), len(memberships) > 1
	switch {
	case ended && suspended:
		return ErrOrganizationSuspended.Saying("None of your associations is open. Where a subscription has ended, " +
			"the president or treasurer can renew it. About one that is suspended, please contact LedgerIQ support.")
	case ended && several:
		return ErrOrganizationSuspended.Saying("Your associations' subscriptions have ended. " +
			"Each one's president or treasurer can renew it. " + leaving)
	case ended:
		return ErrOrganizationSuspended.Saying("Your association's subscription has ended. " +
			"Its president or treasurer can renew it. " + leaving)
	case suspended && several:
		return ErrOrganizationSuspended.Saying("Your associations have been suspended. " +
			"Please contact LedgerIQ support.")
	case suspended:
		return ErrOrganizationSuspended.Saying("Your association has been suspended. Please contact LedgerIQ support.")
	default:
		return ErrOrganizationSuspended
	}
}
