package stripe

import (
	"context"
	"time"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// page asks for one page, of the most that Stripe gives.
func page(ctx context.Context, cursor string) stripego.ListParams {
	params := stripego.ListParams{Context: ctx, Limit: stripego.Int64(100), Single: true}
	if cursor != "" {
		params.StartingAfter = &cursor
	}
	return params
}

// everything has the library fetch further pages as they are reached.
func everything(ctx context.Context) stripego.ListParams {
	return stripego.ListParams{Context: ctx, Limit: stripego.Int64(100)}
}

// collect reads a page. Without its check of Err, an outage would look like an empty list.
func collect[Fetched, T any](
	c *Client, action string, it *stripego.Iter, convert func(*Fetched) (id string, item T),
) (items []T, next string, err error) {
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

func subscriptionList(list stripego.ListParams) *stripego.SubscriptionListParams {
	params := &stripego.SubscriptionListParams{ListParams: list}
	params.AddExpand("data.latest_invoice")
	params.AddExpand("data.latest_invoice.payment_intent")
	return params
}

// LiveSubscriptions implements ports.Payments. Unlike the plain list, one customer's includes those on a test clock.
func (c *Client) LiveSubscriptions(ctx context.Context, customerID string) (live []billing.Subscription, err error) {
	params := subscriptionList(everything(ctx))
	params.Customer = &customerID
	found := c.api.Subscriptions.List(params)
	for found.Next() {
		if sub := c.toSubscription(found.Subscription()); !sub.Status.Ended() {
			live = append(live, sub)
		}
	}
	if err := found.Err(); err != nil && !refusedFor(err, "customer") {
		return nil, c.failure("list a customer's subscriptions", err)
	}
	return live, nil
}

// Subscriptions implements ports.PaymentLists.
func (c *Client) Subscriptions(ctx context.Context, cursor string) ([]billing.Subscription, string, error) {
	params := subscriptionList(page(ctx, cursor))
	params.Status = stripego.String("all")
	found := c.api.Subscriptions.List(params).Iter
	return collect(c, "list subscriptions", found, func(sub *stripego.Subscription) (string, billing.Subscription) {
		return sub.ID, c.toSubscription(sub)
	})
}

// DisputedCharges implements ports.PaymentLists.
func (c *Client) DisputedCharges(
	ctx context.Context, since time.Time, cursor string,
) ([]billing.Charge, string, error) {
	params := &stripego.DisputeListParams{
		ListParams:   page(ctx, cursor),
		CreatedRange: &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()},
	}
	params.AddExpand("data.charge")
	found := c.api.Disputes.List(params).Iter
	return collect(c, "list disputes", found, func(dispute *stripego.Dispute) (string, billing.Charge) {
		return dispute.ID, toCharge(dispute.Charge)
	})
}

// RefundedCharges implements ports.PaymentLists.
func (c *Client) RefundedCharges(
	ctx context.Context, since time.Time, cursor string,
) ([]billing.Charge, string, error) {
	params := &stripego.RefundListParams{
		ListParams:   page(ctx, cursor),
		CreatedRange: &stripego.RangeQueryParams{GreaterThanOrEqual: since.Unix()},
	}
	params.AddExpand("data.charge")
	found := c.api.Refunds.List(params).Iter
	return collect(c, "list refunds", found, func(refund *stripego.Refund) (string, billing.Charge) {
		return refund.ID, toCharge(refund.Charge)
	})
}
