package signup

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/auth"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Provisioner completes the tenant of a signup that has been paid for.
type Provisioner struct {
	DB          ports.Database
	Activations *auth.Activations
	Access      domain.AccessPolicy
	Now         ports.Clock
}

// Provision builds everything in one transaction, the schema included. So a
// crash leaves nothing behind, and a repeat finds either no trace or the whole.
func (p *Provisioner) Provision(ctx context.Context, signupID uuid.UUID) error {
	return p.DB.Transact(ctx, func(tx ports.Tx) error {
		signup, err := tx.Signups.Lock(ctx, signupID)
		if err != nil {
			return err
		}
		org, err := tx.Organizations.Lock(ctx, signup.OrgID)
		if err != nil || org.Provisioned() {
			return err
		}
		now := p.Now()

		if err := tx.Tenants.Create(ctx, org); err != nil {
			return err
		}
		buyer, err := tx.Users.Ensure(ctx, signup.Email)
		if err != nil {
			return err
		}
		if err := tx.Organizations.AddMember(ctx, org.ID, buyer.ID, domain.RolePresident, now); err != nil {
			return err
		}
		if err := p.Activations.Announce(ctx, tx, buyer.User, org); err != nil {
			return err
		}
		if err := tx.Onboarding.Save(ctx, org.ID, domain.Onboarding{}); err != nil {
			return err
		}

		org.ProvisionedAt = now
		return tx.Organizations.Save(ctx, org, p.Access.Status(org, now))
	})
}
