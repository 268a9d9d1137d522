package organization

import (
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// InvitationLifetime is how long an invitation's link works.
const InvitationLifetime = 7 * 24 * time.Hour

// Refusals that concern an invitation.
var (
	ErrInvitationNotFound = domain.NewError(domain.KindNotFound, "invitation_not_found",
		"There is no such invitation. It may have been accepted or withdrawn.")
	ErrAlreadyMember = domain.NewError(domain.KindConflict, "already_member",
		"That person is a member already.")
	ErrSignInRequired = domain.NewError(domain.KindConflict, "sign_in_required",
		"This address already has an account. Sign in to it, then accept the invitation.")
)

// Invitation offers a role to an email address. It is withdrawn if its sender loses the right to offer that role.
type Invitation struct {
	ID, OrgID, SenderID uuid.UUID
	Email               domain.Email
	Role                Role
	TokenHash           []byte
	SentAt, ExpiresAt   time.Time
}

// Expired reports whether its link has stopped working.
func (i Invitation) Expired(now time.Time) bool { return !now.Before(i.ExpiresAt) }

// MayInvite reports whether this role may offer the other.
func (r Role) MayInvite(other Role) bool { return r.Holds(PermissionInvite) && r.Covers(other) }

// CheckJoinable refuses to let an invitation be accepted in a status in which officers could not withdraw it.
func (s Status) CheckJoinable() error {
	return Access{Membership: Membership{Role: RolePresident}, Status: s}.Allows(PermissionInvite)
}
