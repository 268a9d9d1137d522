package operator

import (
	"context"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// awaitingActivation lists the memberships of a user who has not activated, and refuses if there are none.
func (u *Users) awaitingActivation(ctx context.Context, user identity.User) ([]organization.Membership, error) {
	if user.EmailVerified {
		return nil, operations.ErrAlreadyActivated
	}
	memberships, err := u.Memberships.Of(ctx, user.ID)
	if err == nil && len(memberships) == 0 {
		err = operations.ErrNoPurchase
	}
	return memberships, err
}

// CorrectEmail moves a purchase from a mistyped address. That user is deleted, and with them every link mailed there.
// A user who has activated gets the new address only if their stored one cannot be typed.
func (u *Users) CorrectEmail(ctx context.Context, who organization.Principal, key, rawRight string) error {
	right, err := domain.ParseField("email", rawRight, domain.ParseEmail)
	if err != nil {
		return err
	}
	command := "user correct-email " + string(right)
	return u.weighty(ctx, who, command, key, func(ctx context.Context, user lockedUser) error {
		if user.Email == right {
			return domain.Invalid(domain.FieldError{Field: "email", Message: "The two addresses are the same."})
		}
		if clean, _ := domain.ParseEmail(string(user.Email)); clean == user.Email || !user.EmailVerified {
			return u.movePurchases(ctx, who, user.User, right)
		}
		// They cannot sign in to change the address themselves. But this hands a working account to whoever has the
		// new address, and the old one cannot be mailed.
		if who.AtConsole() {
			return operations.ErrAlreadyActivated.Saying("That account is active, so only a command can move it.")
		}
		user.Email = right
		if err := u.Users.Save(ctx, user.UserRecord); err != nil {
			return err
		}
		return u.signOut(ctx, who, user.User, "Corrected the address of %s.")
	})
}

func (u *Users) movePurchases(
	ctx context.Context, who organization.Principal, from identity.User, to domain.Email,
) error {
	memberships, err := u.awaitingActivation(ctx, from)
	if err != nil {
		return err
	}
	for _, each := range memberships {
		if err := u.Organizations.Safeguards.refuseOwnOrg(ctx, who, each.Org.ID); err != nil {
			return err
		}
		// The command's own entry is about an account that will be gone.
		if err := u.Log.add(ctx, who, "org correct-email "+string(to), logSubject(each.Org)); err != nil {
			return err
		}
		leaving := organization.Member{User: from, Role: each.Role}
		if err := u.Registry.Remove(ctx, who, each.Org, leaving); err != nil {
			return err
		}
	}
	if err := u.Users.Delete(ctx, from.ID); err != nil {
		return err
	}
	for _, each := range memberships {
		if err := u.Organizations.appoint(ctx, who, each.Org, to, domain.OccasionRepeat); err != nil {
			return err
		}
	}
	return u.tellFirstAddress(ctx, who, from.Email, memberships[0].Org)
}

// tellFirstAddress lets a buyer whose address was right after all object. One that has bounced is not tried again.
func (u *Users) tellFirstAddress(
	ctx context.Context, who organization.Principal, address domain.Email, org organization.Summary,
) error {
	last, err := u.Directory.Mail(ctx, ports.MailFilter{To: address}, domain.PageRequest{Size: 1})
	if err != nil || slices.ContainsFunc(last.Items, ports.MailRecord.Bounced) {
		return err
	}
	mail := domain.Mail{Template: domain.MailPurchaseMoved, To: address, OrgID: org.ID, OrgName: org.Name}
	return u.Mail.Add(ctx, who.Caused(mail))
}

// ResendActivation mails a buyer a new link, past any rate limit.
func (u *Users) ResendActivation(ctx context.Context, who organization.Principal, key string) error {
	return u.change(ctx, who, "user resend-activation", key, func(ctx context.Context, user lockedUser) error {
		if user.EmailVerified {
			return domain.NewError(domain.KindConflict, "already_activated",
				"That account is active already. Its owner can reset the password from the sign-in page.")
		}
		memberships, err := u.awaitingActivation(ctx, user.User)
		if err != nil {
			return err
		}
		return u.Announcer.Announce(ctx, who, user.User, memberships[0].Org, domain.OccasionRepeat)
	})
}
