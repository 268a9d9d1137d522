package test

import (
	"errors"
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestATrialConvertsOrPausesAndIsNotGivenTwice(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_TRIAL_DAYS", "14")
	assert.Equal(t, "trialing", c.after(c.Stripe.SetMethod(c.id, stripesim.NoMethod)).Text("subscriptionStatus"))
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(15*day)).Text("status"))
	assert.Equal(t, []string{"The LedgerIQ trial for “Maple Court HOA” has ended"}, c.Subjects(buyer)[2:])
	assert.Equal(t, "active", c.after(c.Stripe.SetMethod(c.id, stripesim.Card)).Text("status"))

	c.after(c.Stripe.Cancel(c.id))
	again := path.Base(c.me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	assert.Equal(t, "active", c.after(c.Stripe.Pay(again, "", stripesim.Card)).Text("subscriptionStatus"))
}

func TestAFullDiscountEarnsATenantAndADeclinedCardNothing(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "STRIPE_AUTOMATIC_TAX", "true")
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	require.Error(t, w.Stripe.Pay(id, buyer, stripesim.DeclinedCard))
	w.Reconcile()
	assert.Empty(t, w.Mail(buyer))

	require.NoError(t, w.Stripe.PayWithCode(id, buyer, stripesim.Card, "FREE"))
	w.Settle()
	assertTenants(t, w, 1)
}

func TestALikelyDoublePurchaseIsFlaggedButAManagerMayBuySeveral(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	open := c.Checkout("starter", buyer, "Birch Lane HOA")
	assert.Equal(t, open, c.Checkout("starter", buyer, "Birch Lane HOA"), "a repeated order finds its checkout")
	stranger := c.Visitor().From("192.0.2.8").Post(createCheckout, JSON{
		"planId":       "starter",
		"email":        buyer,
		"businessName": "Birch Lane HOA",
	})
	assert.NotContains(t, stranger.OK().Text("url"), open)

	c.Buy(buyer, "Birch Lane HOA")
	assert.Empty(t, c.alerts())
	c.Buy(buyer, "maple court, H.O.A.")
	assert.Equal(t, []string{"likely_duplicate"}, c.alerts())
	assertTenants(t, c.World, 3)
}

func TestABuyerWhoHasNotActivatedIsRemindedOnce(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	stop := w.Start()
	w.Buy(buyer, "Maple Court HOA")
	w.President("prompt@example.com")
	runs := func() int { return w.Count("river.river_job WHERE kind = 'remind_buyers'") }
	for _, want := range []int{1, 2, 2, 2, 2} {
		stop()
		before := runs()
		w.Advance(25 * time.Hour)
		stop = w.Start()
		harness.Await(t, "the schedule", func() bool { return runs() > before })
		assert.Len(t, w.Mail(buyer), want)
	}
	assert.Len(t, w.Mail("prompt@example.com"), 2)
}

func TestALateCancelJobSparesASubscriptionThatHasBeenPaid(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.Exec(`INSERT INTO river.river_job (kind, args, max_attempts)
		SELECT 'cancel_subscription', jsonb_build_object('subscription_id', id), 1 FROM shared.subscriptions`)
	assert.Equal(t, "active", c.after(nil).Text("status"))
	assert.Equal(t, 1, c.Count("river.river_job WHERE kind = 'cancel_subscription' AND state = 'completed'"))
}

func TestWhoeverHasEverPaidGetsATenantEvenIfTheFirstDebitBounced(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	require.NoError(t, w.Stripe.SetRules(stripesim.Rules{Drop: true}))
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	require.NoError(t, errors.Join(
		w.Stripe.Pay(id, buyer, stripesim.BouncingDebit), w.Stripe.FailDebit(id),
		w.Stripe.Renew(id, stripesim.Card), w.Stripe.Renew(id, stripesim.DeclinedCard)))
	w.Reconcile()
	assertTenants(t, w, 1)
	assert.Equal(t, "past_due", w.Stripe.Standing(id).Status)
}
