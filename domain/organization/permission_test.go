package organization_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

var roles = []organization.Role{
	"president", "vice_president", "treasurer", "secretary", "manager", "member_at_large", "homeowner", "viewer",
}

func TestEachPermissionIsHeldByTheDocumentedRoles(t *testing.T) {
	const (
		officers = "president vice_president treasurer secretary manager"
		board    = officers + " member_at_large"
		everyone = board + " homeowner viewer"
	)
	for permission, want := range map[organization.Permission]string{
		"view":            everyone,
		"see_emails":      board,
		"audit":           board,
		"see_invitations": officers,
		"set_up":          officers,
		"invite":          officers,
		"manage_members":  "president vice_president",
		"secure":          "president vice_president",
		"pay":             "president treasurer",
		"export":          "president treasurer",
		"govern":          "president",
		"answer_handover": everyone,
		"leave":           everyone,
		"operate":         "",
	} {
		for _, role := range append([]organization.Role{"", "invented_later"}, roles...) {
			holds := slices.Contains(strings.Fields(want), string(role))
			assert.Equal(t, holds, role.Holds(permission), "%q, %s", role, permission)
		}
	}
}
