package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type identities struct{ q *shareddb.Queries }

func (i identities) Owner(ctx context.Context, identity domain.Identity) (uuid.UUID, error) {
	userID, err := i.q.GetIdentityOwner(ctx, string(identity.Provider), identity.Subject)
	return userID, translate(err)
}

func (i identities) Of(ctx context.Context, userID uuid.UUID) ([]domain.Identity, error) {
	rows, err := i.q.ListIdentities(ctx, userID)
	return convertRows(rows, func(row shareddb.SharedUserIdentity) domain.Identity {
		return domain.Identity{Provider: domain.Provider(row.Provider), Subject: orZero(row.Subject), Email: domain.Email(row.Email)}
	}), translate(err)
}

func (i identities) Save(ctx context.Context, userID uuid.UUID, identity domain.Identity) error {
	return unlessDuplicate(i.q.SaveIdentity(ctx, shareddb.SaveIdentityParams{
		UserID: userID, Provider: string(identity.Provider), Subject: nullable(identity.Subject), Email: string(identity.Email),
	}), domain.ErrIdentityTaken)
}

func (i identities) DeleteAll(ctx context.Context, userID uuid.UUID) error {
	return translate(i.q.DeleteIdentities(ctx, userID))
}
