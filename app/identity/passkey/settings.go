// Package passkey adds, removes and signs in with WebAuthn credentials.
package passkey

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Settings manages a user's passkeys.
type Settings struct {
	Editor     *credential.Editor
	Methods    *credential.Methods
	Notifier   *credential.Notifier
	Passkeys   ports.Passkeys
	Challenges ports.Challenges
	// WebAuthn is nil where the service's address cannot have passkeys.
	WebAuthn ports.WebAuthn
	Now      ports.Clock
}

// List returns the user's passkeys.
func (s *Settings) List(ctx context.Context, who organization.Principal) ([]identity.Passkey, error) {
	return s.Passkeys.Of(ctx, who.User.ID)
}

// BeginRegistration returns the options for the browser.
func (s *Settings) BeginRegistration(ctx context.Context, who organization.Principal) (options []byte, err error) {
	if s.WebAuthn == nil {
		return nil, identity.ErrPasskeysNotConfigured
	}
	err = s.Editor.Change(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
		// Refusing only at the end would leave a useless passkey on the device.
		existing, err := s.listIfRoom(ctx, user.ID)
		if err != nil {
			return err
		}
		ceremony, err := s.WebAuthn.BeginRegistration(user, existing)
		if err != nil {
			return err
		}
		options = ceremony.Options
		challenge := identity.NewChallenge(identity.PurposePasskeyRegister, ceremony.Challenge, s.Now())
		challenge.UserID, challenge.SessionID, challenge.State = user.ID, who.SessionID, ceremony.State
		return s.Challenges.Create(ctx, challenge)
	})
	return options, err
}

// listIfRoom returns the user's passkeys, and refuses if they may not add another.
func (s *Settings) listIfRoom(ctx context.Context, userID uuid.UUID) ([]identity.Passkey, error) {
	existing, err := s.Passkeys.Of(ctx, userID)
	if len(existing) >= identity.MaxPasskeys {
		return nil, identity.ErrTooManyPasskeys
	}
	return existing, err
}

// Register adds the passkey that the browser has made. Without a name it is called after the device.
func (s *Settings) Register(
	ctx context.Context, who organization.Principal, response []byte, rawName string,
) (identity.Passkey, error) {
	if s.WebAuthn == nil {
		return identity.Passkey{}, identity.ErrPasskeysNotConfigured
	}
	if err := s.Editor.AllowChange(ctx, who); err != nil {
		return identity.Passkey{}, err
	}
	rawName = cmp.Or(strings.Trim(rawName, " "), string(who.Client.Device), "Passkey")
	name, err := domain.ParseField("deviceName", rawName, domain.ParseName)
	if err != nil {
		return identity.Passkey{}, err
	}
	key := s.WebAuthn.RegistrationChallenge(response)
	ceremony, err := credential.TakeChallenge(ctx, s.Challenges, key, s.Now(), func(c identity.Challenge) bool {
		return c.Purpose == identity.PurposePasskeyRegister && c.SessionID == who.SessionID
	})
	if err != nil {
		return identity.Passkey{}, ports.OrElse(err, identity.ErrPasskeyRejected)
	}

	passkey := identity.Passkey{ID: uuid.New(), UserID: who.User.ID, Name: name, CreatedAt: s.Now()}
	err = s.Editor.WithRecentUser(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
		if _, err := s.listIfRoom(ctx, user.ID); err != nil {
			return err
		}
		passkey.CredentialID, passkey.Record, err = s.WebAuthn.FinishRegistration(user, ceremony.State, response)
		if err != nil {
			return identity.ErrPasskeyRejected.Because(err)
		}
		if err := s.Passkeys.Add(ctx, passkey); err != nil {
			return err
		}
		return s.Notifier.Notify(ctx, user.User, domain.NoticePasskeyAdded, string(name))
	})
	return passkey, err
}

// Rename changes what one of the user's passkeys is called.
func (s *Settings) Rename(ctx context.Context, who organization.Principal, id uuid.UUID, rawName string) error {
	name, err := domain.ParseField("deviceName", rawName, domain.ParseName)
	if err != nil {
		return err
	}
	return ports.OrElse(s.Passkeys.Rename(ctx, who.User.ID, id, name), identity.ErrPasskeyNotFound)
}

// Remove deletes one of the user's passkeys, unless it is their only way of signing in.
func (s *Settings) Remove(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	named := func(passkey identity.Passkey) bool { return passkey.ID == id }
	return s.Editor.Change(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
		all, err := s.Passkeys.Of(ctx, user.ID)
		if err != nil {
			return err
		}
		i := slices.IndexFunc(all, named)
		if i < 0 {
			return identity.ErrPasskeyNotFound
		}
		methods, err := s.Methods.Of(ctx, user)
		if err != nil {
			return err
		}
		if err := methods.CheckRemoval(); err != nil && slices.ContainsFunc(methods.Passkeys, named) {
			return err
		}
		if err := s.Passkeys.Delete(ctx, id); err != nil {
			return err
		}
		return s.Notifier.Notify(ctx, user.User, domain.NoticePasskeyRemoved, string(all[i].Name))
	})
}
