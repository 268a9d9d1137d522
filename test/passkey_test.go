package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	passkeys     = "/api/auth/passkeys"
	passkeyLogin = "/api/auth/passkeys/login"
)

func TestAPasskeyIsAddedNamedUsedAndRemovedByItsOwnerAlone(t *testing.T) {
	t.Parallel()
	w, me, _ := withSecondFactor(t)
	stranger := w.As(w.Person("other@example.com"))
	passkey := w.NewPasskey()
	body := passkey.Attest(me)
	stranger.Post(passkeys+"/register", body).Problem(400, "passkey_rejected")
	body["deviceName"] = "a\nb"
	me.Post(passkeys+"/register", body).Invalid("deviceName")
	body["deviceName"] = "Kitchen laptop"
	route := passkeys + "/" + me.Post(passkeys+"/register", body).OK().Text("id")
	assert.Nil(t, me.Get(passkeys).OK().Value("items.0.lastUsedAt"))

	assert.Equal(t, person, passkey.SignIn().OK().Text("user.email"), "it counts as both factors")
	stranger.Do("PATCH", route, JSON{"deviceName": "Mine"}).Problem(404, "passkey_not_found")
	stranger.Do("DELETE", route, nil).Problem(404, "passkey_not_found")
	me.Do("PATCH", route, JSON{"deviceName": "Old laptop"}).Want(204)
	list := me.Get(passkeys).OK()
	assert.Equal(t, []string{"Old laptop"}, list.Each("items", "deviceName"))
	assert.NotEmpty(t, list.Text("items.0.lastUsedAt"))

	copied := *passkey
	stranger.Post(passkeys+"/register", copied.Attest(stranger)).Problem(409, "passkey_exists")
	me.Do("DELETE", route, nil).Want(204)
	passkey.SignIn().Problem(401, "invalid_passkey")
}

func TestAPasskeyTooManyIsRefusedBeforeTheDeviceMakesIt(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Person(person))
	for range 19 {
		me.Post(passkeys+"/register", w.NewPasskey().Attest(me)).OK()
	}
	last, over := w.NewPasskey().Attest(me), w.NewPasskey().Attest(me)
	me.Post(passkeys+"/register", last).OK()
	me.Post(passkeys+"/register", over).Problem(409, "too_many_passkeys")
	me.Post(passkeys+"/register-options", nil).Problem(409, "too_many_passkeys")
}

func TestOptionsDemandVerificationAndRevealNoAccount(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.Person(person)
	w.NewPasskey().AddTo(w.As(session))

	creation := w.As(session).Post(passkeys+"/register-options", nil).OK()
	assert.Equal(t, JSON{"residentKey": "required", "requireResidentKey": true, "userVerification": "required"},
		creation.Value("authenticatorSelection"))
	assert.Len(t, creation.Value("excludeCredentials"), 1)
	assert.Len(t, creation.Text("user.id"), 43, "32 random bytes")

	options := func(body any) string {
		reply := w.Visitor().Post(passkeys+"/login-options", body).OK()
		assert.Equal(t, "required", reply.Text("userVerification"))
		return strings.Replace(reply.Body, reply.Text("challenge"), "", 1)
	}
	assert.Equal(t, options(nil), options(JSON{"email": person}))
	assert.Equal(t, options(nil), options(JSON{"email": "nobody@example.com"}))
}

func TestACeremonyIsTheServersAndBelongsToOneBrowser(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	passkey := w.NewPasskey().AddTo(w.As(w.Person(person)))
	browser, captured := passkey.Assert(w.Visitor())
	secondTab, other := passkey.Assert(browser)
	elsewhere, foreign := passkey.Assert(w.Visitor())

	w.Visitor().Post(passkeyLogin, captured).Problem(401, "invalid_passkey")
	elsewhere.Post(passkeyLogin, captured).Problem(401, "invalid_passkey")
	secondTab.Post(passkeyLogin, captured).OK()
	browser.Post(passkeyLogin, captured).Problem(401, "invalid_passkey")
	elsewhere.Post(passkeyLogin, JSON{"challenge": foreign["challenge"], "response": captured["response"]}).
		Problem(401, "invalid_passkey")
	elsewhere.Post(passkeyLogin, foreign).Problem(401, "invalid_passkey")
	browser.Post(passkeyLogin, other).OK()

	browser, late := passkey.Assert(w.Visitor())
	w.Advance(5 * time.Minute)
	browser.Post(passkeyLogin, late).Problem(401, "invalid_passkey")
	for _, response := range []JSON{
		{}, {"id": 7}, {"id": "AA", "rawId": "AA", "type": "public-key", "response": JSON{}},
	} {
		browser, body := passkey.Assert(w.Visitor())
		browser.Post(passkeyLogin, JSON{"challenge": body["challenge"], "response": response}).
			Problem(401, "invalid_passkey")
		w.As(w.Login(person)).Post(passkeys+"/register", JSON{"response": response}).Problem(400, "passkey_rejected")
	}
}

func TestAnUnverifiedPhishedOrForgedAssertionIsRefused(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Person(person))
	good := w.NewPasskey().AddTo(me)
	victim := w.NewPasskey().AddTo(w.As(w.Person("other@example.com")))

	for name, tamper := range map[string]func(*harness.Passkey){
		"only touched":   func(p *harness.Passkey) { p.Authenticator.Options.UserNotVerified = true },
		"another origin": func(p *harness.Passkey) { p.Site.Origin = "https://evil.example" },
		"another site's": func(p *harness.Passkey) { p.Site.ID = "evil.example" },
		"another's handle": func(p *harness.Passkey) {
			p.Authenticator.Options.UserHandle = victim.Authenticator.Options.UserHandle
		},
		"another's key ID": func(p *harness.Passkey) {
			p.Credential.ID, p.Authenticator = victim.Credential.ID, victim.Authenticator
		},
		"backed up, yet bound to one device": func(p *harness.Passkey) { p.Authenticator.Options.BackupState = true },
	} {
		bad := *good
		tamper(&bad)
		assert.Equal(t, "invalid_passkey", bad.SignIn().Text("code"), name)
	}
	good.SignIn().OK()

	touchOnly := w.NewPasskey()
	touchOnly.Authenticator.Options.UserNotVerified = true
	me.Post(passkeys+"/register", touchOnly.Attest(me)).Problem(400, "passkey_rejected")
}

func TestOnlyADeviceBoundKeyMustCountUpwards(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Person(person))
	for synced, want := range map[bool][]int{
		true:  {200, 200, 200, 200, 200, 200},
		false: {200, 200, 200, 401, 401, 200},
	} {
		passkey := w.NewPasskey()
		passkey.Authenticator.Options.BackupEligible, passkey.Authenticator.Options.BackupState = synced, synced
		passkey.AddTo(me)
		var got []int
		for _, counter := range []uint32{0, 0, 4_000_000_000, 4_000_000_000, 0, 4_000_000_001} {
			passkey.Credential.Counter = counter
			got = append(got, passkey.SignIn().Status)
		}
		assert.Equal(t, want, got, "synced: %t", synced)
	}
}

func TestNobodyRemovesTheirLastWayInEvenByRacing(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	for round := range 5 {
		me := w.As(w.Resume(w.SSO("google", fmt.Sprintf("person%d@example.com", round))))
		routes := []string{
			"/api/auth/sso/unlink/google", passkeys + "/" + w.NewPasskey().AddTo(me).ID,
			passkeys + "/" + w.NewPasskey().
				AddTo(me).ID,
		}

		replies := harness.Race(3, func(i int) harness.Reply { return me.Do("DELETE", routes[i], nil) })
		require.Equal(t, map[int]int{204: 2, 409: 1}, harness.Tally(replies))
		kept := slices.IndexFunc(replies, func(r harness.Reply) bool { return r.Text("code") == "last_sign_in_method" })
		me.Post(changePassword, JSON{"newPassword": harness.Password}).Want(204)
		me.Do("DELETE", routes[kept], nil).Want(204)
	}
}

func TestAProviderThatIsSwitchedOffIsNoWayIn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Resume(w.SSO("google", person)))
	passkey := w.NewPasskey().AddTo(me)
	w.Settings["GOOGLE_CLIENT_ID"], w.Settings["GOOGLE_CLIENT_SECRET"] = "", ""
	w.Start()
	me.Do("DELETE", passkeys+"/"+passkey.ID, nil).Problem(409, "last_sign_in_method")
}

func TestAPasskeyThatANewAddressHasOrphanedIsNoWayIn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Resume(w.SSO("google", person)))
	passkey := w.NewPasskey().AddTo(me)
	w.Settings["WEBAUTHN_RP_ORIGIN"] = "https://moved.example.com"
	w.Start()
	unlink(me, "google").Problem(409, "last_sign_in_method")
	me.Do("DELETE", passkeys+"/"+passkey.ID, nil).Want(204)
}

func TestAPasskeyThatMovesStillSignsInAndItsOwnerIsTold(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	passkey := w.NewPasskey().AddTo(w.As(w.Person(person)))
	passkey.Credential.Counter = 7
	passkey.SignIn().OK()

	for moves, synced := range []bool{true, false} {
		passkey.Authenticator.Options.BackupEligible, passkey.Credential.Counter = synced, 0
		passkey.SignIn().OK()
		passkey.SignIn().OK()
		assert.Equal(t, moves+1, countOf(w.Subjects(person), "A passkey seems to have moved"))
	}
}
