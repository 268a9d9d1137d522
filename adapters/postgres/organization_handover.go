package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type handovers struct{ q *shareddb.Queries }

func (h handovers) Save(ctx context.Context, orgID uuid.UUID, offer organization.Handover) error {
	return translate(h.q.SaveHandover(ctx, shareddb.SaveHandoverParams{
		OrganizationID: orgID,
		FromUserID:     offer.From,
		ToUserID:       offer.To,
		NextRole:       string(offer.NextRole),
		ExpiresAt:      offer.ExpiresAt,
	}))
}

func (h handovers) Open(ctx context.Context, orgID uuid.UUID, now time.Time) (organization.Handover, error) {
	row, err := h.q.GetOpenHandover(ctx, orgID, now)
	return organization.Handover{
		From:      row.FromUserID,
		To:        row.ToUserID,
		NextRole:  organization.Role(row.NextRole),
		ExpiresAt: row.ExpiresAt,
	}, translate(err)
}

func (h handovers) Delete(ctx context.Context, orgID uuid.UUID) error {
	return translate(h.q.DeleteHandover(ctx, orgID))
}
