package domain

import "time"

// OrgStatus is what an organisation's members may do at one moment.
type OrgStatus string

// The statuses of an organisation.
const (
	StatusProvisioning OrgStatus = "provisioning"
	StatusActive       OrgStatus = "active"
	StatusPastDue      OrgStatus = "past_due"
	StatusReadOnly     OrgStatus = "read_only"
	StatusArchived     OrgStatus = "archived"
	StatusSuspended    OrgStatus = "suspended"
)

var statusBySubscription = map[SubscriptionStatus]OrgStatus{
	SubscriptionTrialing:          StatusActive,
	SubscriptionActive:            StatusActive,
	SubscriptionPastDue:           StatusPastDue,
	SubscriptionUnpaid:            StatusReadOnly,
	SubscriptionPaused:            StatusReadOnly,
	SubscriptionIncomplete:        StatusReadOnly,
	SubscriptionIncompleteExpired: StatusArchived,
	SubscriptionCanceled:          StatusArchived,
}

// AccessPolicy turns an organisation's facts into its status.
type AccessPolicy struct {
	// Grace is how long a past-due organisation keeps full access.
	Grace time.Duration
}

// Status is the only source of an organisation's status. No event sets one.
func (p AccessPolicy) Status(org Organization, now time.Time) OrgStatus {
	status, known := statusBySubscription[org.SubscriptionStatus]
	switch {
	case !org.SuspendedAt.IsZero():
		return StatusSuspended
	case !org.Provisioned():
		return StatusProvisioning
	case org.Granted(now):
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
func (p AccessPolicy) GraceEnd(org Organization) time.Time {
	if org.PastDueSince.IsZero() {
		return time.Time{}
	}
	return org.PastDueSince.Add(p.Grace)
}

// Grants returns what the memberships allow now: nothing, until the person has proved their mailbox.
func (p AccessPolicy) Grants(user User, memberships []Membership, now time.Time) []Grant {
	if !user.EmailVerified {
		return nil
	}
	grants := make([]Grant, len(memberships))
	for i, membership := range memberships {
		grants[i] = p.Grant(user, membership, now)
	}
	return grants
}

// Grant returns what one membership of a verified person allows now.
func (p AccessPolicy) Grant(user User, membership Membership, now time.Time) Grant {
	return Grant{Membership: membership, Status: p.Status(membership.Org, now), MFADue: membership.Org.RequireMFA && !user.HasMFA}
}
