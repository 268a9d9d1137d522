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
	PaidAt   time.Time
	// DueAt is the due date of a sent invoice. For one that is charged automatically, it is when it was finalised.
	DueAt time.Time
	// Sent is true if the invoice is sent to the customer to pay, instead of being charged automatically.
	Sent bool
	// URL is Stripe's page for paying it.
	URL string
}

// Payable reports whether the invoice waits for the customer to act.
func (i Invoice) Payable() bool {
	return i.State == InvoiceDeclined || i.State == InvoiceNeedsAction || i.State == InvoiceOverdue
}
