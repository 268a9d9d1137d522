package organization_test

import (
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func memberOf(memberships ...organization.Access) organization.Principal {
	user := visitor.AsUser(ann)
	user.Memberships = memberships
	return user
}

func TestAMemberEntersOnlyAnOrganisationWhereTheyCanDoSomething(t *testing.T) {
	mfaDue := accessAs("viewer", "active")
	mfaDue.MFADue = true
	for name, c := range map[string]struct {
		access organization.Access
		want   error
	}{
		"to read":   {accessAs("viewer", "read_only"), nil},
		"to pay":    {accessAs("treasurer", "archived"), nil},
		"to enrol":  {mfaDue, nil},
		"archived":  {accessAs("vice_president", "archived"), organization.ErrOrganizationSuspended},
		"suspended": {accessAs("president", "suspended"), organization.ErrOrganizationSuspended},
	} {
		entered, err := memberOf(accessAs("homeowner", "active"), c.access).Enter(c.access.Org.ID)
		assert.ErrorIs(t, err, c.want, name)
		assert.Equal(t, c.want == nil, entered.OrgID == c.access.Org.ID, name)
	}
	_, err := memberOf(mfaDue).Enter(uuid.New())
	assert.ErrorIs(t, err, organization.ErrOrganizationNotFound)
}

func TestResumingFallsBackToTheFirstUsableOrganisation(t *testing.T) {
	shut, first, second := accessAs("viewer", "archived"), accessAs("viewer", "active"), accessAs("viewer", "active")
	for name, c := range map[string]struct {
		user            organization.Principal
		preferred, want uuid.UUID
		err             error
	}{
		"the preferred one":  {memberOf(shut, first, second), second.Org.ID, second.Org.ID, nil},
		"it is shut":         {memberOf(shut, first, second), shut.Org.ID, first.Org.ID, nil},
		"no longer a member": {memberOf(shut, first), second.Org.ID, first.Org.ID, nil},
		"no organisation":    {memberOf(), first.Org.ID, uuid.Nil, nil},
		"shut out of all":    {memberOf(shut), shut.Org.ID, uuid.Nil, organization.ErrOrganizationSuspended},
	} {
		resumed, err := c.user.Resume(c.preferred)
		assert.ErrorIs(t, err, c.err, name)
		assert.Equal(t, c.want, resumed.OrgID, name)
	}
}

func TestOtherServicesSeeNoOrganisationWhileASecondFactorIsDue(t *testing.T) {
	access := accessAs("treasurer", "active")
	assert.Equal(t, access, memberOf().In(access).VisibleAccess())
	assert.Zero(t, memberOf(access).VisibleAccess(), "no organisation has been entered")
	access.MFADue = true
	assert.Equal(t, organization.Access{MFADue: true}, memberOf().In(access).VisibleAccess())
}

func TestHomeownersAndViewersSeeOnlyTheirOwnAddress(t *testing.T) {
	for role, want := range map[organization.Role]domain.Email{
		"president": "bo@b.co", "manager": "bo@b.co", "member_at_large": "bo@b.co", "homeowner": "", "viewer": "",
	} {
		member := memberOf().In(accessAs(role, "active"))
		assert.Equal(t, want, member.VisibleEmail("bo@b.co"), role)
		assert.Equal(t, domain.Email("ann@b.co"), member.VisibleEmail("ann@b.co"), role)
	}
	assert.Empty(t, visitor.VisibleEmail("bo@b.co"))
}
