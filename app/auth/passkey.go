package auth

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Passkeys adds, removes and signs in with WebAuthn credentials.
type Passkeys struct{ *Base }

// List returns the actor's passkeys.
func (p *Passkeys) List(ctx context.Context, actor domain.Actor) ([]domain.Passkey, error) {
	return p.DB.Stores().Passkeys.Of(ctx, actor.User.ID)
}

// BeginRegistration returns the options for the browser.
func (p *Passkeys) BeginRegistration(ctx context.Context, client domain.Client, actor domain.Actor) (options []byte, err error) {
	if p.WebAuthn == nil {
		return nil, domain.ErrPasskeysNotConfigured
	}
	err = p.change(ctx, client, actor, func(tx ports.Tx, account domain.Account) error {
		existing, err := tx.Passkeys.Of(ctx, account.ID)
		// Refusing only at the end would leave a useless passkey on the device.
		if err := won(len(existing) < domain.MaxPasskeys, err, domain.ErrTooManyPasskeys); err != nil {
			return err
		}
		ceremony, err := p.WebAuthn.BeginRegistration(account, existing)
		if err != nil {
			return err
		}
		options = ceremony.Options
		challenge := domain.NewChallenge(domain.PurposePasskeyRegister, ceremony.Challenge, p.Now())
		challenge.UserID, challenge.SessionID, challenge.State = account.ID, actor.SessionID, ceremony.State
		return tx.Challenges.Create(ctx, challenge)
	})
	return options, err
}

// Register adds the passkey that the browser has made. Without a name it is called after the device.
func (p *Passkeys) Register(ctx context.Context, client domain.Client, actor domain.Actor, response []byte, rawName string) (domain.Passkey, error) {
	if p.WebAuthn == nil {
		return domain.Passkey{}, domain.ErrPasskeysNotConfigured
	}
	if err := p.admitChange(ctx, client, actor); err != nil {
		return domain.Passkey{}, err
	}
	name, err := domain.ParseField("deviceName", cmp.Or(strings.Trim(rawName, " "), string(client.Device), "Passkey"), domain.ParseName)
	if err != nil {
		return domain.Passkey{}, err
	}
	ceremony, err := p.take(ctx, p.WebAuthn.RegistrationChallenge(response), func(c domain.Challenge) bool {
		return c.Purpose == domain.PurposePasskeyRegister && c.SessionID == actor.SessionID
	}, domain.ErrPasskeyRejected)
	if err != nil {
		return domain.Passkey{}, err
	}

	passkey := domain.Passkey{ID: uuid.New(), UserID: actor.User.ID, Name: name, CreatedAt: p.Now()}
	err = p.withRecentAccount(ctx, actor, func(tx ports.Tx, account domain.Account) error {
		existing, err := tx.Passkeys.Of(ctx, account.ID)
		if err := won(len(existing) < domain.MaxPasskeys, err, domain.ErrTooManyPasskeys); err != nil {
			return err
		}
		if passkey.CredentialID, passkey.Record, err = p.WebAuthn.FinishRegistration(account, ceremony.State, response); err != nil {
			return domain.ErrPasskeyRejected.Because(err)
		}
		if err := tx.Passkeys.Add(ctx, passkey); err != nil {
			return err
		}
		return p.notify(ctx, tx, account.User, domain.NoticePasskeyAdded, string(name))
	})
	return passkey, err
}

// Rename changes what one of the actor's passkeys is called.
func (p *Passkeys) Rename(ctx context.Context, actor domain.Actor, id uuid.UUID, rawName string) error {
	name, err := domain.ParseField("deviceName", rawName, domain.ParseName)
	if err != nil {
		return err
	}
	renamed, err := p.DB.Stores().Passkeys.Rename(ctx, actor.User.ID, id, name)
	return won(renamed, err, domain.ErrPasskeyNotFound)
}

// Remove deletes one of the actor's passkeys, unless it is their only way in.
func (p *Passkeys) Remove(ctx context.Context, client domain.Client, actor domain.Actor, id uuid.UUID) error {
	return p.change(ctx, client, actor, func(tx ports.Tx, account domain.Account) error {
		all, err := tx.Passkeys.Of(ctx, account.ID)
		i := slices.IndexFunc(all, func(passkey domain.Passkey) bool { return passkey.ID == id })
		if err := won(i >= 0, err, domain.ErrPasskeyNotFound); err != nil {
			return err
		}
		passkey := all[i]
		methods, err := p.methods(ctx, tx.Stores, account)
		if err == nil && p.usable(passkey) {
			err = methods.CheckRemoval()
		}
		if err != nil {
			return err
		}
		return errors.Join(tx.Passkeys.Delete(ctx, passkey), p.notify(ctx, tx, account.User, domain.NoticePasskeyRemoved, string(passkey.Name)))
	})
}
