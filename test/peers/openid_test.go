//go:build peers

package peers

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

type openIDPeer struct {
	peer
	w world
}

// try returns the library's result, or its "refusal".
func (p openIDPeer) try(step string, pairs ...string) harness.Reply {
	p.t.Helper()
	input := harness.JSON{}
	for i := 0; i < len(pairs); i += 2 {
		input[pairs[i]] = pairs[i+1]
	}
	return p.Post("/"+step, input).OK()
}

func (p openIDPeer) do(step string, pairs ...string) harness.Reply {
	p.t.Helper()
	result := p.try(step, pairs...)
	require.Empty(p.t, result.Text("refusal"), step)
	return result
}

// open goes to an address that the library has built.
func (p openIDPeer) open(built harness.Reply) harness.Reply {
	return p.w.Visitor().Get(strings.TrimPrefix(built.Text("url"), p.w.URL))
}

// authorize returns the address at which the browser comes back.
func (p openIDPeer) authorize(browser harness.Visitor, pairs ...string) string {
	page := p.w.Landing(p.open(p.do("begin", pairs...)))
	return browser.Authorize(strings.TrimPrefix(page, "/authorize?")).OK().Text("url")
}

func TestOpenIDClientUsesEveryEndpoint(t *testing.T) {
	t.Parallel()
	for _, authentication := range []string{"ClientSecretBasic", "ClientSecretPost"} {
		t.Run(authentication, func(t *testing.T) {
			t.Parallel()
			w := prepare(t)
			w.Serve()
			w.Buy(buyer, association)
			me, client := w.As(activate(t, w)), w.AddApplication("Books", "--service")
			app := openIDPeer{w: w, peer: startPeer(t, "openid.js", harness.JSON{
				"issuer": w.URL, "id": client.ID, "secret": client.Secret,
				"callback": harness.Callback, "authentication": authentication,
			})}

			back := app.authorize(me)
			altered := strings.Replace(back, "iss=http", "iss=https", 1)
			assert.Equal(t, "OAUTH_INVALID_RESPONSE", app.try("finish", "url", altered).Text("refusal"))
			first := app.do("finish", "url", back)
			assert.Subset(t, first.Value("claims"), harness.JSON{"email": buyer, "orgName": association})
			tokens := app.do("refresh", "token", first.Text("refresh_token"))
			access, subject := tokens.Text("access_token"), first.Text("claims.sub")
			assert.Equal(t, first.Value("claims.auth_time"), tokens.Value("claims.auth_time"))
			assert.Equal(t, client.ID, w.jose.verify(access, requiredClaims).Text("claims.client_id"))
			assert.Equal(t, buyer, app.do("userinfo", "token", access, "subject", subject).Text("email"))
			assert.Equal(t, true, app.do("introspect", "token", access).Value("active"))

			app.do("revoke", "token", tokens.Text("refresh_token"))
			assert.Equal(t, false, app.do("introspect", "token", access).Value("active"))
			assert.Equal(t, "invalid_token", app.try("userinfo", "token", access, "subject", subject).Text("refusal"))
			assert.Equal(t, "invalid_grant", app.try("refresh", "token", tokens.Text("refresh_token")).Text("refusal"))

			listed := w.Holding(app.do("service")).Get("/api/service/organizations").OK()
			assert.Equal(t, []string{association}, listed.Each("items", "name"))

			tokens = app.do("finish", "url", app.authorize(me))
			app.open(app.do("signOut", "id_token_hint", tokens.Text("id_token"))).Want(303)
			assert.Equal(t, "login_required",
				app.try("finish", "url", app.authorize(me, "prompt", "none")).Text("refusal"))
		})
	}
}
