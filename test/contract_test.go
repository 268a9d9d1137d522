package test

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// public is written out here, so that opening an operation takes two deliberate edits.
var public = []string{
	"listPlans", "createCheckoutSession", "getCheckoutStatus", "receiveStripeWebhook",
	"checkActivation", "activate", "resendActivation", "login", "logout",
	"register", "forgotPassword", "resetPassword", "verifyMfa", "getPasskeyLoginOptions", "loginWithPasskey",
	"listSsoProviders", "startSsoSignIn", "finishSsoSignIn",
	"getSsoProviders", "startGoogleSignIn", "finishGoogleSignIn", "startAzureSignIn", "finishAzureSignIn",
	"checkInvitation", "acceptInvitation", "getContact", "getJwks", "getLiveness", "getReadiness",
	"correctCheckoutEmail", "leaveOrgByLink", "requestEmailCode", "verifyEmailCode", "disownDevice",
	"getOpenIdConfiguration", "startAuthorization", "startAuthorizationByForm", "authorize", "getToken",
	"introspectToken", "revokeToken", "startEndSession", "startEndSessionByForm", "endSession",
}

var pathParameter = regexp.MustCompile(`\{\w+\}`)

func eachOperation(visit func(method, path string, op *openapi3.Operation)) {
	paths := harness.Spec().Paths.Map()
	for _, path := range slices.Sorted(maps.Keys(paths)) {
		for _, method := range slices.Sorted(maps.Keys(paths[path].Operations())) {
			op := paths[path].GetOperation(method)
			visit(method, pathParameter.ReplaceAllString(strings.NewReplacer("{provider}", "google", "{number}", "999999").Replace(path),
				"00000000-0000-4000-8000-000000000000"), op)
		}
	}
}

func TestEveryOperationIsClosedUnlessListedAsPublic(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	live := w.President(buyer).Text("accessToken")
	ended := w.Login(buyer).OK()
	w.As(ended).Post("/api/auth/logout", nil).Want(204)
	parts := strings.Split(live, ".")
	unsigned := base64.RawURLEncoding.EncodeToString([]byte(`{"alg":"none","typ":"at+jwt"}`)) + "." + parts[1] + "."

	var open []string
	eachOperation(func(method, path string, op *openapi3.Operation) {
		if w.Visitor().Do(method, path, nil).Status != 401 {
			open = append(open, op.OperationID)
			return
		}
		for _, stranger := range []harness.Visitor{
			w.Visitor().WithToken(""),
			w.Visitor().WithToken(unsigned),
			w.Visitor().WithToken(parts[0] + "." + parts[1] + "." + strings.Split(ended.Text("accessToken"), ".")[2]),
			w.Visitor().With("Authorization", "Basic "+live),
			w.Visitor().WithCookie(live),
			w.As(ended),
		} {
			if reply := stranger.Do(method, path, nil); strings.HasPrefix(path, "/oauth/") {
				reply.OAuthError(401, "invalid_token")
			} else {
				reply.Problem(401, "unauthenticated")
			}
		}
	})
	assert.ElementsMatch(t, public, open)
}

func TestEveryBodyIsHeldToJSONAndItsLimit(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.President(buyer)
	w.Promote(session)
	me := w.As(session)

	eachOperation(func(method, path string, op *openapi3.Operation) {
		if op.RequestBody == nil || op.RequestBody.Value.Content["application/json"] == nil {
			return
		}
		limit := cmp.Or(map[string]int{"createInvitations": 512}[op.OperationID], 64)
		oversized := `{"padding": "` + strings.Repeat("x", limit<<10) + `"}`
		for _, body := range []string{
			"{", `{"a": 1} trailing`, "[]", "null", `"text"`, "{\"a\": \"\xff\"}", strings.Repeat("[", 60_000),
		} {
			me.Do(method, path, body).Problem(400, "malformed_json")
		}
		me.With("Content-Type", "text/plain").Do(method, path, "{}").Problem(400, "json_required")
		assert.Contains(t, me.Do(method, path, oversized).Problem(413, "body_too_large").Text("detail"),
			fmt.Sprint(limit, " KiB"))
		// With no Content-Length, the limit is met while reading.
		me.Do(method, path, io.MultiReader(strings.NewReader(oversized))).Problem(413, "body_too_large")
	})
}

func TestValidationNeverEchoesASecret(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	reply := w.Visitor().Post(login, JSON{"password": []string{harness.Password}}).Invalid("email", "password")
	assert.NotContains(t, reply.Body, harness.Password)
}

func TestAnotherSiteCannotWriteOrRead(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "CORS_ORIGINS", "https://Front.example.com/")
	me := w.As(w.President(buyer))

	eachOperation(func(method, path string, _ *openapi3.Operation) {
		for _, origin := range []string{
			"https://evil.example", "https://front.example.com.evil.example", "http://front.example.com", "null",
		} {
			reply := me.With("Origin", origin).Do(method, path, nil)
			assert.Empty(t, reply.Header.Get("Access-Control-Allow-Origin"))
			// Applications' pages post to OAuth's operations, none of which reads a cookie.
			if method != http.MethodGet && !strings.HasPrefix(path, "/oauth/") {
				reply.Problem(403, "foreign_origin")
			}
		}
	})
	me.With("Origin", w.URL).Post(refresh, nil).OK()

	listed := me.With("Origin", "https://front.example.com").With("Sec-Fetch-Site", "same-site")
	assert.Contains(t, listed.Do("OPTIONS", refresh, nil).Want(204).Header.Get("Access-Control-Allow-Headers"),
		"Authorization")
	assert.Equal(t, "https://front.example.com",
		listed.Post(refresh, nil).OK().Header.Get("Access-Control-Allow-Origin"))
}

func TestUnknownRoutesAreProblemsAndPagesAreServed(t *testing.T) {
	t.Parallel()
	v := harness.New(t).Visitor()
	v.Get("/api/nothing").Problem(404, "route_not_found")
	v.Get(login).Problem(405, "method_not_allowed")
	v.Get("/assets/missing.js").Want(404)
	v.Get("/%ff.js").Want(404)
	v.Get("/docs/%ff").Want(404)
	v.Do("HEAD", "/readyz", nil).OK()

	page := v.Get("/activate?token=x").OK()
	assert.Contains(t, page.Body, "<title>LedgerIQ</title>")
	assert.Equal(t, "no-referrer", page.Header.Get("Referrer-Policy"))
	assert.NotContains(t, page.Header.Get("Content-Security-Policy"), "unsafe")

	assert.Equal(t, string(ledgeriq.OpenAPI), v.Get("/openapi.yaml").OK().Body)
	files := regexp.MustCompile(`(?:src|href)="([^"]+\.(?:js|css))"`).
		FindAllStringSubmatch(v.Get("/docs").OK().Body, -1)
	require.Len(t, files, 3)
	for _, file := range files {
		assert.NotEmpty(t, v.Get(file[1]).OK().Body)
	}
}

func TestEachRequestIsLoggedUnderItsIDWithoutItsQuery(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	reply := w.Visitor().From("192.0.2.7").Get(activate + "?token=do-not-log-this")
	id := reply.Header.Get("X-Request-Id")
	assert.Equal(t, id, reply.Text("requestId"))
	assert.Regexp(t,
		`"path":"/api/auth/activate","status":400,"ms":[\d.]+,"client":"192.0.2.7","code":"link_invalid","request_id":"`+
			id+`"`, w.Log.String())
	assert.NotContains(t, w.Log.String(), "do-not-log-this")
}

func TestTheCheckersThemselvesCanFail(t *testing.T) {
	t.Parallel()
	request, header := httptest.NewRequest("GET", "/api/billing/status", nil),
		http.Header{"Content-Type": {"application/json"}}
	require.NoError(t, harness.CheckReply(request, 200, header, []byte(`{"status": "active"}`)))
	require.Error(t, harness.CheckReply(request, 200, header, []byte(`{"status": "ready"}`)))
	require.Error(t, harness.CheckReply(request, 418, header, []byte(`{}`)))
	header.Set("Content-Type", "application/problem+json")
	const problem = `{"title": "Not Found", "status": 404, "code": "checkout_not_found", "detail": "", "requestId": ""}`
	require.NoError(t, harness.CheckReply(request, 404, header, []byte(problem)))
	require.Error(t, harness.CheckReply(request, 404, header, []byte(strings.Replace(problem, "checkout", "new", 1))))
	require.Error(t, harness.CheckWebhook(header, []byte(`{"type": "member.joined"}`)))

	call := httptest.NewRequest("POST", "/v1/checkout/sessions",
		strings.NewReader("mode=subscription&no_such_parameter=1"))
	call.Header = http.Header{
		"Authorization": {"Bearer " + stripesim.SecretKey},
		"Content-Type":  {"application/x-www-form-urlencoded"},
	}
	assert.Equal(t, 400, harness.AskStripeMock(call).Code)
}

func TestPeopleAreToldWhoToContact(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t), "MAIL_FROM", "LedgerIQ <hello@example.com>", "TERMS_URL",
		"https://example.com/legal#terms")
	stop := w.Start()
	assert.JSONEq(t, `{"supportEmail": "hello@example.com", "termsUrl": "https://example.com/legal#terms"}`,
		w.Visitor().Get("/api/contact").OK().Body)
	stop()
	w.Settings["SUPPORT_EMAIL"] = "help@example.com"
	w.Start()
	assert.Equal(t, "help@example.com", w.Visitor().Get("/api/contact").OK().Text("supportEmail"))
	w.Register(person).OK()
	assert.Equal(t, "<help@example.com>", w.Mail(person)[0].ReplyTo)
}
