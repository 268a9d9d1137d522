package test

import (
	"strings"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const reauthenticate = "/api/auth/reauthenticate"

func TestEverySensitiveChangeNeedsARecentSignInAndSendsANotice(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.President(buyer)
	me := w.As(session)
	passkey := w.NewPasskey().AddTo(me)
	link(w, me, "google", buyer)
	w.EnrolApp(me)
	me.Post("/api/auth/mfa/recovery-codes", nil).OK()
	me.Post(mfaDisable, JSON{"password": harness.Password}).Want(204)
	me.Do("DELETE", passkeys+"/"+passkey.ID, nil).Want(204)
	unlink(me, "google").Want(204)
	me.Post(changeEmail, JSON{"email": "new@example.com"}).OK()
	me.Post(changePassword, JSON{"currentPassword": harness.Password, "newPassword": otherPassword}).Want(204)
	assert.ElementsMatch(t, []string{
		"Activate your account for “Maple Court HOA” on LedgerIQ",
		"Welcome! Next, set up “Maple Court HOA” on LedgerIQ", "A passkey was added",
		"A new way of signing in was added",
		"Two-step verification is on", "Your recovery codes were replaced", "Two-step verification is off",
		"A passkey was removed",
		"A way of signing in was removed", "A new address was requested for your LedgerIQ account",
		"Your LedgerIQ password was changed",
	}, w.Subjects(buyer))

	// Neither refreshing nor switching organisation is a sign-in.
	w.Advance(10*time.Minute + time.Second)
	me = w.As(w.As(me.Post(refresh, nil).OK()).Post(switchOrg, JSON{"orgId": session.Text("currentOrg.id")}).OK())
	anyBody := JSON{
		"email":       "new@example.com",
		"token":       "123456",
		"newPassword": otherPassword,
		"response":    JSON{},
		"userId":      session.Text("user.id"),
	}
	var guarded []string
	eachOperation(func(method, path string, op *openapi3.Operation) {
		if strings.HasPrefix(op.Description, "Needs a recent sign-in.") {
			guarded = append(guarded, op.OperationID)
			me.Do(method, path, anyBody).Problem(403, "reauth_required")
		}
	})
	assert.ElementsMatch(t, []string{
		"changePassword", "changeEmail", "deleteAccount", "setUpMfa", "enableMfa", "disableMfa",
		"regenerateRecoveryCodes",
		"linkSso", "unlinkSso", "getPasskeyRegisterOptions", "registerPasskey", "removePasskey",
		"offerHandover", "closeOrg",
	}, guarded)
}

func TestAnyOfAPersonsOwnMethodsRenewsOnlyThatSession(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me, elsewhere, other := w.As(w.Person(person)), w.As(w.Login(person).OK()), w.As(w.Person("other@example.com"))
	mine, theirs := w.NewPasskey().AddTo(me), w.NewPasskey().AddTo(other)
	link(w, me, "azure", person)
	link(w, other, "azure", "other@example.com")
	app := w.EnrolApp(me)

	recent := func(v harness.Visitor) bool { return v.Post(passkeys+"/register-options", nil).Status == 200 }
	byPasskey := func(p *harness.Passkey) harness.Reply {
		browser, body := p.Assert(me)
		return browser.Post(passkeys+"/reauthenticate", body)
	}
	byProvider := func(email string) string {
		start := me.Post("/api/auth/sso/reauthenticate/azure", JSON{"token": app.NextCode()}).OK()
		assert.Contains(t, start.Text("url"), "prompt=login")
		callback := w.AtProvider(start, "email", email, "vouch", "on").Follow()
		assert.Empty(t, cookieOf(callback))
		return w.Landing(callback)
	}

	w.Advance(11 * time.Minute)
	me.Post(reauthenticate, JSON{"password": "a guess", "token": app.NextCode()}).Problem(403, "wrong_password")
	me.Post(reauthenticate, JSON{"password": harness.Password}).Problem(403, "code_required")
	me.Post(reauthenticate, JSON{"password": harness.Password, "token": "000000x"}).Problem(403, "wrong_code")
	me.Post("/api/auth/sso/reauthenticate/azure", nil).Problem(403, "code_required")
	me.Post("/api/auth/sso/reauthenticate/google", JSON{"token": app.RecoveryCodes[0]}).
		Problem(404, "provider_not_linked")
	assert.EqualValues(t, 10, me.Get(mfaStatus).Value("recoveryCodesRemaining"))
	byPasskey(theirs).Problem(403, "wrong_passkey")
	assert.Equal(t, "/sso-callback#error=wrong_identity", byProvider("other@example.com"))
	assert.Equal(t, "/sso-callback#error=wrong_identity", byProvider("unlinked@example.com"))

	for name, renew := range map[string]func(){
		"password": func() {
			me.Post(reauthenticate, JSON{"password": harness.Password, "token": app.NextCode()}).Want(204)
		},
		"passkey":  func() { byPasskey(mine).Want(204) },
		"provider": func() { assert.Equal(t, "/sso-callback#reauthenticated", byProvider(person)) },
	} {
		assert.False(t, recent(me), name)
		renew()
		assert.True(t, recent(me), name)
		assert.False(t, recent(elsewhere), name)
		w.Advance(11 * time.Minute)
	}
}
