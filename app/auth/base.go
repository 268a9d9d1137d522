// Package auth decides who gets in: accounts, every way of signing in, and the life of a session.
package auth

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/orgs"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Base is what every way of signing in, and of changing how one does, has in common.
type Base struct {
	DB             ports.Database
	Sessions       *Sessions
	Orgs           *orgs.Base
	Passwords      ports.Passwords
	PasswordPolicy domain.PasswordPolicy
	// Providers holds those that are set up.
	Providers map[domain.Provider]ports.IdentityProvider
	// WebAuthn is nil where the service's address cannot have passkeys.
	WebAuthn ports.WebAuthn
	Outbox   *outbox.Service
	Limiter  *throttle.Limiter
	Now      ports.Clock
	AppURL   string
	Log      *slog.Logger
}

// withAccount runs fn with the actor's account locked. The session is checked again under the
// lock, so that a request still in flight when its account was reclaimed changes nothing.
func (b *Base) withAccount(ctx context.Context, actor domain.Actor, fn func(ports.Tx, domain.Account) error) error {
	return b.locked(ctx, actor, func(domain.Actor, time.Time) error { return nil }, fn)
}

// withRecentAccount also checks again that the sign-in is recent, since turning a second factor on takes that from other sessions.
func (b *Base) withRecentAccount(ctx context.Context, actor domain.Actor, fn func(ports.Tx, domain.Account) error) error {
	return b.locked(ctx, actor, domain.Actor.RequireRecentSignIn, fn)
}

func (b *Base) locked(ctx context.Context, actor domain.Actor, check func(domain.Actor, time.Time) error, fn func(ports.Tx, domain.Account) error) error {
	return b.DB.Transact(ctx, func(tx ports.Tx) error {
		account, current, err := b.lockActor(ctx, tx, actor)
		if err != nil {
			return err
		}
		if err := check(current, b.Now()); err != nil {
			return err
		}
		return fn(tx, account)
	})
}

// lockActor locks the actor's account, and reads their session afresh.
func (b *Base) lockActor(ctx context.Context, tx ports.Tx, actor domain.Actor) (domain.Account, domain.Actor, error) {
	account, err := tx.Users.Lock(ctx, actor.User.ID)
	if err != nil {
		return domain.Account{}, domain.Actor{}, ports.OrElse(err, domain.ErrUnauthenticated)
	}
	current, err := b.Sessions.holder(ctx, tx.Stores, actor.SessionID)
	return account, current, err
}

// admitChange stands before every change to how someone signs in.
func (b *Base) admitChange(ctx context.Context, client domain.Client, actor domain.Actor) error {
	if err := actor.RequireRecentSignIn(b.Now()); err != nil {
		return err
	}
	return b.Limiter.Charge(ctx, domain.LimitChangeByClient.For(client.Key()), domain.LimitChangeByUser.For(actor.User.ID.String()))
}

// change is admitChange, then withRecentAccount.
func (b *Base) change(ctx context.Context, client domain.Client, actor domain.Actor, fn func(ports.Tx, domain.Account) error) error {
	if err := b.admitChange(ctx, client, actor); err != nil {
		return err
	}
	return b.withRecentAccount(ctx, actor, fn)
}

// notify tells a person of a change, and notes it in the history of their organisations, in the transaction that makes it.
func (b *Base) notify(ctx context.Context, tx ports.Tx, to domain.User, notice domain.MailTemplate, about string) error {
	mail := domain.Mail{Template: notice, To: to.Email, About: about, Link: b.AppURL + "/settings"}
	if !to.EmailVerified {
		// The mailbox may be a stranger's, so a registrant can neither flood it nor choose the words.
		mail.About, mail.Once = "(not shown)", b.today(notice)
	}
	err := b.Outbox.Queue(ctx, tx, mail)
	if entry, noted := domain.SignInChange(to, notice); noted && err == nil {
		var memberships []domain.Membership
		memberships, err = tx.Organizations.MembershipsOf(ctx, to.ID)
		for _, membership := range memberships {
			err = errors.Join(err, b.Orgs.Audit.Record(ctx, tx, membership.Org.ID, entry))
		}
	}
	return err
}

// today is the occasion of a notice that goes at most once a day.
func (b *Base) today(notice domain.MailTemplate) string {
	return string(notice) + b.Now().UTC().Format(time.DateOnly)
}

// reclaim hands a locked account to someone who has just proved its mailbox.
// If nobody had before, whoever registered the address keeps nothing. The caller saves the account.
func (b *Base) reclaim(ctx context.Context, tx ports.Tx, account *domain.Account) error {
	if account.EmailVerified {
		return nil
	}
	account.EmailVerified = true
	had, err := b.methods(ctx, tx.Stores, *account)
	if err == nil && (had.MFA || len(had.Passkeys)+len(had.Identities) > 0) {
		// The registrant may have been this same person, who must not go on believing that they are protected.
		err = b.notify(ctx, tx, account.User, domain.NoticeFactorsRemoved, "")
	}
	return errors.Join(err, b.strip(ctx, tx, account))
}

// strip removes the name, and every way in, from a locked account. The caller saves it.
func (b *Base) strip(ctx context.Context, tx ports.Tx, account *domain.Account) error {
	account.FullName, account.PasswordHash, account.Authenticator, account.HasMFA = "", "", domain.Authenticator{}, false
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
		Passkeys:   slices.DeleteFunc(passkeys, func(p domain.Passkey) bool { return !b.usable(p) }),
		Identities: slices.DeleteFunc(identities, func(i domain.Identity) bool { return !i.Linked() || b.Providers[i.Provider] == nil }),
		MFA:        account.Authenticator.Enabled(),
	}, err
}

// usable is false for a passkey that the service's present address has orphaned.
func (b *Base) usable(passkey domain.Passkey) bool {
	return b.WebAuthn != nil && b.WebAuthn.Usable(passkey)
}

// won turns a conditional write that found nothing to change into the given refusal.
func won(changed bool, err, lost error) error {
	if err == nil && !changed {
		return lost
	}
	return err
}
