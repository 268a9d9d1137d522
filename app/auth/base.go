// Package auth decides who gets in: accounts, every way of signing in, and the life of a session.
package auth

import (
	"context"
	"errors"
	"log/slog"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Base is what every way of signing in, and of changing how one does, has in common.
type Base struct {
	DB             ports.Database
	Sessions       *Sessions
	Passwords      ports.Passwords
	PasswordPolicy domain.PasswordPolicy
	// Providers holds those that are set up.
	Providers map[domain.Provider]ports.IdentityProvider
	Outbox    *outbox.Service
	Limiter   *throttle.Limiter
	Now       ports.Clock
	AppURL    string
	Log       *slog.Logger
}

// withAccount runs fn with the actor's account locked. The session is checked again under the
// lock, so that a request still in flight when its account was reclaimed changes nothing.
func (b *Base) withAccount(ctx context.Context, actor domain.Actor, fn func(ports.Tx, domain.Account) error) error {
	return b.DB.Transact(ctx, func(tx ports.Tx) error {
		account, err := tx.Users.Lock(ctx, actor.User.ID)
		if err != nil {
			return orElse(err, domain.ErrUnauthenticated)
		}
		if _, err := b.Sessions.holder(ctx, tx.Stores, actor.SessionID); err != nil {
			return err
		}
		return fn(tx, account)
	})
}

// admitChange stands before every change to how someone signs in.
func (b *Base) admitChange(ctx context.Context, client domain.Client, actor domain.Actor) error {
	if err := actor.RequireRecentSignIn(b.Now()); err != nil {
		return err
	}
	return b.Limiter.Charge(ctx, domain.LimitChangeByClient.For(client.Key()), domain.LimitChangeByUser.For(actor.User.ID.String()))
}

// change is admitChange, then withAccount.
func (b *Base) change(ctx context.Context, client domain.Client, actor domain.Actor, fn func(ports.Tx, domain.Account) error) error {
	if err := b.admitChange(ctx, client, actor); err != nil {
		return err
	}
	return b.withAccount(ctx, actor, fn)
}

// notify tells a person of a change, in the transaction that makes it.
func (b *Base) notify(ctx context.Context, tx ports.Tx, to domain.Email, notice domain.MailTemplate, about string) error {
	return b.Outbox.Queue(ctx, tx, domain.Mail{Template: notice, To: to, About: about, Link: b.AppURL + "/settings"})
}

// reclaim hands a locked account to someone who has just proved its mailbox.
// If nobody had before, whoever registered the address keeps nothing. The caller saves the account.
func (b *Base) reclaim(ctx context.Context, tx ports.Tx, account *domain.Account) error {
	if account.EmailVerified {
		return nil
	}
	account.EmailVerified = true
	return b.strip(ctx, tx, account)
}

// strip removes every way into a locked account. The caller saves it.
func (b *Base) strip(ctx context.Context, tx ports.Tx, account *domain.Account) error {
	account.PasswordHash, account.Authenticator = "", domain.Authenticator{}
	passkeys, err := tx.Passkeys.Of(ctx, account.ID)
	if err != nil {
		return err
	}
	return errors.Join(
		tx.Passkeys.Delete(ctx, passkeys...),
		tx.Identities.DeleteAll(ctx, account.ID),
		tx.Codes.ReplaceRecovery(ctx, account.ID, nil),
		tx.Challenges.Void(ctx, account.ID),
		tx.Devices.RevokeOthers(ctx, account.ID, uuid.Nil, b.Now()),
	)
}

func (b *Base) methods(ctx context.Context, stores ports.Stores, account domain.Account) (domain.SignInMethods, error) {
	passkeys, err := stores.Passkeys.Of(ctx, account.ID)
	if err != nil {
		return domain.SignInMethods{}, err
	}
	identities, err := stores.Identities.Of(ctx, account.ID)
	return domain.SignInMethods{
		Password:   account.PasswordHash != "",
		Passkeys:   passkeys,
		Identities: slices.DeleteFunc(identities, func(i domain.Identity) bool { return !i.Linked() || b.Providers[i.Provider] == nil }),
		MFA:        account.Authenticator.Enabled(),
	}, err
}

// orElse says what a missing row means to the caller.
func orElse(err, missing error) error {
	if errors.Is(err, ports.ErrNotFound) {
		return missing
	}
	return err
}

// won turns a conditional write that found nothing to change into the given refusal.
func won(changed bool, err, lost error) error {
	if err == nil && !changed {
		return lost
	}
	return err
}
