package signup

import (
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/alerts"
	"github.com/hoa-ledgeriq/ledgeriq/app/auth"
	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Provisioner completes the tenant of a signup that has been paid for.
type Provisioner struct {
	DB              ports.Database
	Activations     *auth.Activations
	Orgs            *orgs.Base
	Alerts          *alerts.Service
	Access          domain.AccessPolicy
	Now, BillingNow ports.Clock
}

// Provision builds everything in one transaction, the schema included. So a
// crash leaves nothing behind, and a repeat finds either no trace or the whole.
func (p *Provisioner) Provision(ctx context.Context, signupID uuid.UUID) error {
	return p.DB.Transact(ctx, func(tx ports.Tx) error {
		_, err := p.ProvisionIn(ctx, tx, signupID)
		return err
	})
}

// ProvisionIn is Provision in the caller's transaction. It says what it did, in words for an operator.
func (p *Provisioner) ProvisionIn(ctx context.Context, tx ports.Tx, signupID uuid.UUID) (changes []string, err error) {
	signup, err := tx.Signups.Lock(ctx, signupID)
	if err != nil || !signup.HasOrganization() {
		return nil, err
	}
	org, err := tx.Organizations.Lock(ctx, signup.OrgID)
	if err != nil || org.Provisioned() {
		return nil, err
	}

	if err := tx.Tenants.Create(ctx, org); err != nil {
		return nil, err
	}
	if err := p.Orgs.Audit.Record(ctx, tx, org.ID, domain.AgentService.Did(domain.ActionOrgCreated, "Set up “%s”.", org.Name)); err != nil {
		return nil, err
	}
	raised, err := p.appoint(ctx, tx, org, signup.Email)
	if err != nil {
		return nil, err
	}
	if err := tx.Onboarding.Save(ctx, org.ID, domain.Onboarding{}); err != nil {
		return nil, err
	}

	org.ProvisionedAt = p.Now()
	status := p.Access.Status(org, p.BillingNow())
	return append(raised, fmt.Sprintf("“%s” (%s): paid but no tenant → %s on %s", org.Name, org.ID, status, org.Plan)), tx.Organizations.Save(ctx, org, status)
}

// appoint makes the buyer president, and tells them. Their lock lets two purchases at once see each other.
func (p *Provisioner) appoint(ctx context.Context, tx ports.Tx, org domain.Organization, email domain.Email) (raised []string, err error) {
	buyer, err := tx.Users.Ensure(ctx, email)
	if err != nil {
		return nil, err
	}
	earlier, err := tx.Organizations.MembershipsOf(ctx, buyer.ID)
	if err != nil {
		return nil, err
	}
	if err := p.Orgs.Admit(ctx, tx, domain.AgentService, org.ID, buyer.User, domain.RolePresident); err != nil {
		return nil, err
	}
	if err := p.Activations.Announce(ctx, tx, buyer.User, org); err != nil {
		return nil, err
	}
	return p.Alerts.Raise(ctx, tx, domain.DuplicateAlerts(org, earlier)...)
}
