package stripe

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/google/uuid"
	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Subscription implements ports.Payments.
func (c *Client) Subscription(ctx context.Context, id string) (domain.Subscription, error) {
	params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("latest_invoice")
	params.AddExpand("latest_invoice.payment_intent")
	fetched, err := c.api.Subscriptions.Get(id, params)
	if err != nil {
		return domain.Subscription{}, c.failure("fetch a subscription", err)
	}
	sub := c.toSubscription(fetched)
	if sub.Status == domain.SubscriptionPastDue {
		sub.PastDueSince, err = c.unpaidSince(ctx, id)
	}
	return sub, err
}

// unpaidSince reads the start of the trouble from the invoices, so that it is the same whenever we come to hear of it.
func (c *Client) unpaidSince(ctx context.Context, subscriptionID string) (since time.Time, err error) {
	invoices := c.api.Invoices.List(&stripego.InvoiceListParams{ListParams: page(ctx, ""), Subscription: &subscriptionID})
	for invoices.Next() && invoices.Invoice().Status != stripego.InvoiceStatusPaid {
		if invoice := invoices.Invoice(); invoice.Status == stripego.InvoiceStatusOpen || invoice.Status == stripego.InvoiceStatusUncollectible {
			since = instant(invoice.Created)
		}
	}
	if err := invoices.Err(); err != nil {
		return time.Time{}, c.failure("list a subscription's invoices", err)
	}
	return since, nil
}

func (c *Client) everPaid(ctx context.Context, subscriptionID string) (bool, error) {
	invoices := c.api.Invoices.List(&stripego.InvoiceListParams{ListParams: page(ctx, ""), Subscription: &subscriptionID})
	states, _, err := collect(c, "list a subscription's invoices", invoices.Iter, func(invoice *stripego.Invoice) (string, domain.InvoiceState) {
		return invoice.ID, stateOf(invoice)
	})
	return slices.Contains(states, domain.InvoiceCollected), err
}

// Cancel implements ports.Payments.
func (c *Client) Cancel(ctx context.Context, id string) error {
	if _, err := c.api.Subscriptions.Cancel(id, &stripego.SubscriptionCancelParams{Params: stripego.Params{Context: ctx}}); err != nil {
		return c.failure("cancel a subscription", err)
	}
	return nil
}

// IssueInvoice implements ports.Payments.
func (c *Client) IssueInvoice(ctx context.Context, subscriptionID string) error {
	params := &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}}
	params.AddExpand("latest_invoice")
	sub, err := c.api.Subscriptions.Get(subscriptionID, params)
	if err == nil && sub.LatestInvoice != nil && sub.LatestInvoice.Status == stripego.InvoiceStatusDraft {
		_, err = c.api.Invoices.FinalizeInvoice(sub.LatestInvoice.ID, &stripego.InvoiceFinalizeInvoiceParams{Params: stripego.Params{Context: ctx}})
	}
	if err != nil {
		return c.failure("issue an invoice", err)
	}
	return nil
}

func (c *Client) toSubscription(fetched *stripego.Subscription) domain.Subscription {
	sub := domain.Subscription{
		ID:            fetched.ID,
		Status:        domain.SubscriptionStatus(fetched.Status),
		Plan:          c.planOf(fetched.Items),
		StartedAt:     instant(fetched.Created),
		TrialEndsAt:   instant(fetched.TrialEnd),
		PeriodEndsAt:  instant(fetched.CurrentPeriodEnd),
		EndedAt:       instant(fetched.EndedAt),
		LatestInvoice: toInvoice(fetched.LatestInvoice),
	}
	sub.SignupID, _ = uuid.Parse(fetched.Metadata[signupKey])
	if fetched.Customer != nil {
		sub.CustomerID = fetched.Customer.ID
	}
	// The portal sets one field or the other, by the age of the account.
	if !sub.Status.Ended() {
		if sub.CancelAt = instant(fetched.CancelAt); sub.CancelAt.IsZero() && fetched.CancelAtPeriodEnd {
			sub.CancelAt = sub.PeriodEndsAt
		}
	}
	return sub
}

// planOf goes by the price being charged, never by what was ordered.
func (c *Client) planOf(items *stripego.SubscriptionItemList) domain.PlanID {
	if items == nil {
		return ""
	}
	for _, item := range items.Data {
		for plan, prices := range c.config.Prices {
			if item.Price != nil && slices.Contains(prices, item.Price.ID) {
				return plan
			}
		}
	}
	return ""
}

func toInvoice(fetched *stripego.Invoice) domain.Invoice {
	if fetched == nil {
		return domain.Invoice{}
	}
	invoice := domain.Invoice{ID: fetched.ID, State: stateOf(fetched), Attempts: int(fetched.AttemptCount), URL: fetched.HostedInvoiceURL}
	if invoice.State == domain.InvoiceCollected && fetched.StatusTransitions != nil {
		invoice.PaidAt = instant(fetched.StatusTransitions.PaidAt)
	}
	return invoice
}

func stateOf(invoice *stripego.Invoice) domain.InvoiceState {
	intent := cmp.Or(invoice.PaymentIntent, &stripego.PaymentIntent{})
	switch {
	case invoice.Status == stripego.InvoiceStatusPaid && (invoice.AmountPaid > 0 || invoice.PaidOutOfBand):
		return domain.InvoiceCollected
	case invoice.Status == stripego.InvoiceStatusVoid, invoice.Status == stripego.InvoiceStatusUncollectible:
		return domain.InvoiceAbandoned
	case invoice.Status == stripego.InvoiceStatusDraft && invoice.LastFinalizationError != nil:
		return domain.InvoiceUnissued
	case invoice.Status != stripego.InvoiceStatusOpen:
		return ""
	case intent.Status == stripego.PaymentIntentStatusProcessing:
		return domain.InvoiceProcessing
	case intent.Status == stripego.PaymentIntentStatusRequiresAction:
		return domain.InvoiceNeedsAction
	case intent.LastPaymentError != nil, invoice.AttemptCount > 0 && intent.Status != "" && intent.Status != stripego.PaymentIntentStatusSucceeded:
		return domain.InvoiceDeclined
	case invoice.AttemptCount > 0 && invoice.NextPaymentAttempt != 0:
		return domain.InvoiceDeclined
	default:
		return ""
	}
}

// instant reads Stripe's null, which the library makes zero, as the zero time.
func instant(unix int64) time.Time {
	if unix == 0 {
		return time.Time{}
	}
	return time.Unix(unix, 0)
}
