package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/checkout"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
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
	ports.PlanChanges
	ports.Trials
	ports.Invoicing
	ports.CustomerDetails
}

// billing returns Stripe's client, which is nil where billing is not set up.
func (w *wiring) billing() (client *stripe.Client) {
	var payments stripePorts
	if w.config.Stripe != nil {
		client = stripe.New(*w.config.Stripe)
		payments = client
	}
	units := &subscription.Units{DB: w.db, Tenants: w.Tenants, Copies: w.UnitCounts}
	w.workers.Reminders = &subscription.Reminders{
		DB: w.db, Organizations: w.Organizations, Subscriptions: w.Subscriptions, Customers: w.Customers,
		Units: units, Statuses: w.statuses, BillingNow: w.billingNow,
	}
	syncer, adopter := w.syncing(payments)
	w.workers.Syncer, w.workers.Adopter = syncer, adopter
	w.workers.Cancellations = &subscription.Cancellations{
		Stripe: payments, Syncer: syncer, Signups: w.Signups,
	}
	w.api.StripeEvents = &subscription.Events{
		DB: w.db, Stripe: payments, Syncer: syncer, Events: w.BillingEvents, Signups: w.Signups,
		Subscriptions: w.Subscriptions, Organizations: w.Organizations, Alerter: w.alerter, Jobs: w.jobs,
		CustomerJobs: w.jobs, Now: w.now, Log: w.log,
	}
	w.api.Subscription = &subscription.Viewer{
		DB: w.db, Stripe: payments, Subscriptions: w.Subscriptions, Orders: w.Orders, Customers: w.Customers,
		Units: units, InvoiceDays: w.config.InvoiceDays, Access: w.access, Limiter: w.limiter,
		AppURL: w.config.AppURL, BillingNow: w.billingNow, Log: w.log,
	}
	w.api.Checkouts = &checkout.Service{
		DB: w.db, Stripe: payments, Signups: w.Signups, Orders: w.Orders, Organizations: w.Organizations,
		Jobs: w.jobs, Limiter: w.limiter, TrialDays: w.config.TrialDays, TrialWithoutCard: w.config.TrialWithoutCard,
		AppURL: w.config.AppURL, Now: w.now,
	}
	w.api.Renewals = &checkout.Renewals{
		DB: w.db, Checkouts: w.api.Checkouts, Units: units, Stripe: payments, Signups: w.Signups,
		Orders: w.Orders, Organizations: w.Organizations, Subscriptions: w.Subscriptions,
		Jobs: w.jobs, Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
	}
	w.workers.Events, w.workers.Renewals = w.api.StripeEvents, w.api.Renewals
	w.customers(payments, syncer, units)
	return client
}

func (w *wiring) customers(payments stripePorts, subscriptions *subscription.Syncer, units *subscription.Units) {
	*w.contacts = customer.Contacts{
		Stripe: payments, Customers: w.Customers, Subscriptions: w.Subscriptions, Signups: w.Signups,
		Members: w.Members, Memberships: w.Memberships, Jobs: w.jobs, Log: w.log,
	}
	turns := &customer.Turns{Store: w.Turns, Now: w.now}
	trials := &customer.Trials{
		DB: w.db, Stripe: payments, Claims: w.TrialClaims, Customers: w.Customers, Signups: w.Signups,
		Members: w.Members, Devices: w.Devices, Statuses: w.statuses, History: w.history,
		Now: w.now, BillingNow: w.billingNow,
	}
	w.api.Invoices = &customer.Invoices{
		Stripe: payments, Customers: w.Customers, Subscriptions: w.Subscriptions, Limiter: w.limiter,
	}
	w.workers.Customers = &customer.Syncer{
		DB: w.db, Stripe: payments, Plans: payments, Turns: turns, Contacts: w.contacts, Trials: trials,
		Invoices: w.api.Invoices, Subscriptions: subscriptions, Reminders: w.workers.Reminders,
		Customers: w.Customers, Organizations: w.Organizations, Statuses: w.statuses, Jobs: w.jobs, Now: w.now,
	}
	desk := &customer.Desk{
		DB: w.db, Turns: turns, Syncer: w.workers.Customers, Organizations: w.Organizations, History: w.history,
		Jobs: w.jobs, Log: w.log,
	}
	w.api.Plans = &customer.Plans{
		Desk: desk, Stripe: payments, Payments: payments, Details: payments, Units: units, Limiter: w.limiter,
		BillingNow: w.billingNow,
	}
	w.api.Preferences = &customer.Preferences{
		Desk: desk, Contacts: w.contacts, Stripe: payments, Customers: w.Customers, Subscriptions: w.Subscriptions,
		Limiter: w.limiter, InvoiceDays: w.config.InvoiceDays,
	}
	w.support = &customer.Support{Desk: desk, Trials: trials, Invoices: w.api.Invoices}
}

// syncing builds a syncer and an adopter. The reconciler has a pair of its own, with a rate-limited client.
func (w *wiring) syncing(payments ports.Payments) (*subscription.Syncer, *subscription.Adopter) {
	recorder := &subscription.Recorder{
		Subscriptions: w.Subscriptions, Statuses: w.statuses, History: w.history, Alerter: w.alerter, Jobs: w.jobs,
		CustomerJobs: w.jobs, Reminders: w.workers.Reminders, Access: w.access, BillingNow: w.billingNow,
	}
	syncer := &subscription.Syncer{
		DB: w.db, Stripe: payments, Recorder: recorder, Signups: w.Signups, Orders: w.Orders,
		Organizations: w.Organizations, Statuses: w.statuses, History: w.history, Alerter: w.alerter,
		Subscriptions: w.Subscriptions, SyncJobs: w.jobs, CancelJobs: w.jobs, Mail: w.mail, AppURL: w.config.AppURL,
	}
	return syncer, &subscription.Adopter{
		DB: w.db, Stripe: payments, Syncer: syncer, Signups: w.Signups, Subscriptions: w.Subscriptions,
		Organizations: w.Organizations, Alerter: w.alerter, Now: w.now,
	}
}
