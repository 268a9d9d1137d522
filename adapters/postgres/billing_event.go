package postgres

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

type billingEvents struct{ q *shareddb.Queries }

func (b billingEvents) Record(ctx context.Context, event billing.Event, now time.Time) (bool, error) {
	inserted, err := b.q.RecordStripeEvent(ctx, shareddb.RecordStripeEventParams{
		ID:                      event.ID,
		Type:                    event.Type,
		StripeCheckoutSessionID: nullable(event.CheckoutID),
		StripeSubscriptionID:    nullable(event.SubscriptionID),
		StripeChargeID:          nullable(event.ChargeID),
		SignupID:                nullable(event.SignupID),
		ReceivedAt:              now,
	})
	return inserted == 1, translate(err)
}

func (b billingEvents) GetUnprocessed(ctx context.Context, id string) (billing.Event, error) {
	row, err := b.q.GetUnprocessedStripeEvent(ctx, id)
	return billing.Event{
		ID:       row.ID,
		Type:     row.Type,
		ChargeID: orZero(row.StripeChargeID),
		SignupRef: billing.SignupRef{
			CheckoutID:     orZero(row.StripeCheckoutSessionID),
			SubscriptionID: orZero(row.StripeSubscriptionID),
			SignupID:       orZero(row.SignupID),
		},
	}, translate(err)
}

func (b billingEvents) MarkProcessed(ctx context.Context, id string, now time.Time) error {
	return translate(b.q.MarkStripeEventProcessed(ctx, now, id))
}

func (b billingEvents) Claim(
	ctx context.Context, event billing.Event, signup billing.Signup, now time.Time,
) (bool, error) {
	claimed, err := b.q.ClaimStripeEvents(ctx, shareddb.ClaimStripeEventsParams{
		Now: now, ID: event.ID, EventSubscriptionID: event.SubscriptionID, EventSignupID: event.SignupID,
		CheckoutID: signup.CheckoutID, SubscriptionID: signup.SubscriptionID,
	})
	return claimed > 0, translate(err)
}
