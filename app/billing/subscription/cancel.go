package subscription

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Cancellations is the jobs that end a subscription at Stripe.
type Cancellations struct {
	// Stripe is nil where billing is not set up.
	Stripe  ports.Canceller
	Syncer  *Syncer
	Signups ports.Signups
}

// CancelUnpaid ends a subscription that was never paid, unless it has been meanwhile. Stripe's event records the end.
func (c *Cancellations) CancelUnpaid(ctx context.Context, subscriptionID string) error {
	return c.cancelIf(ctx, subscriptionID, billing.Subscription.Owing)
}

// CancelClosed ends a closed organisation's subscription, and records that without waiting for Stripe's event.
func (c *Cancellations) CancelClosed(ctx context.Context, subscriptionID string) error {
	live := func(sub billing.Subscription) bool { return !sub.Status.Ended() }
	if err := c.cancelIf(ctx, subscriptionID, live); err != nil {
		return err
	}
	signup, err := c.Signups.Find(ctx, billing.SignupRef{SubscriptionID: subscriptionID})
	if err != nil {
		return ports.OrElse(err, nil)
	}
	_, err = c.Syncer.Sync(ctx, signup.ID)
	return err
}

// cancelIf asks Stripe first, since a job may run late, or twice.
func (c *Cancellations) cancelIf(
	ctx context.Context, subscriptionID string, due func(billing.Subscription) bool,
) error {
	if c.Stripe == nil {
		return billing.ErrNotConfigured
	}
	sub, err := c.Stripe.Subscription(ctx, subscriptionID)
	if err == nil && due(sub) {
		err = c.Stripe.Cancel(ctx, subscriptionID)
	}
	if errors.Is(err, ports.ErrNotAtStripe) {
		return nil
	}
	return err
}
