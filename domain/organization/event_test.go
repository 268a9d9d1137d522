package organization_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestOtherServicesHearOfOrganisationsPlansAndMembers(t *testing.T) {
	for action, want := range map[organization.AuditAction]bool{
		"organization.created":             true,
		"organization.updated":             true,
		"organization.status_changed":      true,
		"organization.purged":              true,
		"subscription.plan_changed":        true,
		"security.mfa_requirement_changed": true,
		"member.joined":                    true,
		"member.role_changed":              true,
		"member.removed":                   true,
		"invitation.sent":                  false,
		"security.sign_in_changed":         false,
		"subscription.payment_failed":      false,
	} {
		assert.Equal(t, want, action.IsEvent(), action)
	}
}
