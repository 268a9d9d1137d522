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
}

// NewOrganization starts the organisation that a signup has paid for.
// The schema's name is chosen here, once, so that no retry can orphan one.
func NewOrganization(signup Signup, sub Subscription, now time.Time) Organization {
	org := Organization{
		ID:     uuid.New(),
		Name:   cmp.Or(signup.BusinessName, unnamedOrganization),
		Schema: SchemaName("tenant_" + strings.ToLower(rand.Text()[:12])),
		// These two stand only if Stripe reports a price or a status that we do not know.
		Plan:               signup.Plan,
		SubscriptionStatus: SubscriptionActive,
	}
	org.Follow(sub, now)
	return org
}

// Follow records the subscription's current state. What it cannot interpret, it leaves as it was.
func (o *Organization) Follow(sub Subscription, now time.Time) {
	o.CustomerID, o.SubscriptionID, o.TrialEndsAt = sub.CustomerID, sub.ID, sub.TrialEndsAt
	o.Plan = cmp.Or(sub.Plan, o.Plan)
	if sub.Status.Known() {
		o.SubscriptionStatus = sub.Status
	}
	switch {
	case o.SubscriptionStatus != SubscriptionPastDue:
		o.PastDueSince = time.Time{}
	case o.PastDueSince.IsZero():
		o.PastDueSince = now
	}
}

// Provisioned reports whether the tenant is complete.
func (o Organization) Provisioned() bool { return !o.ProvisionedAt.IsZero() }

// SchemaName is the PostgreSQL schema of one tenant. It never comes from a request.
type SchemaName string
