package organization

import (
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Refusals of an action in an organisation.
var (
	ErrOrganizationReadOnly = domain.NewError(domain.KindForbidden, "organization_read_only",
		"Your association is read-only until its bill is paid.")
	ErrRoleForbids = domain.NewError(domain.KindForbidden, "role_forbids",
		"Your role does not allow this. Ask your board's president.")
	ErrMFARequired = domain.NewError(domain.KindForbidden, "mfa_required",
		"This association requires two-step verification. Turn it on to continue.")
)

// Permission is something that a member may be allowed to do.
type Permission string

// The permissions.
const (
	PermissionView Permission = "view"
	// PermissionSeeEmails shows other people's email addresses, which some states' laws keep from fellow owners.
	PermissionSeeEmails Permission = "see_emails"
	// PermissionSetUp covers the checklist, the organisation's details, its units and its chart.
	PermissionSetUp          Permission = "set_up"
	PermissionInvite         Permission = "invite"
	PermissionSeeInvitations Permission = "see_invitations"
	// PermissionManageMembers changes members' roles and end dates.
	PermissionManageMembers Permission = "manage_members"
	PermissionRemoveMembers Permission = "remove_members"
	// PermissionSecure decides whether members need a second factor.
	PermissionSecure Permission = "secure"
	PermissionAudit  Permission = "audit"
	PermissionPay    Permission = "pay"
	PermissionExport Permission = "export"
	// PermissionGovern hands the presidency over, and lets support look.
	PermissionGovern         Permission = "govern"
	PermissionClose          Permission = "close"
	PermissionAnswerHandover Permission = "answer_handover"
	PermissionLeave          Permission = "leave"
	// PermissionReadAll covers the service API. No role holds it.
	PermissionReadAll Permission = "read_all"
	// PermissionOperate covers the operators' commands. No role holds it.
	PermissionOperate Permission = "operate"
)

var (
	presiding = []Role{RolePresident, RoleVicePresident}
	paying    = []Role{RolePresident, RoleTreasurer}
	officers  = []Role{RolePresident, RoleVicePresident, RoleTreasurer, RoleSecretary, RoleManager}
	board     = slices.Concat(officers, []Role{RoleMemberAtLarge})
	auditing  = []Role{RoleAccountant}
	everyone  = slices.Concat(board, auditing, []Role{RoleHomeowner, RoleViewer})

	writable = []Status{StatusActive, StatusPastDue}
	readable = slices.Concat(writable, []Status{StatusReadOnly})
	payable  = slices.Concat(readable, []Status{StatusArchived})
)

// permissions is the one table of who may do what, and in which statuses.
var permissions = map[Permission]struct {
	roles    []Role
	statuses []Status
}{
	PermissionView:           {everyone, readable},
	PermissionSeeEmails:      {slices.Concat(board, auditing), readable},
	PermissionSetUp:          {officers, writable},
	PermissionInvite:         {officers, writable},
	PermissionSeeInvitations: {slices.Concat(officers, auditing), readable},
	PermissionManageMembers:  {presiding, writable},
	PermissionRemoveMembers:  {presiding, readable},
	PermissionSecure:         {presiding, writable},
	PermissionAudit:          {slices.Concat(board, auditing), readable},
	PermissionPay:            {paying, payable},
	PermissionExport:         {slices.Concat(paying, auditing), payable},
	// An unpaid bill must not keep the next president, who would pay it, from taking over.
	PermissionGovern:         {[]Role{RolePresident}, payable},
	PermissionAnswerHandover: {everyone, payable},
	PermissionClose:          {[]Role{RolePresident}, readable},
	PermissionLeave:          {everyone, payable},
	PermissionReadAll:        {nil, payable},
	PermissionOperate:        {nil, payable},
}

// Holds reports whether the role has the permission, whatever the organisation's status.
func (r Role) Holds(permission Permission) bool {
	return slices.Contains(permissions[permission].roles, r)
}

// Covers reports whether this role holds every permission of the other. A member may give, change or remove only the
// roles that their own covers.
func (r Role) Covers(other Role) bool {
	for permission := range permissions {
		if other.Holds(permission) && !r.Holds(permission) {
			return false
		}
	}
	return true
}

// holds is Role.Holds for one member, who may act for the treasurer.
func (t Tenure) holds(role Role, permission Permission) bool {
	return role.Holds(permission) || t.ActsForTreasurer && role == RoleManager && RoleTreasurer.Holds(permission)
}

// CoversMember is Covers for one member's role, together with what acting for the treasurer adds to it.
func (r Role) CoversMember(member Member) bool {
	return r.Covers(member.Role) && (!member.ActsForTreasurer || r.Covers(RoleTreasurer))
}
