package test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/idp"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func link(w *harness.World, me harness.Visitor, provider, email string) string {
	w.T.Helper()
	return w.Landing(w.AtProvider(me.Post("/api/auth/sso/link/"+provider, nil).OK(), "email", email).Follow())
}

func unlink(me harness.Visitor, provider string) harness.Reply {
	return me.Do("DELETE", "/api/auth/sso/unlink/"+provider, nil)
}

func TestProvidersAppearOnlyWhenSetUp(t *testing.T) {
	t.Parallel()
	v := harness.New(t, "AZURE_CLIENT_ID", "", "AZURE_CLIENT_SECRET", "").Visitor()
	assert.JSONEq(t, `{"google": true, "azure": false}`, v.Get("/api/auth/sso/providers").OK().Body)
	v.Get("/api/auth/azure").Problem(404, "provider_not_configured")
	assert.Contains(t, v.With("Sec-Fetch-Mode", "navigate").Get("/api/auth/azure").Want(303).Header.Get("Location"),
		"/login?error=provider_not_configured")
	v.Get("/api/auth/azure/callback?code=x&state=y").Problem(404, "provider_not_configured")
}

func TestTheSharedRoutesServeAnyProvider(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "AZURE_CLIENT_ID", "", "AZURE_CLIENT_SECRET", "")
	assert.JSONEq(t, `{"items": [{"id": "google", "name": "Google"}]}`, w.Visitor().Get("/api/auth/sso").OK().Body)
	w.Visitor().Get("/api/auth/sso/start/azure").Problem(404, "provider_not_configured")
	w.Visitor().Get("/api/auth/sso/start/nobody").Problem(400, "invalid_input")

	back := w.AtProvider(w.Visitor().Get("/api/auth/sso/start/google"), "email", person, "vouch", "on")
	back.Path = strings.Replace(back.Path, "/google/callback", "/sso/callback/google", 1)
	require.Contains(t, back.Path, "/sso/callback/google")
	assert.Equal(t, person, w.Resume(back.Follow()).Text("user.email"))
}

func TestAProviderIsAskedWithStateNonceAndPKCEAndMakesNoTenant(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	for _, provider := range []string{"google", "azure"} {
		start := w.Visitor().Get("/api/auth/" + provider + "?next=//evil.example&redirect_uri=https://evil.example").
			Want(303)
		page, err := url.Parse(start.Header.Get("Location"))
		require.NoError(t, err)
		assert.Equal(t, "openid email profile", page.Query().Get("scope"))
		assert.Equal(t, "S256", page.Query().Get("code_challenge_method"))
		assert.NotEqual(t, page.Query().Get("state"), page.Query().Get("nonce"))
		assert.Regexp(t, `; HttpOnly; SameSite=Lax$`, start.Header.Get("Set-Cookie"))

		session := w.Resume(w.AtProvider(start, "email", person, "name", "Provider Person", "vouch", "on").Follow())
		assert.Equal(t, JSON{"id": session.Text(
			"user.id"), "email": person, "fullName": "Provider Person", "emailVerified": true}, session.Value("user"))
		w.As(session).Get(progress).Problem(403, "no_organization")
	}
	assert.Equal(t, 1, w.Count("shared.users"))
	assert.Equal(t, 2, w.Count("shared.user_identities"))
	assertTenants(t, w, 0)
}

func TestAnAddressOpensAnAccountOnlyWhenTheProviderVouchesForIt(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	for i, c := range []struct {
		provider, domain, claims string
		vouches                  bool
	}{
		{"google", "gmail.com", `{"email_verified": true}`, true},
		{"google", "gmail.com", `{"email_verified": "true"}`, true},
		{"google", "example.com", `{"email_verified": true, "hd": "example.com"}`, true},
		{"google", "example.com", `{"email_verified": true}`, false},
		{"google", "notgmail.com", `{"email_verified": true}`, false},
		{"google", "gmail.com", `{"email_verified": false}`, false},
		{"google", "example.com", `{"email_verified": "false", "hd": "example.com"}`, false},
		{"azure", "example.com", `{"xms_edov": true}`, true},
		{"azure", "example.com", `{"xms_edov": "1"}`, true},
		{"azure", "example.com", `{"xms_edov": "0"}`, false},
		{"azure", "example.com", `{"email_verified": true, "hd": "example.com"}`, false},
		{
			"azure", "example.com",
			`{"xms_edov": true, "email": null, "preferred_username": "known11@example.com"}`, false,
		},
	} {
		known, unknown := fmt.Sprintf("known%d@%s", i, c.domain), fmt.Sprintf("unknown%d@%s", i, c.domain)
		w.Person(known)
		want, accounts := "/login?error=sso_link_required", 0
		if c.vouches {
			want, accounts = "/sso-callback", 1
		}
		for _, email := range []string{known, unknown} {
			assert.Equal(t, want, w.Landing(w.SSO(c.provider, email, "vouch", "", "claims", c.claims)),
				"%v %s", c, email)
		}
		assert.Equal(t, accounts, w.Count("shared.users WHERE email = $1", unknown), c)
		w.Login(known).OK()
	}
}

func TestAPersonIsKnownByTheirSubjectNotTheirAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Person("victim@example.com")
	for provider, claim := range map[string]string{"google": "sub", "azure": "oid"} {
		w.Resume(w.SSO(provider, person))
		renamed := w.Resume(w.SSO(provider, person, "claims", `{"email": "victim@example.com"}`))
		assert.Equal(t, person, renamed.Text("user.email"))
		assert.Equal(t, "/login?error=sso_link_required",
			w.Landing(w.SSO(provider, person, "claims", `{"`+claim+`": "a successor"}`)))
	}
	assert.Equal(t, "/login?error=sso_link_required", w.Landing(w.SSO("azure", person, "personal", "on")),
		"the same oid in another directory")
}

func TestAnIDTokenThatFailsAnyCheckSignsNobodyIn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	refused := func(provider string, fields ...string) {
		assert.Equal(t, "/login?error=sso_failed", w.Landing(w.SSO(provider, person, fields...)), "%s %v",
			provider, fields)
	}
	for _, provider := range []string{"google", "azure"} {
		for _, claims := range []string{
			`{"nonce": "another"}`, `{"nonce": null}`, `{"aud": "another"}`, `{"aud": ["sandbox-client", "another"]}`,
			`{"exp": 1}`, `{"iss": "https://issuer.example"}`, `{"sub": "", "oid": ""}`,
			`{"sub": "\u0000", "oid": "\u0000"}`,
		} {
			refused(provider, "claims", claims)
		}
	}
	refused("azure", "claims", `{"tid": "99999999-2222-4333-8444-555555555555"}`)
	refused("azure", "claims", `{"tid": "common", "iss": "`+w.IDP.MicrosoftAuthority()+`/common/v2.0"}`)
	refused("azure", "key", "personal")
	assert.Zero(t, w.Count("shared.users"))
}

func TestMicrosoftAdmitsOnlyTheConfiguredDirectories(t *testing.T) {
	t.Parallel()
	for directory, admits := range map[string][2]bool{
		"common":                               {true, true},
		"organizations":                        {true, false},
		idp.WorkDirectory:                      {true, false},
		"99999999-2222-4333-8444-555555555555": {false, false},
	} {
		w := harness.New(t, "AZURE_TENANT_ID", directory)
		work, personal := w.SSO("azure", "work@example.com"), w.SSO("azure", "home@example.com", "personal", "on")
		assert.Equal(t, admits, [2]bool{cookieOf(work) != "", cookieOf(personal) != ""}, directory)
	}
}

func TestAnAttemptBelongsToOneBrowserAndOneProviderForTenMinutes(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	attempt := func(fields ...string) harness.Return {
		return w.AtProvider(w.Visitor().Get("/api/auth/google"), append(fields, "email", person, "vouch", "on")...)
	}
	const failed = "/login?error=sso_failed"
	mine, theirs := attempt(), attempt()
	for _, wrong := range []harness.Return{
		{Browser: w.Visitor(), Path: mine.Path},
		{Browser: theirs.Browser, Path: mine.Path},
		{Browser: mine.Browser, Path: strings.Replace(mine.Path, "google", "azure", 1)},
		{Browser: mine.Browser, Path: "/api/auth/google/callback?state=&code=%00"},
	} {
		assert.Equal(t, failed, w.Landing(wrong.Follow()))
	}
	w.Resume(mine.Follow())

	// PKCE: a code that was issued for one attempt is worthless in another.
	injected := attempt()
	injected.Path = regexp.MustCompile(`code=\w+`).
		ReplaceAllString(injected.Path, regexp.MustCompile(`code=\w+`).FindString(attempt().Path))
	assert.Equal(t, failed, w.Landing(injected.Follow()))
	assert.Equal(t, "/login?error=sso_cancelled", w.Landing(attempt("action", "cancel").Follow()))
	w.Advance(10 * time.Minute)
	assert.Equal(t, failed, w.Landing(theirs.Follow()))
}

func TestAProvidersOutageStopsNothingElse(t *testing.T) {
	t.Parallel()
	down := httptest.NewServer(http.NotFoundHandler())
	defer down.Close()
	w := harness.New(t, "GOOGLE_ISSUER_URL", down.URL)
	assert.Equal(t, "/login?error=sso_unavailable", w.Landing(w.Visitor().Get("/api/auth/google")))
	w.As(w.Person(person)).Post("/api/auth/sso/link/google", nil).Problem(503, "sso_unavailable")
	w.Resume(w.SSO("azure", person))
}

func TestLinkingAndUnlinkingFromSettings(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me, other := w.As(w.Person(person)), w.As(w.Person("other@example.com"))
	unlink(me, "google").Problem(404, "provider_not_linked")

	assert.Equal(t, "/settings?linked=google", link(w, me, "google", "work@example.com"))
	assert.Equal(t, "/settings?linked=azure", link(w, me, "azure", "work@example.com"))
	assert.Equal(t, []string{"google", "azure"}, me.Get(methods).Each("identities", "provider"))
	assert.Equal(t, person, w.Resume(w.SSO("google", "work@example.com", "vouch", "")).Text("user.email"))
	assert.Equal(t, "/settings?error=identity_taken", link(w, other, "google", "work@example.com"))
	assert.Equal(t, "/settings?error=provider_linked", link(w, me, "google", "second@example.com"))

	unlink(me, "google").Want(204)
	assert.Equal(t, "/login?error=sso_link_required", w.Landing(w.SSO("google", person)), "an unlinking is remembered")
	assert.Equal(t, "/settings?linked=google", link(w, me, "google", person))
	unlink(me, "azure").Want(204)

	begun := w.AtProvider(other.Post("/api/auth/sso/link/azure", nil).OK(), "email", "late@example.com")
	other.Post("/api/auth/logout", nil).Want(204)
	assert.Equal(t, "/settings?error=unauthenticated", w.Landing(begun.Follow()))
}

func TestASuspendedOrganisationClosesEveryWayIn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	passkey := w.NewPasskey().AddTo(w.As(w.President(buyer)))
	w.Exec("UPDATE shared.organizations SET suspended_at = now()")

	w.Login(buyer).Problem(403, "organization_suspended")
	passkey.SignIn().Problem(403, "organization_suspended")
	reset(w, w.ResetToken(buyer)).Problem(403, "organization_suspended")
	assert.Equal(t, "/login?error=organization_suspended", w.Landing(w.SSO("google", buyer)))
	assert.Equal(t, 1, w.Count("shared.sessions"))
}

func TestALapsedAttemptGoesBackToWhereItBegan(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	begun := w.AtProvider(w.As(w.Person(person)).Post("/api/auth/sso/link/google", nil).OK(), "email", person)
	w.Advance(10 * time.Minute)
	assert.Equal(t, "/settings?error=sso_failed", w.Landing(begun.Follow()))
}

func TestGooglemailIsGmail(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	assert.Equal(t, "new@googlemail.com", w.Resume(w.SSO("google", "new@googlemail.com")).Text("user.email"))
	known := w.Person("known@gmail.com")
	assert.Equal(t, known.Text("user.id"), w.Resume(w.SSO("google", "known@googlemail.com")).Text("user.id"))

	for _, email := range []string{"unverified@googlemail.com", "known@notgooglemail.com"} {
		assert.Equal(t, "/login?error=sso_link_required", w.Landing(w.SSO("google", email, "vouch", "")))
	}
	assert.Equal(t, "/login?error=sso_link_required", w.Landing(w.SSO("azure", "kno\u200bwn@gmail.com")),
		"a look-alike mailbox")
}

func TestAWrongOrExpiredMicrosoftSecretIsNamed(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	assert.Equal(t, "/login?error=sso_failed", w.Landing(w.SSO("azure", person, "expired", "on")))
	assert.Contains(t, w.Log.String(), "AADSTS7000222")

	assert.Regexp(t, `ok +microsoft`, w.Refused("doctor"))
	w.Settings["AZURE_CLIENT_SECRET"] = "a-wrong-secret"
	assert.Regexp(t, `fault +microsoft.*AADSTS7000215`, w.Refused("doctor"))
	w.Settings["AZURE_HOME_TENANT_ID"] = ""
	assert.Regexp(t, `warning +microsoft.*\n.*AZURE_HOME_TENANT_ID`, w.Refused("doctor"),
		"it is never called fine unjudged")
}
