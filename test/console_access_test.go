package test

import (
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	console       = "/api/operator"
	supportAccess = "/api/org/support-access"
	staff         = "staff@ledgeriq.example"
)

var because = JSON{"reason": "They asked by phone"}

func with(body JSON, pairs ...string) JSON {
	body = maps.Clone(body)
	for i := 0; i < len(pairs); i += 2 {
		body[pairs[i]] = pairs[i+1]
	}
	return body
}

// desk is a customer's association, and an operator who does not belong to it.
type desk struct {
	customer
	op      harness.Visitor
	session harness.Reply
	app     harness.App
	// org is the association's path in the console.
	org string
}

func newDesk(t *testing.T, overrides ...string) desk {
	t.Helper()
	d := desk{customer: newCustomer(t, overrides...)}
	d.session, d.app = d.Operator(staff)
	d.op, d.org = d.As(d.session), console+"/organizations/"+d.orgID()
	return d
}

// user returns a person's path in the console.
func (d desk) user(email string) string {
	return console + "/users/" + harness.Query[string](d.World, "SELECT id::text FROM shared.users WHERE email = $1", email)
}

func (d desk) visit() harness.Visitor {
	d.T.Helper()
	return d.Visitor().WithToken(d.op.Post(d.org+"/view", because).OK().Text("accessToken"))
}

func eachConsoleOperation(visit func(method, path string, op *openapi3.Operation)) {
	eachOperation(func(method, path string, op *openapi3.Operation) {
		if strings.HasPrefix(path, console) {
			visit(method, path, op)
		}
	})
}

func TestEveryConsoleOperationWithEveryKindOfCaller(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.me.Post(supportAccess, JSON{"hours": 1}).OK()
	visit := d.visit()
	books := d.AddApplication("Books", "--service")
	d.op.Post("/api/invitations/accept", JSON{"token": d.Invite(d.me, staff, "viewer")}).OK()

	unproved := d.Person("new@ledgeriq.example")
	d.Operate("operator", "add", "new@ledgeriq.example")
	first := d.Login(staff).OK()
	remembering := d.Visitor().Post("/api/auth/mfa/verify", JSON{
		"mfaToken": first.Text("mfaToken"), "token": d.app.NextCode(), "rememberDevice": true,
	}).OK()
	removed, _ := d.Operator("left@ledgeriq.example")
	d.As(removed).Get(console + "/overview").OK()
	d.Operate("operator", "remove", "left@ledgeriq.example")
	d.EnrolApp(d.me)

	callers := map[string]struct {
		harness.Visitor
		refusal string
	}{
		"a visitor":                              {d.Visitor(), "401 unauthenticated"},
		"a service":                              {books.AsService(), "401 unauthenticated"},
		"a president with a second factor":       {d.me, "403 role_forbids"},
		"a removed operator":                     {d.As(removed), "403 role_forbids"},
		"an operator with only a password":       {d.As(unproved), "403 mfa_required"},
		"an operator on a remembered device":     {d.As(d.Visitor().Keep(remembering).Login(staff).OK()), "403 mfa_required"},
		"an operator's token for a visit":        {visit, "403 support_read_only"},
		"an operator's token for an application": {d.Holding(books.SignIn(d.op)), "403 application_forbidden"},
	}
	logged, tried := d.Count("shared.operator_log"), 0
	eachConsoleOperation(func(method, path string, op *openapi3.Operation) {
		tried++
		for name, caller := range callers {
			reply := caller.Do(method, path, nil)
			assert.Equal(t, caller.refusal, fmt.Sprint(reply.Status, " ", reply.Text("code")), "%s by %s", op.OperationID, name)
		}
		assert.Contains(t, []int{200, 204, 400, 404}, d.op.Do(method, path, nil).Status, op.OperationID)
	})
	assert.Greater(t, tried, 25)
	assert.Equal(t, logged, d.Count("shared.operator_log"))
}

func TestOnlyACommandMakesAnOperatorAndOnlyOfAConfirmedAccount(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	assert.Contains(t, w.Refused("operator", "add", staff), "Nobody has that address")
	w.Register(person).OK()
	assert.Contains(t, w.Refused("operator", "add", person), "not been confirmed")
	assert.Contains(t, w.Refused("operator", "remove", person), "not an operator")

	me := w.As(w.President(buyer))
	assert.Nil(t, me.Get(profile).Value("operator"))
	key := w.NewPasskey().AddTo(me)
	w.Operate("operator", "add", buyer)
	assert.Equal(t, []string{buyer}, w.Operate("operator", "list").Each("", "email"))
	assert.Equal(t, true, me.Get(profile).Value("operator"))

	// A thief with the password must not be able to bring a factor of their own.
	me.Get(console+"/overview").Problem(403, "mfa_required")
	me.Post(mfaSetup, nil).Problem(403, "mfa_required")
	me.Post(passkeys+"/register-options", nil).Problem(403, "mfa_required")
	me.Delete(passkeys+"/"+key.ID).Problem(403, "mfa_required")

	w.Operate("org", "suspend", "Maple Court HOA")
	op := w.As(key.SignIn().OK())
	op.Get(console + "/overview").OK()
	op.Post(mfaSetup, nil).OK()
}

func TestAWeightyActionNeedsAReasonAndARecentSignIn(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	light := []string{"closeAlert", "retryJob", "retryMail", "resendUserActivation", "syncOrganization"}
	body := JSON{"email": person, "until": inDays(9), "invoice": "in_1"}
	each := func(check func(harness.Reply), reasons ...string) {
		eachConsoleOperation(func(method, path string, op *openapi3.Operation) {
			for _, reason := range reasons {
				if method != http.MethodPost {
					return
				} else if reply := d.op.Post(path, with(body, "reason", reason)); slices.Contains(light, op.OperationID) {
					reply.Want(404)
				} else {
					check(reply)
				}
			}
		})
	}
	each(func(reply harness.Reply) { reply.Invalid("reason") }, "", " \u200b ")
	d.op.Post(d.org+"/suspend", JSON{"reason": strings.Repeat("x", 201)}).Invalid("reason")
	d.op.Post(d.org+"/suspend", JSON{"reason": "two\nlines"}).Invalid("reason")
	d.Advance(11 * time.Minute)
	each(func(reply harness.Reply) { reply.Problem(403, "reauth_required") }, "A reason")
	d.op.Post(reauthenticate, JSON{"password": harness.Password, "token": d.app.NextCode()}).Want(204)
	each(func(reply harness.Reply) { reply.Want(404) }, "A reason")
}

func TestBeingAnOperatorOpensNoBooks(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	unit := d.me.Post(units, JSON{"label": "Penthouse", "ownerName": "Quentin Seller"}).Want(201)
	d.me.Post(units+"/"+unit.Text("id")+"/sale", JSON{"ownerName": "Zelda Buyer", "soldOn": "2020-01-02"}).OK()
	d.op.Post(switchOrg, JSON{"orgId": d.orgID()}).Problem(404, "organization_not_found")
	d.op.Get(units).Problem(403, "no_organization")
	d.op.Post(d.org+"/view", because).Problem(403, "support_not_allowed")

	seen := d.op.Get(d.org).OK().Body + d.op.Get(d.org+"/history").OK().Body
	assert.Contains(t, seen, "Recorded a sale.")
	assert.NotRegexp(t, "Penthouse|Quentin|Zelda", seen)

	// With SMTP_URL=log://, a mail's record keeps its link.
	d.Exec(`UPDATE shared.email_log SET metadata = metadata || '{"url": "https://example.com/?token=kept"}'`)
	assert.Contains(t, d.Operate("mail", "list").Body, "token=kept")
	for _, path := range []string{d.org, d.org + "/mail", d.user(buyer), console + "/mail"} {
		assert.NotContains(t, d.op.Get(path).OK().Body, "token=")
	}
}
