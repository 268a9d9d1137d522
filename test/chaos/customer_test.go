//go:build chaos

package chaos

import (
	"errors"
	"net/http"
	"path"
	"strings"
	"sync"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// customer bought before the storm. Their browser stays signed in through it, by refreshing as the web app does.
type customer struct {
	w               *harness.World
	checkout, email string

	sessionMu sync.Mutex
	session   harness.Reply
}

var seated int

func seat(w *harness.World, plan, name string) *customer {
	c := &customer{w: w, email: strings.ToLower(strings.ReplaceAll(name, " ", "")) + "@example.com"}
	seated++
	me := w.Visitor().From(address(60_000 + seated))
	order := harness.JSON{"planId": plan, "email": c.email, "businessName": name}
	c.checkout = path.Base(me.Post("/api/billing/create-checkout-session", order).OK().Text("url"))
	require.NoError(w.T, w.Stripe.Pay(c.checkout, c.email, stripesim.Card))
	w.Settle()
	c.session = me.Post("/api/auth/activate", harness.JSON{
		"token": w.LinkToken(c.email), "password": harness.Password, "fullName": "Board President",
	}).OK()
	return c
}

func (c *customer) me() harness.Visitor {
	c.sessionMu.Lock()
	defer c.sessionMu.Unlock()
	return c.w.As(c.session)
}

// try refreshes the session once, if its access token has expired or its key has been withdrawn.
func (c *customer) try(method, path string, body any) (harness.Reply, error) {
	reply, err := c.me().Try(method, path, body)
	if err != nil || reply.Status != http.StatusUnauthorized {
		return reply, err
	}
	if reply, err = c.refresh(); err != nil || reply.Status != http.StatusOK {
		return reply, err
	}
	if reply, err = c.me().Try(method, path, body); err == nil && reply.Status == http.StatusUnauthorized {
		// For two seconds after a withdrawal, the replicas may disagree about the keys.
		err = errors.New("a new token was refused")
	}
	return reply, err
}

func (c *customer) refresh() (harness.Reply, error) {
	c.sessionMu.Lock()
	defer c.sessionMu.Unlock()
	browser := c.w.Visitor().WithCookie(c.session.Cookie("ledgeriq_rt").Value)
	reply, err := browser.Try(http.MethodPost, "/api/auth/refresh", harness.JSON{})
	assert.NotEqual(c.w.T, http.StatusUnauthorized, reply.Status, "%s was signed out", c.email)
	if err == nil && reply.Status == http.StatusOK {
		c.session = reply
	}
	return reply, err
}
