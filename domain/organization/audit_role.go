package organization

import (
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// RoleEvent is a role being offered or given to someone.
type RoleEvent struct {
	// Action is one of ActionInvitationSent, ActionHandoverOffered, ActionMemberJoined and ActionMemberRoleChanged.
	Action AuditAction
	By     Principal
	// To has only an address if it is being invited.
	To   identity.User
	Role Role
	// Others is the further addresses of an invitation in bulk.
	Others []string
	// Until is when the membership will end, in words. It may be empty.
	Until string
	// Former is set for a change of role.
	Former Role
	// HandedBy is set if To has accepted the presidency: the user who offered it.
	HandedBy uuid.UUID
}

// Entry returns the event for the audit log.
func (e RoleEvent) Entry() AuditEntry { return e.entry(e.By.NameOf(e.To)) }

// SummaryWithAddress is the entry's summary for a reader who must judge the event, since a name alone proves nothing.
func (e RoleEvent) SummaryWithAddress() string { return e.entry(e.By.NameWithAddress(e.To)).Summary }

// NameWithAddress is NameOf, with the user's address beside any name.
func (p Principal) NameWithAddress(user identity.User) string {
	if name := p.NameOf(user); name != string(user.Email) {
		return fmt.Sprintf("%s (%s)", name, user.Email)
	}
	return string(user.Email)
}

func (e RoleEvent) entry(person string) (entry AuditEntry) {
	switch e.Action {
	case ActionInvitationSent:
		invited, until := domain.ListInWords(append([]string{person}, e.Others...)), ""
		if e.Until != "" {
			until = ", until " + e.Until
		}
		entry = e.By.Did(e.Action, "Invited %s as %s%s.", invited, e.Role.Label(), until)
	case ActionHandoverOffered:
		entry = e.By.Did(e.Action, "Offered the presidency to %s.", person)
	case ActionMemberJoined:
		entry = e.By.Did(e.Action, "%s joined as %s.", person, e.Role.Label())
	default:
		entry = e.By.Did(e.Action, "Changed %s from %s to %s.", person, e.Former.Label(), e.Role.Label())
		if e.HandedBy != uuid.Nil {
			entry = e.By.Did(e.Action, "Accepted the presidency, having been %s.", e.Former.Label())
		}
	}
	return entry.About(e.To.ID)
}
