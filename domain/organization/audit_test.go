package organization_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestAnActionBelongsToTheCategoryOfItsPrefix(t *testing.T) {
	for action, want := range map[organization.AuditAction]organization.AuditCategory{
		organization.ActionOrgClosed:       "organization",
		organization.ActionAccessGranted:   "billing",
		organization.ActionMemberJoined:    "membership",
		organization.ActionInvitationSent:  "membership",
		organization.ActionHandoverOffered: "membership",
		organization.ActionExported:        "security",
		organization.ActionRosterImported:  "import",
	} {
		assert.Equal(t, want, action.Category(), action)
	}
}

func TestAnEntrySaysWhoActedAndWhomItConcerns(t *testing.T) {
	assert.Equal(t, organization.AuditEntry{
		Action:  "member.removed",
		Summary: "Removed ann@b.co.",
		By:      organization.Author{Name: "LedgerIQ support"},
		UserID:  ann.ID,
	}, operator.Did(organization.ActionMemberRemoved, "Removed %s.", ann.Email).About(ann.ID))
}
