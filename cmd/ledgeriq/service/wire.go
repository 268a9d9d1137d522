package service

import (
	"context"
	"log/slog"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/email"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/seal"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/alerts"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/audit"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// wiring builds the use cases, each from just the ports and other use cases that it calls. Each context has a file.
// A use case that an earlier context calls is allocated in wire, and filled in by its own context's file.
type wiring struct {
	config   settings.Settings
	log      *slog.Logger
	db       ports.Transactions
	poolSize int
	postgres.Stores
	jobs            *jobs.Queue
	monitor         ports.Monitor
	sealer          ports.Sealer
	keys            *tokens.Keyring
	now, billingNow ports.Clock
	access          organization.AccessPolicy
	limiter         *throttle.Limiter
	mail            *outbox.Queue

	contacts   *customer.Contacts
	history    *audit.Log
	statuses   *tenant.Statuses
	checklist  *tenant.Onboarding
	registry   *member.Registry
	departures *member.Departures
	alerter    *alerts.Service

	// support is built with billing, for the operators.
	support *customer.Support

	api     *httpapi.UseCases
	workers *jobs.Workers
}

func (s *Service) wire(ctx context.Context, config settings.Settings, clocks Clocks) error {
	sealer, err := seal.New(config.EncryptionKeys)
	if err != nil {
		return err
	}
	if s.keys, err = tokens.OpenKeyring(ctx, s.Stores.SigningKeys, sealer, clocks.Now()); err != nil {
		return err
	}
	s.useCases = httpapi.UseCases{Keys: tokens.NewAccess(config.AppURL, s.keys, clocks.Now), Ready: s.db.Ready}
	s.workers = jobs.Workers{
		Monitor:        s.monitor,
		Placement:      s.Placement,
		Poll:           s.Server.Pooled,
		ReconcileEvery: config.ReconcileEvery,
		Mail: &outbox.Sender{
			DB:      s.db,
			Outbox:  s.Stores.Outbox,
			Mailer:  email.New(config.SMTP, config.MailFrom, config.Contact.SupportEmail, s.log),
			Sealer:  sealer,
			Monitor: s.monitor,
			Now:     clocks.Now,
		},
	}
	w := &wiring{
		config:     config,
		log:        s.log,
		db:         s.db,
		poolSize:   s.Server.PoolSize,
		Stores:     s.Stores,
		jobs:       s.queue,
		monitor:    s.monitor,
		sealer:     sealer,
		keys:       s.keys,
		now:        clocks.Now,
		billingNow: clocks.Billing,
		access:     organization.AccessPolicy{Grace: config.Grace},
		limiter:    &throttle.Limiter{Counters: s.Stores.Counters, Now: clocks.Now},
		mail:       &outbox.Queue{Outbox: s.Stores.Outbox, Jobs: s.queue, Sealer: sealer, Now: clocks.Now},
		contacts:   new(customer.Contacts),
		history:    new(audit.Log),
		statuses:   new(tenant.Statuses),
		checklist:  new(tenant.Onboarding),
		registry:   new(member.Registry),
		departures: new(member.Departures),
		alerter:    new(alerts.Service),
		api:        &s.useCases,
		workers:    &s.workers,
	}

	s.OperatorLog.Now = clocks.Now
	s.Stores.SetClock(clocks.Now)
	s.workers.BulkMail = &outbox.Bulk{
		Outbox: w.BulkOutbox, Jobs: w.jobs, Sealer: sealer, Sender: s.workers.Mail, Gap: config.BulkMailGap, Now: w.now,
	}

	// In the order of the contexts, since each takes use cases that the earlier ones have built.
	signIn, err := w.identity()
	if err != nil {
		return err
	}
	stripeClient := w.billing()
	guard := w.organization(signIn)
	w.books(guard)
	s.Operator = w.operations(s.OperatorLog, signIn)
	w.console(s.Operator, signIn, stripeClient)
	s.Reconciler, s.Watch = w.reconciler(stripeClient), w.watch(stripeClient)
	s.workers.Reconciler = s.Reconciler
	return nil
}
