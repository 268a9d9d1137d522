package operator

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// firstPage is how much of each list comes with an organisation or a person.
var firstPage = domain.PageRequest{Size: 10}

// OrgLooks shows an operator one organisation: all that we know of it, but for its books. Each look is logged.
type OrgLooks struct {
	Log           *Log
	Organizations ports.Organizations
	Subscriptions ports.Subscriptions
	Customers     ports.Customers
	Members       ports.Members
	AuditLog      ports.AuditLog
	AlertLog      ports.AlertLog
	Directory     ports.Directory
	SupportAccess ports.SupportAccess
	// Stripe is nil where billing is not set up.
	Stripe          ports.StripeDirectory
	Access          organization.AccessPolicy
	Now, BillingNow ports.Clock
}

// OrgLook is an organisation's page.
type OrgLook struct {
	organization.Organization
	Status       organization.Status
	StatusReason string
	// Billing is nil if it has never had a subscription.
	Billing *BillingLook
	// SupportUntil is zero unless its president allows visits.
	SupportUntil time.Time
	Alerts       []ports.AlertRecord
	Members      domain.Page[organization.Member]
	History      domain.Page[organization.AuditEntry]
	Mail         domain.Page[ports.MailRecord]
}

// BillingLook is the subscription that governs an organisation, as last synced.
type BillingLook struct {
	billing.Subscription
	Customer     billing.CustomerRecord
	Unpaid       []billing.IssuedInvoice
	DashboardURL string
}

// open logs the look before anything is read, so that none goes unrecorded.
func (o *OrgLooks) open(
	ctx context.Context, who organization.Principal, command string, id uuid.UUID,
) (organization.Organization, error) {
	if err := requireOperator(who); err != nil {
		return organization.Organization{}, err
	}
	org, err := o.Organizations.Get(ctx, id)
	if err != nil {
		return org, ports.OrElse(err, errNoSuchOrg)
	}
	return org, o.Log.add(ctx, who, command, logSubject(org.Summary))
}

// Get returns the page, with the start of each list.
func (o *OrgLooks) Get(ctx context.Context, who organization.Principal, id uuid.UUID) (look OrgLook, err error) {
	if look.Organization, err = o.open(ctx, who, "org show", id); err != nil {
		return OrgLook{}, err
	}
	now := o.BillingNow()
	look.Status = o.Access.Status(look.Summary, now)
	look.StatusReason = operations.ExplainStatus(o.Access, look.Summary, now)
	if look.Billing, err = o.billing(ctx, look.Summary); err != nil {
		return OrgLook{}, err
	}
	if look.SupportUntil, err = o.SupportAccess.Until(ctx, id, o.Now()); err != nil {
		return OrgLook{}, err
	}
	if look.Members, err = o.members(ctx, id, firstPage); err != nil {
		return OrgLook{}, err
	}
	if look.History, err = o.history(ctx, id, firstPage); err != nil {
		return OrgLook{}, err
	}
	if look.Mail, err = o.Directory.Mail(ctx, ports.MailFilter{OrgID: id}, firstPage); err != nil {
		return OrgLook{}, err
	}
	alerts, err := o.AlertLog.Page(ctx, ports.AlertFilter{OrgID: id}, firstPage)
	look.Alerts = alerts.Items
	return look, err
}

func (o *OrgLooks) billing(ctx context.Context, org organization.Summary) (*BillingLook, error) {
	all, err := o.Subscriptions.Of(ctx, org.ID)
	if err != nil || len(all) == 0 {
		return nil, err
	}
	look := &BillingLook{Subscription: organization.GoverningSubscription(all)}
	if o.Stripe != nil {
		look.DashboardURL = o.Stripe.DashboardURL(look.ID)
	}
	if look.Customer, err = o.Customers.Get(ctx, org.ID); err != nil {
		return nil, err
	}
	invoices, err := o.Customers.Invoices(ctx, org.ID)
	look.Unpaid = slices.DeleteFunc(invoices, func(invoice billing.IssuedInvoice) bool { return !invoice.Unpaid() })
	return look, ports.OrElse(err, nil)
}

// MembersOf lists the members, from the president down.
func (o *OrgLooks) MembersOf(
	ctx context.Context, who organization.Principal, id uuid.UUID, request domain.PageRequest,
) (page domain.Page[organization.Member], err error) {
	if _, err = o.open(ctx, who, "org show members", id); err == nil {
		page, err = o.members(ctx, id, request)
	}
	return page, err
}

func (o *OrgLooks) members(
	ctx context.Context, id uuid.UUID, request domain.PageRequest,
) (domain.Page[organization.Member], error) {
	all, err := o.Members.Of(ctx, id)
	roles := organization.RolePresident.Assignable()
	place := func(member organization.Member) string {
		return fmt.Sprintf("%02d %s", slices.Index(roles, member.Role), member.Email)
	}
	return domain.PageOf(all, request, place), err
}

// HistoryOf lists the history, newest first, without what it says of units and their owners.
func (o *OrgLooks) HistoryOf(
	ctx context.Context, who organization.Principal, id uuid.UUID, request domain.PageRequest,
) (domain.Page[organization.AuditEntry], error) {
	if _, err := o.open(ctx, who, "org show history", id); err != nil {
		return domain.Page[organization.AuditEntry]{}, err
	}
	return o.history(ctx, id, request)
}

func (o *OrgLooks) history(
	ctx context.Context, id uuid.UUID, request domain.PageRequest,
) (domain.Page[organization.AuditEntry], error) {
	page, err := o.AuditLog.Page(ctx, id, organization.AuditFilter{}, request)
	for i, entry := range page.Items {
		page.Items[i] = entry.WithoutRecords()
	}
	return page, err
}

// MailOf lists the mail about the organisation, newest first.
func (o *OrgLooks) MailOf(
	ctx context.Context, who organization.Principal, id uuid.UUID, request domain.PageRequest,
) (domain.Page[ports.MailRecord], error) {
	if _, err := o.open(ctx, who, "org show mail", id); err != nil {
		return domain.Page[ports.MailRecord]{}, err
	}
	return o.Directory.Mail(ctx, ports.MailFilter{OrgID: id}, request)
}
