package test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/client"
)

func TestAVisitOnlyReadsAndEveryGuardKnowsIt(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.EnrolApp(d.me)
	d.me.Patch(orgPath, JSON{"requireMfa": true}).OK()
	d.me.Post(units, JSON{"label": "1", "ownerEmail": "owner@example.com"}).Want(201)
	d.me.Post(supportAccess, JSON{"hours": 2}).OK()
	started := d.op.Post(d.org+"/view", because).OK()
	assert.Empty(t, started.Header.Values("Set-Cookie"))
	visit, claims := d.Visitor().WithToken(started.Text("accessToken")), started.Claims("accessToken")

	assert.Equal(t, []string{"viewer", "read_only", "[view]", d.session.Text("user.id"), staff},
		fields(claims, "role", "orgStatus", "permissions", "act.sub", "act.email"))
	assert.InDelta(t, 300, claims.Value("exp").(float64)-claims.Value("iat").(float64), 2)
	assert.Equal(t, []string{"viewer", "read_only", "true", d.orgID()},
		fields(visit.Get("/api/auth/session").OK(), "role", "orgStatus", "supportVisit", "orgId"))
	assert.Equal(t, "active", visit.Get(subscription).OK().Text("status"), "billing is shown as it is")
	assert.Equal(t, []string{"1", "<nil>"}, fields(visit.Get(units).OK(), "items.0.label", "items.0.ownerEmail"))

	var allowed []string
	eachOperation(func(method, path string, op *openapi3.Operation) {
		reply := visit.Do(method, path, nil)
		if slices.Contains(public, op.OperationID) || op.Security != nil && reply.Status == http.StatusUnauthorized {
			return
		} else if reply.Status != http.StatusForbidden {
			allowed = append(allowed, fmt.Sprint(op.OperationID, " ", reply.Status))
		}
	})
	assert.ElementsMatch(t, []string{
		"getProfile 200", "getSession 200", "getOrg 200", "listMembers 200", "listUnits 200", "listLedgerAccounts 200",
		"getOnboardingProgress 200", "getSubscription 200", "getSupportAccess 200",
	}, allowed)
	visit.Post(switchOrg, JSON{"orgId": d.orgID()}).Problem(403, "support_read_only")
	visit.Post(refresh, nil).Problem(401, "unauthenticated")
	d.op.Post(refresh, JSON{"orgId": d.orgID()}).Problem(404, "organization_not_found")

	for _, fresh := range []bool{false, true} {
		backend := guarded(t, client.GuardConfig{Issuer: d.URL, Fresh: fresh}).WithToken(started.Text("accessToken"))
		assert.Equal(t, []string{"viewer", "true"}, fields(backend.Get("/").OK(), "Role", "Support"))
		backend.Post("/", nil).Problem(403, "support_read_only")
	}
}

func TestTheBoardSeesWhoLookedWhenAndWhy(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	secretary := d.As(d.Member(d.me, person, "secretary"))
	for _, hours := range []int{0, -1, 73} {
		d.me.Post(supportAccess, JSON{"hours": hours}).Invalid("hours")
	}
	d.Holding(d.AddApplication("Books").SignIn(d.me)).Post(supportAccess, JSON{"hours": 1}).
		Problem(403, "application_forbidden")
	assert.JSONEq(t, "{}", secretary.Get(supportAccess).OK().Body)
	until := d.me.Post(supportAccess, JSON{"hours": 72}).OK()
	assert.WithinDuration(t, time.Now().Add(72*time.Hour), d.timeOf(until, "until"), time.Minute)
	assert.Equal(t, until.Body, secretary.Get(supportAccess).OK().Body)
	assert.Equal(t, until.Text("until"), d.op.Get(d.org).OK().Text("supportAccessUntil"))

	d.visit()
	d.op.Post(d.org+"/view", JSON{"reason": "<b>=1+1</b>"}).OK()
	for range 2 {
		d.me.Delete(supportAccess).Want(204)
	}
	history := secretary.Get(auditLog + "?category=security").OK()
	assert.Equal(t, []string{"support.ended", "support.visited", "support.visited", "support.allowed"},
		history.Each("items", "action"))
	assert.Equal(t, []string{
		"LedgerIQ support",
		"Looked at the association’s pages. It was New Neighbour (" + staff + "), who gave this reason: “<b>=1+1</b>”",
	}, fields(history, "items.1.actor", "items.1.summary"))
	assert.Len(t, d.MailAbout(buyer, "from LedgerIQ support"), 1, "once for each consent")
	assert.Equal(t, []string{staff, "org view", "<b>=1+1</b>"}, fields(d.Operate("log"), "0.operator", "0.command", "0.reason"))
}

func TestAVisitEndsWithWhateverAllowedIt(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	allow := func() { d.me.Post(supportAccess, JSON{"hours": 1}).OK() }
	endsWhen := func(what string, end func()) {
		t.Helper()
		allow()
		d.Exec("UPDATE shared.sessions SET authenticated_at = $1", d.Now())
		visit := d.visit()
		visit.Get(units).OK()
		end()
		assert.Equal(t, 401, visit.Get(units).Status, what)
	}

	endsWhen("five minutes pass", func() { d.Advance(5 * time.Minute) })
	endsWhen("the operator ends it", func() { d.op.Delete(d.org + "/view").Want(204) })
	endsWhen("the consent is ended, even if it is given again", func() { d.me.Delete(supportAccess).Want(204); allow() })
	endsWhen("the consent runs out", func() {
		d.Exec("UPDATE shared.support_access SET ends_at = $1", d.Now().Add(time.Minute))
		assert.LessOrEqual(t, d.op.Post(d.org+"/view", because).OK().Value("expiresIn"), 60.0)
		d.Advance(time.Minute)
		d.op.Post(d.org+"/view", because).Problem(403, "support_not_allowed")
	})
	endsWhen("the association is suspended", func() {
		d.op.Post(d.org+"/suspend", because).Want(204)
		d.op.Post(d.org+"/view", because).Problem(403, "support_not_allowed")
	})
	d.op.Post(d.org+"/restore", because).Want(204)
	endsWhen("the operator is removed", func() { d.Operate("operator", "remove", staff) })
	d.Operate("operator", "add", staff)
	endsWhen("the operator signs out", func() { d.op.Post("/api/auth/logout", nil).Want(204) })
}
