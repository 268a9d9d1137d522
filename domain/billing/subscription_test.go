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
	nothing := Invoice{ID: "nothing", Settled: true}
	paid := Invoice{ID: "paid", State: InvoiceCollected, Settled: true}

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
		{"behind one that is paid", SubscriptionPastDue, paid, []Invoice{overdue}, day(9), "overdue"},
		{"paid after a newer one", SubscriptionPastDue, paid, nil, time.Time{}, "paid"},
		{"paid after one for nothing", SubscriptionPastDue, nothing, nil, time.Time{}, "nothing"},
		{"Stripe judges the latest itself", SubscriptionActive, declined, []Invoice{declined}, time.Time{}, "declined"},
	} {
		got := Subscription{Status: c.status, LatestInvoice: c.latest, OpenInvoices: c.open}.WithDebt(day(10))
		assert.Equal(t, c.since, got.PastDueSince, c.name)
		assert.Equal(t, c.toPay, got.LatestInvoice.ID, c.name)
		assert.Equal(t, !c.since.IsZero(), got.Status == SubscriptionPastDue, c.name)
	}
	writtenOff := Subscription{Status: SubscriptionPastDue, LatestInvoice: Invoice{State: InvoiceAbandoned}}
	assert.Equal(t, SubscriptionPastDue, writtenOff.WithDebt(day(10)).Status)
}

// Digests are stored, so a change of format makes the reconciler sync every subscription.
func TestADigestListsTheFieldsThatWeActOn(t *testing.T) {
	const plain = "4 active starter month automatic sched_1 false pm_1 di_1 price_1×2 100 200 300 in_2 declined 3\n"
	for name, c := range map[string]struct {
		change func(*Subscription)
		want   string
	}{
		"another customer":   {func(s *Subscription) { s.CustomerID = "cus_2" }, plain},
		"the latest is open": {func(s *Subscription) { s.OpenInvoices = []Invoice{{ID: "in_2"}} }, plain},
		"an older is open": {
			func(s *Subscription) { s.OpenInvoices = []Invoice{{ID: "in_1"}} }, plain + "1 0 false false\n",
		},
		"one is left open": {
			func(s *Subscription) { s.LeftOpen = []Invoice{{ID: "in_1"}} }, plain + "0 1 false false\n",
		},
		"several plans": {func(s *Subscription) { s.SeveralPlans = true }, plain + "0 0 true false\n"},
		"paused":        {func(s *Subscription) { s.CollectionPaused = true }, plain + "0 0 false true\n"},
	} {
		sub := Subscription{
			Status:        "active",
			Plan:          "starter",
			Interval:      "month",
			Collection:    "automatic",
			Schedule:      Schedule{ID: "sched_1"},
			MethodID:      "pm_1",
			DiscountID:    "di_1",
			Terms:         "price_1×2",
			TrialEndsAt:   time.Unix(100, 0),
			PeriodEndsAt:  time.Unix(200, 0),
			CancelAt:      time.Unix(300, 0),
			LatestInvoice: Invoice{ID: "in_2", State: "declined", Attempts: 3},
		}
		c.change(&sub)
		assert.Equal(t, c.want, sub.Digest(), name)
	}
}

func TestAnUnknownPlanOrStatusKeepsTheEarlierOne(t *testing.T) {
	then, due, now, never := time.Unix(100, 0), time.Unix(200, 0), time.Unix(300, 0), time.Time{}
	sub := func(status SubscriptionStatus, plan PlanID, pastDueSince time.Time) Subscription {
		return Subscription{Status: status, Plan: plan, Interval: Monthly, PastDueSince: pastDueSince}
	}
	paid, behind := sub("active", "starter", never), sub("past_due", "starter", then)
	for name, c := range map[string]struct{ earlier, fetched, want Subscription }{
		"all known":      {paid, sub("unpaid", "enterprise", never), sub("unpaid", "enterprise", never)},
		"unknown price":  {paid, sub("active", "", never), paid},
		"unknown status": {behind, sub("frozen", "starter", never), behind},
		"newly past due": {paid, sub("past_due", "starter", never), sub("past_due", "starter", now)},
		"still past due": {behind, sub("past_due", "starter", never), behind},
		"a dated debt":   {behind, sub("past_due", "starter", due), sub("past_due", "starter", due)},
		"paid up":        {behind, sub("active", "starter", due), paid},
	} {
		assert.Equal(t, c.want, c.fetched.FillUnknownFrom(c.earlier, now), name)
	}
}

func TestALiveSubscriptionOwesUntilItsInvoiceIsPaidOrBeingPaid(t *testing.T) {
	for _, c := range []struct {
		status  SubscriptionStatus
		invoice InvoiceState
		want    bool
	}{
		{"past_due", "declined", true},
		{"unpaid", "", true},
		{"active", "collected", false},
		{"past_due", "processing", false},
		{"canceled", "declined", false},
		{"incomplete_expired", "declined", false},
	} {
		sub := Subscription{Status: c.status, LatestInvoice: Invoice{State: c.invoice}}
		assert.Equal(t, c.want, sub.Owing(), "%+v", c)
	}
}
