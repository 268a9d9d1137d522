package billing

import "time"

// InvoiceState is how far the collection of an invoice has come.
type InvoiceState string

// The states of an invoice. The zero value means that no payment has been attempted, or that the amount is zero.
const (
	InvoiceProcessing  InvoiceState = "processing"
	InvoiceCollected   InvoiceState = "collected"
	InvoiceDeclined    InvoiceState = "declined"
	InvoiceNeedsAction InvoiceState = "needs_action"
	// InvoiceOverdue is an invoice that was sent to the customer to pay, and is past its due date.
	InvoiceOverdue InvoiceState = "overdue"
	// InvoiceAbandoned is void or uncollectible.
	InvoiceAbandoned InvoiceState = "abandoned"
	// InvoiceUnissued is an invoice that Stripe failed to finalise, and so cannot charge.
	InvoiceUnissued InvoiceState = "unissued"
)

// Invoice is one of a subscription's bills.
type Invoice struct {
	ID       string
	State    InvoiceState
	Attempts int
	DueCents int64
	PaidAt   time.Time
	// DueAt is the due date of a sent invoice. For one that is charged automatically, it is when it was finalised.
	DueAt time.Time
	// Sent is true if the invoice is sent to the customer to pay, instead of being charged automatically.
	Sent bool
	// URL is Stripe's page for paying it.
	URL string
	// Optional is true if it is for an upgrade that happens only if it is paid. Such an invoice is never a debt.
	Optional bool
	// Settled is true if it is paid, even with nothing to pay, or void. One that is written off can still be paid.
	Settled bool
}

// Payable reports whether the invoice is owed, and waits for the customer to act.
func (i Invoice) Payable() bool {
	return !i.Optional && (i.State == InvoiceDeclined || i.State == InvoiceNeedsAction || i.State == InvoiceOverdue)
}

// IssuedInvoice is an invoice as a board sees it.
type IssuedInvoice struct {
	ID, Number string
	// DueAt is zero for an invoice that is charged automatically.
	IssuedAt, DueAt time.Time
	Amount          Amount
	// Status is Stripe's word: open, paid, void or uncollectible.
	Status      string
	URL, PDFURL string
	// SubscriptionID is empty for an invoice that an operator wrote. Like PaidByCheck, it is not stored.
	SubscriptionID string
	// PaidByCheck is true if it was marked as paid outside Stripe.
	PaidByCheck bool
}

// Unpaid reports whether the invoice can still be paid.
func (i IssuedInvoice) Unpaid() bool { return i.Status == "open" || i.Status == "uncollectible" }
