package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stripe"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/alerts"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/cleanup"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/reconcile"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/report"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/watch"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// OperatorUseCases is what operators' commands call.
type OperatorUseCases struct {
	Log           *operator.Log
	Search        *operator.Search
	Organizations *operator.Organizations
	Billing       *operator.Billing
	Users         *operator.Users
	Backlog       *operator.Backlog
	Keys          *operator.Keys
	Applications  *operator.Applications
	Team          *operator.Team
	Erasures      *operator.Erasures
	Reports       *report.Service
}

func (w *wiring) operations(log *operator.Log, steps signInSteps) OperatorUseCases {
	*w.alerter = alerts.Service{
		ActiveAlerts: w.ActiveAlerts,
		Mail:         w.mail,
		Operator:     w.config.OperatorEmail,
		Now:          w.now,
		Log:          w.log,
	}
	w.workers.Cleanup = &cleanup.Service{Expired: w.Expired, Feed: w.api.Feed, Now: w.now}
	w.workers.Reports = &report.Service{Figures: w.Figures, Now: w.now, BillingNow: w.billingNow}
	provisioner := w.workers.Provisioner
	safeguards := &operator.Safeguards{
		DB: w.db, Operators: w.Operators, Members: w.Members, Mail: w.mail, AppURL: w.config.AppURL,
	}
	organizations := &operator.Organizations{
		DB: w.db, Log: log, Statuses: w.statuses, Provisioner: provisioner, Presidents: provisioner.Presidents,
		Exports: w.api.Export, Organizations: w.Organizations, Orders: w.Orders, Schemas: w.Schemas,
		Safeguards: safeguards, History: w.history, Now: w.now, BillingNow: w.billingNow,
	}
	users := &operator.Users{
		Log: log, Registry: w.registry, Organizations: organizations, Announcer: w.workers.Announcer,
		MFA: w.api.MFA, Profile: w.api.Profile, Departures: w.departures, Users: w.Users,
		Memberships: w.Memberships, Challenges: w.Challenges, Devices: w.api.Devices, History: w.history,
		Mail: w.mail, Notifier: steps.notifier, Directory: w.Directory,
	}
	return OperatorUseCases{
		Log:          log,
		Reports:      w.workers.Reports,
		Keys:         &operator.Keys{Log: log, Secrets: w.Secrets, Sealer: w.sealer, Signing: w.keys, Now: w.now},
		Applications: &operator.Applications{Log: log, Applications: w.Applications, Now: w.now},
		Search: &operator.Search{
			Directory: w.Directory, Statuses: w.statuses, Members: w.Members, Memberships: w.Memberships,
			Devices: w.Devices, Terms: w.TermsAcceptances, Now: w.now,
		},
		Organizations: organizations,
		Billing: &operator.Billing{
			Log: log, Safeguards: safeguards, Support: w.support, Organizations: organizations, Store: w.Organizations,
		},
		Users: users,
		Team:  &operator.Team{Users: users, Operators: w.Operators, Now: w.now},
		Erasures: &operator.Erasures{
			DB: w.db, Users: users, Records: w.Records, JobRecords: w.jobs, CustomerJobs: w.jobs, Now: w.now,
		},
		Backlog: &operator.Backlog{
			Log: log, AlertLog: w.AlertLog, FailedJobs: w.jobs, Directory: w.Directory, Outbox: w.Outbox,
			Signups: w.Signups, Unfinished: w.UnfinishedSignups, SyncJobs: w.jobs, DeliveryJobs: w.jobs,
			Safeguards: safeguards, Now: w.now,
		},
	}
}

// console gives the API the use cases that the commands call, and those that only its pages need.
func (w *wiring) console(commands OperatorUseCases, steps signInSteps, client *stripe.Client) {
	var account ports.StripeDirectory
	if client != nil {
		account = client
	}
	w.api.Console = httpapi.Console{
		Reports: commands.Reports, Organizations: commands.Organizations, Billing: commands.Billing,
		Users: commands.Users, Backlog: commands.Backlog, Log: commands.Log,
		Browser: &operator.Browser{Directory: w.Directory, Stripe: account, Statuses: w.statuses},
		OrgLooks: &operator.OrgLooks{
			Log: commands.Log, Organizations: w.Organizations, Subscriptions: w.Subscriptions, Customers: w.Customers,
			Members: w.Members, AuditLog: w.AuditLog, AlertLog: w.AlertLog, Directory: w.Directory,
			SupportAccess: w.SupportAccess, Stripe: account, Access: w.access, Now: w.now, BillingNow: w.billingNow,
		},
		UserLooks: &operator.UserLooks{
			Log: commands.Log, Methods: steps.methods, Users: w.Users, Memberships: w.Memberships, Devices: w.Devices,
			Directory: w.Directory, Statuses: w.statuses, Now: w.now,
		},
		Visits: &operator.Visits{
			Log: commands.Log, Safeguards: commands.Organizations.Safeguards, Resolver: w.api.Resolver,
			Organizations: w.Organizations, Access: w.SupportAccess, Store: w.Visits, History: w.history, Now: w.now,
		},
	}
}

func (w *wiring) reconciler(client *stripe.Client) *reconcile.Service {
	service := &reconcile.Service{
		DB: w.db, Events: w.api.StripeEvents, Provisioner: w.workers.Provisioner, Subscriptions: w.Subscriptions,
		Signups: w.Signups, Unfinished: w.UnfinishedSignups, Alerter: w.alerter, BillingNow: w.billingNow,
	}
	if client != nil {
		paced := client.Paced(w.config.ReconcileRate)
		service.Lists = paced
		service.Syncer, service.Adopter = w.syncing(paced)
	}
	return service
}

func (w *wiring) watch(client *stripe.Client) *watch.Service {
	service := &watch.Service{
		DB: w.db, Survey: w.Survey, Alerter: w.alerter, ActiveAlerts: w.ActiveAlerts, Users: w.Users, Jobs: w.jobs,
		FailedJobs: w.jobs, LinkLifetime: w.config.ActivationLifetime, Now: w.now, Log: w.log,
	}
	if client != nil {
		service.Stripe = client
	}
	return service
}
