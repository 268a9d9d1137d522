// Package auth decides who gets in: activation, sign-in, and the life of a session.
package auth

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Sessions issues, checks, renews and ends sessions.
type Sessions struct {
	DB            ports.Database
	AccessTokens  ports.AccessTokens
	RefreshTokens ports.RefreshTokens
	Access        domain.AccessPolicy
	Now           ports.Clock
	Log           *slog.Logger
}

// Credentials is what a signed-in person is handed.
type Credentials struct {
	Actor       domain.Actor
	AccessToken string
	// RefreshToken is empty where the caller keeps the one they have.
	RefreshToken string
	// Remaining is how long the refresh token's session has left.
	Remaining time.Duration
}

// issue is the only place where a session is made. Every way of signing in
// ends here, so that none can skip a rule about who may.
func (s *Sessions) issue(ctx context.Context, tx ports.Tx, user domain.User, preferredOrg uuid.UUID) (Credentials, error) {
	now := s.Now()
	memberships, err := tx.Organizations.MembershipsOf(ctx, user.ID)
	if err != nil {
		return Credentials{}, err
	}
	actor := domain.Actor{User: user, SessionID: uuid.New(), Grants: s.Access.Grants(user, memberships, now)}
	if actor, err = actor.Resume(preferredOrg); err != nil {
		return Credentials{}, err
	}

	session := domain.Session{
		ID:        actor.SessionID,
		UserID:    user.ID,
		LastOrgID: actor.OrgID,
		CreatedAt: now,
		ExpiresAt: now.Add(domain.SessionLifetime),
	}
	refreshToken := s.RefreshTokens.First()
	if err := tx.Sessions.Create(ctx, session, domain.HashToken(refreshToken)); err != nil {
		return Credentials{}, err
	}
	return s.credentials(actor, refreshToken, domain.SessionLifetime)
}

func (s *Sessions) credentials(actor domain.Actor, refreshToken string, remaining time.Duration) (Credentials, error) {
	accessToken, err := s.AccessTokens.Sign(actor)
	if err != nil {
		return Credentials{}, err
	}
	return Credentials{Actor: actor, AccessToken: accessToken, RefreshToken: refreshToken, Remaining: remaining}, nil
}

// Authenticate turns a bearer token into an actor. The token only names the session
// and the organisation; the rest is read fresh, so a revocation holds on the next request.
func (s *Sessions) Authenticate(ctx context.Context, accessToken string) (domain.Actor, error) {
	sessionID, orgID, err := s.AccessTokens.Verify(accessToken)
	if err != nil {
		return domain.Actor{}, err
	}
	actor, err := s.holder(ctx, s.DB.Stores(), sessionID)
	actor.OrgID = orgID
	return actor, err
}

func (s *Sessions) holder(ctx context.Context, stores ports.Stores, sessionID uuid.UUID) (domain.Actor, error) {
	now := s.Now()
	user, memberships, err := stores.Sessions.Holder(ctx, sessionID, now)
	if errors.Is(err, ports.ErrNotFound) {
		return domain.Actor{}, domain.ErrUnauthenticated
	} else if err != nil {
		return domain.Actor{}, err
	}
	return domain.Actor{User: user, SessionID: sessionID, Grants: s.Access.Grants(user, memberships, now)}, nil
}

// SwitchOrg gives the same session an access token for another organisation.
// It gives no refresh token: a bearer token never buys a longer stay.
func (s *Sessions) SwitchOrg(ctx context.Context, actor domain.Actor, orgID uuid.UUID) (Credentials, error) {
	actor, err := actor.Enter(orgID)
	if err != nil {
		return Credentials{}, err
	}
	if err := s.DB.Stores().Sessions.RememberOrg(ctx, actor.SessionID, orgID); err != nil {
		return Credentials{}, err
	}
	return s.credentials(actor, "", 0)
}

// Logout ends the session that the refresh token belongs to, if there is one.
func (s *Sessions) Logout(ctx context.Context, refreshToken string) error {
	return s.DB.Transact(ctx, func(tx ports.Tx) error {
		session, _, err := tx.Sessions.LockByToken(ctx, domain.HashToken(refreshToken))
		if errors.Is(err, ports.ErrNotFound) {
			return nil
		} else if err != nil {
			return err
		}
		return tx.Sessions.Revoke(ctx, session.ID, s.Now())
	})
}

// LogoutEverywhere ends all of the actor's sessions, this one included.
func (s *Sessions) LogoutEverywhere(ctx context.Context, actor domain.Actor) error {
	return s.DB.Stores().Sessions.RevokeAll(ctx, actor.User.ID, s.Now())
}
