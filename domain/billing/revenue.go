package billing

import (
	"math"
)

// Discount is a coupon that outlasts one invoice. Its zero value takes nothing off.
type Discount struct {
	PercentOff float64
	CentsOff   int64
}

// Apply returns what is left of one invoice's amount.
func (d Discount) Apply(cents int64) int64 {
	return max(0, cents-d.CentsOff-int64(math.Round(float64(cents)*d.PercentOff/100)))
}

// Recurring is what a subscription bills again and again, in US cents and before tax.
type Recurring struct {
	// PeriodCents is each invoice's amount, after the subscription's own discounts.
	PeriodCents int64
	// PeriodsAYear is zero if the amount is not known.
	PeriodsAYear float64
	// HasDiscount is true if the subscription has a discount of its own, which replaces its customer's.
	HasDiscount bool
}

// Known reports whether the amount has been read from Stripe.
func (r Recurring) Known() bool { return r.PeriodsAYear > 0 }

// MonthlyCents spreads the amount over the months that it pays for. It is not rounded, so that it can be added up.
func (r Recurring) MonthlyCents(ofCustomer Discount) float64 {
	if !r.HasDiscount {
		r.PeriodCents = ofCustomer.Apply(r.PeriodCents)
	}
	return float64(r.PeriodCents) * r.PeriodsAYear / 12
}

// Standard is what the price bills where nothing else is known.
func (p Price) Standard() Recurring {
	if p.Interval == Yearly {
		return Recurring{PeriodCents: int64(p.StandardCents()), PeriodsAYear: 1}
	}
	return Recurring{PeriodCents: int64(p.StandardCents()), PeriodsAYear: 12}
}

// Earns reports whether a subscription counts as revenue. One that is past due does, until Stripe gives up on it.
func (s SubscriptionStatus) Earns() bool { return s == SubscriptionActive || s == SubscriptionPastDue }
