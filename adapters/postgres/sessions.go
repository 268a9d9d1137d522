package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type sessions struct{ q *shareddb.Queries }

func (s sessions) Create(ctx context.Context, session domain.Session, tokenHash []byte) error {
	return translate(s.q.CreateSession(ctx, shareddb.CreateSessionParams{
		ID:                 session.ID,
		UserID:             session.UserID,
		LastOrganizationID: nullable(session.LastOrgID),
		CreatedAt:          session.CreatedAt,
		ExpiresAt:          session.ExpiresAt,
		TokenHash:          tokenHash,
	}))
}

func (s sessions) Holder(ctx context.Context, id uuid.UUID, now time.Time) (domain.User, []domain.Membership, error) {
	rows, err := s.q.ListSessionGrants(ctx, id, now)
	if err != nil {
		return domain.User{}, nil, translate(err)
	}
	if len(rows) == 0 {
		return domain.User{}, nil, ports.ErrNotFound
	}
	var memberships []domain.Membership
	for _, row := range rows {
		if row.OrganizationID != nil {
			memberships = append(memberships, toMembership(row))
		}
	}
	first := rows[0]
	user, err := toUser(shareddb.SharedUser{
		ID: first.UserID, Email: first.Email, FullName: first.FullName, IsEmailVerified: first.IsEmailVerified,
	}, nil)
	return user, memberships, err
}

func toMembership(row shareddb.ListSessionGrantsRow) domain.Membership {
	return domain.Membership{Role: domain.Role(*row.Role), Org: toOrganization(shareddb.SharedOrganization{
		ID:                   *row.OrganizationID,
		Name:                 *row.Name,
		SchemaName:           *row.SchemaName,
		PlanLevel:            *row.PlanLevel,
		ProvisionedAt:        row.ProvisionedAt,
		StripeCustomerID:     row.StripeCustomerID,
		StripeSubscriptionID: row.StripeSubscriptionID,
		SubscriptionStatus:   *row.SubscriptionStatus,
		TrialEndsAt:          row.TrialEndsAt,
		PastDueSince:         row.PastDueSince,
		SuspendedAt:          row.SuspendedAt,
	})}
}

func (s sessions) LockByToken(ctx context.Context, tokenHash []byte) (domain.Session, domain.RefreshToken, error) {
	row, err := s.q.LockSessionByToken(ctx, tokenHash)
	if err != nil {
		return domain.Session{}, domain.RefreshToken{}, translate(err)
	}
	stored := row.SharedSession
	token := domain.RefreshToken{Generation: int(row.TokenGeneration)}
	if row.TokenGeneration < stored.Generation {
		// A statement of its own: the one above cannot see rows written while it waited for the lock.
		usedAt, err := s.q.GetRefreshTokenUse(ctx, stored.ID, row.TokenGeneration+1)
		if err != nil {
			return domain.Session{}, domain.RefreshToken{}, translate(err)
		}
		token.SuccessorUsedAt = orZero(usedAt)
	}
	return domain.Session{
		ID:         stored.ID,
		UserID:     stored.UserID,
		LastOrgID:  orZero(stored.LastOrganizationID),
		Generation: int(stored.Generation),
		CreatedAt:  stored.CreatedAt,
		ExpiresAt:  stored.ExpiresAt,
		Revoked:    stored.RevokedAt != nil,
	}, token, nil
}

func (s sessions) Rotate(ctx context.Context, id uuid.UUID, successorHash []byte, now time.Time) error {
	return translate(s.q.RotateRefreshToken(ctx, successorHash, id, now))
}

func (s sessions) RememberOrg(ctx context.Context, id, orgID uuid.UUID) error {
	return translate(s.q.RememberSessionOrganization(ctx, id, nullable(orgID)))
}

func (s sessions) Revoke(ctx context.Context, id uuid.UUID, now time.Time) error {
	return translate(s.q.RevokeSession(ctx, now, id))
}

func (s sessions) RevokeAll(ctx context.Context, userID uuid.UUID, now time.Time) error {
	return translate(s.q.RevokeUserSessions(ctx, now, userID))
}
