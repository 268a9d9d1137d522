package domain

import (
	"cmp"
	"crypto/rand"
	"strings"
	"time"

	"github.com/google/uuid"
)

// unnamedOrganization stands in where the buyer gave no name.
const unnamedOrganization Name = "My association"

// Organization is one association, and the tenant that holds its books.
// Provisioning, billing and the operator each own their fields, so that none can undo another.
type Organization struct {
	ID     uuid.UUID
	Name   Name
	Schema SchemaName
	Plan   PlanID
	// SchemaVersion and CreatedAt are read, and never saved from here.
	SchemaVersion SchemaVersion
	CreatedAt     time.Time
	// NotedStatus is the status as last saved, by which a change is noticed. No decision is taken from it.
	NotedStatus OrgStatus

	Workspace
	RequireMFA bool
	// ClosedAt is zero unless its last member has closed it, and it has not subscribed since.
	ClosedAt time.Time

	// ProvisionedAt is zero until the tenant is complete.
	ProvisionedAt time.Time

	CustomerID         string
	SubscriptionID     string
	SubscriptionStatus SubscriptionStatus
	TrialEndsAt        time.Time
	// PastDueSince starts the grace period. It is zero unless the subscription is past due.
	PastDueSince time.Time

	// SuspendedAt is zero unless an operator has shut the organisation out.
	SuspendedAt time.Time
	// GrantedUntil is zero unless an operator has given full access until then.
	GrantedUntil time.Time
}

// NewOrganization starts the organisation that a signup has paid for.
// The schema's name is chosen here, once, so that no retry can orphan one.
func NewOrganization(signup Signup) Organization {
	return Organization{
		ID:        uuid.New(),
		Name:      cmp.Or(signup.BusinessName, unnamedOrganization),
		Schema:    SchemaName("tenant_" + strings.ToLower(rand.Text()[:12])),
		Plan:      signup.Plan,
		Workspace: Workspace{FiscalYearStart: time.January},
	}
}

// Follow takes the organisation's billing facts from whichever of its subscriptions governs.
func (o *Organization) Follow(subscriptions []Subscription) {
	sub := Governing(subscriptions)
	o.CustomerID, o.SubscriptionID, o.SubscriptionStatus = sub.CustomerID, sub.ID, sub.Status
	o.TrialEndsAt, o.PastDueSince = sub.TrialEndsAt, sub.PastDueSince
	// An old subscription must not undo the plan that came with a grant.
	if !sub.Status.Ended() || o.GrantedUntil.IsZero() {
		o.Plan = sub.Plan
	}
}

// Provisioned reports whether the tenant is complete.
func (o Organization) Provisioned() bool { return !o.ProvisionedAt.IsZero() }

// Ended reports whether the organisation is archived, or would be but for a suspension.
func (o Organization) Ended(now time.Time) bool {
	return (!o.ClosedAt.IsZero() || o.SubscriptionStatus.Ended()) && !o.Granted(now)
}

// Granted reports whether an operator's grant is in force.
func (o Organization) Granted(now time.Time) bool { return now.Before(o.GrantedUntil) }

// SchemaName is the PostgreSQL schema of one tenant. It never comes from a request.
type SchemaName string
