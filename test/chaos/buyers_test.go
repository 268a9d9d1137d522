//go:build chaos

package chaos

import (
	"fmt"
	"math/rand/v2"
	"net/http"
	"path"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

type ending int

const (
	paysByCard ending = iota
	paysByDebit
	debitBounces
	cardIsDeclined
	walksAway
	letsItExpire
)

type buyer struct {
	email, name, address string
	ending               ending
	// returns is false of one who closes the tab, so that no poll of theirs can make up for a lost webhook.
	returns bool
	// bounces is true of one whose mailbox does not exist.
	bounces  bool
	number   int
	checkout string
}

func drawBuyers(seed uint64, count int) (buyers []*buyer) {
	random := rand.New(rand.NewPCG(seed, 0))
	for i := range count {
		b := &buyer{
			email: fmt.Sprintf("buyer%d@example.com", i), name: fmt.Sprint("Association ", i), address: address(i),
			ending: ending(max(0, random.IntN(12)-6)), returns: random.IntN(2) == 0, number: i,
			bounces: i%25 == 7,
		}
		if b.bounces {
			b.email = fmt.Sprintf("nosuchuser@host%d.example.com", i)
		}
		buyers = append(buyers, b)
	}
	return buyers
}

func (b *buyer) pays() bool { return b.ending == paysByCard || b.ending == paysByDebit }

// shop presses the button again until it works, as a person would.
func (b *buyer) shop(w *harness.World) {
	me, order := w.Visitor().From(b.address), harness.JSON{
		"planId":       "starter",
		"email":        b.email,
		"businessName": b.name,
	}
	for tries := 0; b.checkout == ""; tries++ {
		if !assert.Less(w.T, tries, 90, "%s never reached Stripe", b.email) {
			return
		}
		if reply, err := me.Try(http.MethodPost, "/api/billing/create-checkout-session", order); err == nil &&
			reply.Status == http.StatusOK {
			b.checkout = path.Base(reply.Text("url"))
		} else {
			time.Sleep(500 * time.Millisecond)
		}
	}

	switch b.ending {
	case paysByCard:
		assert.NoError(w.T, w.Stripe.Pay(b.checkout, b.email, stripesim.Card))
	case paysByDebit, debitBounces:
		assert.NoError(w.T, w.Stripe.Pay(b.checkout, b.email, stripesim.BankDebit))
	case cardIsDeclined:
		assert.Error(w.T, w.Stripe.Pay(b.checkout, b.email, stripesim.DeclinedCard))
	case letsItExpire:
		assert.NoError(w.T, w.Stripe.Expire(b.checkout))
	case walksAway:
	}
	if b.returns {
		reply, err := me.Try(http.MethodGet, "/api/billing/status?session_id="+b.checkout, nil)
		assert.False(w.T, err == nil && b.ending != paysByCard && reply.Text("status") == "active",
			"%s was let in before paying", b.email)
	}
	if decide := map[ending]func(string) error{
		paysByDebit:  w.Stripe.SettleDebit,
		debitBounces: w.Stripe.FailDebit,
	}[b.ending]; decide != nil {
		time.Sleep(300 * time.Millisecond)
		assert.NoError(w.T, decide(b.checkout))
	}
}

// check has a payer follow their link and write to their own books. One who got no mail must be named by an alert.
func (b *buyer) check(w *harness.World) {
	links := map[string]bool{}
	for _, mail := range w.Inbox.Messages(b.email) {
		if token := harness.TokenOf(mail); token != "" {
			links[token] = true
		}
	}
	if !b.pays() {
		assert.Empty(w.T, links, b.email)
		assert.Zero(w.T, w.Count("shared.organizations WHERE name = $1", b.name), b.email)
		return
	}
	if b.bounces {
		assert.Equal(w.T, 1, w.Count(`shared.billing_alerts a JOIN shared.organizations o ON o.id = a.organization_id
			WHERE a.closed_at IS NULL AND o.name = $1 AND strpos(a.detail, $2) > 0`, b.name, b.email), b.email)
		return
	}
	// A mail may arrive twice, but then with the same link.
	assert.Len(w.T, links, 1, b.email)
	for token := range links {
		session := w.Visitor().From(b.address).Post("/api/auth/activate", harness.JSON{
			"token":    token,
			"password": harness.Password,
			"fullName": "Board President",
		})
		if assert.Equal(w.T, http.StatusOK, session.Status, session.Body) {
			assert.Equal(w.T, []string{b.name}, session.Each("organizations", "name"))
			assert.Equal(w.T, http.StatusCreated, w.As(session).
				Post("/api/units", harness.JSON{"label": b.name}).Status)
			assert.Equal(w.T, []string{b.name}, w.As(session).Get("/api/units").Each("items", "label"))
		}
	}
}
