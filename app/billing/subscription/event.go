package subscription

import (
	"context"
	"errors"
	"log/slog"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Events receives Stripe's webhooks, and syncs what they refer to.
type Events struct {
	DB ports.Transactions
	// Stripe is nil where billing is not set up.
	Stripe        ports.EventReader
	Syncer        *Syncer
	Events        ports.BillingEvents
	Signups       ports.Signups
	Subscriptions ports.Subscriptions
	Organizations ports.Organizations
	Alerter       ports.Alerter
	Jobs          ports.SyncJobs
	CustomerJobs  ports.CustomerJobs
	Now           ports.Clock
	Log           *slog.Logger
}

// Receive stores an event together with its job, so that Stripe is never told of success for one that could be lost.
func (e *Events) Receive(ctx context.Context, body []byte, signature string) error {
	if e.Stripe == nil {
		return billing.ErrNotConfigured
	}
	event, err := e.Stripe.ReadEvent(body, signature)
	switch {
	case err != nil:
		return err
	case event.AboutCustomer:
		return e.queueCustomerSync(ctx, event.CustomerID)
	case !event.HasReference():
		return nil
	}
	return e.DB.Transact(ctx, func(ctx context.Context) error {
		fresh, err := e.Events.Record(ctx, event, e.Now())
		if err != nil || !fresh {
			return err
		}
		if err := e.queueAdoption(ctx, event); err != nil {
			return err
		}
		return e.Jobs.ProcessEvent(ctx, event.ID)
	})
}

// queueCustomerSync stores no event, since its job is all that there is to do, and is safe to repeat.
func (e *Events) queueCustomerSync(ctx context.Context, customerID string) error {
	orgIDs, err := e.Subscriptions.OrgsOfCustomer(ctx, customerID)
	if err != nil || len(orgIDs) == 0 {
		return err
	}
	return e.DB.Transact(ctx, func(ctx context.Context) error { return e.CustomerJobs.SyncCustomer(ctx, orgIDs[0]) })
}

// queueAdoption has a job look at the event's subscription if no signup started it, and it may be ours even so.
func (e *Events) queueAdoption(ctx context.Context, event billing.Event) error {
	if event.SubscriptionID == "" {
		return nil
	}
	signup, err := e.Signups.Find(ctx, event.SignupRef)
	if err == nil && signup.MayOwn(event.SubscriptionID) || ports.OrElse(err, nil) != nil {
		return err
	}
	if !event.NamesOurPrice {
		if orgIDs, err := e.Subscriptions.OrgsOfCustomer(ctx, event.CustomerID); err != nil || len(orgIDs) == 0 {
			return err
		}
	}
	return e.Jobs.AdoptSubscription(ctx, event.SubscriptionID)
}

// Process fetches and records what a stored event refers to.
func (e *Events) Process(ctx context.Context, eventID string) error {
	if e.Stripe == nil {
		return billing.ErrNotConfigured
	}
	event, err := e.Events.GetUnprocessed(ctx, eventID)
	if err != nil {
		return ports.OrElse(err, nil)
	}
	return e.DB.Transact(ctx, func(ctx context.Context) error {
		if event.ChargeID != "" {
			return e.processCharge(ctx, event)
		}
		signup, err := e.Signups.Find(ctx, event.SignupRef)
		if err == nil {
			signup, err = e.Signups.Lock(ctx, signup.ID)
		}
		if errors.Is(err, ports.ErrNotFound) {
			// It is another product's, or has a job of its own to adopt it.
			return e.Events.MarkProcessed(ctx, eventID, e.Now())
		} else if err != nil {
			return err
		}
		// A purchase sends several events at once. One fetch, made after they arrived, answers them all.
		if waiting, err := e.Events.Claim(ctx, event, signup, e.Now()); err != nil || !waiting {
			return err
		}
		_, err = e.Syncer.Sync(ctx, signup.ID)
		return err
	})
}

func (e *Events) processCharge(ctx context.Context, event billing.Event) error {
	charge, err := e.Stripe.Charge(ctx, event.ChargeID)
	if err == nil {
		_, err = e.RecordReversal(ctx, charge)
	}
	if errors.Is(err, ports.ErrNotAtStripe) {
		e.Log.WarnContext(ctx, "an event names a charge that Stripe does not have", "event", event.ID)
	} else if err != nil {
		return err
	}
	return e.Events.MarkProcessed(ctx, event.ID, e.Now())
}

// RecordReversal raises an alert for a dispute or a refund, if the charge was to a customer of ours.
func (e *Events) RecordReversal(ctx context.Context, charge billing.Charge) (changes []string, err error) {
	orgIDs, err := e.Subscriptions.OrgsOfCustomer(ctx, charge.CustomerID)
	if err != nil || len(orgIDs) == 0 {
		return nil, err
	}
	org, err := e.Organizations.Get(ctx, orgIDs[0])
	if err != nil {
		return nil, err
	}
	return e.Alerter.Raise(ctx, operations.ChargeAlerts(org, charge)...)
}
