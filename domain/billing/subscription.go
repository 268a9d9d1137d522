package billing

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Refusals of a change to a subscription.
var (
	ErrSubscriptionLive = domain.NewError(domain.KindConflict, "subscription_live",
		"This association still has a subscription. Use the billing portal to pay it or change it.")
	ErrPaymentProcessing = domain.NewError(domain.KindConflict, "payment_processing",
		"A bank payment for this association is already on its way. There is no need to pay again.")
	ErrNoCustomer = domain.NewError(domain.KindConflict, "no_billing_account",
		"This association has no billing account to manage. Start a new subscription instead.")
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
	switch s {
	case SubscriptionTrialing, SubscriptionActive, SubscriptionPastDue, SubscriptionUnpaid, SubscriptionPaused,
		SubscriptionIncomplete, SubscriptionIncompleteExpired, SubscriptionCanceled:
		return true
	default:
		return false
	}
}

// Subscription is what Stripe says about a subscription. A time that does not apply is zero.
type Subscription struct {
	ID         string
	CustomerID string
	// SignupID is set if the subscription's metadata says that it is ours.
	SignupID uuid.UUID
	Status   SubscriptionStatus
	// Plan is empty when the price being charged is not one of ours.
	Plan       PlanID
	Interval   Interval
	Collection Collection
	// DaysUntilDue is zero unless invoices are sent. It is not stored.
	DaysUntilDue int
	Schedule     Schedule
	Upgrade      Upgrade
	// These name the plan's item and price, and the subscription's own payment method and discount, at Stripe.
	// They are not stored.
	ItemID, PriceID, MethodID, DiscountID string
	// ListPrice is a period's amount, less any discount. It is not stored.
	ListPrice Amount
	Recurring Recurring
	// Terms changes whenever an item or a discount does. It is not stored.
	Terms string
	// CanPause is true if it began as a trial without a card. It is not stored.
	CanPause bool
	// Resumable is set only in a list, for a paused subscription whose customer has since added a way to pay.
	Resumable bool
	// SavedDigest is set only for a stored subscription.
	SavedDigest string
	// Collected is true if any of its invoices is known to have collected money.
	Collected bool
	// SeveralPlans is true if more than one of our plans is being charged. Plan is then the largest.
	SeveralPlans bool
	// CollectionPaused is true while Stripe has been told to collect nothing. The status does not show that.
	CollectionPaused bool

	StartedAt, TrialEndsAt, PeriodEndsAt time.Time
	// CancelAt is when a scheduled cancellation takes effect. It does not affect access, which follows Status.
	CancelAt, EndedAt time.Time
	// PastDueSince is when the oldest debt fell due. WithDebt sets it.
	PastDueSince  time.Time
	LatestInvoice Invoice
	// OpenInvoices lists the open invoices that were sent, or are newer than the last one that collected money, newest
	// first. It is not stored.
	OpenInvoices []Invoice
	// LeftOpen lists the other open invoices. They do not affect access, and are not stored.
	LeftOpen []Invoice
}

// Price returns what the subscription is billed for.
func (s Subscription) Price() Price { return Price{s.Plan, s.Interval} }

// Owing reports whether the subscription is live, and its latest invoice is neither paid nor being paid.
func (s Subscription) Owing() bool {
	state := s.LatestInvoice.State
	return !s.Status.Ended() && state != InvoiceCollected && state != InvoiceProcessing
}

// Paying reports whether the subscription is live, and a payment of its latest invoice has yet to clear.
func (s Subscription) Paying() bool {
	return !s.Status.Ended() && s.LatestInvoice.State == InvoiceProcessing
}

// digestVersion must be raised whenever Digest covers a new field, so that the reconciler syncs every
// subscription once more.
const digestVersion = 4

// Digest summarises the fields that we act on. The reconciler syncs a subscription whose digest in Stripe's list
// differs from the stored one.
func (s Subscription) Digest() string {
	latest := s.LatestInvoice
	digest := fmt.Sprintln(digestVersion, s.Status, s.Plan, s.Interval, s.Collection, s.Schedule.ID,
		s.Upgrade.Waiting(), s.MethodID, s.DiscountID, s.Terms,
		s.TrialEndsAt.Unix(), s.PeriodEndsAt.Unix(), s.CancelAt.Unix(), latest.ID, latest.State, latest.Attempts)
	// Stripe's list shows only the latest invoice. A digest that records an older open one therefore never matches the
	// list's, and the subscription is always synced.
	olderOpen := len(s.LeftOpen) > 0 ||
		slices.ContainsFunc(s.OpenInvoices, func(open Invoice) bool { return open.ID != latest.ID })
	if olderOpen || s.SeveralPlans || s.CollectionPaused {
		digest += fmt.Sprintln(len(s.OpenInvoices), len(s.LeftOpen), s.SeveralPlans, s.CollectionPaused)
	}
	return digest
}

// DiffersFrom reports whether Stripe has changed the subscription since it was stored.
func (s Subscription) DiffersFrom(stored Subscription) bool {
	return s.Digest() != stored.SavedDigest || s.Schedule.Next != stored.Schedule.Next
}

// AwaitsWrite reports whether we may have something to do at Stripe about the subscription.
func (s Subscription) AwaitsWrite() bool {
	return s.Status == SubscriptionPaused || s.Schedule.Untidy || s.Upgrade.Failed()
}

// WithDebt corrects Status and sets PastDueSince from the open invoices. Stripe's status follows only the newest
// invoice, so a zero-amount invoice would hide an older debt. LatestInvoice becomes the one to pay next.
func (s Subscription) WithDebt(now time.Time) Subscription {
	behind := s.Status == SubscriptionPastDue || s.Status == SubscriptionUnpaid
	var debts []Invoice
	for _, invoice := range s.OpenInvoices {
		// An invoice that is charged automatically is due at once, even if Stripe's clock is ahead of ours.
		due := !invoice.Sent || !invoice.DueAt.After(now)
		if invoice.Sent && due && invoice.State == "" {
			invoice.State = InvoiceOverdue
		}
		// A bank debit is not a debt during its first attempt. A retry is one until the money arrives.
		failed := invoice.Payable() || invoice.Attempts > 1
		hidden := failed && (invoice.Sent || invoice.ID != s.LatestInvoice.ID)
		if due && !invoice.Optional && (behind || s.Status == SubscriptionActive && hidden) {
			debts = append(debts, invoice)
		}
	}
	if len(debts) == 0 {
		if s.Status == SubscriptionPastDue && (len(s.OpenInvoices) > 0 || s.LatestInvoice.Settled) {
			// The overdue invoice has been paid, and the newest is settled, not due yet, or optional.
			s.Status = SubscriptionActive
		}
		return s
	}
	if !behind {
		s.Status = SubscriptionPastDue
	}
	s.PastDueSince = slices.MinFunc(debts, func(a, b Invoice) int { return a.DueAt.Compare(b.DueAt) }).DueAt
	if !s.LatestInvoice.Payable() && s.LatestInvoice.State != InvoiceProcessing {
		s.LatestInvoice = debts[0]
	}
	return s
}

// FillUnknownFrom returns the subscription to store. It keeps the earlier plan or status where Stripe reports one that
// we do not know. A past-due subscription with no date keeps the earlier PastDueSince, or else starts now.
func (s Subscription) FillUnknownFrom(earlier Subscription, now time.Time) Subscription {
	s.Plan, s.Interval = cmp.Or(s.Plan, earlier.Plan), cmp.Or(s.Interval, earlier.Interval, Monthly)
	if !s.Status.Known() {
		s.Status = earlier.Status
	}
	if s.Status == SubscriptionPastDue {
		s.PastDueSince = cmp.Or(s.PastDueSince, earlier.PastDueSince, now)
	} else {
		s.PastDueSince = time.Time{}
	}
	return s
}
