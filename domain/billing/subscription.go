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
	ErrSubscriptionLive  = domain.NewError(domain.KindConflict, "subscription_live", "This association still has a subscription. Use the billing portal to pay it or change it.")
	ErrPaymentProcessing = domain.NewError(domain.KindConflict, "payment_processing", "A bank payment for this association is already on its way. There is no need to pay again.")
	ErrNoCustomer        = domain.NewError(domain.KindConflict, "no_billing_account", "This association has no billing account to manage. Start a new subscription instead.")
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

// InvoiceState is what has come of an invoice.
type InvoiceState string

// The states of an invoice. The zero value covers one not yet attempted, and one for nothing.
const (
	InvoiceProcessing  InvoiceState = "processing"
	InvoiceCollected   InvoiceState = "collected"
	InvoiceDeclined    InvoiceState = "declined"
	InvoiceNeedsAction InvoiceState = "needs_action"
	// InvoiceOverdue is one that was sent for payment, and is past its due date.
	InvoiceOverdue InvoiceState = "overdue"
	// InvoiceAbandoned is void or uncollectible.
	InvoiceAbandoned InvoiceState = "abandoned"
	// InvoiceUnissued is one that Stripe failed to finalise, and so cannot charge.
	InvoiceUnissued InvoiceState = "unissued"
)

// Invoice is one of a subscription's bills.
type Invoice struct {
	ID       string
	State    InvoiceState
	Attempts int
	PaidAt   time.Time
	// DueAt is the due date of one that was sent for payment, and otherwise when it was finalised.
	DueAt time.Time
	Sent  bool
	// URL is Stripe's page for paying it.
	URL string
}

// Payable reports whether the invoice waits for the customer to act.
func (i Invoice) Payable() bool {
	return i.State == InvoiceDeclined || i.State == InvoiceNeedsAction || i.State == InvoiceOverdue
}

// Subscription is what Stripe says about a subscription. A time that does not apply is zero.
type Subscription struct {
	ID         string
	CustomerID string
	// SignupID is set if the subscription's metadata says that it is ours.
	SignupID uuid.UUID
	Status   SubscriptionStatus
	// Plan is empty when the price being charged is not one of ours.
	Plan PlanID
	// SeveralPlans is true if more than one of our plans is being charged. Plan is then the largest.
	SeveralPlans bool
	// CollectionPaused is true while Stripe has been told to collect nothing. The status does not show that.
	CollectionPaused bool

	StartedAt, TrialEndsAt, PeriodEndsAt time.Time
	// CancelAt is a cancellation still to come. It changes no access: the status does, when it comes.
	CancelAt, EndedAt time.Time
	// PastDueSince is when the oldest debt fell due. WithDebt sets it.
	PastDueSince  time.Time
	LatestInvoice Invoice
	// OpenInvoices lists those since the last that collected any money, newest first. It is not stored.
	OpenInvoices []Invoice
	// LeftOpen lists the open ones from before that, which cost no access. It is not stored.
	LeftOpen []Invoice
}

// Owing reports whether the subscription is live, and its latest invoice is neither paid nor being paid.
func (s Subscription) Owing() bool {
	state := s.LatestInvoice.State
	return !s.Status.Ended() && state != InvoiceCollected && state != InvoiceProcessing
}

// digestVersion is raised when we come to act on more, so that the reconciler looks at every subscription once again.
const digestVersion = 2

// Digest changes whenever anything that we act on does.
func (s Subscription) Digest() string {
	in := s.LatestInvoice
	digest := fmt.Sprintln(digestVersion, s.Status, s.Plan, s.TrialEndsAt.Unix(), s.PeriodEndsAt.Unix(), s.CancelAt.Unix(), in.ID, in.State, in.Attempts)
	// Stripe's list does not show older invoices. So a subscription with one never matches it, and is always fetched.
	olderOpen := len(s.LeftOpen) > 0 || slices.ContainsFunc(s.OpenInvoices, func(open Invoice) bool { return open.ID != in.ID })
	if olderOpen || s.SeveralPlans || s.CollectionPaused {
		digest += fmt.Sprintln(olderOpen, s.SeveralPlans, s.CollectionPaused)
	}
	return digest
}

// WithDebt returns the subscription as its open invoices show it. Stripe's status follows the newest invoice
// alone, so one for nothing would hide an older debt. LatestInvoice becomes the one that is to be paid next.
func (s Subscription) WithDebt(now time.Time) Subscription {
	behind := s.Status == SubscriptionPastDue || s.Status == SubscriptionUnpaid
	var debts []Invoice
	for _, invoice := range s.OpenInvoices {
		// One that is charged automatically is due at once, whatever our clock says.
		due := !invoice.Sent || !invoice.DueAt.After(now)
		if invoice.Sent && due && invoice.State == "" {
			invoice.State = InvoiceOverdue
		}
		// A debit's first attempt is no debt. A later one is, until it arrives.
		failed := invoice.Payable() || invoice.Attempts > 1
		if due && (behind || s.Status == SubscriptionActive && failed && invoice.ID != s.LatestInvoice.ID) {
			debts = append(debts, invoice)
		}
	}
	if len(debts) == 0 {
		if s.Status == SubscriptionPastDue && len(s.OpenInvoices) > 0 {
			// The overdue one has been paid, and the newest is not due yet.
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

// FillUnknownFrom returns the subscription as we keep it: where Stripe says something that we cannot interpret, the earlier fact stands.
func (s Subscription) FillUnknownFrom(earlier Subscription, now time.Time) Subscription {
	s.Plan = cmp.Or(s.Plan, earlier.Plan)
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
