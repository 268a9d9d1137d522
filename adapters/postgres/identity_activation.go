package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

type activations struct{ q *shareddb.Queries }

func (a activations) Create(ctx context.Context, link identity.Activation) error {
	return translate(a.q.CreateInviteToken(ctx, shareddb.CreateInviteTokenParams{
		TokenHash: link.TokenHash, UserID: link.UserID, OrganizationID: link.OrgID, ExpiresAt: link.ExpiresAt,
	}))
}

func (a activations) Get(ctx context.Context, tokenHash []byte) (identity.Activation, error) {
	row, err := a.q.GetInviteToken(ctx, tokenHash)
	return identity.Activation{
		TokenHash: row.TokenHash,
		UserID:    row.UserID,
		OrgID:     row.OrganizationID,
		ExpiresAt: row.ExpiresAt,
		Used:      row.UsedAt != nil,
	}, translate(err)
}

func (a activations) Spend(ctx context.Context, tokenHash []byte, now time.Time) error {
	return notFoundIfNone(a.q.SpendInviteTokens(ctx, now, tokenHash))
}

func (a activations) Void(ctx context.Context, userID, orgID uuid.UUID) error {
	return translate(a.q.DeleteInviteTokens(ctx, userID, orgID))
}

func (a activations) Expiring(ctx context.Context, from, until time.Time) ([]domain.Email, error) {
	rows, err := a.q.ListUnremindedBuyers(ctx, from, until)
	return convertTexts[domain.Email](rows), translate(err)
}
