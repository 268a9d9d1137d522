package organization_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestOfficersInviteOnlyToRolesThatTheyCover(t *testing.T) {
	assert.True(t, organization.RolePresident.MayInvite("president"))
	assert.True(t, organization.RoleSecretary.MayInvite("homeowner"))
	assert.False(t, organization.RoleTreasurer.MayInvite("vice_president"))
	assert.False(t, organization.RoleMemberAtLarge.MayInvite("viewer"))
}

func TestAnInvitationExpiresAtItsDeadline(t *testing.T) {
	invitation := organization.Invitation{ExpiresAt: epoch}
	assert.False(t, invitation.Expired(epoch.Add(-time.Second)))
	assert.True(t, invitation.Expired(epoch))
}

func TestOnlyAWritableOrganisationCanBeJoined(t *testing.T) {
	for status, want := range map[organization.Status]error{
		"active":    nil,
		"past_due":  nil,
		"read_only": organization.ErrOrganizationReadOnly,
		"archived":  organization.ErrOrganizationSuspended,
		"suspended": organization.ErrOrganizationSuspended,
	} {
		assert.ErrorIs(t, status.CheckJoinable(), want, status)
	}
}
