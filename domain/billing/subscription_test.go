package billing

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func TestADebtCountsFromWhenItFellDue(t *testing.T) {
	day := func(n int) time.Time { return time.Date(2030, 1, n, 0, 0, 0, 0, time.UTC) }
	declined := Invoice{ID: "declined", State: InvoiceDeclined, Attempts: 1, DueAt: day(3)}
	overdue := Invoice{ID: "overdue", Sent: true, DueAt: day(9)}
	notYetDue := Invoice{ID: "not yet due", Sent: true, DueAt: day(30)}
	firstDebit := Invoice{ID: "first debit", State: InvoiceProcessing, Attempts: 1, DueAt: day(8)}
	secondDebit := Invoice{ID: "second debit", State: InvoiceProcessing, Attempts: 2, DueAt: day(2)}
	ahead := Invoice{ID: "ahead", State: InvoiceDeclined, Attempts: 1, DueAt: day(11)}
	nothing := Invoice{ID: "nothing"}

	for _, c := range []struct {
		name   string
		status SubscriptionStatus
		latest Invoice
		open   []Invoice
		since  time.Time
		toPay  string
	}{
		{"a decline", SubscriptionPastDue, declined, []Invoice{declined}, day(3), "declined"},
		{"Stripe's clock is ahead", SubscriptionPastDue, ahead, []Invoice{ahead}, day(11), "ahead"},
		{"a sent invoice", SubscriptionPastDue, overdue, []Invoice{overdue}, day(9), "overdue"},
		{"behind one not yet due", SubscriptionPastDue, notYetDue, []Invoice{notYetDue, overdue}, day(9), "overdue"},
		{"behind one for nothing", SubscriptionActive, nothing, []Invoice{declined}, day(3), "declined"},
		{"two behind one for nothing", SubscriptionActive, nothing, []Invoice{overdue, declined}, day(3), "overdue"},
		{"a retried debit", SubscriptionActive, nothing, []Invoice{secondDebit}, day(2), "second debit"},
		{"a first debit is no debt", SubscriptionActive, nothing, []Invoice{firstDebit}, time.Time{}, "nothing"},
		{"nor is one that is not yet due", SubscriptionActive, nothing, []Invoice{notYetDue}, time.Time{}, "nothing"},
		{"paid, bar one not due", SubscriptionPastDue, notYetDue, []Invoice{notYetDue}, time.Time{}, "not yet due"},
		{"Stripe judges the latest itself", SubscriptionActive, declined, []Invoice{declined}, time.Time{}, "declined"},
	} {
		got := Subscription{Status: c.status, LatestInvoice: c.latest, OpenInvoices: c.open}.WithDebt(day(10))
		assert.Equal(t, c.since, got.PastDueSince, c.name)
		assert.Equal(t, c.toPay, got.LatestInvoice.ID, c.name)
		assert.Equal(t, !c.since.IsZero(), got.Status == SubscriptionPastDue, c.name)
	}
}
