package operator

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Team decides who may open the console. No operation of the API calls it.
type Team struct {
	Users     *Users
	Operators ports.Operators
	Now       ports.Clock
}

// Add makes an operator of someone whose address is confirmed.
func (t *Team) Add(ctx context.Context, who organization.Principal, key string) error {
	return t.Users.weighty(ctx, who, "operator add", key, func(ctx context.Context, user lockedUser) error {
		if !user.EmailVerified {
			return operations.ErrNotActivated
		}
		return t.Operators.Set(ctx, user.ID, t.Now())
	})
}

// Remove holds from their next request, also for a visit that they are on. Their account stays.
func (t *Team) Remove(ctx context.Context, who organization.Principal, key string) error {
	return t.Users.weighty(ctx, who, "operator remove", key, func(ctx context.Context, user lockedUser) error {
		if !user.Operator {
			return notFound("That person is not an operator.")
		}
		return t.Operators.Set(ctx, user.ID, time.Time{})
	})
}

// List returns them by address.
func (t *Team) List(ctx context.Context, who organization.Principal) ([]identity.User, error) {
	if err := requireOperator(who); err != nil {
		return nil, err
	}
	return t.Operators.List(ctx)
}
