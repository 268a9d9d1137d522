package auth

import (
	"cmp"
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Accounts creates, edits and deletes people.
type Accounts struct{ *Base }

// Register makes a person, never a tenant, and signs them in. No membership counts until they verify the address.
func (a *Accounts) Register(ctx context.Context, client domain.Client, rawEmail, rawPassword, rawName string) (Credentials, error) {
	var v domain.Validation
	user := domain.User{
		Email:    domain.Parse(&v, "email", rawEmail, domain.ParseEmail),
		FullName: domain.Parse(&v, "fullName", rawName, domain.ParseName),
	}
	// The client is charged before the slow hash, and the address only for a form that passes.
	if err := a.Limiter.Charge(ctx, domain.LimitChangeByClient.For(client.Key())); err != nil {
		return Credentials{}, err
	}
	hash, err := a.newPassword(ctx, &v, "password", rawPassword, user)
	if err != nil {
		return Credentials{}, err
	}
	if err := a.Limiter.Charge(ctx, domain.MailCounters(domain.MailVerifyEmail, client, user.Email)...); err != nil {
		return Credentials{}, err
	}
	return a.Sessions.signIn(ctx, func(tx ports.Tx) (proof, error) {
		account, err := tx.Users.Create(ctx, user.Email, user.FullName, hash)
		if err != nil {
			return proof{}, err
		}
		return proof{account: account, client: client, method: "registration"}, a.mailLink(ctx, tx, domain.PurposeVerifyEmail, account.ID, account.Email)
	})
}

// Methods lists what the actor can sign in with.
func (a *Accounts) Methods(ctx context.Context, actor domain.Actor) (domain.SignInMethods, error) {
	account, err := a.DB.Stores().Users.Get(ctx, actor.User.ID)
	if err != nil {
		return domain.SignInMethods{}, ports.OrElse(err, domain.ErrUnauthenticated)
	}
	return a.methods(ctx, a.DB.Stores(), account)
}

// Rename changes the actor's name. For an officer, that is the checklist's first step.
func (a *Accounts) Rename(ctx context.Context, actor domain.Actor, rawName string) (domain.Actor, error) {
	name, err := domain.ParseField("fullName", rawName, domain.ParseName)
	if err != nil {
		return domain.Actor{}, err
	}
	actor.User.FullName = name
	return actor, a.withAccount(ctx, actor, func(tx ports.Tx, account domain.Account) error {
		account.FullName = name
		err := tx.Users.Save(ctx, account)
		if org, refusal := actor.Require(domain.PermissionSetUp); refusal == nil && err == nil {
			_, err = a.Orgs.Onboarding.Advance(ctx, tx, org.ID, domain.StepProfile)
		}
		return err
	})
}

// Delete removes the actor's account. Their organisations, and the books in them, stay.
func (a *Accounts) Delete(ctx context.Context, client domain.Client, actor domain.Actor) error {
	if err := a.admitChange(ctx, client, actor); err != nil {
		return err
	}
	return a.DB.Transact(ctx, func(tx ports.Tx) error {
		departure, err := a.Orgs.BeginDeparture(ctx, tx, actor.User.ID)
		if err != nil {
			return err
		}
		account, current, err := a.lockActor(ctx, tx, actor)
		if err := cmp.Or(err, current.RequireRecentSignIn(a.Now())); err != nil {
			return err
		}
		memberships, err := tx.Organizations.MembershipsOf(ctx, account.ID)
		if err != nil {
			return err
		}
		if !account.EmailVerified && len(memberships) > 0 {
			// Someone has paid under this address. The registrant leaves, and the purchase waits for the mailbox's owner.
			return errors.Join(a.strip(ctx, tx, &account), tx.Users.Save(ctx, account))
		}
		if err := departure.Finish(ctx, tx, account.Agent(), account.ID); err != nil {
			return err
		}
		goodbye := domain.Mail{Template: domain.NoticeAccountDeleted, To: account.Email}
		return errors.Join(tx.Users.Delete(ctx, account.ID), a.Outbox.Queue(ctx, tx, goodbye))
	})
}
