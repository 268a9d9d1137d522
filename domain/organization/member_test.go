package organization_test

import (
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func memberAs(role organization.Role) organization.Member {
	return organization.Member{User: identity.User{ID: uuid.New(), EmailVerified: true}, Role: role}
}

func TestMembersAreFoundByIDOrPermission(t *testing.T) {
	viewer, treasurer := memberAs("viewer"), memberAs("treasurer")
	members := organization.Members{viewer, treasurer}
	assert.Equal(t, organization.Members{treasurer}, members.Holding(organization.PermissionPay))
	found, err := members.Find(viewer.ID)
	require.NoError(t, err)
	assert.Equal(t, viewer, found)
	_, err = members.Find(uuid.New())
	assert.ErrorIs(t, err, organization.ErrMemberNotFound)
}

func TestTheLastPresidentCannotLeaveUnlessTheOrganisationHasEnded(t *testing.T) {
	president, unverified, viewer := memberAs("president"), memberAs("president"), memberAs("viewer")
	unverified.EmailVerified = false
	for name, c := range map[string]struct {
		other organization.Member
		ended bool
		want  error
	}{
		"another president":       {memberAs("president"), false, nil},
		"an unverified president": {unverified, false, organization.ErrLastPresident},
		"a vice president":        {memberAs("vice_president"), false, organization.ErrLastPresident},
		"it has ended":            {viewer, true, nil},
	} {
		assert.ErrorIs(t, organization.Members{president, c.other}.CheckDeparture(c.ended, president), c.want, name)
	}
	assert.NoError(t, organization.Members{viewer}.CheckDeparture(false, viewer))
}

func TestARoleChangeNeedsARoleThatCoversTheOldAndTheNew(t *testing.T) {
	for _, c := range []struct {
		by, from, to organization.Role
		want         error
	}{
		{"president", "viewer", "treasurer", nil},
		{"vice_president", "viewer", "vice_president", nil},
		{"vice_president", "viewer", "treasurer", organization.ErrRoleTooHigh},
		{"vice_president", "treasurer", "viewer", organization.ErrRoleTooHigh},
		{"president", "treasurer", "president", organization.ErrHandoverRequired},
		{"president", "president", "viewer", organization.ErrLastPresident},
		{"president", "president", "president", nil},
	} {
		member := memberAs(c.from)
		assert.ErrorIs(t, organization.Members{member}.CheckRoleChange(c.by, member, c.to), c.want, "%+v", c)
	}
}
