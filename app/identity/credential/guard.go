// Package credential holds the steps that the ways of signing in share: locking a user for a change, checking a
// password, using a challenge once, notifying the user, and removing what an unverified registrant left behind.
package credential

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Guard stands before every change that users make to their own record.
type Guard struct {
	DB            ports.Transactions
	Users         ports.Users
	Authenticator *session.Authenticator
	Limiter       *throttle.Limiter
	Now           ports.Clock
}

// Edit changes a user who is locked, in the transaction that holds the lock.
type Edit func(context.Context, identity.UserRecord) error

// Lock locks the user in the caller's transaction, and returns the principal as the database now has it.
// Checking the session under the lock stops a request that was in flight when its session was revoked.
func (g *Guard) Lock(
	ctx context.Context, who organization.Principal,
) (identity.UserRecord, organization.Principal, error) {
	user, err := g.Users.Lock(ctx, identity.ByID(who.User.ID))
	if err != nil {
		return identity.UserRecord{}, organization.Principal{}, ports.OrElse(err, identity.ErrUnauthenticated)
	}
	who, err = g.Authenticator.Reload(ctx, who)
	return user, who, err
}

// WithUser runs edit in a transaction, with the user locked.
func (g *Guard) WithUser(ctx context.Context, who organization.Principal, edit Edit) error {
	return g.DB.Transact(ctx, func(ctx context.Context) error {
		user, _, err := g.Lock(ctx, who)
		if err != nil {
			return err
		}
		return edit(ctx, user)
	})
}

// WithRecentUser is WithUser, and checks under the lock that the sign-in is still recent.
// It may have stopped being so, since turning a second factor on makes other sessions authenticate again.
func (g *Guard) WithRecentUser(ctx context.Context, who organization.Principal, edit Edit) error {
	return g.DB.Transact(ctx, func(ctx context.Context) error {
		user, current, err := g.Lock(ctx, who)
		if err != nil {
			return err
		}
		if err := current.RequireRecentSignIn(g.Now()); err != nil {
			return err
		}
		return edit(ctx, user)
	})
}

// AllowChange requires a recent sign-in, and charges the limits on changing how one signs in.
func (g *Guard) AllowChange(ctx context.Context, who organization.Principal) error {
	if err := who.RequireRecentSignIn(g.Now()); err != nil {
		return err
	}
	return g.Limiter.Charge(ctx, who, identity.LimitChangesByClient, identity.LimitChangesByUser)
}

// Change is AllowChange, then WithRecentUser.
func (g *Guard) Change(ctx context.Context, who organization.Principal, edit Edit) error {
	if err := g.AllowChange(ctx, who); err != nil {
		return err
	}
	return g.WithRecentUser(ctx, who, edit)
}
