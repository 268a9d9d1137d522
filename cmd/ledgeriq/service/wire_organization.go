package service

import (
	"github.com/hoa-ledgeriq/ledgeriq/adapters/stdwebhooks"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/audit"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/backend"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/invitation"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/provision"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/support"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
)

func (w *wiring) organization(steps signInSteps) *tenant.Guard {
	guard := &tenant.Guard{
		DB: w.db, Organizations: w.Organizations, Members: w.Members, Access: w.access, BillingNow: w.billingNow,
	}
	w.auditing()
	w.tenants(guard)
	w.members(guard, steps)
	w.invitations(guard, steps)
	w.provisioning()
	return guard
}

func (w *wiring) auditing() {
	events := &backend.Events{
		Log: w.Events, Encode: stdwebhooks.Encode, Organizations: w.Organizations, Members: w.Members, Jobs: w.jobs,
	}
	if w.config.Webhooks != nil {
		events.Webhooks = stdwebhooks.New(*w.config.Webhooks)
	}
	*w.history = audit.Log{Entries: w.AuditLog, Memberships: w.Memberships, Events: events, Now: w.now}
	w.api.Audit, w.workers.Webhooks = w.history, events
	w.api.Feed = &backend.Feed{DB: w.db, Log: w.Events, Now: w.now}
	w.api.Directory = &backend.Directory{Organizations: w.Organizations, Members: w.Members}
}

func (w *wiring) tenants(guard *tenant.Guard) {
	*w.statuses = tenant.Statuses{
		DB: w.db, Organizations: w.Organizations, Saved: w.SavedStatuses, Members: w.Members, History: w.history,
		Subscriptions: w.Subscriptions, Orders: w.Orders, Devices: w.Devices, Jobs: w.jobs, Now: w.now,
		Mail: w.mail, Access: w.access, AppURL: w.config.AppURL, BillingNow: w.billingNow,
	}
	*w.checklist = tenant.Onboarding{Guard: guard, Store: w.Onboarding, Now: w.now}
	w.api.Details = &tenant.Details{
		DB: w.db, Guard: guard, Statuses: w.statuses, Checklist: w.checklist, Organizations: w.Organizations,
		Members: w.Members, Handovers: w.Handovers, Tenants: w.Tenants, Now: w.now,
	}
	w.api.Portfolio = &tenant.Portfolio{
		DB: w.db, Store: w.Portfolio, UnitCounts: w.UnitCounts, Tenants: w.Tenants,
		Now: w.now, BillingNow: w.billingNow,
	}
	w.api.Support = &support.Consent{Guard: guard, Access: w.SupportAccess, History: w.history, Now: w.now}
	w.api.Onboarding, w.workers.Statuses = w.checklist, w.statuses
}

func (w *wiring) members(guard *tenant.Guard, steps signInSteps) {
	*w.registry = member.Registry{
		Members: w.Members, Invitations: w.Invitations, Handovers: w.Handovers, History: w.history,
		Lapses: w.Lapses, Devices: w.Devices, Jobs: w.jobs, Mail: w.mail, AppURL: w.config.AppURL, Now: w.now,
	}
	*w.departures = member.Departures{
		DB: w.db, Guard: guard, Registry: w.registry, Links: steps.links, Statuses: w.statuses,
		Organizations: w.Organizations, Members: w.Members, Memberships: w.Memberships, Users: w.Users,
		Lapses: w.Lapses, BillingNow: w.billingNow,
	}
	w.api.Departures = w.departures
	w.workers.Lapses = &member.Lapses{
		DB: w.db, Registry: w.registry, Organizations: w.Organizations, Store: w.Lapses, Now: w.now,
	}
	w.api.Members = &member.Manager{
		Guard: guard, Registry: w.registry, Departures: w.departures, Members: w.Members,
		Mail: w.mail, Limiter: w.limiter, Now: w.now,
	}
	w.api.Handovers = &member.Handovers{
		Guard: guard, Registry: w.registry, Handovers: w.Handovers, Members: w.Members, Invitations: w.Invitations,
		History: w.history, Limiter: w.limiter, Now: w.now,
	}
	w.api.Closer = &member.Closer{
		Guard: guard, Registry: w.registry, Statuses: w.statuses, Members: w.Members, Subscriptions: w.Subscriptions,
		Jobs: w.jobs, History: w.history, Now: w.now,
	}
}

func (w *wiring) invitations(guard *tenant.Guard, steps signInSteps) {
	w.api.Invitations = &invitation.Sender{
		Guard: guard, Registry: w.registry, Checklist: w.checklist, Invitations: w.Invitations, Members: w.Members,
		Mail: w.mail, Limiter: w.limiter, AppURL: w.config.AppURL, Now: w.now,
	}
	w.api.BulkInvitations = &invitation.BulkSender{
		Sender: w.api.Invitations, Subscriptions: w.Subscriptions, Tenants: w.Tenants, Mail: w.workers.BulkMail,
		Policy: w.config.BulkInvitations,
	}
	w.api.Invitees = &invitation.Acceptor{
		DB: w.db, Registry: w.registry, Editor: steps.editor, Passwords: steps.passwords, Methods: steps.methods,
		Issuer: steps.issuer, Resolver: w.api.Resolver, Refresher: w.api.Refresher, Statuses: w.statuses,
		Invitations: w.Invitations, Organizations: w.Organizations, Members: w.Members, Users: w.Users,
		Memberships: w.Memberships, Terms: w.api.Terms, History: w.history, Limiter: w.limiter, Now: w.now,
	}
}

func (w *wiring) provisioning() {
	announcer := w.workers.Announcer
	presidents := &provision.Presidents{Registry: w.registry, Announcer: announcer, Users: w.Users, Members: w.Members}
	w.workers.Provisioner = &provision.Provisioner{
		DB: w.db, Presidents: presidents, Signups: w.Signups, Organizations: w.Organizations, Statuses: w.statuses,
		Schemas: w.Schemas, Onboarding: w.Onboarding, Users: w.Users, Memberships: w.Memberships,
		History: w.history, Alerter: w.alerter, Now: w.now,
	}
	if w.config.DistributeTenants {
		w.workers.Provisioner.Placement = w.jobs
	}
	w.api.Corrections = &provision.Corrections{
		DB: w.db, Presidents: presidents, Registry: w.registry, Announcer: announcer, Signups: w.Signups,
		Organizations: w.Organizations, Members: w.Members, Memberships: w.Memberships, Users: w.Users,
		Devices: w.Devices, Activations: w.Activations, Jobs: w.jobs, Limiter: w.limiter, Now: w.now,
	}
}
