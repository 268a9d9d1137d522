package operator

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/activation"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/mfa"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/profile"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Users is the operators' changes to a user, who is named by their address or their ID.
type Users struct {
	Log           *Log
	Registry      *member.Registry
	Organizations *Organizations
	Mail          *outbox.Queue
	Notifier      *credential.Notifier
	Directory     ports.Directory
	Announcer     *activation.Announcer
	MFA           *mfa.Settings
	Profile       *profile.Profile
	Departures    ports.Departures
	Users         ports.Users
	Memberships   ports.Memberships
	Challenges    ports.Challenges
	Devices       *session.Devices
	History       ports.History
}

// find also takes an ID, which is the only way to name a user whose stored address cannot be typed.
func (u *Users) find(ctx context.Context, key string) (user identity.UserRecord, err error) {
	var ref identity.UserRef
	if ref.ID, err = uuid.Parse(key); err != nil {
		if ref.Email, err = domain.ParseEmail(key); err != nil {
			return user, err
		}
		ref.ID = uuid.Nil
	}
	user, err = u.Users.Find(ctx, ref)
	return user, ports.OrElse(err, operations.ErrUserNotFound)
}

func userSubject(user identity.User) string { return fmt.Sprintf("%s (%s)", user.Email, user.ID) }

// lockedUser is a user who is locked, along with their organisations.
type lockedUser struct {
	identity.UserRecord
	depart ports.Departure
}

// weighty is change, for an action that destroys something or gives access.
func (u *Users) weighty(
	ctx context.Context, who organization.Principal, command, key string, edit func(context.Context, lockedUser) error,
) error {
	if err := who.RequireDeliberate(u.Log.Now()); err != nil {
		return err
	}
	return u.change(ctx, who, command, key, edit)
}

// change locks the user's organisations and then the user, runs edit, and logs the command.
func (u *Users) change(
	ctx context.Context, who organization.Principal, command, key string, edit func(context.Context, lockedUser) error,
) error {
	return u.Log.change(ctx, who, command, func(ctx context.Context) (string, error) {
		user, err := u.find(ctx, key)
		if err != nil {
			return "", err
		}
		depart, err := u.Departures.Prepare(ctx, user.ID)
		if err != nil {
			return "", err
		}
		if user, err = u.Users.Lock(ctx, identity.ByID(user.ID)); err != nil {
			return "", ports.OrElse(err, operations.ErrUserNotFound)
		}
		return userSubject(user.User), edit(ctx, lockedUser{user, depart})
	})
}

// ResetMFA removes a lost authenticator and its recovery codes, and signs the user out everywhere.
func (u *Users) ResetMFA(ctx context.Context, who organization.Principal, key string) error {
	return u.weighty(ctx, who, "user reset-mfa", key, func(ctx context.Context, user lockedUser) error {
		if user.Operator && who.AtConsole() {
			return operations.ErrOwnInterest
		}
		if !user.Authenticator.Enabled() {
			return domain.NewError(domain.KindConflict, "mfa_disabled", "That person has no second factor.")
		}
		if err := u.MFA.Remove(ctx, user.UserRecord, domain.NoticeMFAReset); err != nil {
			return err
		}
		return u.signOut(ctx, who, user.User, "Reset the two-step verification of %s.")
	})
}

// EndSessions signs the user out everywhere.
func (u *Users) EndSessions(ctx context.Context, who organization.Principal, key string) error {
	return u.weighty(ctx, who, "user end-sessions", key, func(ctx context.Context, user lockedUser) error {
		if err := u.Notifier.Notify(ctx, user.User, domain.NoticeSessionsEnded, ""); err != nil {
			return err
		}
		return u.signOut(ctx, who, user.User, "Signed %s out everywhere.")
	})
}

// signOut also ends whatever is half done, such as a change of address that a thief has asked for.
func (u *Users) signOut(ctx context.Context, who organization.Principal, user identity.User, summary string) error {
	entry := who.Did(organization.ActionSignInChanged, summary, who.NameOf(user)).About(user.ID)
	if err := u.History.RecordForUser(ctx, user.ID, entry); err != nil {
		return err
	}
	if err := u.Challenges.Void(ctx, user.ID, identity.NonSignInLinks...); err != nil {
		return err
	}
	return u.Devices.EndAll(ctx, user.ID, uuid.Nil)
}

// Delete removes a user, by the same rules as when they do so themselves.
func (u *Users) Delete(ctx context.Context, who organization.Principal, key string) error {
	return u.weighty(ctx, who, "user delete", key, func(ctx context.Context, user lockedUser) error {
		return explainLastPresident(u.Profile.Remove(ctx, who, user.User, user.depart))
	})
}

var errRehearsed = errors.New("rehearsed")

// CheckDeletable refuses what Delete would, so that nobody is asked to confirm it first. It changes nothing.
func (u *Users) CheckDeletable(ctx context.Context, who organization.Principal, key string) error {
	err := u.change(ctx, who, "user delete", key, func(ctx context.Context, user lockedUser) error {
		return cmp.Or(user.depart(ctx, who), errRehearsed)
	})
	if errors.Is(err, errRehearsed) {
		return nil
	}
	return explainLastPresident(err)
}

func explainLastPresident(err error) error {
	if errors.Is(err, organization.ErrLastPresident) {
		return organization.ErrLastPresident.Saying("That person is an association's last president. " +
			"Appoint another, who must activate their account, or purge it first.")
	}
	return err
}
