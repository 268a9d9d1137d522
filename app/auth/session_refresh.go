package auth

import (
	"cmp"
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Refresh trades a refresh token for an access token and the session's newest refresh token.
// With orgID nil it resumes the organisation last used.
func (s *Sessions) Refresh(ctx context.Context, refreshToken string, orgID *uuid.UUID) (Credentials, error) {
	stores := s.DB.Stores()
	session, token, err := stores.Sessions.ByToken(ctx, domain.HashToken(refreshToken))
	now := s.Now()
	switch {
	case errors.Is(err, ports.ErrNotFound), err == nil && !session.Live(now):
		return Credentials{}, domain.ErrUnauthenticated
	case err != nil:
		return Credentials{}, err
	case token.Stolen(now):
		return Credentials{}, cmp.Or(s.endStolen(ctx, session), error(domain.ErrUnauthenticated))
	}

	actor, err := s.reenter(ctx, session, orgID)
	if err != nil {
		return Credentials{}, err
	}
	// An older token only derives the newest again, so that concurrent tabs and lost replies all converge on one cookie.
	newest := refreshToken
	for range max(1, session.Generation-token.Generation) {
		newest = s.RefreshTokens.Successor(newest)
	}
	if token.Generation == session.Generation {
		if rotated, err := stores.Sessions.Rotate(ctx, session, domain.HashToken(newest), now, now.Add(s.Policy.Idle)); err != nil {
			return Credentials{}, err
		} else if !rotated {
			// Someone got there first. The token is now an older one, or the session has ended, so this cannot recur.
			return s.Refresh(ctx, refreshToken, orgID)
		}
	}
	return s.credentials(actor, newest, session.ExpiresAt.Sub(now))
}

func (s *Sessions) endStolen(ctx context.Context, session domain.Session) error {
	s.Log.WarnContext(ctx, "an old refresh token was used again; ending its session", "session", session.ID, "user", session.UserID)
	return s.DB.Transact(ctx, func(tx ports.Tx) error {
		_, err := tx.Devices.Revoke(ctx, session.UserID, session.ID, s.Now())
		return err
	})
}

// reenter puts the session's holder in the organisation asked for, and remembers it.
func (s *Sessions) reenter(ctx context.Context, session domain.Session, orgID *uuid.UUID) (domain.Actor, error) {
	actor, err := s.holder(ctx, s.DB.Stores(), session.ID)
	if err != nil {
		return domain.Actor{}, err
	}
	if orgID != nil {
		actor, err = actor.Enter(*orgID)
	} else {
		actor, err = s.resume(ctx, s.DB.Stores(), actor, session.LastOrgID)
	}
	if err != nil || actor.OrgID == session.LastOrgID {
		return actor, err
	}
	return actor, s.DB.Stores().Sessions.RememberOrg(ctx, session.ID, actor.OrgID)
}
