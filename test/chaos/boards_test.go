//go:build chaos

package chaos

import (
	"fmt"
	"net/http"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// checkoutsPerRound is how often six more boards begin their changes.
const boardsPerRound, checkoutsPerRound = 6, 1000

// board is a customer who changes its billing during the storm.
type board struct {
	*customer
	// yearly is true of one that ends on a yearly plan, with a downgrade to come.
	yearly bool
}

func seatBoards(w *harness.World, checkouts int) (boards []*board) {
	for i := range boardsPerRound * ((checkouts + checkoutsPerRound - 1) / checkoutsPerRound) {
		boards = append(boards, &board{customer: seat(w, "starter", fmt.Sprint("Board ", i)), yearly: i%2 == 0})
	}
	return boards
}

func (b *board) changeEverything(w *harness.World) {
	const changePlan, subscription = "/api/billing/change-plan", "/api/billing/subscription"
	b.insist(w, http.MethodPost, changePlan, harness.JSON{"planId": "professional"})
	b.insist(w, http.MethodPatch, "/api/org", harness.JSON{"name": "Renamed " + b.email})
	b.insist(w, http.MethodPost, changePlan, harness.JSON{"planId": "starter"})
	if b.yearly {
		b.insist(w, http.MethodPost, changePlan, harness.JSON{"planId": "enterprise", "interval": "year"})
		b.insist(w, http.MethodPost, changePlan, harness.JSON{"planId": "professional"})
	} else {
		b.insist(w, http.MethodDelete, changePlan, nil)
	}
	b.insist(w, http.MethodPatch, subscription, harness.JSON{"collection": "invoice", "billingEmail": "books." + b.email})
}

// insist presses the button again until it works, as a person would.
func (b *board) insist(w *harness.World, method, path string, body any) {
	for range 90 {
		time.Sleep(time.Second)
		reply, err := b.try(method, path, body)
		switch {
		case err != nil, reply.Status >= http.StatusInternalServerError:
		case reply.Status == http.StatusTooManyRequests:
			// A person would wait the limit out. This fails while PostgreSQL is down, and is then tried again.
			_, _ = w.DB.Pool.Exec(w.T.Context(), "DELETE FROM shared.rate_limits")
		default:
			assert.Less(w.T, reply.Status, 300, "%s, %s %s: %s", b.email, method, path, reply.Body)
			return
		}
	}
	assert.Fail(w.T, "a change never went through", "%s, %s %s", b.email, method, path)
}

func (b *board) check(w *harness.World) {
	standing := w.Stripe.Standing(b.checkout)
	ours, err := b.try(http.MethodGet, "/api/billing/subscription", nil)
	require.NoError(w.T, err)
	upgrades, price, next := 1, stripesim.PriceProfessional, ""
	shown := []string{"professional", "month", "", "invoice", "books." + b.email}
	if b.yearly {
		upgrades, price, next = 2, stripesim.PriceEnterprise+stripesim.Yearly, stripesim.PriceProfessional+stripesim.Yearly
		shown[0], shown[1], shown[2] = "enterprise", "year", "professional"
	}
	assert.Equal(w.T, []any{upgrades, price, next, b.yearly, 30},
		[]any{standing.Upgrades, standing.Price, standing.NextPrice, standing.Scheduled, standing.DaysUntilDue}, b.email)
	assert.Equal(w.T, stripesim.Contact{Name: "Renamed " + b.email, Email: "books." + b.email}, standing.Customer)
	assert.Equal(w.T, shown, []string{
		ours.Text("plan"), ours.Text("interval"), ours.Text("scheduledChange.planId"), ours.Text("collection"),
		ours.Text("billingEmail"),
	})
}
