package stripe

import (
	"context"
	"time"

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
	sub := domain.Subscription{
		ID:            fetched.ID,
		Status:        domain.SubscriptionStatus(fetched.Status),
		Plan:          c.planOf(fetched.Items),
		LatestInvoice: outcomeOf(fetched.LatestInvoice),
	}
	if fetched.Customer != nil {
		sub.CustomerID = fetched.Customer.ID
	}
	if fetched.TrialEnd != 0 {
		sub.TrialEndsAt = time.Unix(fetched.TrialEnd, 0)
	}
	return sub, nil
}

// planOf goes by the price being charged, never by what was ordered.
func (c *Client) planOf(items *stripego.SubscriptionItemList) domain.PlanID {
	if items == nil {
		return ""
	}
	for _, item := range items.Data {
		for plan, price := range c.config.Prices {
			if item.Price != nil && item.Price.ID == price {
				return plan
			}
		}
	}
	return ""
}

func outcomeOf(invoice *stripego.Invoice) domain.InvoiceOutcome {
	switch {
	case invoice == nil:
		return domain.InvoiceUndecided
	case invoice.Status == stripego.InvoiceStatusPaid && invoice.AmountPaid > 0:
		return domain.InvoiceCollected
	case invoice.Status == stripego.InvoiceStatusVoid, invoice.Status == stripego.InvoiceStatusUncollectible:
		return domain.InvoiceFailed
	case invoice.PaymentIntent != nil && invoice.PaymentIntent.LastPaymentError != nil:
		return domain.InvoiceFailed
	default:
		return domain.InvoiceUndecided
	}
}
