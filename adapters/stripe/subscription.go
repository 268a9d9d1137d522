package stripe

import (
	"cmp"
	"context"
	"math"
	"time"

	"github.com/google/uuid"
	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// Subscription implements ports.Payments.
func (c *Client) Subscription(ctx context.Context, id string) (billing.Subscription, error) {
	params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("latest_invoice")
	params.AddExpand("latest_invoice.payment_intent")
	fetched, err := c.api.Subscriptions.Get(id, params)
	if err != nil {
		return billing.Subscription{}, c.wrapLookupError("fetch a subscription", err)
	}
	sub := c.toSubscription(fetched)
	if sub.Schedule.ID != "" {
		if sub.Schedule, err = c.scheduleOf(ctx, fetched); err != nil {
			return sub, err
		}
	}
	if hidesDiscounts(fetched) {
		if sub.Recurring, err = c.recurringWithAllDiscounts(ctx, sub); err != nil {
			return sub, err
		}
	}
	latest := cmp.Or(fetched.LatestInvoice, &stripego.Invoice{})
	onlyOne := latest.BillingReason == stripego.InvoiceBillingReasonSubscriptionCreate
	overdue := sub.Status == billing.SubscriptionPastDue || sub.Status == billing.SubscriptionUnpaid
	if overdue || sub.Status == billing.SubscriptionActive && !onlyOne {
		later, earlier, err := c.splitInvoices(ctx, id)
		if err != nil {
			return sub, err
		}
		sub.OpenInvoices, sub.LeftOpen = sortOpen(later, earlier, sub.LatestInvoice)
		sub.Collected = len(earlier) > 0
	}
	if resumeFailed(fetched, sub) {
		sub.Status = billing.SubscriptionPaused
	}
	return sub, nil
}

// Cancel implements ports.Canceller.
func (c *Client) Cancel(ctx context.Context, id string) error {
	params := &stripego.SubscriptionCancelParams{Params: stripego.Params{Context: ctx}}
	if _, err := c.api.Subscriptions.Cancel(id, params); err != nil {
		return c.wrapLookupError("cancel a subscription", err)
	}
	return nil
}

// IssueInvoice implements ports.BillingPortal.
func (c *Client) IssueInvoice(ctx context.Context, subscriptionID string) error {
	params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("latest_invoice")
	sub, err := c.api.Subscriptions.Get(subscriptionID, params)
	if err == nil && sub.LatestInvoice != nil && sub.LatestInvoice.Status == stripego.InvoiceStatusDraft {
		_, err = c.api.Invoices.FinalizeInvoice(sub.LatestInvoice.ID,
			&stripego.InvoiceFinalizeInvoiceParams{Params: stripego.Params{Context: ctx}})
	}
	if err != nil {
		return c.wrapError("issue an invoice", err)
	}
	return nil
}

func (c *Client) toSubscription(fetched *stripego.Subscription) billing.Subscription {
	sub := billing.Subscription{
		ID:            fetched.ID,
		Status:        billing.SubscriptionStatus(fetched.Status),
		StartedAt:     fromUnix(fetched.Created),
		TrialEndsAt:   fromUnix(fetched.TrialEnd),
		PeriodEndsAt:  fromUnix(fetched.CurrentPeriodEnd),
		EndedAt:       fromUnix(fetched.EndedAt),
		LatestInvoice: toInvoice(fetched.LatestInvoice),
		Recurring:     toRecurring(fetched),
		Terms:         termsOf(fetched),
	}
	sub.Collected = sub.LatestInvoice.State == billing.InvoiceCollected
	if sub.Collection = billing.CollectAutomatically; fetched.CollectionMethod == sendInvoice {
		sub.Collection, sub.DaysUntilDue = billing.CollectByInvoice, max(int(fetched.DaysUntilDue), 1)
	}
	if fetched.DefaultPaymentMethod != nil {
		sub.MethodID = fetched.DefaultPaymentMethod.ID
	}
	if trial := fetched.TrialSettings; trial != nil && trial.EndBehavior != nil {
		sub.CanPause = trial.EndBehavior.MissingPaymentMethod == "pause"
	}
	if fetched.Discount != nil {
		sub.DiscountID = fetched.Discount.ID
	}
	if fetched.Schedule != nil && !sub.Status.Ended() {
		sub.Schedule.ID = fetched.Schedule.ID
	}
	if items := c.ourItems(fetched.Items); len(items) > 0 {
		item := items[len(items)-1]
		price := c.priceOf(item.Price)
		sub.Plan, sub.Interval, sub.SeveralPlans = price.Plan, price.Interval, len(items) > 1
		sub.ItemID, sub.PriceID, sub.ListPrice = item.ID, item.Price.ID, listPrice(item.Price, fetched.Discount)
		c.readUpgrade(&sub, fetched, item.Price.ID)
	}
	sub.CollectionPaused = fetched.PauseCollection != nil && fetched.PauseCollection.Behavior != ""
	sub.SignupID, _ = uuid.Parse(fetched.Metadata[signupKey])
	if fetched.Customer != nil {
		sub.CustomerID = fetched.Customer.ID
		settings := cmp.Or(fetched.Customer.InvoiceSettings, &stripego.CustomerInvoiceSettings{})
		sub.Resumable = sub.Status == billing.SubscriptionPaused && settings.DefaultPaymentMethod != nil
	}
	// The portal sets cancel_at or cancel_at_period_end, depending on the age of the Stripe account.
	if !sub.Status.Ended() {
		if sub.CancelAt = fromUnix(fetched.CancelAt); sub.CancelAt.IsZero() && fetched.CancelAtPeriodEnd {
			sub.CancelAt = sub.PeriodEndsAt
		}
	}
	return sub
}

// ourItems returns the subscription's items that have one of our prices, smallest plan first.
// The plan comes from what Stripe charges, and not from what was ordered.
func (c *Client) ourItems(items *stripego.SubscriptionItemList) (ours []*stripego.SubscriptionItem) {
	if items == nil {
		return nil
	}
	for _, price := range billing.Prices() {
		for _, item := range items.Data {
			if c.priceOf(item.Price) == price {
				ours = append(ours, item)
			}
		}
	}
	return ours
}

func listPrice(price *stripego.Price, discount *stripego.Discount) billing.Amount {
	cents := price.UnitAmount
	if discount != nil && discount.Coupon != nil {
		cents -= discount.Coupon.AmountOff + int64(math.Round(float64(cents)*discount.Coupon.PercentOff/100))
	}
	return billing.Amount{Cents: max(cents, 0), Currency: cmp.Or(string(price.Currency), billing.PlanCurrency)}
}

// fromUnix converts a Stripe timestamp. stripe-go decodes null as 0, which becomes the zero time.
func fromUnix(unix int64) time.Time {
	if unix == 0 {
		return time.Time{}
	}
	return time.Unix(unix, 0)
}
