package organization_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestARoleEventNamesItsPersonOnlyWhereTheNameIsTheirsToShow(t *testing.T) {
	type event = organization.RoleEvent
	named := identity.User{Email: "bo@b.co", FullName: "Bo\u202e Diaz Jr.", EmailVerified: true}
	unverified, nameless := named, named
	unverified.EmailVerified, nameless.FullName = false, ""
	for _, c := range []struct {
		event                event
		summary, withAddress string
	}{
		{
			event{Action: "handover.offered", By: operator, To: named},
			"Offered the presidency to Bo Diaz Jr.", "Offered the presidency to Bo Diaz Jr. (bo@b.co).",
		},
		{
			event{Action: "member.role_changed", By: operator, To: named, Former: "viewer", Role: "manager"},
			"Changed Bo Diaz Jr. from viewer to manager.", "Changed Bo Diaz Jr. (bo@b.co) from viewer to manager.",
		},
		{
			event{Action: "invitation.sent", By: operator, To: nameless, Role: "vice_president"},
			"Invited bo@b.co as vice president.", "Invited bo@b.co as vice president.",
		},
		{
			event{Action: "member.joined", By: operator, To: unverified, Role: "president"},
			"bo@b.co joined as president.", "bo@b.co joined as president.",
		},
		{
			event{Action: "member.joined", By: visitor.AsBuyer(), To: named, Role: "president"},
			"bo@b.co joined as president.", "bo@b.co joined as president.",
		},
	} {
		assert.Equal(t, c.summary, c.event.Entry().Summary)
		assert.Equal(t, c.withAddress, c.event.SummaryWithAddress())
	}
}
