package organization

import (
	"maps"
	"slices"
)

// Membership ties a person to an organisation.
type Membership struct {
	Org  Summary
	Role Role
	Tenure
	// HandoverOffered is true while the person is offered the presidency.
	HandoverOffered bool
}

// Holds reports whether the member has the permission, whatever the organisation's status.
func (m Membership) Holds(permission Permission) bool { return m.holds(m.Role, permission) }

// Access is a membership, with its organisation's status at the time of a request.
type Access struct {
	Membership
	Status Status
	// MFADue is true while the organisation requires a second factor that the person has not enrolled.
	MFADue bool
	// Visit is true for an operator whom the president has allowed to look, and who is no member.
	Visit bool
}

// Allows returns nil if the member may use the permission now, and otherwise the reason why not.
func (a Access) Allows(permission Permission) error {
	statusAllows := slices.Contains(permissions[permission].statuses, a.Status)
	switch {
	case a.Visit && permission != PermissionView:
		return ErrSupportReadOnly
	case !statusAllows && a.Status == StatusReadOnly:
		return ErrOrganizationReadOnly
	case !statusAllows:
		return a.Status.shutOut()
	case !a.Holds(permission):
		return ErrRoleForbids
	case a.MFADue && permission != PermissionLeave:
		return ErrMFARequired
	default:
		return nil
	}
}

// Permissions lists what the member may do now.
func (a Access) Permissions() []Permission {
	return slices.DeleteFunc(slices.Clone(allPermissions), func(p Permission) bool { return a.Allows(p) != nil })
}

var allPermissions = slices.Sorted(maps.Keys(permissions))

// Usable reports whether the member can do anything in the organisation, if only pay, export, answer an offer of
// the presidency, or enrol the second factor that it requires.
func (a Access) Usable() bool {
	a.MFADue = false
	return a.Allows(PermissionView) == nil || a.Allows(PermissionPay) == nil || a.Allows(PermissionExport) == nil ||
		a.HandoverOffered && a.Allows(PermissionAnswerHandover) == nil
}
