package session

import (
	"cmp"
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Holder returns the user whose refresh cookie this is, and spends nothing.
func (r *Refresher) Holder(
	ctx context.Context, visitor organization.Principal, offered []string,
) (organization.Principal, error) {
	found, err := r.firstLive(ctx, visitor, offered)
	if err != nil {
		return organization.Principal{}, err
	}
	visitor.SessionID = found.session.ID
	return r.Resolver.Reload(ctx, visitor)
}

// RefreshApplication trades an application's refresh token for new tokens. Unlike Refresh, it never moves to another
// organisation. wanted may be no wider than the session's scope.
func (r *Refresher) RefreshApplication(
	ctx context.Context, visitor organization.Principal, app identity.ApplicationID, raw string, wanted identity.Scope,
) (Tokens, error) {
	now := r.Now()
	session, token, err := r.Sessions.ByToken(ctx, identity.HashRefreshToken(app, raw))
	switch {
	case err != nil:
		return Tokens{}, ports.OrElse(err, identity.ErrUnauthenticated)
	case !session.Live(now):
		return Tokens{}, identity.ErrUnauthenticated
	case token.StolenFromApplication(now):
		return Tokens{}, cmp.Or(r.endStolen(ctx, session), error(identity.ErrUnauthenticated))
	case !session.Delegation.Scope.Has(wanted):
		return Tokens{}, identity.ErrInvalidScope
	}
	if err := r.Limiter.Charge(ctx, visitor, identity.RefreshLimits(session, token)...); err != nil {
		return Tokens{}, err
	}
	who, err := r.Resolver.Behind(ctx, visitor, session.ID, session.LastOrgID)
	if err != nil {
		return Tokens{}, err
	}
	newest, err := r.rotate(ctx, presented{raw, token, session})
	if errors.Is(err, errOutrun) {
		return r.RefreshApplication(ctx, visitor, app, raw, wanted)
	} else if err != nil {
		return Tokens{}, err
	}
	return r.Resolver.tokensFor(who, newest, session.ExpiresAt.Sub(now))
}
