package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/checkout"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// stripePorts is the ports that the billing use cases need from Stripe.
// Unlike a nil *stripe.Client, it stays a nil interface in each of them where billing is not set up.
type stripePorts interface {
	ports.Payments
	ports.Checkouts
	ports.Canceller
	ports.BillingPortal
	ports.EventReader
}

// billing returns Stripe's client, which is nil where billing is not set up.
func (w *wiring) billing() (client *stripe.Client) {
	var payments stripePorts
	if w.config.Stripe != nil {
		client = stripe.New(*w.config.Stripe)
		payments = client
	}
	syncer, adopter := w.syncing(payments)
	w.workers.Syncer, w.workers.Adopter = syncer, adopter
	w.workers.Cancellations = &subscription.Cancellations{
		Stripe: payments, Syncer: syncer, Signups: w.Signups,
	}
	w.api.StripeEvents = &subscription.Events{
		DB: w.db, Stripe: payments, Syncer: syncer, Events: w.BillingEvents, Signups: w.Signups,
		Subscriptions: w.Subscriptions, Organizations: w.Organizations, Alerter: w.alerter, Jobs: w.jobs,
		Now: w.now, Log: w.log,
	}
	w.api.Subscription = &subscription.Viewer{
		DB: w.db, Stripe: payments, Subscriptions: w.Subscriptions, Orders: w.Orders, Tenants: w.Tenants,
		Access: w.access, Limiter: w.limiter, AppURL: w.config.AppURL, BillingNow: w.billingNow, Log: w.log,
	}
	w.api.Checkouts = &checkout.Service{
		DB: w.db, Stripe: payments, Signups: w.Signups, Orders: w.Orders, Organizations: w.Organizations,
		Jobs: w.jobs, Limiter: w.limiter, TrialDays: w.config.TrialDays, AppURL: w.config.AppURL, Now: w.now,
	}
	w.api.Renewals = &checkout.Renewals{
		DB: w.db, Checkouts: w.api.Checkouts, Stripe: payments, Signups: w.Signups,
		Orders: w.Orders, Organizations: w.Organizations, Subscriptions: w.Subscriptions,
		Jobs: w.jobs, Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
	}
	w.workers.Events, w.workers.Renewals = w.api.StripeEvents, w.api.Renewals
	return client
}

// syncing builds a syncer and an adopter. The reconciler has a pair of its own, with a rate-limited client.
func (w *wiring) syncing(payments ports.Payments) (*subscription.Syncer, *subscription.Adopter) {
	recorder := &subscription.Recorder{
		Subscriptions: w.Subscriptions, Statuses: w.statuses, History: w.history, Alerter: w.alerter, Jobs: w.jobs,
		Access: w.access, BillingNow: w.billingNow,
	}
	syncer := &subscription.Syncer{
		DB: w.db, Stripe: payments, Recorder: recorder, Signups: w.Signups, Orders: w.Orders,
		Organizations: w.Organizations, Statuses: w.statuses, History: w.history, Alerter: w.alerter,
		SyncJobs: w.jobs, CancelJobs: w.jobs, Mail: w.mail, AppURL: w.config.AppURL,
	}
	return syncer, &subscription.Adopter{
		DB: w.db, Stripe: payments, Syncer: syncer, Signups: w.Signups, Subscriptions: w.Subscriptions,
		Organizations: w.Organizations, Alerter: w.alerter, Now: w.now,
	}
}
