package test

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// alertID finds an open alert as an operator would.
func alertID(w *harness.World, kind string) string {
	w.T.Helper()
	open := w.Operate("alerts")
	i := slices.Index(open.Each("", "kind"), kind)
	require.GreaterOrEqual(w.T, i, 0, open.Body)
	return fmt.Sprint(open.Value(fmt.Sprint(i, ".id")))
}

func TestAKeyThatStripeRefusesIsRaisedWithItsPayerAndClosesOnceMended(t *testing.T) {
	t.Parallel()
	for name, rules := range map[string]stripesim.Rules{
		"revoked": {KeyRevoked: true}, "subscriptions": {KeyLacks: "subscriptions"}, "invoices": {KeyLacks: "invoices"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := harness.New(t, "OPERATOR_EMAIL", operator)
			id := w.Checkout("starter", buyer, "Maple Court HOA")
			require.NoError(t, w.Stripe.SetRules(rules))
			// A debit has us read its invoices too.
			require.NoError(t, w.Stripe.Pay(id, buyer, stripesim.BankDebit))
			harness.Await(t, "a failed sync", func() bool {
				return w.Count("river.river_job WHERE errors IS NOT NULL") > 0
			})
			w.Advance(20 * time.Second)
			assert.Equal(t, []string{"payment_unconfirmed", "stripe_key_refused"}, w.Watch())

			listed := w.Operate("alerts")
			assert.Equal(t, []string{"critical", "critical"}, listed.Each("", "severity"))
			assert.NotContains(t, listed.Each("", "action"), "")
			assert.Contains(t, listed.Body, buyer)
			assert.NotContains(t, listed.Body, stripesim.SecretKey)
			harness.Await(t, "the operator's mail", func() bool { return len(w.Inbox.Messages(operator)) == 2 })
			assert.Regexp(t, `fault +stripe key`, w.Refused("doctor"))

			require.NoError(t, errors.Join(w.Stripe.SetRules(stripesim.Rules{}), w.Stripe.SettleDebit(id)))
			w.Settle()
			w.Activate(w.LinkToken(buyer)).OK()
			assert.Empty(t, w.Watch())
			assert.Len(t, w.Operate("alerts", "--all").Each("", "closedAt"), 2)
			assert.Len(t, w.Mail(operator), 2)
		})
	}
}

func TestAPriceThatStripeRefusesIsRaisedAndClosesWithNoFurtherSale(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "STRIPE_AUTOMATIC_TAX", "true")
	for _, fault := range []stripesim.PriceFault{stripesim.PriceArchived, stripesim.PriceNoTaxBehavior} {
		require.NoError(t, w.Stripe.SpoilPrice(stripesim.PriceStarter, fault))
		refusal := w.Visitor().Post(createCheckout, JSON{"planId": "starter"}).Problem(503, "payments_unavailable")
		assert.NotContains(t, refusal.Text("detail"), "try again")
		assert.Equal(t, []string{"checkout_refused"}, w.Watch())
		assert.Regexp(t, `fault +stripe price`, w.Refused("doctor"))

		w.Checkout("professional", "", "")
		assert.Equal(t, []string{"checkout_refused"}, w.Watch(), "another plan's sale mends nothing")
		require.NoError(t, w.Stripe.SpoilPrice(stripesim.PriceStarter, stripesim.PriceSound))
		assert.Empty(t, w.Watch())
	}
}

func TestAPortalThatStripeRefusesIsRaised(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_PORTAL_CONFIGURATION_ID", "bpc_gone")
	c.me.Post(portal, nil).Problem(503, "payments_unavailable")
	assert.Equal(t, []string{"portal_refused"}, c.Watch())
}

func TestAStripeOutageIsNoRefusal(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.StripeAPI.FailWith(429)
	assert.Contains(t, w.Visitor().Post(createCheckout, JSON{"planId": "starter"}).Want(503).Text("detail"),
		"try again")
	assert.Empty(t, w.Watch())
}

func TestTheRunningServiceRaisesABouncedActivationByItself(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t), "OPERATOR_EMAIL", operator)
	w.Serve()
	w.Buy("nosuchuser@example.com", "Maple Court HOA")
	harness.Await(t, "the operator's mail", func() bool { return len(w.Inbox.Messages(operator)) == 1 })
	for _, said := range []string{
		"CRITICAL", "Maple Court HOA", "nosuchuser@example.com", "No such user", "correct-email",
	} {
		assert.Contains(t, w.Mail(operator)[0].Text, said)
	}
	w.Operate("user", "correct-email", "nosuchuser@example.com", buyer)
	harness.Await(t, "the alert to close", func() bool { return len(w.OpenAlerts()) == 0 })
}

func TestABuyerWhoNeverActivatesStaysRaisedUntilTheyDo(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Buy(buyer, "Maple Court HOA")
	gone := w.Buy("gone@example.com", "Birch Lane HOA")
	w.President("prompt@example.com")
	w.Advance(47 * time.Hour)
	assert.Empty(t, w.Watch())
	w.Advance(2 * time.Hour)
	assert.Equal(t, []string{"not_activated", "not_activated"}, w.Watch())

	require.NoError(t, w.Stripe.Cancel(gone))
	w.Settle()
	w.Visitor().Post("/api/auth/resend-activation", JSON{"email": buyer}).OK()
	w.AwaitJobs()
	assert.Equal(t, []string{"not_activated"}, w.Watch(), "a second link is not a way in")

	assert.Contains(t, w.Operate("alerts", "close", alertID(w, "not_activated")).Text("message"), "raised again")
	assert.Empty(t, w.OpenAlerts())
	assert.Equal(t, []string{"not_activated"}, w.Watch())
	w.Activate(w.LinkToken(buyer)).OK()
	assert.Empty(t, w.Watch())
}

func TestTheWatchGoesByOutcomesWhateverTheCause(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	schema := c.me.Get("/api/auth/session").Text("schemaName")
	for kind, statements := range map[string][2]string{
		"schema_missing": {"ALTER SCHEMA " + schema + " RENAME TO lost", "ALTER SCHEMA lost RENAME TO " + schema},
		"no_president": {
			"UPDATE shared.user_organizations SET role = 'viewer'",
			"UPDATE shared.user_organizations SET role = 'president'",
		},
	} {
		c.Exec(statements[0])
		assert.Equal(t, []string{kind}, c.Watch())
		c.Exec(statements[1])
		assert.Empty(t, c.Watch())
	}

	c.Exec("ALTER TABLE shared.onboarding_progress ADD CONSTRAINT broken CHECK (false) NOT VALID")
	id := c.Pay("other@example.com", "Cannot Be Built")
	harness.Await(t, "the organisation", func() bool { return c.Status(id).Text("status") == "provisioning" })
	c.Advance(20 * time.Second)
	assert.Contains(t, c.Watch(), "paid_but_unprovisioned")
	c.Exec("ALTER TABLE shared.onboarding_progress DROP CONSTRAINT broken")
	c.Settle()
	assert.Empty(t, c.Watch())
}

func TestAnAlertAboutThePastIsClosedByHandAndStaysClosed(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.Dispute(c.id))
	assert.Contains(t, c.Run("alerts", "--limit", "5").Expect(`(?s)(warning +dispute.*→.*\n)`), "Answer it in Stripe")
	c.Operate("alerts", "close", alertID(c.World, "dispute"), "--reason", "Answered")
	c.Reconcile()
	assert.Empty(t, c.Watch())
	assert.Empty(t, c.Operate("alerts").Value(""))
	assert.NotEmpty(t, c.Operate("alerts", "--all").Text("0.closedBy"))
	assert.Equal(t, "alerts close", c.Operate("log").Text("0.command"))
	assert.Contains(t, c.Refused("alerts", "close", "999"), "No alert has the ID 999")
}

func TestAnEventThatTheBackendRefusesForGoodIsParkedUntilItIsRetried(t *testing.T) {
	t.Parallel()
	var status atomic.Int64
	status.Store(http.StatusGone)
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "7200")
		w.WriteHeader(int(status.Load()))
	}))
	defer receiver.Close()
	c := newCustomer(t, "WEBHOOK_URL", receiver.URL, "WEBHOOK_SECRET", "whsec_"+strings.Repeat("a", 44))
	const events = "river.river_job WHERE kind = 'deliver_webhook'"
	assert.Equal(t, 2, c.Count(events+" AND state = 'discarded' AND attempt = 1"))
	assert.Equal(t, []string{"webhook_parked"}, c.Watch())
	c.Operate("alerts", "close", alertID(c.World, "webhook_parked"))
	assert.Equal(t, []string{"webhook_parked"}, c.Watch(), "closing it must not hide the events that are parked later")

	status.Store(http.StatusTooManyRequests)
	c.Operate("jobs", "retry", "--all")
	harness.Await(t, "both to wait as asked", func() bool {
		return c.Count(events+" AND scheduled_at > now() + interval '100 minutes'") == 2
	})

	c.Exec("UPDATE river.river_job SET created_at = now() - interval '4 days' WHERE kind = 'deliver_webhook'")
	c.Operate("jobs", "retry", "--all")
	harness.Await(t, "both to be parked for their age", func() bool {
		return c.Count(events+" AND state = 'discarded' AND attempt = 3") == 2
	})

	status.Store(http.StatusOK)
	c.Operate("jobs", "retry", "--all")
	c.AwaitJobs()
	assert.Equal(t, 2, c.Count(events+" AND state = 'completed' AND attempt = 4"))
	assert.Empty(t, c.Watch())
}

func TestARemadeSubscriptionThatCannotBeCheckedIsRaised(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	c.StripeAPI.FailWith(500)
	_, err := c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.Card, 0)
	require.NoError(t, err)
	harness.Await(t, "a failed adoption", func() bool {
		return c.Count("river.river_job WHERE errors IS NOT NULL") > 0
	})
	c.Advance(20 * time.Second)
	assert.Equal(t, []string{"payment_unconfirmed"}, c.Watch())

	c.StripeAPI.FailWith(0)
	assert.Equal(t, "active", c.after(nil).Text("status"))
	assert.Empty(t, c.Watch())
}

func TestAPayerWithNoAddressIsRaisedUntilTheirSubscriptionIsCancelled(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Checkout("starter", "", "Maple Court HOA")
	require.NoError(t, w.Stripe.Pay(id, "someone@nowhere", stripesim.Card))
	w.Settle()
	assert.Equal(t, []string{"no_buyer_address"}, w.Watch())
	require.NoError(t, w.Stripe.Cancel(id))
	w.Settle()
	assert.Empty(t, w.Watch())
}

func TestAskingForLinkAfterLinkDoesNotPutOffTheAlert(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	o := paidOrder(w, mistyped, stripesim.Card)
	w.Advance(47 * time.Hour)
	for range 3 {
		o.correct(mistyped).OK()
	}
	w.Exec("DELETE FROM shared.invite_tokens")
	w.AwaitJobs()
	assert.Empty(t, w.Watch(), "nor does a voided link bring it on")
	o.correct(mistyped).OK()
	w.AwaitJobs()
	w.Advance(2 * time.Hour)
	assert.Equal(t, []string{"not_activated"}, w.Watch())
}
