//go:build bench

package bench

import (
	"encoding/json"
	"fmt"
	"net/url"
	"strconv"
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func BenchmarkApplications(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	app := newApplication(f)
	f.AwaitJobs()
	f.signIn()
	app.signInAll()

	own := f.reading("/api/auth/profile", "president")
	delegated := repeating("president", func(i int) []byte {
		return request(i, "GET /api/auth/profile", "", "Authorization: Bearer "+app.held[i].AccessToken)
	})
	m := alternate(rate(b, f.server, connections, delegated), rate(b, f.server, connections, own))
	report("A read with an application's token, to one with ours", 100*m[0]/m[1], atLeast(80, "%"),
		"%.0f/s and %.0f/s", m[0], m[1])

	m = alternate(rate(b, f.server, connections, app.signIn), rate(b, f.server, connections, f.refresh))
	note("A code issued and traded, to our own refresh", "%.0f/s and %.0f/s, which is %.0f%%", m[0], m[1], 100*m[0]/m[1])
}

// application holds each person's tokens.
type application struct {
	harness.Application
	fleet   *fleet
	attempt harness.Attempt
	held    [sessions]struct {
		AccessToken  string `json:"access_token"`
		RefreshToken string `json:"refresh_token"`
	}
}

func newApplication(f *fleet) *application {
	app := &application{Application: f.AddApplication("Books", "--service"), fleet: f}
	app.attempt = app.Attempt()
	return app
}

func (a *application) signInAll() {
	b := a.fleet.T
	clients := []*client{dial(b, a.fleet.server), dial(b, a.fleet.server)}
	inParallel(b, len(clients), sessions, func(c, i int) error { return a.signIn(clients[c], i) })
}

func (a *application) serviceToken() work {
	return repeating("access_token", func(i int) []byte { return a.ask(i, "grant_type", "client_credentials") })
}

// ask is a request to the token endpoint.
func (a *application) ask(visitor int, pairs ...string) []byte {
	form := harness.Form(append(pairs, "client_id", a.ID, "client_secret", a.Secret)...).Encode()
	return append(request(visitor, "POST /oauth/token", "",
		"Content-Type: application/x-www-form-urlencoded", "Content-Length: "+strconv.Itoa(len(form))), form...)
}

func (a *application) obtain(c *client, i int, pairs ...string) error {
	if _, err := c.expect(a.ask(i, pairs...), "id_token"); err != nil {
		return err
	}
	return json.Unmarshal(c.body.Bytes(), &a.held[i])
}

func (a *application) signIn(c *client, i int) error {
	body, cookie := fmt.Sprintf(`{"query": %q}`, a.attempt.Parameters.Encode()), a.fleet.people[i].refreshToken
	if _, err := c.expect(request(i, "POST /api/auth/authorize", body, "Cookie: ledgeriq_rt="+cookie), "code="); err != nil {
		return err
	}
	var reply struct{ URL string }
	if err := json.Unmarshal(c.body.Bytes(), &reply); err != nil {
		return err
	}
	back, err := url.Parse(reply.URL)
	if err != nil {
		return err
	}
	return a.obtain(c, i, "grant_type", "authorization_code", "code", back.Query().Get("code"),
		"redirect_uri", harness.Callback, "code_verifier", a.attempt.Verifier)
}

// refresh fails unless the token was rotated.
func (a *application) refresh(c *client, i int) error {
	old := a.held[i].RefreshToken
	if err := a.obtain(c, i, "grant_type", "refresh_token", "refresh_token", old); err != nil {
		return err
	}
	if a.held[i].RefreshToken == old {
		return fmt.Errorf("the token of person %d was not rotated", i)
	}
	return nil
}
