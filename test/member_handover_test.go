package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func rolesIn(me harness.Visitor) []string { return me.Get(members).OK().Each("items", "role") }

func TestABuyerWhoIsNotThePresidentHandsOverByInvitation(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	offer := func(to string) harness.Reply {
		return me.Post(invitations, JSON{"email": to, "role": "president", "nextRole": "manager"})
	}
	w.Invite(me, "treasurer@example.com", "treasurer")
	offer("mistyped@example.com").Want(201)
	replaced := w.LinkToken("mistyped@example.com")
	assert.Equal(t, "manager", offer(person).Want(201).Text("nextRole"))
	w.AcceptAsNew(replaced).Problem(400, "link_invalid")
	assert.Equal(t, person, me.Get(handover).OK().Text("invitation.email"))
	assert.Equal(t, []string{"president"}, rolesIn(me), "the buyer stays president meanwhile")
	assert.Contains(t, lastMail(w, person).Text, "the presidency passes to you, and they become manager")

	president := w.As(w.AcceptAsNew(w.LinkToken(person)).OK())
	assert.Equal(t, []string{"manager", "president"}, rolesIn(president))
	assert.Len(t, w.MailAbout(buyer, "presidency"), 1)
	assert.JSONEq(t, "{}", president.Get(handover).Body)
	w.AcceptAsNew(w.LinkToken("treasurer@example.com")).OK()
	offer("another@example.com").Problem(403, "role_forbids")
	assert.Empty(t, w.Watch())

	w.Advance(11 * time.Minute)
	president.Post(invitations, JSON{"email": "next@example.com", "role": "president", "nextRole": "viewer"}).
		Problem(403, "reauth_required")
}

func TestAnArchivedAssociationStillChangesItsPresident(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	owner := c.Member(c.me, person, "homeowner")
	c.Member(c.me, "other@example.com", "homeowner")
	c.after(c.Stripe.Cancel(c.id))
	c.Login(person).Problem(403, "organization_suspended")

	assert.Contains(t, c.me.Get(members).OK().Each("items", "userId"), owner.Text("user.id"))
	c.me.Post(handover, JSON{"userId": owner.Text("user.id")}).OK()
	c.Login("other@example.com").Problem(403, "organization_suspended")
	session := c.Login(person).OK()
	next := c.As(session)
	assert.Equal(t, true, session.Value("currentOrg.handoverOffered"))
	assert.Equal(t, "Board President", next.Get(handover).OK().Text("fromName"))
	for _, path := range []string{orgPath, members, units, subscription} {
		next.Get(path).Problem(403, "organization_suspended")
	}
	next.Get("/api/org/export").Problem(403, "role_forbids")
	next.Post(handover+"/accept", nil).Want(204)
	c.Login(buyer).Problem(403, "organization_suspended")

	// The next successor is not a member.
	const outsider = "outsider@example.com"
	next.Post(invitations, JSON{"email": outsider, "role": "president"}).Problem(403, "organization_suspended")
	body := JSON{"email": outsider, "role": "president", "nextRole": "homeowner"}
	next.Delete(invitations + "/" + next.Post(invitations, body).Want(201).Text("id")).Want(204)
	c.AwaitJobs()
	next.Post(invitations, body).Want(201)
	last := c.As(c.AcceptAsNew(c.LinkToken(outsider)).OK())
	assert.Equal(t, []string{"member_at_large", "homeowner", "homeowner", "president"}, rolesIn(last))
	last.Post(resubscribe, JSON{"planId": "starter"}).OK()
}

func TestAHandoverByInvitationIsWithdrawnLikeAnyOther(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	vice := w.As(w.Member(me, "vice@example.com", "vice_president"))
	me.Post(invitations, JSON{"email": person, "role": "president", "nextRole": "manager"}).Want(201)
	vice.Delete(handover).Problem(404, "handover_not_found")
	me.Delete(handover).Want(204)
	w.AcceptAsNew(w.LinkToken(person)).Problem(400, "link_invalid")
	me.Delete(handover).Problem(404, "handover_not_found")
}

func TestWhatAnEarlierReleaseLeavesBehindGivesNothing(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	manager := w.Member(me, "manager@example.com", "manager")
	me.Patch(memberPath(manager), JSON{"actsForTreasurer": true}).OK()
	me.Post(invitations, JSON{"email": person, "role": "president", "nextRole": "manager"}).Want(201)
	w.Exec("UPDATE shared.invitations SET role = 'viewer'")
	w.Exec("UPDATE shared.user_organizations SET role = 'viewer' WHERE role = 'manager'")

	w.AcceptAsNew(w.LinkToken(person)).OK()
	assert.Equal(t, []string{"president", "viewer", "viewer"}, rolesIn(me))
	assert.NotContains(t, me.Get(members).Body+w.As(manager).Get(profile).Body, "actsForTreasurer")
}

func TestAnAcceptedHandoverDoesNotAlarmWhoeverOfferedIt(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	heir := w.Member(me, person, "treasurer")
	me.Post(handover, JSON{"userId": heir.Text("user.id")}).OK()
	before := len(w.Mail(buyer))
	w.As(heir).Post(handover+"/accept", nil).Want(204)

	require.Len(t, w.Mail(buyer), before+1)
	assert.Contains(t, w.Mail(buyer)[before].Subject, "accepted")
	assert.Contains(t, me.Get("/api/org/audit-log").Body, "Accepted the presidency, having been treasurer.")
}
