package test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/client"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const userinfo = "/oauth/userinfo"

// withApplication gives a signed-in president, and an application.
func withApplication(t *testing.T, flags ...string) (*harness.World, harness.Visitor, harness.Application) {
	t.Helper()
	w, me := withPresident(t)
	return w, me, w.AddApplication("Books", flags...)
}

func TestAStockOpenIDLibrarySignsAPersonIn(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	provider, err := oidc.NewProvider(t.Context(), w.URL)
	require.NoError(t, err)

	for _, style := range []oauth2.AuthStyle{oauth2.AuthStyleInHeader, oauth2.AuthStyleInParams} {
		config := oauth2.Config{
			ClientID: app.ID, ClientSecret: app.Secret, Endpoint: provider.Endpoint(), RedirectURL: harness.Callback,
			Scopes: []string{"openid", "email", "profile", "offline_access", "unknown"},
		}
		config.Endpoint.AuthStyle = style
		attempt := app.Attempt()
		start, err := url.Parse(config.AuthCodeURL("a b&c=é", oidc.Nonce("n"), oauth2.S256ChallengeOption(attempt.Verifier)))
		require.NoError(t, err)
		attempt.Parameters = start.Query()

		token, err := config.Exchange(t.Context(), attempt.Outcome(me).Get("code"), oauth2.VerifierOption(attempt.Verifier))
		require.NoError(t, err)
		assert.Equal(t, "openid email profile offline_access", token.Extra("scope"))
		id, err := provider.Verifier(&oidc.Config{ClientID: app.ID}).Verify(t.Context(), token.Extra("id_token").(string))
		require.NoError(t, err)
		assert.Equal(t, []string{"n", me.Get(profile).Text("user.id")}, []string{id.Nonce, id.Subject})

		token.Expiry = time.Now()
		info, err := provider.UserInfo(t.Context(), config.TokenSource(t.Context(), token))
		require.NoError(t, err)
		assert.Equal(t, []any{id.Subject, buyer, true}, []any{info.Subject, info.Email, info.EmailVerified})
	}
}

func TestAnApplicationsTokensSayWhoAndWhereAndPassTheGuard(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	tokens := app.SignIn(me)
	assert.Equal(t, "no-store", tokens.Header.Get("Cache-Control"))
	access := tokens.Claims("access_token")
	assert.Equal(t, []string{"ledgeriq", app.ID, "president", schemaOf(me)},
		[]string{access.Text("aud"), access.Text("client_id"), access.Text("role"), access.Text("schemaName")})
	assert.NotEmpty(t, access.Text("jti"))
	assert.Equal(t, me.Get(orgPath).Value("permissions"), access.Value("permissions"))

	info := w.Holding(tokens).Get(userinfo).OK()
	assert.Equal(t, info.Body, w.Holding(tokens).Post(userinfo, nil).OK().Body)
	assert.Len(t, info.Value(""), 7)
	for claim, value := range info.Value("").(JSON) {
		assert.Equal(t, value, tokens.Claims("id_token").Value(claim), claim)
	}
	me.Get(userinfo).OAuthError(403, "insufficient_scope")

	for _, fresh := range []bool{false, true} {
		backend := guarded(t, client.GuardConfig{Issuer: w.URL, Fresh: fresh})
		assert.Equal(t, schemaOf(me), backend.WithToken(tokens.Text("access_token")).Get("/").OK().Text("SchemaName"))
		backend.WithToken(tokens.Text("id_token")).Get("/").Problem(401, "unauthenticated")
	}
	refused := w.Visitor().WithToken(tokens.Text("id_token")).Get(userinfo).OAuthError(401, "invalid_token")
	assert.Equal(t, `Bearer error="invalid_token"`, refused.Header.Get("WWW-Authenticate"))
}

func TestAScopeDecidesTheClaimsAndTheRefreshToken(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	bare := app.SignIn(me, "scope", "openid", "nonce", "")
	assert.Nil(t, bare.Value("refresh_token"))
	for _, claims := range []harness.Reply{bare.Claims("id_token"), w.Holding(bare).Get(userinfo).OK()} {
		assert.Equal(t, []any{nil, nil, nil}, []any{claims.Value("email"), claims.Value("name"), claims.Value("nonce")})
	}
	lasting := app.SignIn(me, "scope", "openid offline_access")
	app.Refresh(lasting, "scope", "openid email").OAuthError(400, "invalid_scope")
	assert.Equal(t, "openid offline_access", app.Refresh(lasting, "scope", "openid").OK().Text("scope"))

	// Switching gives a new token, which must not outlast a sign-in that has no refresh token.
	w.Advance(59 * time.Minute)
	switched := w.Holding(bare).Post(switchOrg, JSON{"orgId": bare.Claims("id_token").Text("orgId")}).OK()
	w.Advance(2 * time.Minute)
	w.As(switched).Get(orgPath).Problem(401, "unauthenticated")
}

func TestAnErrorNeverGoesToAnAddressThatIsNotRegistered(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	w.AddApplication("Other", "--redirect-uri", "https://other.example.com/callback")
	faults := [][]string{{"client_id", ""}, {"client_id", "app_unknown"}, {"client_id", "\x00"}}
	for _, uri := range []string{
		"", harness.Callback + "/", harness.Callback + "?a=1", harness.Callback + "#", harness.Callback + "/../x",
		"https://BOOKS.example.com/callback", "https://books.example.com:443/callback", "http://books.example.com/callback",
		"https://books.example.com@evil.example/callback", "https://other.example.com/callback",
	} {
		faults = append(faults, []string{"redirect_uri", uri})
	}
	for _, fault := range faults {
		for _, responseType := range []string{"code", "token"} {
			attempt := app.Attempt(append(fault, "response_type", responseType, "prompt", "none")...)
			query := attempt.Parameters.Encode()
			assert.Empty(t, attempt.Start().OAuthError(400, "invalid_request").Header.Get("Location"))
			me.Authorize(query).Problem(400, "invalid_request")
			navigation := w.Visitor().With("Sec-Fetch-Mode", "navigate").Get("/oauth/authorize?" + query)
			assert.Equal(t, "/authorize?"+query, w.Landing(navigation), "a person is shown a page of ours")
		}
	}
	twice := app.Attempt()
	twice.Parameters.Add("redirect_uri", "https://evil.example")
	twice.Start().OAuthError(400, "invalid_request")
	assert.Zero(t, w.Count("shared.authorization_codes"))
}

func TestAFaultyAuthorizationRequestGetsTheProtocolsError(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--service")
	for fault, want := range map[[2]string]string{
		{"response_type", "token"}:         "unsupported_response_type",
		{"response_type", "code id_token"}: "unsupported_response_type",
		{"code_challenge", ""}:             "invalid_request",
		{"code_challenge_method", "plain"}: "invalid_request",
		{"scope", "openid service"}:        "invalid_scope",
		{"request_uri", "https://a.test"}:  "request_uri_not_supported",
		{"nonce", "\x00"}:                  "invalid_request",
	} {
		attempt := app.Attempt(fault[:]...)
		for _, reply := range []harness.Reply{attempt.Start(), me.Authorize(attempt.Parameters.Encode())} {
			returned := attempt.Returned(reply)
			assert.Equal(t, []string{want, ""}, []string{returned.Get("error"), returned.Get("code")}, fault)
		}
	}
	byForm := w.Visitor().With("Origin", "https://books.example.com").PostForm("/oauth/authorize", app.Attempt().Parameters)
	assert.True(t, strings.HasPrefix(w.Landing(byForm), "/authorize?"))
}

func TestOnlyTheRefreshCookieBuysACode(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	session, tokens, page := w.Login(buyer).OK(), app.SignIn(me), app.Attempt().Page()
	w.EnrolApp(me)
	challenge := w.Login(buyer).OK().Text("mfaToken")
	for _, stranger := range []harness.Visitor{
		w.Visitor(), w.Visitor().WithToken(session.Text("accessToken")), w.Holding(tokens),
		w.Visitor().WithCookie(tokens.Text("refresh_token")), w.Visitor().WithCookie(challenge),
	} {
		stranger.Authorize(page).Problem(401, "unauthenticated")
	}
	me.With("Origin", "https://books.example.com").Authorize(page).Problem(403, "foreign_origin")
	// This session began before the second factor was turned on, and has never shown it.
	w.As(session).Authorize(page).Problem(403, "reauth_required")
	me.Authorize(page).OK()
}

func TestACodeWorksOnceAndItsReplayEndsWhatItBought(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	other, attempt := app.SignIn(me), app.Attempt()
	code := attempt.Outcome(me).Get("code")
	tokens := app.Refresh(attempt.Trade(code).OK()).OK()
	w.Advance(10 * time.Minute)
	attempt.Trade(code).OAuthError(400, "invalid_grant")
	assertEnded(t, w, app, tokens)
	w.Holding(other).Get(orgPath).OK()

	code = attempt.Outcome(me).Get("code")
	replies := harness.Race(6, func(int) harness.Reply { return attempt.Trade(code) })
	assert.Equal(t, map[int]int{200: 1, 400: 5}, harness.Tally(replies))
	for _, reply := range replies {
		w.Holding(reply).Get(orgPath).Problem(401, "unauthenticated")
	}
}

func TestACodeIsBoundToItsClientAddressVerifierAndMinute(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--redirect-uri", "https://books.example.com/second")
	w.StopClock()
	for _, fault := range [][]string{
		{"code_verifier", ""}, {"code_verifier", oauth2.GenerateVerifier()},
		{"redirect_uri", ""}, {"redirect_uri", "https://books.example.com/second"},
	} {
		attempt := app.Attempt()
		code := attempt.Outcome(me).Get("code")
		attempt.Trade(code, fault...).OAuthError(400, "invalid_grant")
		attempt.Trade(code).OAuthError(400, "invalid_grant")
	}
	attempt := app.Attempt()
	early, late := attempt.Outcome(me).Get("code"), attempt.Outcome(me).Get("code")
	w.AddApplication("Other").Attempt().Trade(early, "code_verifier", attempt.Verifier).OAuthError(400, "invalid_grant")
	w.Advance(59 * time.Second)
	attempt.Trade(early).OK()
	w.Advance(time.Second)
	attempt.Trade(late).OAuthError(400, "invalid_grant")
}

func TestTheTokenEndpointAuthenticatesItsClientAndAnswersInOAuthsTerms(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	app := w.AddApplication("Books")
	wrong := app
	wrong.Secret += "x"
	for _, endpoint := range []string{"token", "introspect", "revoke"} {
		path := "/oauth/" + endpoint
		refused := wrong.Call(endpoint, "token", "x").OAuthError(401, "invalid_client")
		assert.Contains(t, refused.Header.Get("WWW-Authenticate"), "Basic")
		w.Visitor().PostForm(path, harness.Form("client_id", app.ID)).OAuthError(401, "invalid_client")
		inAddress := path + "?" + harness.Form("client_id", app.ID, "client_secret", app.Secret).Encode()
		w.Visitor().PostForm(inAddress, nil).OAuthError(401, "invalid_client")
		app.Call(endpoint).OAuthError(400, "invalid_request")
		app.Call(endpoint, "token", "x", "client_secret", app.Secret).OAuthError(400, "invalid_request")
		app.Call(endpoint, "token", strings.Repeat("x", 70_000)).OAuthError(413, "invalid_request")
		w.Visitor().PostForm(path, url.Values{"token": {"a", "b"}}).OAuthError(400, "invalid_request")
		w.Visitor().Post(path, JSON{"token": "x"}).OAuthError(400, "invalid_request")
		w.Visitor().Get(path).OAuthError(405, "invalid_request")
	}
	for grant, want := range map[string]string{
		"password":           "unsupported_grant_type",
		"client_credentials": "unauthorized_client",
		"authorization_code": "invalid_request",
		"refresh_token":      "invalid_request",
	} {
		app.Call("token", "grant_type", grant).OAuthError(400, want)
	}
	assert.Contains(t, harness.Tally(harness.Race(100, func(int) harness.Reply { return wrong.Call("token") })), 429)
	app.Call("introspect", "token", "x").OK()

	restore := w.DB.Outage(t)
	app.Call("token").OAuthError(503, "temporarily_unavailable")
	restore()
}

func TestPromptAndMaxAgeAskForAFreshSignIn(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	w.Advance(20 * time.Minute)
	before := app.SignIn(me, "max_age", "3600", "prompt", "consent").Claims("id_token")
	assert.InDelta(t, w.Now().Add(-20*time.Minute).Unix(), before.Value("auth_time"), 300)

	for _, demand := range [][]string{{"prompt", "login"}, {"max_age", "600"}, {"max_age", "0"}} {
		attempt := app.Attempt(append(demand, "asked_at", "1")...)
		page := attempt.Page()
		me.Authorize(page).Problem(403, "reauth_required")
		again := w.As(w.Login(buyer).OK())
		tokens := attempt.Trade(attempt.Returned(again.Authorize(page)).Get("code")).OK()
		authTime := tokens.Claims("id_token").Value("auth_time")
		assert.InDelta(t, w.Now().Unix(), authTime, 300)
		w.Advance(time.Minute)
		assert.Equal(t, authTime, app.Refresh(tokens).OK().Claims("id_token").Value("auth_time"))
	}
}

func TestASilentRequestNeverShowsAPage(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	silently := func(browser harness.Visitor, pairs ...string) string {
		return app.Attempt(append(pairs, "prompt", "none")...).Outcome(browser).Get("error")
	}
	hint := app.SignIn(me).Text("id_token")
	assert.Empty(t, silently(me, "id_token_hint", hint))
	assert.Equal(t, "login_required", silently(w.Visitor()))
	assert.Equal(t, "login_required", silently(me, "max_age", "0"))
	assert.Equal(t, "login_required", silently(w.As(w.Member(me, person, "viewer")), "id_token_hint", hint))
	w.Buy(buyer, "Birch Lane HOA")
	assert.Equal(t, "interaction_required", silently(me))
}

func TestSomeoneInSeveralAssociationsChoosesOneThatIsOpenToThem(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	maple := me.Get(orgPath).Text("id")
	w.Buy(buyer, "Birch Lane HOA")
	birch := me.Get(profile).Text("organizations.0.id")
	orgOf := func(tokens harness.Reply) string { return tokens.Claims("access_token").Text("orgId") }
	assert.Equal(t, birch, orgOf(app.SignIn(me, "organization", birch)))
	assert.Equal(t, maple, me.Post(refresh, nil).OK().Text("currentOrg.id"), "our own pages stay where they were")

	for _, attempt := range []harness.Attempt{app.Attempt(), app.Attempt("organization", maple, "prompt", "select_account")} {
		me.Authorize(attempt.Page()).Problem(409, "organization_required")
		chosen := me.Post("/api/auth/authorize", JSON{"query": attempt.Page(), "orgId": birch})
		assert.Equal(t, birch, orgOf(attempt.Trade(attempt.Returned(chosen).Get("code")).OK()))
	}

	stranger := w.President("neighbour@example.com").Text("currentOrg.id")
	assert.Equal(t, "access_denied", app.Attempt("organization", stranger).Outcome(me).Get("error"))
	assert.Equal(t, "access_denied", app.Attempt().Outcome(w.As(w.Person(person))).Get("error"))
	for _, shut := range []string{"suspended_at = now()", "suspended_at = NULL, closed_at = now()"} {
		w.Exec("UPDATE shared.organizations SET "+shut+" WHERE id = $1", birch)
		assert.Equal(t, "access_denied", app.Attempt("organization", birch).Outcome(me).Get("error"))
		tokens := app.SignIn(me)
		assert.Equal(t, maple, orgOf(tokens))
		w.Holding(tokens).Post(switchOrg, JSON{"orgId": birch}).Problem(403, "organization_suspended")
	}
}

func TestAnAssociationsSecondFactorRuleHoldsForApplications(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t)
	member := w.As(w.Member(me, person, "viewer"))
	tokens, attempt := app.SignIn(member), app.Attempt()
	code := attempt.Outcome(member).Get("code")
	w.EnrolApp(me)
	me.Patch(orgPath, JSON{"requireMfa": true}).OK()

	assertEnded(t, w, app, tokens)
	attempt.Trade(code).OAuthError(400, "invalid_grant")
	member.Authorize(attempt.Page()).Problem(403, "mfa_required")
	assert.Equal(t, "interaction_required", app.Attempt("prompt", "none").Outcome(member).Get("error"))
	w.EnrolApp(member)
	w.Holding(app.SignIn(member)).Get(units).OK()
}
