package profile

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Profile shows, renames and deletes the signed-in user.
type Profile struct {
	DB          ports.Transactions
	Editor      *credential.Editor
	Methods     *credential.Methods
	Users       ports.Users
	Memberships ports.Memberships
	Checklist   ports.Checklist
	Departures  ports.Departures
	Mail        *outbox.Queue
	Now         ports.Clock
}

// SignInMethods lists what the user can sign in with.
func (p *Profile) SignInMethods(ctx context.Context, who organization.Principal) (identity.SignInMethods, error) {
	user, err := p.Users.Find(ctx, identity.ByID(who.User.ID))
	if err != nil {
		return identity.SignInMethods{}, ports.OrElse(err, identity.ErrUnauthenticated)
	}
	return p.Methods.Of(ctx, user)
}

// Rename changes the user's name. For an officer, that is the checklist's first step.
func (p *Profile) Rename(
	ctx context.Context, who organization.Principal, rawName string,
) (organization.Principal, error) {
	name, err := domain.ParseField("fullName", rawName, domain.ParseName)
	if err != nil {
		return organization.Principal{}, err
	}
	who.User.FullName = name
	return who, p.Editor.WithUser(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
		user.FullName = name
		err := p.Users.Save(ctx, user)
		if org, refusal := who.Require(organization.PermissionSetUp); refusal == nil && err == nil {
			err = p.Checklist.CompleteStep(ctx, org.ID, organization.StepProfile)
		}
		return err
	})
}

// Delete removes the user. Their organisations, and the books in them, stay.
func (p *Profile) Delete(ctx context.Context, who organization.Principal) error {
	if err := p.Editor.AllowChange(ctx, who); err != nil {
		return err
	}
	return p.DB.ForOrg(who.OrgID).Transact(ctx, func(ctx context.Context) error {
		depart, err := p.Departures.Prepare(ctx, who.User.ID)
		if err != nil {
			return err
		}
		user, who, err := p.Editor.Lock(ctx, who)
		if err := cmp.Or(err, who.RequireRecentSignIn(p.Now())); err != nil {
			return err
		}
		memberships, err := p.Memberships.Of(ctx, user.ID)
		if err != nil {
			return err
		}
		if user.EmailVerified || len(memberships) == 0 {
			return p.Remove(ctx, who, user.User, depart)
		}
		// Someone has paid under this address. The registrant goes, and the purchase waits for the mailbox's owner.
		if err := p.Methods.RemoveAll(ctx, &user); err != nil {
			return err
		}
		return p.Users.Save(ctx, user)
	})
}

// Remove takes a locked user out of their organisations, deletes them, and mails them that it has.
func (p *Profile) Remove(
	ctx context.Context, by organization.Principal, user identity.User, depart ports.Departure,
) error {
	if err := depart(ctx, by); err != nil {
		return err
	}
	if err := p.Users.Delete(ctx, user.ID); err != nil {
		return err
	}
	mail := domain.Mail{Template: domain.NoticeAccountDeleted, To: user.Email}
	if by.User.ID != user.ID {
		mail = by.Caused(mail)
	}
	return p.Mail.Add(ctx, mail)
}
