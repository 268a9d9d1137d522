package test

import (
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

func TestJoiningOrLeavingByAnyRouteEndsEveryInvitationToThatPerson(t *testing.T) {
	t.Parallel()
	const invited = "invited@example.com"
	for name, join := range map[string]func(c customer){
		"appointed": func(c customer) {
			c.Operate("org", "appoint", "Maple Court HOA", invited)
			c.Activate(c.LinkToken(invited)).OK()
		},
		"moved to the invited address": func(c customer) {
			member := c.As(c.Member(c.me, "before@example.com", "viewer"))
			member.Post("/api/auth/change-email", JSON{"email": invited}).OK()
			member.Post("/api/auth/verify-email", JSON{"token": c.LinkToken(invited)}).OK()
		},
		"joined through the last release": func(c customer) {
			c.Person(invited)
			c.Exec(`INSERT INTO shared.user_organizations SELECT u.id, o.id, 'viewer', now() FROM shared.users u, shared.organizations o WHERE email = $1`, invited)
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := newCustomer(t)
			token := c.Invite(c.me, invited, "secretary")
			join(c)
			if name != "joined through the last release" {
				assert.Empty(t, c.me.Get(invitations).OK().Value("items"))
			}
			member := c.Login(invited).OK()
			c.me.Delete("/api/org/members/" + member.Text("user.id")).Want(204)
			c.As(member).Post(acceptInvitation, JSON{"token": token}).Problem(400, "link_invalid")
		})
	}
}

func TestThePresidentIsToldWheneverATrustedRoleIsOfferedOrGiven(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	var told int
	expect := func(more int, about string) {
		t.Helper()
		told += more
		require.Equal(t, told, strings.Count(strings.Join(c.Subjects(buyer), "\n"), "Please check the new "), about)
		if mail := c.Mail(buyer); more > 0 {
			assert.Contains(t, mail[len(mail)-1].Text, about)
		}
	}

	secretary := c.Member(c.me, "secretary@example.com", "secretary").Text("user.id")
	expect(0, "a role that cannot pay, export or manage members")
	token := c.Invite(c.me, "thief@example.com", "treasurer")
	expect(1, "Board President (buyer@example.com) invited thief@example.com as treasurer")
	c.AcceptAsNew(token).OK()
	expect(1, "Board Member (thief@example.com) joined as treasurer")
	c.me.Patch("/api/org/members/"+secretary, JSON{"role": "vice_president"}).OK()
	expect(1, "from secretary to vice president")
	c.me.Patch("/api/org/members/"+secretary, JSON{"role": "viewer"}).OK()
	c.me.Patch("/api/org/members/"+secretary, JSON{"role": "vice_president"}).OK()
	expect(1, "from viewer to vice president")
	c.me.Post("/api/org/handover", JSON{"userId": secretary}).OK()
	expect(1, "offered the presidency to Board Member (secretary@example.com)")
	c.Operate("org", "appoint", "Maple Court HOA", "appointed@example.com")
	expect(1, "Done by: LedgerIQ support")
}

func TestAMemberOfAnArchivedAssociationCanAlwaysLeave(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	org := c.me.Get(profile).Text("currentOrg.id")
	membership := "/api/organizations/" + org + "/membership"
	const shutOut, elsewhere = "owner@example.com", "elsewhere@example.com"
	c.Member(c.me, shutOut, "homeowner")
	c.Member(c.me, elsewhere, "homeowner")
	treasurer := c.As(c.Member(c.me, "treasurer@example.com", "treasurer"))
	c.Buy(elsewhere, "Birch Lane HOA")
	c.me.Delete(membership).Problem(409, "last_president")
	c.after(c.Stripe.Cancel(c.id))

	other := c.As(c.Login(elsewhere).OK())
	other.Delete(membership).Want(204)
	other.Delete(membership).Problem(404, "organization_not_found")
	assert.Equal(t, []string{"Birch Lane HOA"}, other.Get(profile).Each("organizations", "name"))

	c.Login(shutOut).Problem(403, "organization_suspended")
	link := JSON{"token": c.LinkToken(shutOut)}
	c.Operate("user", "end-sessions", shutOut)
	c.Operate("org", "grant", org, "--until", "2099-01-01")
	c.Visitor().Post("/api/organizations/leave", link).Problem(400, "link_invalid")
	c.Operate("org", "grant", org, "--revoke")
	c.Visitor().Post("/api/organizations/leave", link).Want(204)
	c.Visitor().Post("/api/organizations/leave", link).Problem(400, "link_invalid")
	c.As(c.Login(shutOut).OK()).Delete(profile).Want(204)

	c.me.Delete("/api/org/members/" + c.me.Get(profile).Text("user.id")).Want(204)
	assert.Empty(t, c.Watch())
	require.NoError(t, c.Stripe.Pay(path.Base(treasurer.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url")),
		"", stripesim.Card))
	c.Settle()
	assert.Equal(t, []string{"no_president"}, c.Watch(), "one that comes back without a president is raised")
}
