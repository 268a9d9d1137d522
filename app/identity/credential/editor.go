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

// Editor makes every change that users make to their own record.
type Editor struct {
	DB          ports.Transactions
	Users       ports.Users
	Credentials ports.Credentials
	Resolver    *session.Resolver
	Limiter     *throttle.Limiter
	Now         ports.Clock
}

// Edit changes a user who is locked, in the transaction that holds the lock.
type Edit func(context.Context, identity.UserRecord) error

// Lock locks the user in the caller's transaction, and returns the principal as the database now has it.
// Checking the session under the lock stops a request that was in flight when its session was revoked.
func (e *Editor) Lock(
	ctx context.Context, who organization.Principal,
) (identity.UserRecord, organization.Principal, error) {
	if err := who.RequireOwnSession(); err != nil {
		return identity.UserRecord{}, organization.Principal{}, err
	}
	user, err := e.Users.Lock(ctx, identity.ByID(who.User.ID))
	if err != nil {
		return identity.UserRecord{}, organization.Principal{}, ports.OrElse(err, identity.ErrUnauthenticated)
	}
	who, err = e.Resolver.Reload(ctx, who)
	return user, who, err
}

// WithUser runs edit in a transaction, with the user locked.
func (e *Editor) WithUser(ctx context.Context, who organization.Principal, edit Edit) error {
	return e.DB.Transact(ctx, func(ctx context.Context) error {
		user, _, err := e.Lock(ctx, who)
		if err != nil {
			return err
		}
		return edit(ctx, user)
	})
}

// WithRecentUser is WithUser, and checks under the lock that the sign-in is still recent.
// It may have stopped being so, since turning a second factor on makes other sessions authenticate again.
func (e *Editor) WithRecentUser(ctx context.Context, who organization.Principal, edit Edit) error {
	return e.DB.Transact(ctx, func(ctx context.Context) error {
		user, current, err := e.Lock(ctx, who)
		if err != nil {
			return err
		}
		if err := current.RequireRecentSignIn(e.Now()); err != nil {
			return err
		}
		if err := e.requireOperatorsPasskey(ctx, current); err != nil {
			return err
		}
		return edit(ctx, user)
	})
}

// requireOperatorsPasskey keeps a thief with an operator's password from adding a factor of their own, and opening the
// console with that. An authenticator app needs no such rule, since a recent sign-in includes its code.
func (e *Editor) requireOperatorsPasskey(ctx context.Context, who organization.Principal) error {
	if !who.User.Operator || who.FactorProved {
		return nil
	}
	passkeys, _, err := e.Credentials.Of(ctx, who.User.ID)
	if err == nil && len(passkeys) > 0 {
		return organization.ErrMFARequired.Saying("Sign in with your passkey to make this change.")
	}
	return err
}

// AllowChange requires a recent sign-in, and charges the limits on changing how one signs in.
func (e *Editor) AllowChange(ctx context.Context, who organization.Principal) error {
	if err := who.RequireRecentSignIn(e.Now()); err != nil {
		return err
	}
	return e.Limiter.Charge(ctx, who, identity.LimitChangesByClient, identity.LimitChangesByUser)
}

// Change is AllowChange, then WithRecentUser.
func (e *Editor) Change(ctx context.Context, who organization.Principal, edit Edit) error {
	if err := e.AllowChange(ctx, who); err != nil {
		return err
	}
	return e.WithRecentUser(ctx, who, edit)
}
