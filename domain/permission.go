package domain

import "slices"

// Refusals of an action in an organisation.
var (
	ErrOrganizationSuspended = NewError(KindForbidden, "organization_suspended", "Your organization has been suspended. Please contact your board's president or treasurer.")
	ErrOrganizationReadOnly  = NewError(KindForbidden, "organization_read_only", "Your organization is read-only until its bill is paid.")
	ErrRoleForbids           = NewError(KindForbidden, "role_forbids", "Your role does not allow this. Ask your board's president.")
)

// Role is a person's place in an organisation.
type Role string

// The roles.
const (
	RolePresident     Role = "president"
	RoleVicePresident Role = "vice_president"
	RoleTreasurer     Role = "treasurer"
	RoleSecretary     Role = "secretary"
	RoleMemberAtLarge Role = "member_at_large"
	RoleManager       Role = "manager"
	RoleHomeowner     Role = "homeowner"
	RoleViewer        Role = "viewer"
)

// Permission is something that a member may be allowed to do.
type Permission int

// The permissions.
const (
	PermissionView Permission = iota
	PermissionSetUp
	PermissionPay
)

var (
	officers = []Role{RolePresident, RoleVicePresident, RoleTreasurer, RoleSecretary, RoleManager}
	everyone = slices.Concat(officers, []Role{RoleMemberAtLarge, RoleHomeowner, RoleViewer})

	writable = []OrgStatus{StatusActive, StatusPastDue}
	readable = slices.Concat(writable, []OrgStatus{StatusReadOnly})
	payable  = slices.Concat(readable, []OrgStatus{StatusArchived})
)

// permissions is the one table of who may do what, and in which statuses.
var permissions = map[Permission]struct {
	roles    []Role
	statuses []OrgStatus
}{
	PermissionView:  {everyone, readable},
	PermissionSetUp: {officers, writable},
	PermissionPay:   {[]Role{RolePresident, RoleTreasurer}, payable},
}

// Roles lists who holds the permission.
func (p Permission) Roles() []Role { return slices.Clone(permissions[p].roles) }

// Membership ties a person to an organisation.
type Membership struct {
	Org  Organization
	Role Role
}

// Grant is a membership, with its organisation's status at the time of a request.
type Grant struct {
	Membership
	Status OrgStatus
}

// Allows returns nil, or the reason for refusing.
func (g Grant) Allows(permission Permission) error {
	rule := permissions[permission]
	statusAllows := slices.Contains(rule.statuses, g.Status)
	switch {
	case !statusAllows && g.Status == StatusReadOnly:
		return ErrOrganizationReadOnly
	case !statusAllows:
		return ErrOrganizationSuspended
	case !slices.Contains(rule.roles, g.Role):
		return ErrRoleForbids
	default:
		return nil
	}
}

// Usable reports whether the member has anything to do there, if only to pay.
func (g Grant) Usable() bool {
	return g.Allows(PermissionView) == nil || g.Allows(PermissionPay) == nil
}
