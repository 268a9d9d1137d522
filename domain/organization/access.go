package organization

import (
	"cmp"
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Status is what an organisation's members may do at one moment.
type Status string

// The statuses of an organisation.
const (
	StatusProvisioning Status = "provisioning"
	StatusActive       Status = "active"
	StatusPastDue      Status = "past_due"
	StatusReadOnly     Status = "read_only"
	StatusArchived     Status = "archived"
	StatusSuspended    Status = "suspended"
)

var statusBySubscription = map[billing.SubscriptionStatus]Status{
	billing.SubscriptionTrialing:          StatusActive,
	billing.SubscriptionActive:            StatusActive,
	billing.SubscriptionPastDue:           StatusPastDue,
	billing.SubscriptionUnpaid:            StatusReadOnly,
	billing.SubscriptionPaused:            StatusReadOnly,
	billing.SubscriptionIncomplete:        StatusReadOnly,
	billing.SubscriptionIncompleteExpired: StatusArchived,
	billing.SubscriptionCanceled:          StatusArchived,
}

// AccessPolicy computes an organisation's status from its subscription and from operators' actions.
type AccessPolicy struct {
	// Grace is how long a past-due organisation keeps full access.
	Grace time.Duration
}

// Status computes the organisation's status. Access is always decided from this, never from a stored status.
func (p AccessPolicy) Status(org Summary, now time.Time) Status {
	status, known := statusBySubscription[org.SubscriptionStatus]
	switch {
	case !org.SuspendedAt.IsZero():
		return StatusSuspended
	case !org.Provisioned():
		return StatusProvisioning
	case org.HasGrant(now):
		return StatusActive
	case !org.ClosedAt.IsZero():
		return StatusArchived
	case !known, status == StatusPastDue && !now.Before(p.GraceEnd(org)):
		return StatusReadOnly
	default:
		return status
	}
}

// GraceEnd is when a past-due organisation becomes read-only. It is zero for any other.
func (p AccessPolicy) GraceEnd(org Summary) time.Time {
	if org.PastDueSince.IsZero() {
		return time.Time{}
	}
	return org.PastDueSince.Add(p.Grace)
}

// AccessOf returns what each of the user's memberships allows now. An unverified user gets none, since anyone can pay
// or register under any address.
func (p AccessPolicy) AccessOf(user identity.User, memberships []Membership, now time.Time) []Access {
	if !user.EmailVerified {
		return nil
	}
	all := make([]Access, len(memberships))
	for i, membership := range memberships {
		all[i] = p.Access(user, membership, now)
	}
	return all
}

// Access returns what one membership allows now. The caller must have checked that the user is verified.
func (p AccessPolicy) Access(user identity.User, membership Membership, now time.Time) Access {
	return Access{
		Membership: membership,
		Status:     p.Status(membership.Org, now),
		MFADue:     membership.Org.RequireMFA && !user.HasMFA,
	}
}

// AccessLostMail returns the mail for the president and treasurer when the organisation goes from SavedStatus to
// status, and whether to send it. None is sent for a closure, which has its own mail, or for a suspension or its
// lifting, which the operator explains.
func AccessLostMail(org Organization, status Status) (domain.MailTemplate, bool) {
	template, lost := map[Status]domain.MailTemplate{
		StatusReadOnly: domain.MailOrgReadOnly,
		StatusArchived: domain.MailOrgArchived,
	}[status]
	switch {
	case org.SubscriptionID == "":
		template = domain.MailGrantEnded
	case org.SubscriptionStatus == billing.SubscriptionPaused:
		template = domain.MailTrialEnded
	}
	hadMore := slices.Contains(writable, org.SavedStatus) ||
		org.SavedStatus == StatusReadOnly && status == StatusArchived
	return template, lost && hadMore && org.ClosedAt.IsZero()
}

// GoverningSubscription picks the subscription that gives the most access, and the newest of those that tie. So the end
// of an old subscription never locks out someone who pays for another. The list must not be empty.
func GoverningSubscription(subscriptions []billing.Subscription) billing.Subscription {
	worstFirst := []Status{StatusArchived, StatusReadOnly, StatusPastDue, StatusActive}
	rank := func(s billing.Subscription) int { return slices.Index(worstFirst, statusBySubscription[s.Status]) }
	return slices.MaxFunc(subscriptions, func(a, b billing.Subscription) int {
		return cmp.Or(
			rank(a)-rank(b),
			a.PastDueSince.Compare(b.PastDueSince),
			a.StartedAt.Compare(b.StartedAt),
			cmp.Compare(a.ID, b.ID),
		)
	})
}
