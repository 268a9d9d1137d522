package operations

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

var january = time.Date(2030, 1, 31, 23, 0, 0, 0, time.UTC)

func TestRecurringRevenue(t *testing.T) {
	monthly, yearly := billing.Recurring{PeriodCents: 2900, PeriodsAYear: 12}, billing.Recurring{PeriodCents: 29000, PeriodsAYear: 1}
	discounted := billing.Recurring{PeriodCents: 1450, PeriodsAYear: 12, HasDiscount: true}
	for name, c := range map[string]struct {
		group SubscriptionGroup
		want  Report
	}{
		"monthly":  {SubscriptionGroup{Status: "active", Recurring: monthly, Count: 2}, Report{MRRCents: 5800, Paying: 2}},
		"past due": {SubscriptionGroup{Status: "past_due", Recurring: monthly, Count: 1}, Report{MRRCents: 2900, Paying: 1}},
		"years are rounded once, not each": {
			SubscriptionGroup{Status: "active", Recurring: yearly, Count: 12}, Report{MRRCents: 29000, Paying: 12},
		},
		"a customer's amount comes off each invoice": {
			SubscriptionGroup{Status: "active", Recurring: yearly, CustomerDiscount: billing.Discount{CentsOff: 5000}, Count: 1},
			Report{MRRCents: 2000, Paying: 1},
		},
		"its own discount replaces the customer's": {
			SubscriptionGroup{Status: "active", Recurring: discounted, CustomerDiscount: billing.Discount{PercentOff: 10}, Count: 1},
			Report{MRRCents: 1450, Paying: 1},
		},
		"a discount above the price": {
			SubscriptionGroup{Status: "active", Recurring: monthly, CustomerDiscount: billing.Discount{CentsOff: 9999}, Count: 1}, Report{},
		},
		"not synced yet": {
			SubscriptionGroup{Status: "active", Price: billing.Price{Plan: "professional", Interval: "year"}, Count: 3},
			Report{MRRCents: 19750, Paying: 3, Estimated: 3},
		},
		"a trial":  {SubscriptionGroup{Status: "trialing", Recurring: monthly, Count: 4}, Report{Trials: 4}},
		"unpaid":   {SubscriptionGroup{Status: "unpaid", Recurring: monthly, Count: 1}, Report{}},
		"paused":   {SubscriptionGroup{Status: "paused", Recurring: monthly, Count: 1}, Report{}},
		"canceled": {SubscriptionGroup{Status: "canceled", Recurring: monthly, Count: 1}, Report{}},
	} {
		var got Report
		got.addRevenue([]SubscriptionGroup{c.group})
		assert.Equal(t, c.want, got, name)
	}
}

func TestAReportsMonths(t *testing.T) {
	month := func(back int) time.Time { return time.Date(2030, time.Month(1-back), 1, 0, 0, 0, 0, time.UTC) }
	months := Census{
		AtRisk:  2,
		Counted: []Month{{Start: month(1), New: 3}, {Start: month(1), Lost: 1}, {Start: month(11), New: 1}},
		Noted:   []Month{{Start: month(1), New: 2, Lost: 4, Noted: true, AtRisk: 5, MRRCents: 900}, {Start: month(0), Noted: true, AtRisk: 9}},
	}.Report(january.In(time.FixedZone("ahead", 3*3600))).Months

	require.Len(t, months, 12)
	assert.Equal(t, Month{Start: month(11), New: 1}, months[0])
	assert.Equal(t, Month{Start: month(1), New: 3, Lost: 4, Noted: true, AtRisk: 5, MRRCents: 900}, months[10])
	assert.Equal(t, Month{Start: month(0), Noted: true, AtRisk: 2}, months[11])
}
