package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type invitations struct{ q *shareddb.Queries }

func (i invitations) Save(ctx context.Context, invitation domain.Invitation) error {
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

func (i invitations) ByToken(ctx context.Context, tokenHash []byte) (domain.Invitation, error) {
	row, err := i.q.GetInvitationByToken(ctx, tokenHash)
	return toInvitation(row), translate(err)
}

func (i invitations) Of(ctx context.Context, orgID uuid.UUID) ([]domain.Invitation, error) {
	rows, err := i.q.ListInvitations(ctx, orgID)
	return convertRows(rows, toInvitation), translate(err)
}

func (i invitations) Inviting(ctx context.Context, email domain.Email, now time.Time) ([]domain.Organization, error) {
	rows, err := i.q.ListInvitingOrganizations(ctx, string(email), now)
	return convertRows(rows, toOrganization), translate(err)
}

func (i invitations) Spend(ctx context.Context, tokenHash []byte) (bool, error) {
	spent, err := i.q.SpendInvitation(ctx, tokenHash)
	return spent == 1, translate(err)
}

func toInvitation(row shareddb.SharedInvitation) domain.Invitation {
	return domain.Invitation{
		ID:        row.ID,
		OrgID:     row.OrganizationID,
		SenderID:  row.SenderID,
		Email:     domain.Email(row.Email),
		Role:      domain.Role(row.Role),
		TokenHash: row.TokenHash,
		SentAt:    row.SentAt,
		ExpiresAt: row.ExpiresAt,
	}
}
