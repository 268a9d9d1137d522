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
		IdleExpiresAt:      session.IdleExpiresAt,
		Device:             session.Device,
		Address:            session.Address,
		TokenHash:          tokenHash,
	}))
}

func (s sessions) Holder(ctx context.Context, id uuid.UUID, now time.Time) (ports.Holder, error) {
	rows, err := s.q.ListSessionGrants(ctx, id, now)
	if err != nil {
		return ports.Holder{}, translate(err)
	}
	if len(rows) == 0 {
		return ports.Holder{}, ports.ErrNotFound
	}
	first := rows[0]
	holder := ports.Holder{
		User:            toUser(shareddb.SharedUser{ID: first.UserID, Email: first.Email, FullName: first.FullName, IsEmailVerified: first.IsEmailVerified}),
		AuthenticatedAt: orZero(first.AuthenticatedAt),
	}
	holder.User.HasMFA = first.HasMfa
	for _, row := range rows {
		if row.OrganizationID != nil {
			holder.Memberships = append(holder.Memberships, toMembership(row))
		}
	}
	return holder, nil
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
		RequireMfa:           *row.RequireMfa,
		ClosedAt:             row.ClosedAt,
		GrantedUntil:         row.GrantedUntil,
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
	return toSession(stored), token, nil
}

func toSession(row shareddb.SharedSession) domain.Session {
	return domain.Session{
		ID:            row.ID,
		UserID:        row.UserID,
		LastOrgID:     orZero(row.LastOrganizationID),
		Generation:    int(row.Generation),
		CreatedAt:     row.CreatedAt,
		LastUsedAt:    row.LastUsedAt,
		ExpiresAt:     row.ExpiresAt,
		IdleExpiresAt: row.IdleExpiresAt,
		Revoked:       row.RevokedAt != nil,
		Device:        row.Device,
		Address:       row.Address,
	}
}

func (s sessions) Rotate(ctx context.Context, id uuid.UUID, successorHash []byte, now, idleExpiresAt time.Time) error {
	return translate(s.q.RotateRefreshToken(ctx, shareddb.RotateRefreshTokenParams{
		ID: id, SuccessorHash: successorHash, Now: now, IdleExpiresAt: idleExpiresAt,
	}))
}

func (s sessions) RememberOrg(ctx context.Context, id, orgID uuid.UUID) error {
	return translate(s.q.RememberSessionOrganization(ctx, id, nullable(orgID)))
}

func (s sessions) Confirm(ctx context.Context, id uuid.UUID, now time.Time) error {
	return translate(s.q.ConfirmSession(ctx, now, id))
}

type devices struct{ q *shareddb.Queries }

func (d devices) List(ctx context.Context, userID uuid.UUID, now time.Time) ([]domain.Session, error) {
	rows, err := d.q.ListLiveSessions(ctx, userID, now)
	return convertRows(rows, toSession), translate(err)
}

func (d devices) Revoke(ctx context.Context, userID, sessionID uuid.UUID, now time.Time) (bool, error) {
	revoked, err := d.q.RevokeSession(ctx, now, userID, sessionID)
	return revoked == 1, translate(err)
}

func (d devices) RevokeOthers(ctx context.Context, userID, keep uuid.UUID, now time.Time) error {
	return translate(d.q.RevokeOtherSessions(ctx, now, userID, keep))
}

func (d devices) UnconfirmOthers(ctx context.Context, userID, keep uuid.UUID) error {
	return translate(d.q.UnconfirmOtherSessions(ctx, userID, keep))
}
