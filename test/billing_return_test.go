package test

import (
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestResubscribingReturnsTheSameBooksAndTheOldEndCannotUndoIt(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	schema := c.me.Get("/api/auth/session").Text("schemaName")
	c.Exec("INSERT INTO " + schema + ".units (label) VALUES ('1')")
	c.me.Post(resubscribe, JSON{"planId": "starter"}).Problem(409, "subscription_live")

	c.after(c.Stripe.Cancel(c.id))
	oldEnd := c.Event("customer.subscription.deleted")
	c.me = c.As(c.Login(buyer).OK())
	c.me.Post(resubscribe, JSON{"planId": "gold"}).Invalid("planId")
	order := func() harness.Reply { return c.me.Post(resubscribe, JSON{"planId": "professional"}) }

	bouncing := path.Base(order().OK().Text("url"))
	assert.Equal(t, bouncing, path.Base(order().Text("url")), "a second click finds the same checkout")
	waiting := c.after(c.Stripe.Pay(bouncing, "", stripesim.BouncingDebit))
	assert.Equal(t, []string{"archived", "processing"}, []string{waiting.Text("status"), waiting.Text("payment")})
	order().Problem(409, "payment_processing")
	assert.Equal(t, "failed", c.after(c.Stripe.FailDebit(bouncing)).Text("payment"))
	mail := c.Mail(buyer)
	assert.Equal(t, c.URL+"/billing?org="+c.me.Get(profile).Text("currentOrg.id"), mail[len(mail)-1].Link)

	paid := path.Base(order().OK().Text("url"))
	c.after(c.Stripe.Pay(paid, "", stripesim.Card))
	c.Webhook(strings.Replace(oldEnd, "evt_", "evt_late", 1)).OK()
	back := c.after(nil)
	assert.Equal(t, []any{"active", "professional", 1.0}, []any{
		back.Text("status"), back.Text("plan"), back.Value("unitsUsed"),
	})
	assert.Equal(t, "active", c.Status(paid).Text("status"))
	assert.Positive(t, c.Count("shared.audit_log WHERE action = 'subscription.plan_changed'"),
		"so the backend hears of the new plan")
	assert.Equal(t,
		1, harness.Query[int](c.World, "SELECT count(DISTINCT stripe_customer_id) FROM shared.subscriptions"))
	assertTenants(t, c.World, 1)
}

func TestADeletedCustomerCanStillComeBack(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	assert.Equal(t, "archived", c.after(c.Stripe.DeleteCustomer(c.id)).Text("status"))
	c.me.Post(portal, nil).Problem(409, "no_billing_account")
	again := path.Base(c.me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	assert.Equal(t, "active", c.after(c.Stripe.Pay(again, "", stripesim.Card)).Text("status"))
	c.me.Post(portal, nil).OK()
}

func TestAResubscriptionWhoseWebhookWasLostIsNotSoldAgain(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.Cancel(c.id))
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	older := path.Base(c.me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	c.after(c.Stripe.Pay(older, "", stripesim.Card))

	c.me.Post(resubscribe, JSON{"planId": "enterprise"}).Problem(409, "subscription_live")
	assert.Equal(t, "active", c.after(nil).Text("status"))
}

func TestAResubscriptionThatWasPaidAndEndedUnheardIsNotOfferedAgain(t *testing.T) {
	t.Parallel()
	for _, method := range []stripesim.Method{stripesim.Card, stripesim.BouncingDebit} {
		c := newCustomer(t)
		c.after(c.Stripe.Cancel(c.id))
		require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
		order := func() string { return path.Base(c.me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url")) }
		spent := order()
		require.NoError(t, c.Stripe.Pay(spent, "", method))
		require.NoError(t, c.Stripe.Advance(7*day))
		require.NoError(t, c.Stripe.Cancel(spent))

		// The lock keeps the job that records this from finishing before the requests do.
		tx, err := c.DB.Pool.Begin(t.Context())
		require.NoError(t, err)
		_, err = tx.Exec(t.Context(), "SELECT FROM shared.signups WHERE stripe_checkout_session_id = $1 FOR UPDATE", spent)
		require.NoError(t, err)
		first, second := order(), order()
		require.NoError(t, tx.Rollback(t.Context()))

		require.NotEqual(t, spent, first)
		assert.Equal(t, first, second)
		require.NoError(t, c.Stripe.SetRules(stripesim.Rules{}))
		assert.Equal(t, "active", c.after(c.Stripe.Pay(first, "", stripesim.Card)).Text("status"))
	}
}

func TestAnUnpaidCustomerCanStillPayAfterTheNextPeriodBegins(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{AfterRetries: "unpaid"}))
	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	c.after(c.Stripe.Advance(40 * day))
	assert.Equal(t, "read_only", c.after(c.Stripe.SetMethod(c.id, stripesim.Card)).Text("status"),
		"a draft cannot be paid")

	c.me.Post(portal, nil).OK()
	assert.Equal(t, "active", c.after(c.Stripe.PayInvoice(c.id)).Text("status"))
}
