package harness

import (
	"crypto/rand"
	"encoding/base64"
	"net/http"
	"net/url"
	"strings"

	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
)

// Callback is where the harness's applications receive a sign-in. Nothing listens there.
const Callback = "https://books.example.com/callback"

// Application is a registered client.
type Application struct {
	ID, Secret string
	w          *World
}

// AddApplication registers one with Callback, and any further flags of `client add`.
func (w *World) AddApplication(name string, flags ...string) Application {
	w.T.Helper()
	added := w.Operate(append([]string{"client", "add", name, "--redirect-uri", Callback}, flags...)...)
	return Application{ID: added.Text("clientId"), Secret: added.Text("clientSecret"), w: w}
}

// Form makes parameters from pairs of name and value. A later pair wins, and an empty value removes its name.
func Form(pairs ...string) url.Values {
	form := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		if form.Set(pairs[i], pairs[i+1]); pairs[i+1] == "" {
			form.Del(pairs[i])
		}
	}
	return form
}

// PostForm sends a form.
func (v Visitor) PostForm(path string, form url.Values) Reply {
	v.t.Helper()
	return v.With("Content-Type", "application/x-www-form-urlencoded").Post(path, form.Encode())
}

// Call posts a form to one of OAuth's endpoints, with Basic authentication.
func (a Application) Call(endpoint string, pairs ...string) Reply {
	a.w.T.Helper()
	basic := base64.StdEncoding.EncodeToString([]byte(a.ID + ":" + a.Secret))
	return a.w.Visitor().With("Authorization", "Basic "+basic).PostForm("/oauth/"+endpoint, Form(pairs...))
}

// Attempt is one sign-in to an application.
type Attempt struct {
	Parameters url.Values
	Verifier   string
	app        Application
}

// Attempt prepares a good request for every scope. The pairs change it.
func (a Application) Attempt(pairs ...string) Attempt {
	verifier := oauth2.GenerateVerifier()
	return Attempt{app: a, Verifier: verifier, Parameters: Form(append([]string{
		"client_id", a.ID, "redirect_uri", Callback, "response_type", "code",
		"scope", "openid email profile offline_access", "state", rand.Text(), "nonce", rand.Text(),
		"code_challenge", oauth2.S256ChallengeFromVerifier(verifier), "code_challenge_method", "S256",
	}, pairs...)...)}
}

// Start calls the authorization endpoint.
func (a Attempt) Start() Reply {
	a.app.w.T.Helper()
	return a.app.w.Visitor().Get("/oauth/authorize?" + a.Parameters.Encode())
}

// Page starts the attempt, and returns the query with which our page opens.
func (a Attempt) Page() string {
	a.app.w.T.Helper()
	query, found := strings.CutPrefix(a.app.w.Landing(a.Start()), "/authorize?")
	require.True(a.app.w.T, found, query)
	return query
}

// Authorize does what our page does in this browser.
func (v Visitor) Authorize(query string) Reply {
	v.t.Helper()
	return v.Post("/api/auth/authorize", JSON{"query": query})
}

// Returned checks that a reply sends the browser to Callback for this attempt, and returns what it carries there.
func (a Attempt) Returned(reply Reply) url.Values {
	t := a.app.w.T
	t.Helper()
	address := reply.Header.Get("Location")
	if reply.Status != http.StatusSeeOther {
		address = reply.OK().Text("url")
	}
	query, found := strings.CutPrefix(address, Callback+"?")
	require.True(t, found, address)
	returned := must(url.ParseQuery(query))
	require.Equal(t, a.Parameters.Get("state"), returned.Get("state"))
	require.Equal(t, a.app.w.URL, returned.Get("iss"))
	return returned
}

// Outcome goes through the attempt in a browser, and returns what the application gets.
func (a Attempt) Outcome(browser Visitor) url.Values {
	a.app.w.T.Helper()
	return a.Returned(browser.Authorize(a.Page()))
}

// Trade presents a code. The pairs change the request.
func (a Attempt) Trade(code string, pairs ...string) Reply {
	a.app.w.T.Helper()
	return a.app.Call("token", append([]string{
		"grant_type", "authorization_code", "code", code, "redirect_uri", Callback, "code_verifier", a.Verifier,
	}, pairs...)...)
}

// SignIn goes through a whole attempt, and returns the tokens.
func (a Application) SignIn(browser Visitor, pairs ...string) Reply {
	a.w.T.Helper()
	attempt := a.Attempt(pairs...)
	outcome := attempt.Outcome(browser)
	require.Empty(a.w.T, outcome.Get("error_description"))
	return attempt.Trade(outcome.Get("code")).OK()
}

// Refresh presents the refresh token of an earlier reply.
func (a Application) Refresh(tokens Reply, pairs ...string) Reply {
	a.w.T.Helper()
	return a.Call("token",
		append([]string{"grant_type", "refresh_token", "refresh_token", tokens.Text("refresh_token")}, pairs...)...)
}

// AsService holds a new service token.
func (a Application) AsService() Visitor {
	a.w.T.Helper()
	return a.w.Holding(a.Call("token", "grant_type", "client_credentials").OK())
}

// Holding holds the access token of a reply from the token endpoint.
func (w *World) Holding(tokens Reply) Visitor {
	return w.Visitor().WithToken(tokens.Text("access_token"))
}

// OAuthError fails the test unless the reply is OAuth's error with this status and code.
func (r Reply) OAuthError(status int, code string) Reply {
	r.t.Helper()
	require.Equal(r.t, code, r.Want(status).Text("error"), r.Body)
	return r
}

// Claims returns the payload of the JWT in a field, without checking its signature.
func (r Reply) Claims(field string) Reply {
	r.t.Helper()
	parts := strings.Split(r.Text(field), ".")
	require.Len(r.t, parts, 3, r.Body)
	return Reply{t: r.t, Body: string(must(base64.RawURLEncoding.DecodeString(parts[1])))}
}
