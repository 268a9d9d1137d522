package operator

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// UserLooks shows an operator one person. Each look is logged.
type UserLooks struct {
	Log         *Log
	Methods     *credential.Methods
	Users       ports.UserFinder
	Memberships ports.Memberships
	Devices     ports.Devices
	Directory   ports.Directory
	Statuses    ports.Statuses
	Now         ports.Clock
}

// UserLook is a person's page.
type UserLook struct {
	identity.User
	Memberships []organization.Access
	Methods     identity.SignInMethods
	Devices     []ports.Device
	Mail        domain.Page[ports.MailRecord]
}

// Get returns the page, with the start of their mail.
func (u *UserLooks) Get(ctx context.Context, who organization.Principal, id uuid.UUID) (UserLook, error) {
	if err := requireOperator(who); err != nil {
		return UserLook{}, err
	}
	user, err := u.Users.Find(ctx, identity.ByID(id))
	if err != nil {
		return UserLook{}, ports.OrElse(err, operations.ErrUserNotFound.Saying("There is no such person."))
	}
	if err := u.Log.add(ctx, who, "user show", userSubject(user.User)); err != nil {
		return UserLook{}, err
	}
	look := UserLook{User: user.User}
	memberships, err := u.Memberships.Of(ctx, id)
	if err != nil {
		return UserLook{}, err
	}
	for _, each := range memberships {
		access := organization.Access{Membership: each, Status: u.Statuses.Of(each.Org)}
		look.Memberships = append(look.Memberships, access)
	}
	if look.Methods, err = u.Methods.Of(ctx, user); err != nil {
		return UserLook{}, err
	}
	if look.Devices, err = u.Devices.List(ctx, id, u.Now()); err != nil {
		return UserLook{}, err
	}
	look.Mail, err = u.Directory.Mail(ctx, ports.MailFilter{To: user.Email}, firstPage)
	return look, err
}
