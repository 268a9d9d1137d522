package organization

import (
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Refusals that concern which organisation a request is for.
var (
	ErrNoOrganization = domain.NewError(domain.KindForbidden, "no_organization",
		"You are not working in an association. Choose one, or ask its president for an invitation.")
	ErrOrganizationNotFound = domain.NewError(domain.KindNotFound, "organization_not_found",
		"You are not a member of that association.")
)

// Current returns the principal's access to the organisation being worked in.
func (p Principal) Current() (Access, bool) {
	for i := range p.Memberships {
		if p.Memberships[i].Org.ID == p.OrgID {
			return p.Memberships[i], true
		}
	}
	return Access{}, false
}

// Role is empty unless the principal is a member of the organisation being worked in.
func (p Principal) Role() Role {
	access, _ := p.Current()
	return access.Role
}

// In returns the principal with this access and no other, working in its organisation.
func (p Principal) In(access Access) Principal {
	p.Memberships, p.OrgID = []Access{access}, access.Org.ID
	return p
}

// VisibleAccess returns the current access as other services see it. While the user has yet to enrol a
// required second factor, only MFADue is set. A service that does not know that rule then sees no
// organisation, and refuses the request.
func (p Principal) VisibleAccess() Access {
	access, _ := p.Current()
	if access.MFADue {
		return Access{MFADue: true}
	}
	return access
}

// VisibleEmail returns the address if the principal may see it, and otherwise the empty address.
func (p Principal) VisibleEmail(address domain.Email) domain.Email {
	if address == p.User.Email || p.Role().Holds(PermissionSeeEmails) {
		return address
	}
	return ""
}

// Enter moves the principal to the organisation, or fails if they cannot use it. Unlike Resume, it tries no other.
func (p Principal) Enter(orgID uuid.UUID) (Principal, error) {
	p.OrgID = orgID
	access, ok := p.Current()
	if !ok {
		return Principal{}, ErrOrganizationNotFound
	}
	if !access.Usable() {
		return Principal{}, access.Status.shutOut()
	}
	if p.InApplication() {
		// Our own pages also admit someone who can only pay, or must enrol a second factor. An application does not.
		if err := access.Allows(PermissionView); err != nil {
			return Principal{}, err
		}
	}
	return p, nil
}

// Resume moves the principal to the preferred organisation, or else to the first usable one.
// A user with no organisation may sign in. A user who has some, and can use none of them, may not.
func (p Principal) Resume(preferred uuid.UUID) (Principal, error) {
	if entered, err := p.Enter(preferred); err == nil {
		return entered, nil
	}
	if i := slices.IndexFunc(p.Memberships, Access.Usable); i >= 0 {
		return p.Enter(p.Memberships[i].Org.ID)
	}
	if len(p.Memberships) > 0 {
		return Principal{}, shutOutOfAll(p.Memberships)
	}
	p.OrgID = uuid.Nil
	return p, nil
}
