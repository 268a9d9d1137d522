// Package provision completes a tenant, and gives it its president.
package provision

import (
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Provisioner builds tenants.
type Provisioner struct {
	DB            ports.Transactions
	Presidents    *Presidents
	Signups       ports.Signups
	Organizations ports.Organizations
	Statuses      ports.Statuses
	Schemas       ports.Schemas
	Onboarding    ports.Onboarding
	Users         ports.Users
	Memberships   ports.Memberships
	History       ports.History
	Alerter       ports.Alerter
	Now           ports.Clock
	// Placement is nil unless new tenants go to the workers of a Citus cluster.
	Placement ports.PlacementJobs
}

// Provision completes the tenant of a signup that has been paid for, and says what it did in words for an operator.
// One transaction builds everything, the schema included, so a repeat after a crash finds either nothing or the whole.
func (p *Provisioner) Provision(ctx context.Context, signupID uuid.UUID) (changes []string, err error) {
	err = p.DB.Transact(ctx, func(ctx context.Context) error {
		signup, err := p.Signups.Lock(ctx, signupID)
		if err != nil || !signup.HasOrganization() {
			return err
		}
		org, err := p.Organizations.Lock(ctx, signup.OrgID)
		if err != nil || org.Provisioned() {
			return err
		}
		by := organization.System
		if signup.CorrectedEmail != "" {
			// The buyer may yet take the association back, so its history must not tell them whose address they gave.
			by = organization.Principal{}.AsBuyer()
		}
		changes, err = p.Build(ctx, by, org, signup.Buyer(), domain.OccasionPurchase)
		org.ProvisionedAt = p.Now()
		changes = append(changes, fmt.Sprintf("“%s” (%s): paid but no tenant → %s on %s",
			org.Name, org.ID, p.Statuses.Of(org.Summary), org.Plan))
		return err
	})
	return changes, err
}

// Build gives a locked organisation its schema, its checklist and its president. It returns the alerts that it raised.
func (p *Provisioner) Build(
	ctx context.Context, by organization.Principal, org organization.Organization, president domain.Email,
	occasion domain.Occasion,
) (raised []string, err error) {
	if err := p.Schemas.Create(ctx, org); err != nil {
		return nil, err
	}
	if p.Placement != nil {
		if err := p.Placement.PlaceTenant(ctx, org.ID); err != nil {
			return nil, err
		}
	}
	// Locking the buyer lets two concurrent purchases see each other, and so notice a duplicate.
	buyer, err := p.Users.Ensure(ctx, president)
	if err != nil {
		return nil, err
	}
	earlier, err := p.Memberships.Of(ctx, buyer.ID)
	if err != nil {
		return nil, err
	}
	if err := p.Onboarding.Save(ctx, org.ID, organization.Onboarding{}); err != nil {
		return nil, err
	}
	org.ProvisionedAt = p.Now()
	if err := p.Statuses.Save(ctx, by, org); err != nil {
		return nil, err
	}
	entry := by.Did(organization.ActionOrgCreated, "The association “%s” was set up.", org.Name)
	if err := p.History.Record(ctx, org.ID, entry); err != nil {
		return nil, err
	}
	if err := p.Presidents.add(ctx, by, org.Summary, buyer.User, occasion); err != nil {
		return nil, err
	}
	return p.Alerter.Raise(ctx, operations.DuplicateAlerts(org, earlier)...)
}
