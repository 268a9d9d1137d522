package stripe

import (
	"context"
	"time"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// page asks for one page, of the most that Stripe gives.
func page(ctx context.Context, cursor string) stripego.ListParams {
	params := stripego.ListParams{Context: ctx, Limit: stripego.Int64(100), Single: true}
	if cursor != "" {
		params.StartingAfter = &cursor
	}
	return params
}

// collect reads a page. Without its check of Err, an outage would look like an empty list.
func collect[Fetched, T any](c *Client, action string, it *stripego.Iter, convert func(*Fetched) (id string, item T)) (items []T, next string, err error) {
	for it.Next() {
		id, item := convert(it.Current().(*Fetched))
		next, items = id, append(items, item)
	}
	if err := it.Err(); err != nil {
		return nil, "", c.failure(action, err)
	}
	if !it.Meta().HasMore {
		next = ""
	}
	return items, next, nil
}

// Subscriptions implements ports.PaymentLists.
func (c *Client) Subscriptions(ctx context.Context, cursor string) ([]domain.Subscription, string, error) {
	params := &stripego.SubscriptionListParams{ListParams: page(ctx, cursor), Status: stripego.String("all")}
	params.AddExpand("data.latest_invoice")
	params.AddExpand("data.latest_invoice.payment_intent")
	return collect(c, "list subscriptions", c.api.Subscriptions.List(params).Iter, func(sub *stripego.Subscription) (string, domain.Subscription) {
		return sub.ID, c.toSubscription(sub)
	})
}

// DisputedCharges implements ports.PaymentLists.
func (c *Client) DisputedCharges(ctx context.Context, since time.Time, cursor string) ([]domain.Charge, string, error) {
	params := &stripego.DisputeListParams{ListParams: page(ctx, cursor), CreatedRange: &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()}}
	params.AddExpand("data.charge")
	return collect(c, "list disputes", c.api.Disputes.List(params).Iter, func(dispute *stripego.Dispute) (string, domain.Charge) {
		return dispute.ID, toCharge(dispute.Charge)
	})
}

// RefundedCharges implements ports.PaymentLists.
func (c *Client) RefundedCharges(ctx context.Context, since time.Time, cursor string) ([]domain.Charge, string, error) {
	params := &stripego.RefundListParams{ListParams: page(ctx, cursor), CreatedRange: &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()}}
	params.AddExpand("data.charge")
	return collect(c, "list refunds", c.api.Refunds.List(params).Iter, func(refund *stripego.Refund) (string, domain.Charge) {
		return refund.ID, toCharge(refund.Charge)
	})
}
