package postgres

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type sessions struct {
	q         *shareddb.Queries
	byToken   *batcher[[]byte, shareddb.ListSessionsByTokenRow]
	rotations *batcher[rotation, []byte]
}

func newSessions(q *shareddb.Queries) sessions {
	s := sessions{q: q, byToken: newBatcher(q.ListSessionsByToken)}
	s.rotations = newBatcher(s.rotateAll)
	return s
}

func (s sessions) Create(ctx context.Context, session identity.Session, tokenHash []byte) error {
	delegation, authenticatedAt := session.Delegation, new(cmp.Or(session.AuthenticatedAt, session.CreatedAt))
	if delegation.Application != "" {
		authenticatedAt = nil
	}
	return translate(s.q.CreateSession(ctx, shareddb.CreateSessionParams{
		ID:                    session.ID,
		UserID:                session.UserID,
		LastOrganizationID:    nullable(session.LastOrgID),
		CreatedAt:             session.CreatedAt,
		ExpiresAt:             session.ExpiresAt,
		IdleExpiresAt:         session.IdleExpiresAt,
		Device:                session.Device,
		Address:               session.Address,
		DeviceHash:            session.DeviceHash,
		ProgramHash:           session.ProgramHash,
		FactorProved:          session.FactorProved,
		TokenHash:             tokenHash,
		AuthenticatedAt:       authenticatedAt,
		ParentID:              nullable(delegation.ParentID),
		ApplicationID:         nullable(string(delegation.Application)),
		Scope:                 nullable(string(delegation.Scope)),
		ParentAuthenticatedAt: nullable(delegation.ParentAuthenticatedAt),
	}))
}

func (s sessions) Inherit(ctx context.Context, session identity.Session, now time.Time) error {
	return translate(s.q.InheritApplicationSessions(ctx, shareddb.InheritApplicationSessionsParams{
		ID:         session.ID,
		UserID:     session.UserID,
		DeviceHash: session.DeviceHash,
		Now:        now,
	}))
}

func (s sessions) Get(ctx context.Context, id uuid.UUID) (identity.Session, error) {
	row, err := s.q.GetSession(ctx, id)
	return toSession(row), translate(err)
}

func (s sessions) ByToken(ctx context.Context, tokenHash []byte) (identity.Session, identity.RefreshToken, error) {
	rows, err := s.byToken.do(ctx, tokenHash)
	for i := range rows {
		if row := &rows[i]; bytes.Equal(row.TokenHash, tokenHash) {
			return toSession(row.SharedSession), identity.RefreshToken{
				Generation:      int(row.TokenGeneration),
				UsedAt:          orZero(row.TokenUsedAt),
				SuccessorUsedAt: orZero(row.SuccessorUsedAt),
			}, nil
		}
	}
	return identity.Session{}, identity.RefreshToken{}, cmp.Or(err, ports.ErrNotFound)
}

func toSession(row shareddb.SharedSession) identity.Session {
	return identity.Session{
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
		DeviceHash:    row.DeviceHash,
		FactorProved:  row.FactorProved,
		Delegation:    toDelegation(row.ApplicationID, row.Scope, row.ParentID, row.ParentAuthenticatedAt),
	}
}

func toDelegation(application, scope *string, parentID *uuid.UUID, authenticatedAt *time.Time) identity.Delegation {
	return identity.Delegation{
		Application:           identity.ApplicationID(orZero(application)),
		Scope:                 identity.Scope(orZero(scope)),
		ParentID:              orZero(parentID),
		ParentAuthenticatedAt: orZero(authenticatedAt),
	}
}

func (s sessions) Rotate(
	ctx context.Context, session identity.Session, successorHash []byte, now, idleExpiresAt time.Time,
) (bool, error) {
	added, err := s.rotations.do(ctx, rotation{session.ID, session.Generation, successorHash, now, idleExpiresAt})
	if err != nil {
		return false, err
	}
	if slices.ContainsFunc(added, func(hash []byte) bool { return bytes.Equal(hash, successorHash) }) {
		return true, nil
	}
	// The batch passes over a locked session. Waiting here lets the caller's next attempt see the outcome.
	return false, translate(s.q.AwaitSession(ctx, session.ID))
}

type rotation struct {
	id                 uuid.UUID
	generation         int
	successorHash      []byte
	now, idleExpiresAt time.Time
}

// rotateAll gives all of a batch the times of its last caller. They differ by no more than the wait for a slot.
func (s sessions) rotateAll(ctx context.Context, all []rotation) ([][]byte, error) {
	last := all[len(all)-1]
	params := shareddb.RotateRefreshTokensParams{Now: last.now, IdleExpiresAt: last.idleExpiresAt}
	for _, r := range all {
		params.Ids = append(params.Ids, r.id)
		params.Generations = append(params.Generations, int32(r.generation))
		params.SuccessorHashes = append(params.SuccessorHashes, r.successorHash)
	}
	return s.q.RotateRefreshTokens(ctx, params)
}

func (s sessions) RememberOrg(ctx context.Context, id, orgID uuid.UUID) error {
	return translate(s.q.RememberSessionOrganization(ctx, id, nullable(orgID)))
}

func (s sessions) RecordReauth(ctx context.Context, id uuid.UUID, now time.Time, factorProved bool) error {
	return translate(s.q.ConfirmSession(ctx, now, factorProved, id))
}
