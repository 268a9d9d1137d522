package operations

import (
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// ExplainStatus tells an operator why an organisation has its status. Its cases are in the order of the policy's own.
func ExplainStatus(policy organization.AccessPolicy, org organization.Summary, now time.Time) string {
	day := func(moment time.Time) string { return moment.UTC().Format("January 2, 2006 at 15:04 UTC") }
	switch subscription := org.SubscriptionStatus; {
	case !org.SuspendedAt.IsZero():
		return "An operator suspended it on " + day(org.SuspendedAt) + ". No payment lifts that."
	case !org.Provisioned():
		return "It is paid for, and its books are still being built."
	case org.HasGrant(now):
		return "An operator has granted it full access until " + day(org.GrantedUntil) + ", whatever billing says."
	case !org.ClosedAt.IsZero():
		return "Its last member closed it on " + day(org.ClosedAt) + "."
	case org.SubscriptionID == "":
		return "It has no subscription, and no grant that is still running."
	case subscription == billing.SubscriptionTrialing:
		return "It is in its free trial, which ends on " + day(org.TrialEndsAt) + "."
	case subscription == billing.SubscriptionActive:
		return "Its subscription is running, and nothing is overdue."
	case subscription == billing.SubscriptionPastDue && now.Before(policy.GraceEnd(org)):
		return "A payment has been overdue since " + day(org.PastDueSince) + ". It keeps full access until " +
			day(policy.GraceEnd(org)) + "."
	case subscription == billing.SubscriptionPastDue:
		return "A payment has been overdue since " + day(org.PastDueSince) + ", and the grace period is over."
	case subscription == billing.SubscriptionUnpaid:
		return "Stripe has stopped retrying an overdue payment."
	case subscription == billing.SubscriptionPaused:
		return "Its free trial ended with no way to pay."
	case subscription.Ended():
		return "Its subscription has ended."
	default:
		return "Stripe has its subscription as " + string(subscription) + "."
	}
}
