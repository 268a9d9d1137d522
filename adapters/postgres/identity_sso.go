package postgres

import (
	"cmp"
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type identities struct{ q *shareddb.Queries }

func (i identities) Owner(ctx context.Context, linked identity.ProviderIdentity) (uuid.UUID, error) {
	userID, err := i.q.GetIdentityOwner(ctx, string(linked.Provider), linked.Subject)
	return userID, translate(err)
}

func (i identities) At(
	ctx context.Context, userID uuid.UUID, provider identity.Provider,
) (identity.ProviderIdentity, error) {
	all, err := i.of(ctx, userID)
	for _, each := range all {
		if each.Provider == provider {
			return each, nil
		}
	}
	return identity.ProviderIdentity{}, cmp.Or(err, ports.ErrNotFound)
}

func (i identities) of(ctx context.Context, userID uuid.UUID) ([]identity.ProviderIdentity, error) {
	rows, err := i.q.ListIdentities(ctx, userID)
	return convertRows(rows, func(row shareddb.SharedUserIdentity) identity.ProviderIdentity {
		return identity.ProviderIdentity{
			Provider: identity.Provider(row.Provider),
			Subject:  orZero(row.Subject),
			Email:    domain.Email(row.Email),
		}
	}), translate(err)
}

func (i identities) Save(ctx context.Context, userID uuid.UUID, linked identity.ProviderIdentity) error {
	return translateDuplicate(i.q.SaveIdentity(ctx, shareddb.SaveIdentityParams{
		UserID:   userID,
		Provider: string(linked.Provider),
		Subject:  nullable(linked.Subject),
		Email:    string(linked.Email),
	}), identity.ErrIdentityTaken)
}
