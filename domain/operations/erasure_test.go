package operations

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestANameIsFoundInEverySummaryThatHasOne(t *testing.T) {
	for _, name := range []string{"Ann Lee", "Cher", "Jo from Unit 4", "李明", "Pat (treasurer), Esq"} {
		user := identity.User{FullName: domain.Name(name), EmailVerified: true}
		member := organization.Member{User: user, Role: "member_at_large"}
		ending, acting := member, member
		ending.EndsAt, acting.ActsForTreasurer = january, true
		by := organization.System
		role := func(action organization.AuditAction) organization.AuditEntry {
			return organization.RoleEvent{Action: action, By: by, To: user, Role: "vice_president", Former: "viewer"}.Entry()
		}
		for _, entry := range []organization.AuditEntry{
			role(organization.ActionMemberJoined), role(organization.ActionMemberRoleChanged), role(organization.ActionHandoverOffered),
			organization.EndChanged(by, organization.Organization{}, member),
			organization.EndChanged(by, organization.Organization{}, ending),
			organization.ActingChanged(by, member), organization.ActingChanged(by, acting),
			organization.EndLifted(member), organization.Lapsed(member),
		} {
			var traces Traces
			traces.AddNameIn(entry.Summary)
			assert.Equal(t, []string{name}, traces.Names, entry.Summary)
		}
	}
}

func TestASummaryWithNoNameGivesNone(t *testing.T) {
	var traces Traces
	for _, summary := range []string{"", "Changed their password.", "Left the association, having been viewer.", "Removed a passkey."} {
		traces.AddNameIn(summary)
	}
	assert.Empty(t, traces.Names)
}

func TestOnlyAFullNameThatIsNobodyElsesIsReplacedInFreeText(t *testing.T) {
	traces := Traces{Names: []string{"Ann Lee", "Ann", "Bo Diaz", "李明", "-", "2026", "1 2", "Ann 2"}}
	assert.Equal(t, []string{"Ann Lee", "李明"}, traces.fullNamesBut([]string{"Bo Diaz"}))
}
