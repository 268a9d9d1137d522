package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type invitations struct{ q *shareddb.Queries }

func (i invitations) Save(ctx context.Context, invitation organization.Invitation) error {
	return translate(i.q.SaveInvitation(ctx, shareddb.SaveInvitationParams{
		ID:             invitation.ID,
		OrganizationID: invitation.OrgID,
		Email:          string(invitation.Email),
		Role:           string(invitation.Role),
		SenderID:       invitation.SenderID,
		TokenHash:      invitation.TokenHash,
		SentAt:         invitation.SentAt,
		ExpiresAt:      invitation.ExpiresAt,
	}))
}

func (i invitations) ByToken(ctx context.Context, tokenHash []byte) (organization.Invitation, error) {
	row, err := i.q.GetInvitationByToken(ctx, tokenHash)
	return toInvitation(row), translate(err)
}

func (i invitations) Of(ctx context.Context, orgID uuid.UUID) ([]organization.Invitation, error) {
	rows, err := i.q.ListInvitations(ctx, orgID)
	return convertRows(rows, toInvitation), translate(err)
}

func (i invitations) Spend(ctx context.Context, tokenHash []byte) error {
	return notFoundIfNone(i.q.SpendInvitation(ctx, tokenHash))
}

func toInvitation(row shareddb.SharedInvitation) organization.Invitation {
	return organization.Invitation{
		ID:        row.ID,
		OrgID:     row.OrganizationID,
		SenderID:  row.SenderID,
		Email:     domain.Email(row.Email),
		Role:      organization.Role(row.Role),
		TokenHash: row.TokenHash,
		SentAt:    row.SentAt,
		ExpiresAt: row.ExpiresAt,
	}
}
