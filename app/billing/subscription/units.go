package subscription

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Units counts an organisation's units, which decide the plans that it may choose.
type Units struct {
	DB      ports.Transactions
	Tenants ports.Tenants
	Copies  ports.UnitCounts
}

// Count uses a transaction of its own.
func (u *Units) Count(ctx context.Context, org organization.Summary) (units int, err error) {
	err = u.DB.ForOrg(org.ID).Transact(ctx, func(ctx context.Context) error {
		units, err = u.countInTransaction(ctx, org)
		return err
	})
	return units, err
}

// lastCounted prefers the copy of the count, so that a payment is recorded even while its tenant is out of reach.
func (u *Units) lastCounted(ctx context.Context, org organization.Summary) (int, error) {
	units, err := u.Copies.Get(ctx, org.ID)
	if errors.Is(err, ports.ErrNotFound) {
		return u.countInTransaction(ctx, org)
	}
	return units, err
}

func (u *Units) countInTransaction(ctx context.Context, org organization.Summary) (int, error) {
	stored, err := u.Tenants.Open(ctx, org.Schema)
	if err != nil {
		return 0, err
	}
	return stored.Units.Count(ctx)
}
