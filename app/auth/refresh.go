package auth

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Refresh trades a refresh token for an access token and the session's newest refresh token.
// With orgID nil it resumes the organisation last used.
func (s *Sessions) Refresh(ctx context.Context, refreshToken string, orgID *uuid.UUID) (Credentials, error) {
	var (
		credentials Credentials
		stolen      bool
	)
	err := s.DB.Transact(ctx, func(tx ports.Tx) error {
		session, token, err := tx.Sessions.LockByToken(ctx, domain.HashToken(refreshToken))
		now := s.Now()
		switch {
		case errors.Is(err, ports.ErrNotFound), err == nil && !session.Live(now):
			return domain.ErrUnauthenticated
		case err != nil:
			return err
		case token.Stolen(now):
			stolen = true
			s.Log.WarnContext(ctx, "an old refresh token was used again; ending its session", "session", session.ID, "user", session.UserID)
			_, err := tx.Devices.Revoke(ctx, session.UserID, session.ID, now)
			return err
		}

		actor, err := s.reenter(ctx, tx, session, orgID)
		if err != nil {
			return err
		}
		newest, err := s.advance(ctx, tx, session, token, refreshToken)
		if err != nil {
			return err
		}
		credentials, err = s.credentials(actor, newest, session.ExpiresAt.Sub(now))
		return err
	})
	if err == nil && stolen {
		// The revocation had to commit, so the refusal comes after it.
		return Credentials{}, domain.ErrUnauthenticated
	}
	return credentials, err
}

// reenter puts the session's holder in the organisation asked for, and remembers it.
func (s *Sessions) reenter(ctx context.Context, tx ports.Tx, session domain.Session, orgID *uuid.UUID) (domain.Actor, error) {
	actor, err := s.holder(ctx, tx.Stores, session.ID)
	if err != nil {
		return domain.Actor{}, err
	}
	if orgID != nil {
		actor, err = actor.Enter(*orgID)
	} else {
		actor, err = s.resume(ctx, tx, actor, session.LastOrgID)
	}
	if err != nil || actor.OrgID == session.LastOrgID {
		return actor, err
	}
	return actor, tx.Sessions.RememberOrg(ctx, session.ID, actor.OrgID)
}

// advance rotates the newest token. For an older one it only derives the newest
// again, so that concurrent tabs and lost replies all converge on one cookie.
func (s *Sessions) advance(ctx context.Context, tx ports.Tx, session domain.Session, token domain.RefreshToken, raw string) (string, error) {
	if token.Generation == session.Generation {
		now, successor := s.Now(), s.RefreshTokens.Successor(raw)
		return successor, tx.Sessions.Rotate(ctx, session.ID, domain.HashToken(successor), now, now.Add(s.Policy.Idle))
	}
	for range session.Generation - token.Generation {
		raw = s.RefreshTokens.Successor(raw)
	}
	return raw, nil
}
