package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// EventReader reads Stripe's webhooks.
type EventReader interface {
	// ReadEvent checks the signature against the raw body. An event of a kind that we do not follow, or from Stripe's
	// other mode (test or live), comes back with only its ID and type.
	ReadEvent(body []byte, signature string) (billing.Event, error)
	// Charge fetches the charge that an event names.
	Charge(ctx context.Context, id string) (billing.Charge, error)
}

// BillingEvents stores the events that Stripe has sent.
type BillingEvents interface {
	// Record stores the event, and reports false if its ID was there already.
	Record(ctx context.Context, event billing.Event, now time.Time) (bool, error)
	// GetUnprocessed gives ErrNotFound for an event that has been processed.
	GetUnprocessed(ctx context.Context, id string) (billing.Event, error)
	MarkProcessed(ctx context.Context, id string, now time.Time) error
	// Claim marks the event processed, along with every other unprocessed event about the signup, which the caller has
	// locked. It reports whether it marked any.
	Claim(ctx context.Context, event billing.Event, signup billing.Signup, now time.Time) (bool, error)
}
