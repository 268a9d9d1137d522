package organization_test

import (
	"strings"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestSomeoneShutOutOfEveryAssociationIsToldWhy(t *testing.T) {
	for statuses, want := range map[string]string{
		"archived":            "Your association's subscription has ended.",
		"archived archived":   "Your associations' subscriptions have ended.",
		"suspended":           "Your association has been suspended.",
		"suspended suspended": "Your associations have been suspended.",
		"archived suspended":  "None of your associations is open.",
		"provisioning":        "This association is not open right now.",
	} {
		var memberships []organization.Access
		for status := range strings.FieldsSeq(statuses) {
			memberships = append(memberships, accessAs("viewer", organization.Status(status)))
		}
		_, err := memberOf(memberships...).Resume(uuid.Nil)
		require.ErrorIs(t, err, organization.ErrOrganizationSuspended, statuses)
		refusal := domain.AsError(err)
		assert.Contains(t, refusal.Detail, want)
		assert.Equal(t, strings.Contains(statuses, "suspended"), strings.Contains(refusal.Detail, "suspended"))
	}
}
