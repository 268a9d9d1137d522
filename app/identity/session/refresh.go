package session

import (
	"context"
	"errors"
	"log/slog"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Refresher gives an existing session new tokens.
type Refresher struct {
	DB            ports.Transactions
	Resolver      *Resolver
	Sessions      ports.Sessions
	Devices       ports.Devices
	RefreshTokens ports.RefreshTokens
	Policy        identity.SessionPolicy
	Limiter       *throttle.Limiter
	Now           ports.Clock
	Log           *slog.Logger
}

// presented is a refresh token that a caller has sent, with what is stored about it.
type presented struct {
	raw     string
	token   identity.RefreshToken
	session identity.Session
}

// Refresh trades a refresh token for an access token and the session's newest refresh token. Of several
// tokens it takes the first that works. With orgID nil it resumes the organisation last used.
func (r *Refresher) Refresh(
	ctx context.Context, visitor organization.Principal, offered []string, orgID *uuid.UUID,
) (Tokens, error) {
	now := r.Now()
	found, err := r.firstLive(ctx, visitor, offered)
	if err != nil {
		return Tokens{}, err
	}
	session, token := found.session, found.token
	if err := r.Limiter.Charge(ctx, visitor, identity.RefreshLimits(session, token)...); err != nil {
		return Tokens{}, err
	}
	who, err := r.enter(ctx, visitor, session, orgID)
	if err != nil {
		return Tokens{}, err
	}
	newest, err := r.rotate(ctx, found)
	if errors.Is(err, errOutrun) {
		return r.Refresh(ctx, visitor, []string{found.raw}, orgID)
	} else if err != nil {
		return Tokens{}, err
	}
	return r.Resolver.tokensFor(who, newest, session.ExpiresAt.Sub(now))
}

// errOutrun means that the token may now be an older one, or its session have ended. Starting again settles which.
var errOutrun = errors.New("another request changed the session first")

// rotate returns the session's newest token, which is a new one if the newest was presented. An older token derives
// the newest again, so that concurrent requests and lost replies all end with the same one.
func (r *Refresher) rotate(ctx context.Context, found presented) (newest string, _ error) {
	session, now := found.session, r.Now()
	newest = found.raw
	for range max(1, session.Generation-found.token.Generation) {
		newest = r.RefreshTokens.Successor(newest)
	}
	if found.token.Generation != session.Generation {
		return newest, nil
	}
	hash := identity.HashRefreshToken(session.Delegation.Application, newest)
	rotated, err := r.Sessions.Rotate(ctx, session, hash, now, now.Add(r.Policy.Idle))
	if err == nil && !rotated {
		return "", errOutrun
	}
	return newest, err
}

// firstLive also ends each session whose old token was reused, unless a good token of that session came with it.
func (r *Refresher) firstLive(
	ctx context.Context, visitor organization.Principal, offered []string,
) (found presented, _ error) {
	var stolen []identity.Session
	for _, raw := range offered {
		session, token, err := r.Sessions.ByToken(ctx, identity.HashRefreshToken("", raw))
		switch now := r.Now(); {
		case errors.Is(err, ports.ErrNotFound), err == nil && !session.Live(now):
		case err != nil:
			return presented{}, err
		case token.Stolen(now):
			stolen = append(stolen, session)
		case found.raw == "":
			found = presented{raw, token, session}
		}
	}
	for _, session := range stolen {
		if session.ID == found.session.ID {
			continue
		}
		if err := r.endStolen(ctx, session); err != nil {
			return presented{}, err
		}
	}
	if found.raw != "" {
		return found, nil
	}
	if len(offered) > 0 {
		if err := r.Limiter.Charge(ctx, visitor, identity.LimitFailedRefreshes); err != nil {
			return presented{}, err
		}
	}
	return presented{}, identity.ErrUnauthenticated
}

func (r *Refresher) endStolen(ctx context.Context, session identity.Session) error {
	r.Log.WarnContext(ctx, "an old refresh token was used again; ending its session",
		"session", session.ID, "user", session.UserID)
	return r.DB.Transact(ctx, func(ctx context.Context) error {
		return ports.OrElse(r.Devices.Revoke(ctx, session.UserID, session.ID, r.Now()), nil)
	})
}

// enter puts the session's user in the organisation asked for, and remembers it.
func (r *Refresher) enter(
	ctx context.Context, visitor organization.Principal, session identity.Session, orgID *uuid.UUID,
) (organization.Principal, error) {
	visitor.SessionID = session.ID
	who, err := r.Resolver.Reload(ctx, visitor)
	if err != nil {
		return organization.Principal{}, err
	}
	if orgID != nil {
		who, err = who.Enter(*orgID)
	} else {
		who, err = r.Resolver.resume(ctx, who, session.LastOrgID)
	}
	if err != nil || who.OrgID == session.LastOrgID {
		return who, err
	}
	return who, r.Sessions.RememberOrg(ctx, session.ID, who.OrgID)
}

// SwitchOrg gives the same session an access token for another organisation.
// It gives no refresh token, so that a stolen access token cannot be turned into a lasting session.
func (r *Refresher) SwitchOrg(ctx context.Context, who organization.Principal, orgID uuid.UUID) (Tokens, error) {
	who, err := who.Enter(orgID)
	if err != nil {
		return Tokens{}, err
	}
	if err := r.Sessions.RememberOrg(ctx, who.SessionID, orgID); err != nil {
		return Tokens{}, err
	}
	return r.Resolver.tokensFor(who, "", 0)
}
