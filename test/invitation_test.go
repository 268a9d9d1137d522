package test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	invitations      = "/api/org/invitations"
	acceptInvitation = "/api/invitations/accept"
)

func withPresident(t *testing.T) (*harness.World, harness.Visitor) {
	t.Helper()
	w := harness.New(t)
	return w, w.As(w.President(buyer))
}

func TestANewPersonAcceptsAnInvitationOnce(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	sent := me.Post(invitations, JSON{"email": " " + strings.ToUpper(person), "role": "treasurer"}).Want(201)
	token := w.LinkToken(person)
	assert.NotContains(t, sent.Body+me.Get(invitations).Body+me.Get(auditLog).Body, token,
		"the sender never sees the link")
	assert.Contains(t, w.Mail(person)[0].Text,
		"Board President ("+buyer+") has invited you to join Maple Court HOA on LedgerIQ, as treasurer.")
	assert.Contains(t, w.Mail(person)[0].Text, "for 7 days")

	assert.JSONEq(t, `{"email": "`+person+`", "orgName": "Maple Court HOA", "role": "treasurer", "hasAccount": false}`,
		w.Visitor().Get(acceptInvitation+"?token="+token).OK().Body)
	w.Visitor().Post(acceptInvitation, JSON{"token": token}).Invalid("fullName", "password")
	w.Visitor().WithToken("stale").Post(acceptInvitation, JSON{"token": token}).Problem(401, "unauthenticated")

	replies := harness.Race(8, func(int) harness.Reply { return w.AcceptAsNew(token) })
	require.Equal(t, 1, harness.Tally(replies)[200])
	session := w.Login(person).OK()
	assert.Equal(t, []any{"treasurer", true}, []any{
		session.Value("currentOrg.role"), session.Value("user.emailVerified"),
	})
	assert.Empty(t, me.Get(invitations).Each("items", "id"))
	w.AcceptAsNew(token).Problem(400, "link_invalid")
	me.Post(invitations, JSON{"email": person, "role": "viewer"}).Problem(409, "already_member")
}

func TestAnInvitationNeverReplacesCredentialsOrSkipsASecondFactor(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	session, stranger := w.Person(person), w.As(w.Person("other@example.com"))
	w.EnrolApp(w.As(session))
	token := w.Invite(me, person, "secretary")

	assert.Equal(t, true, w.Visitor().Get(acceptInvitation+"?token="+token).Value("hasAccount"))
	w.Visitor().Post(acceptInvitation, JSON{"token": token, "password": otherPassword, "fullName": "Someone Else"}).
		Problem(409, "sign_in_required")
	stranger.Post(acceptInvitation, JSON{"token": token}).Problem(403, "link_for_another_account")

	joined := w.As(session).Post(acceptInvitation, JSON{
		"token":    token,
		"password": otherPassword,
		"fullName": "Someone Else",
	}).OK()
	assert.Empty(t, joined.Header.Values("Set-Cookie"))
	assert.Equal(t, claimsOf(t, session)["sid"], claimsOf(t, joined)["sid"])
	assert.Equal(t, []string{"secretary", "New Neighbour"}, []string{
		joined.Text("currentOrg.role"), joined.Text("user.fullName"),
	})
	assert.Equal(t, true, w.Login(person).OK().Value("mfaRequired"))
}

func TestAnInvitationThrowsOutWhoeverRegisteredTheAddress(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	squatter := w.As(w.Register(person).OK())
	w.EnrolApp(squatter)
	w.Visitor().Post(acceptInvitation, JSON{
		"token":    w.Invite(me, person, "viewer"),
		"password": otherPassword,
		"fullName": "Real Owner",
	}).OK()
	squatter.Get(profile).Want(401)
	w.Login(person).Want(401)
	assert.NotEmpty(t, loginWith(w, person, otherPassword).OK().Text("accessToken"))

	registrant := w.As(w.Register("other@example.com").OK())
	joined := registrant.Post(acceptInvitation, JSON{"token": w.Invite(me, "other@example.com", "viewer")}).OK()
	assert.Equal(t, true, joined.Value("user.emailVerified"), "a registrant who holds the link has proved the mailbox")
}

func TestOnlyTheNewestLinkOfAStandingInvitationWorks(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	first := w.Invite(me, person, "viewer")
	id := me.Get(invitations).Text("items.0.id")

	w.Advance(7 * 24 * time.Hour)
	me = w.As(w.Login(buyer).OK())
	w.AcceptAsNew(first).Problem(400, "link_expired")
	assert.Equal(t, true, me.Get(invitations).Value("items.0.expired"))
	me.Post(invitations+"/"+id+"/resend", nil).OK()
	second := w.LinkToken(person)
	w.AcceptAsNew(first).Problem(400, "link_invalid")

	third := w.Invite(me, person, "manager")
	assert.Equal(t, []string{"manager"}, me.Get(invitations).Each("items", "role"))
	w.AcceptAsNew(second).Problem(400, "link_invalid")
	me.Delete(invitations + "/" + id).Want(204)
	w.AcceptAsNew(third).Problem(400, "link_invalid")

	statuses := harness.Tally(harness.Race(6, func(int) harness.Reply {
		return me.Post(invitations, JSON{"email": "often@example.com", "role": "viewer"})
	}))
	assert.Equal(t, map[int]int{201: 5, 429: 1}, statuses)
}

func TestAnInvitationLastsOnlyWhileItsSenderCouldSendIt(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	treasurer := w.Member(me, person, "treasurer")
	high, low := w.Invite(w.As(treasurer), "high@example.com", "treasurer"),
		w.Invite(w.As(treasurer), "low@example.com", "viewer")

	me.Patch(memberPath(treasurer), JSON{"role": "secretary"}).OK()
	w.AcceptAsNew(high).Problem(400, "link_invalid")
	w.Visitor().Get(acceptInvitation + "?token=" + low).OK()
	me.Delete(memberPath(treasurer)).Want(204)
	w.AcceptAsNew(low).Problem(400, "link_invalid")
}

func TestSomeoneShutOutEverywhereMaySignInToAcceptAnInvitation(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	old := w.President(person).Text("currentOrg.id")
	w.Exec("UPDATE shared.organizations SET suspended_at = now() WHERE id = $1", old)
	w.Login(person).Problem(403, "organization_suspended")

	token := w.Invite(me, person, "viewer")
	session := w.As(w.Login(person).OK()).Post(refresh, nil).OK()
	assert.Nil(t, session.Value("currentOrg"))
	w.As(session).Post(switchOrg, JSON{"orgId": old}).Problem(403, "organization_suspended")

	w.Exec("UPDATE shared.organizations SET closed_at = now()")
	w.Login(person).Problem(403, "organization_suspended")
	w.As(session).Post(acceptInvitation, JSON{"token": token}).Problem(403, "organization_suspended")
	w.Exec("UPDATE shared.organizations SET closed_at = NULL, subscription_status = 'unpaid'")
	w.As(session).Post(acceptInvitation, JSON{"token": token}).Problem(403, "organization_read_only")
	w.Exec("UPDATE shared.organizations SET subscription_status = 'active'")
	assert.Equal(t, "viewer", w.As(session).Post(acceptInvitation, JSON{"token": token}).OK().Text("currentOrg.role"))
}
