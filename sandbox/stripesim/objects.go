package stripesim

import (
	"slices"
	"time"
)

// object is a Stripe object as it goes on the wire.
type object = map[string]any

type session struct {
	ID, Status, PaymentStatus string
	Created                   time.Time
	Price                     string
	TrialDays                 int
	SuccessURL, CancelURL     string
	ClientReferenceID         string
	// PrefilledEmail is the merchant's; Email is the one that the buyer paid with.
	PrefilledEmail, Email          string
	Metadata, SubscriptionMetadata map[string]string
	Customer, Subscription         string
}

type subscription struct {
	ID, Customer, Status, Price string
	Created, PeriodEnd          time.Time
	TrialEnd, EndedAt           time.Time
	Metadata                    map[string]string
	LatestInvoice               invoice
}

type invoice struct {
	ID, Status string
	Cents      int64
	// PaymentIntent is empty for an invoice with nothing to collect.
	PaymentIntent, PaymentStatus string
}

func (s *session) render(origin string) object {
	o := object{
		"id": s.ID, "object": "checkout.session", "livemode": false, "mode": "subscription", "ui_mode": "hosted",
		"created": s.Created.Unix(), "expires_at": s.Created.Add(sessionLifetime).Unix(),
		"status": s.Status, "payment_status": s.PaymentStatus, "currency": "usd",
		"success_url": s.SuccessURL, "cancel_url": orNull(s.CancelURL), "url": nil,
		"client_reference_id": orNull(s.ClientReferenceID), "metadata": s.Metadata,
		"customer_email": orNull(s.PrefilledEmail), "customer_details": nil,
		"customer": orNull(s.Customer), "subscription": orNull(s.Subscription),
	}
	if s.Status == "open" {
		o["url"] = origin + Prefix + "/checkout/" + s.ID
	}
	if s.Email != "" {
		o["customer_details"] = object{"email": s.Email}
	}
	return o
}

func (s *subscription) render(expand ...string) object {
	o := object{
		"id": s.ID, "object": "subscription", "livemode": false, "created": s.Created.Unix(),
		"customer": s.Customer, "status": s.Status, "metadata": s.Metadata,
		"current_period_start": s.Created.Unix(), "current_period_end": s.PeriodEnd.Unix(),
		"trial_end": unixOrNull(s.TrialEnd), "ended_at": unixOrNull(s.EndedAt),
		"latest_invoice": s.LatestInvoice.ID,
		"items": object{"object": "list", "has_more": false, "data": []object{{
			"id": "si" + s.ID[len("sub"):], "object": "subscription_item", "quantity": 1,
			"price": object{"id": s.Price, "object": "price", "currency": "usd", "unit_amount": prices[s.Price].Cents},
		}}},
	}
	withIntent := slices.Contains(expand, "latest_invoice.payment_intent")
	if withIntent || slices.Contains(expand, "latest_invoice") {
		o["latest_invoice"] = s.renderInvoice(withIntent)
	}
	return o
}

func (s *subscription) renderInvoice(withIntent bool) object {
	in := s.LatestInvoice
	o := object{
		"id": in.ID, "object": "invoice", "livemode": false, "status": in.Status, "currency": "usd",
		"customer": s.Customer, "subscription": s.ID, "subscription_details": object{"metadata": s.Metadata},
		"amount_due": in.Cents, "amount_paid": 0, "paid": in.Status == "paid", "payment_intent": orNull(in.PaymentIntent),
	}
	if in.Status == "paid" {
		o["amount_paid"] = in.Cents
	}
	if withIntent && in.PaymentIntent != "" {
		o["payment_intent"] = object{"id": in.PaymentIntent, "object": "payment_intent", "status": in.PaymentStatus}
	}
	return o
}

func orNull(s string) any {
	if s == "" {
		return nil
	}
	return s
}

func unixOrNull(t time.Time) any {
	if t.IsZero() {
		return nil
	}
	return t.Unix()
}
