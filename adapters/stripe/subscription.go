package stripe

import (
	"cmp"
	"context"
	"slices"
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
	latest := cmp.Or(fetched.LatestInvoice, &stripego.Invoice{})
	onlyOne := latest.BillingReason == stripego.InvoiceBillingReasonSubscriptionCreate
	overdue := sub.Status == billing.SubscriptionPastDue || sub.Status == billing.SubscriptionUnpaid
	if overdue || sub.Status == billing.SubscriptionActive && !onlyOne {
		later, earlier, err := c.splitInvoices(ctx, id)
		if err != nil {
			return sub, err
		}
		sub.OpenInvoices, sub.LeftOpen = stillOpen(later), stillOpen(earlier)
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
	}
	if plans := c.plansOf(fetched.Items); len(plans) > 0 {
		sub.Plan, sub.SeveralPlans = plans[len(plans)-1], len(plans) > 1
	}
	sub.CollectionPaused = fetched.PauseCollection != nil && fetched.PauseCollection.Behavior != ""
	sub.SignupID, _ = uuid.Parse(fetched.Metadata[signupKey])
	if fetched.Customer != nil {
		sub.CustomerID = fetched.Customer.ID
	}
	// The portal sets cancel_at or cancel_at_period_end, depending on the age of the Stripe account.
	if !sub.Status.Ended() {
		if sub.CancelAt = fromUnix(fetched.CancelAt); sub.CancelAt.IsZero() && fetched.CancelAtPeriodEnd {
			sub.CancelAt = sub.PeriodEndsAt
		}
	}
	return sub
}

// plansOf returns the plan of each of our prices on the subscription, smallest first.
// The plan comes from what Stripe charges, and not from what was ordered.
func (c *Client) plansOf(items *stripego.SubscriptionItemList) (charged []billing.PlanID) {
	if items == nil {
		return nil
	}
	for _, plan := range billing.Plans() {
		for _, item := range items.Data {
			if item.Price != nil && slices.Contains(c.config.Prices[plan.ID], item.Price.ID) {
				charged = append(charged, plan.ID)
			}
		}
	}
	return charged
}

// fromUnix converts a Stripe timestamp. stripe-go decodes null as 0, which becomes the zero time.
func fromUnix(unix int64) time.Time {
	if unix == 0 {
		return time.Time{}
	}
	return time.Unix(unix, 0)
}
