package stripe

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

var periodsAYear = map[stripego.PriceRecurringInterval]float64{
	stripego.PriceRecurringIntervalDay:   365,
	stripego.PriceRecurringIntervalWeek:  52,
	stripego.PriceRecurringIntervalMonth: 12,
	stripego.PriceRecurringIntervalYear:  1,
}

func itemsOf(fetched *stripego.Subscription) []*stripego.SubscriptionItem {
	return cmp.Or(fetched.Items, &stripego.SubscriptionItemList{}).Data
}

// toRecurring adds up every item, ours or not. Stripe takes an item's discounts off first, then the subscription's.
// Nothing is counted while collection is paused, or in another currency.
func toRecurring(fetched *stripego.Subscription) (recurring billing.Recurring) {
	for _, item := range itemsOf(fetched) {
		if item.Price == nil || item.Price.Recurring == nil {
			continue
		}
		period := item.Price.Recurring
		recurring.PeriodsAYear = periodsAYear[period.Interval] / float64(max(period.IntervalCount, 1))
		if item.Price.Currency == billing.PlanCurrency {
			recurring.PeriodCents += afterDiscounts(item.Price.UnitAmount*item.Quantity, item.Discounts)
		}
	}
	discounts := fetched.Discounts
	if len(discounts) < 2 && fetched.Discount != nil {
		discounts = []*stripego.Discount{fetched.Discount}
	}
	recurring.PeriodCents, recurring.HasDiscount = afterDiscounts(recurring.PeriodCents, discounts), len(discounts) > 0
	if fetched.PauseCollection != nil && fetched.PauseCollection.Behavior != "" {
		recurring.PeriodCents = 0
	}
	return recurring
}

func afterDiscounts(cents int64, discounts []*stripego.Discount) int64 {
	for _, discount := range discounts {
		cents = toDiscount(discount).Apply(cents)
	}
	return cents
}

// toDiscount leaves out a coupon for one invoice, since that does not recur.
func toDiscount(fetched *stripego.Discount) billing.Discount {
	if fetched == nil || fetched.Coupon == nil || fetched.Coupon.Duration == stripego.CouponDurationOnce {
		return billing.Discount{}
	}
	return billing.Discount{PercentOff: fetched.Coupon.PercentOff, CentsOff: fetched.Coupon.AmountOff}
}

// termsOf uses only what a list shows too, so that a digest is the same from either.
func termsOf(fetched *stripego.Subscription) (terms string) {
	discounts := slices.Clone(fetched.Discounts)
	for _, item := range itemsOf(fetched) {
		terms += fmt.Sprint(cmp.Or(item.Price, &stripego.Price{}).ID, "×", item.Quantity, " ")
		discounts = append(discounts, item.Discounts...)
	}
	for _, discount := range discounts {
		terms += discount.ID + " "
	}
	return terms
}

// hidesDiscounts reports whether the subscription has a discount of which Stripe has given only the ID. That is so of
// an item's, and of a second one.
func hidesDiscounts(fetched *stripego.Subscription) bool {
	discounted := func(item *stripego.SubscriptionItem) bool { return len(item.Discounts) > 0 }
	return len(fetched.Discounts) > 1 || len(fetched.Discounts) == 1 && fetched.Discount == nil ||
		slices.ContainsFunc(itemsOf(fetched), discounted)
}

// recurringWithAllDiscounts asks again. If Stripe will not expand them, the amount stays as it was first read, since
// access must not wait on a figure for the report.
func (c *Client) recurringWithAllDiscounts(ctx context.Context, sub billing.Subscription) (billing.Recurring, error) {
	params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("discounts")
	params.AddExpand("items.data.discounts")
	fetched, err := c.api.Subscriptions.Get(sub.ID, params)
	switch {
	case isRefusal(statusOf(err)):
		return sub.Recurring, nil
	case err != nil:
		return billing.Recurring{}, c.wrapError("fetch a subscription's discounts", err)
	default:
		return toRecurring(fetched), nil
	}
}
