package test

import (
	"fmt"
	"maps"
	"path"
	"testing"

	"github.com/joho/godotenv"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// driftedCustomer has been cancelled, and a second buyer has paid, with every webhook lost.
func driftedCustomer(t *testing.T) customer {
	t.Helper()
	c := newCustomer(t)
	c.AwaitJobs()
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	require.NoError(t, c.Stripe.Dispute(c.id))
	require.NoError(t, c.Stripe.Cancel(c.id))
	c.Pay("other@example.com", "Birch Lane HOA")
	return c
}

func TestTheCommandRepairsWhatWasLostAndADryRunOnlySaysSo(t *testing.T) {
	t.Parallel()
	c := driftedCustomer(t)
	run := func(args ...string) string {
		process := c.Run(append([]string{"stripe", "reconcile"}, args...)...)
		require.Zero(t, process.ExitCode(), process.Output.String())
		return process.Output.String()
	}
	expected := []string{
		"active on starter → archived on starter", "paid but no tenant → active on starter", "has disputed payment",
	}

	dry := run("--dry-run")
	assert.Equal(t, "active", c.after(nil).Text("status"))
	assertTenants(t, c.World, 1)
	assert.Empty(t, c.alerts())

	wet := run()
	for _, change := range expected {
		assert.Contains(t, dry, change)
		assert.Contains(t, wet, change)
	}
	assert.Equal(t, "archived", c.after(nil).Text("status"))
	c.Activate(c.LinkToken("other@example.com")).OK()
	assert.Contains(t, run(), "Changed 0.")
}

func TestTheScheduledRunRepairsTheSame(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	stop := w.Start()
	require.NoError(t, w.Stripe.SetRules(stripesim.Rules{Drop: true}))
	w.Pay(buyer, "Maple Court HOA")
	stop()

	w.Settings["RECONCILE_MINUTES"] = "60"
	w.Start()
	harness.Await(t, "the activation mail", func() bool { return len(w.Inbox.Messages(buyer)) == 1 })
	w.AwaitJobs()
	assert.Equal(t, 4, w.Count("river.river_job WHERE kind = 'reconcile' AND state = 'completed'"),
		"a job for each step")
}

func TestAScheduledRunGivesWayToOneThatIsUnderWayButNotToOneThatIsFailing(t *testing.T) {
	t.Parallel()
	for errors, steps := range map[string]int{"NULL": 1, `ARRAY['{}'::jsonb]`: 4} {
		w := harness.Prepare(t, testdb.New(t), "RECONCILE_MINUTES", "60")
		// No worker serves this queue, so the earlier run stays where it is.
		w.Exec(`INSERT INTO river.river_job (kind, queue, args, max_attempts, errors)
			VALUES ('reconcile', 'held', '{"position": "signups"}', 10, ` + errors + `)`)
		w.Start()
		const scheduled = "river.river_job WHERE kind = 'reconcile' AND queue <> 'held'"
		harness.Await(t, "the scheduled run", func() bool {
			return w.Count(scheduled) > 0 && w.Count(scheduled+" AND state <> 'completed'") == 0
		})
		assert.Equal(t, steps, w.Count(scheduled), errors)
	}
}

func TestAStripeOutageRemovesNobodysAccess(t *testing.T) {
	t.Parallel()
	c := driftedCustomer(t)
	for _, status := range []int{401, 404, 500} {
		c.StripeAPI.FailWith(status)
		process := c.Run("stripe", "reconcile")
		assert.Equal(t, 1, process.ExitCode())
		assert.Contains(t, process.Output.String(), "safe to run again")
	}
	c.Webhook(c.Event("customer.subscription.deleted")).OK()
	harness.Await(t, "a failed sync", func() bool { return c.Count("river.river_job WHERE errors IS NOT NULL") > 0 })
	assert.Equal(t, "active", c.me.Get(subscription).OK().Text("status"))
	c.write().OK()
	c.me.Post(portal, nil).Problem(503, "payments_unavailable")
}

func TestTheReconcilerPagesAndWaitsOutARateLimit(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "SMTP_URL", "log://")
	require.NoError(t, w.Stripe.SetRules(stripesim.Rules{Drop: true}))
	var ids []string
	for i := range 105 {
		reply := w.Visitor().From(fmt.Sprint("192.0.2.", i)).Post(createCheckout, JSON{"planId": "starter"})
		ids = append(ids, path.Base(reply.OK().Text("url")))
		require.NoError(t, w.Stripe.Pay(ids[i], fmt.Sprintf("buyer%d@example.com", i), stripesim.Card))
	}
	w.Reconcile()
	assertTenants(t, w, 105)

	// The oldest is on the second page.
	require.NoError(t, w.Stripe.Cancel(ids[0]))
	before := w.StripeAPI.Calls()
	w.StripeAPI.FailWith(429)
	go func() {
		harness.Await(t, "a refused call", func() bool { return w.StripeAPI.Calls() > before })
		w.StripeAPI.FailWith(0)
	}()
	assert.Len(t, w.Reconcile(), 1)
	assert.Less(t, w.StripeAPI.Calls()-before, 10, "only what differs is fetched")
}

func TestAPayerWhomWeCannotServeIsRaised(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	forgotten := c.Pay("other@example.com", "Lost In A Restore")
	c.Exec("DELETE FROM shared.signups WHERE stripe_checkout_session_id = $1", forgotten)
	c.Reconcile()
	assert.Equal(t, []string{"unknown_subscription"}, c.alerts())

	c.Exec("ALTER TABLE shared.onboarding_progress ADD CHECK (false) NOT VALID")
	id := c.Pay("third@example.com", "Cannot Be Built")
	harness.Await(t, "the organisation", func() bool { return c.Status(id).Text("status") == "provisioning" })
	assert.Equal(t, 1, c.Run("stripe", "reconcile").ExitCode())
	assert.Equal(t, 1, c.Count("shared.billing_alerts WHERE kind = 'paid_but_unprovisioned'"))
}

func TestSetupMakesAWorkingAccountAndASecondRunChangesNothing(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	complete := w.Settings
	w.Settings = map[string]string{
		"APP_URL":           w.URL,
		"STRIPE_SECRET_KEY": stripesim.SecretKey,
		"STRIPE_API_BASE":   complete["STRIPE_API_BASE"],
	}
	setUp := func() map[string]string {
		process := w.Run("stripe", "setup")
		require.Zero(t, process.ExitCode(), process.Output.String())
		printed, err := godotenv.Unmarshal(process.Output.String())
		require.NoError(t, err)
		return printed
	}

	w.StripeAPI.FailWith(404)
	assert.Contains(t, w.Refused("stripe", "setup"), "set up the Starter plan: Failed by the test.")
	w.StripeAPI.FailWith(0)

	printed := setUp()
	assert.Len(t, printed, 8)
	assert.NotEmpty(t, printed["STRIPE_STARTER_YEARLY_PRICE_ID"])
	writes := w.StripeAPI.Writes()
	again := setUp()
	assert.Equal(t, writes, w.StripeAPI.Writes())
	again["STRIPE_WEBHOOK_SECRET"] = printed["STRIPE_WEBHOOK_SECRET"]
	assert.Equal(t, printed, again)

	w.Settings["STRIPE_STARTER_PRICE_ID"] = stripesim.PriceEnterprise
	mispriced := w.Run("stripe", "setup")
	assert.Equal(t, 1, mispriced.ExitCode())
	assert.Contains(t, mispriced.Output.String(), "not an active price of $29 a month")
	w.Settings["STRIPE_STARTER_PRICE_ID"] = "price_from_test_mode"
	assert.Contains(t, w.Refused("stripe", "setup"), "no price price_from_test_mode; clear that setting")
	w.Settings["STRIPE_STARTER_PRICE_ID"] = stripesim.PriceStarter + ",price_retired"
	assert.Equal(t, w.Settings["STRIPE_STARTER_PRICE_ID"], setUp()["STRIPE_STARTER_PRICE_ID"],
		"a price made by hand is adopted")
	assert.Equal(t, writes+1, w.StripeAPI.Writes(), "and only the portal is updated")

	w.Settings = complete
	maps.Copy(w.Settings, printed)
	w.Start()
	me := w.As(w.President(buyer))
	me.Post(portal, nil).OK()
	me.Post(changePlan, JSON{"planId": "starter", "interval": "year"}).OK()
}

func TestTheCommandNeverMigrates(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.Empty(t))
	assert.Equal(t, 1, w.Run("stripe", "reconcile", "--dry-run").ExitCode())
	assert.Zero(t, w.Count("pg_namespace WHERE nspname IN ('shared', 'river')"))
}
