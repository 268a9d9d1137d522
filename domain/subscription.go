package domain

import (
	"time"

	"github.com/google/uuid"
)

// SubscriptionStatus is Stripe's word for the state of a subscription.
type SubscriptionStatus string

// The statuses that Stripe documents.
const (
	SubscriptionTrialing          SubscriptionStatus = "trialing"
	SubscriptionActive            SubscriptionStatus = "active"
	SubscriptionPastDue           SubscriptionStatus = "past_due"
	SubscriptionUnpaid            SubscriptionStatus = "unpaid"
	SubscriptionPaused            SubscriptionStatus = "paused"
	SubscriptionIncomplete        SubscriptionStatus = "incomplete"
	SubscriptionIncompleteExpired SubscriptionStatus = "incomplete_expired"
	SubscriptionCanceled          SubscriptionStatus = "canceled"
)

// Ended reports whether the subscription can never bill again.
func (s SubscriptionStatus) Ended() bool {
	return s == SubscriptionCanceled || s == SubscriptionIncompleteExpired
}

// Known is false for a status that Stripe has added since this was written.
func (s SubscriptionStatus) Known() bool {
	_, ok := statusBySubscription[s]
	return ok
}

// InvoiceOutcome is what has come of an invoice.
type InvoiceOutcome int

// The outcomes of an invoice.
const (
	// InvoiceUndecided covers a payment under way, and an invoice for nothing.
	InvoiceUndecided InvoiceOutcome = iota
	InvoiceCollected
	InvoiceFailed
)

// Subscription is what Stripe says about a subscription now.
type Subscription struct {
	ID         string
	CustomerID string
	Status     SubscriptionStatus
	// Plan is empty when the price being charged is not one of ours.
	Plan          PlanID
	TrialEndsAt   time.Time
	LatestInvoice InvoiceOutcome
}

// BillingEvent is a notice from Stripe. It only says where to look: each
// reference is optional, and none is taken as a fact about the subscription.
type BillingEvent struct {
	ID             string
	Type           string
	CheckoutID     string
	SubscriptionID string
	SignupID       uuid.UUID
}

// PointsAnywhere is false for an event that cannot concern a signup.
func (e BillingEvent) PointsAnywhere() bool {
	return e.CheckoutID != "" || e.SubscriptionID != "" || e.SignupID != uuid.Nil
}
