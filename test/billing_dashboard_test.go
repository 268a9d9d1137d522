package test

import (
	"errors"
	"net/url"
	"path"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestEveryKindOfStripeAccountCanSell(t *testing.T) {
	t.Parallel()
	for name, prepare := range map[string]func(*harness.World) error{
		"a new one": func(w *harness.World) error {
			return w.Stripe.SetRules(stripesim.NewAccount)
		},
		"one without the new parameters": func(w *harness.World) error {
			return w.Stripe.SetRules(stripesim.Rules{OldParameters: true})
		},
		"stripe-mock": func(w *harness.World) error {
			w.StripeAPI.RefuseNewerParameters()
			return nil
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := harness.New(t)
			require.NoError(t, prepare(w))
			require.Zero(t, w.Run("stripe", "setup").ExitCode())
			w.President(buyer)
			assert.Empty(t, w.Watch())
		})
	}
}

func TestWhatTheDashboardDoesToASubscriptionIsRaisedUntilItIsUndone(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.PauseCollection(c.id, true))
	assert.Equal(t, "active", c.after(c.Stripe.Advance(32*day)).Text("status"))
	assert.Equal(t, []string{"collection_paused"}, c.OpenAlerts())
	c.after(c.Stripe.PauseCollection(c.id, false))
	assert.Empty(t, c.OpenAlerts())

	require.NoError(t, errors.Join(c.Stripe.SetRules(stripesim.Rules{Drop: true}),
		c.Stripe.SetSecondPrice(c.id, stripesim.PriceEnterprise)))
	c.Reconcile()
	assert.Equal(t, "enterprise", c.after(nil).Text("plan"))
	assert.Equal(t, []string{"several_plans"}, c.OpenAlerts())
	require.NoError(t, errors.Join(c.Stripe.SetSecondPrice(c.id, ""), c.Stripe.PauseCollection(c.id, true)))
	c.Reconcile()
	assert.Equal(t, []string{"collection_paused"}, c.OpenAlerts())
	assert.Len(t, c.Mail(operator), 3, "a cause that comes back is raised again")
}

func cancelledCustomer(t *testing.T) customer {
	t.Helper()
	c := newCustomer(t)
	c.after(c.Stripe.Cancel(c.id))
	return c
}

func (c customer) renewal(plan string) string {
	c.T.Helper()
	return path.Base(c.me.Post(resubscribe, JSON{"planId": plan}).OK().Text("url"))
}

func TestARemadeSubscriptionIsAdoptedOnceItIsPaidOrInTrial(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Repeat: true, Reverse: true}))
	for _, trialDays := range []int{0, 10} {
		open := c.renewal("starter")
		remade, err := c.Stripe.Remake(c.id, stripesim.PriceProfessional, stripesim.Card, trialDays)
		back := c.after(err)
		assert.Equal(t, []string{"active", "professional"}, []string{back.Text("status"), back.Text("plan")})
		assert.Equal(t, "expired", c.Stripe.Standing(open).Checkout)
		assert.Equal(t, "archived", c.after(c.Stripe.Cancel(remade)).Text("status"), "and is followed like any other")
	}

	debit, err := c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.BankDebit, 0)
	assert.Equal(t, "archived", c.after(err).Text("status"))
	c.me.Post(resubscribe, JSON{"planId": "starter"}).Problem(409, "subscription_live")
	assert.Equal(t, "active", c.after(c.Stripe.SettleDebit(debit)).Text("status"))
	assert.Empty(t, c.alerts())
	c.after(c.Stripe.Cancel(debit))

	sent, err := c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.SentInvoice, 0)
	assert.Equal(t, "archived", c.after(err).Text("status"))
	assert.Equal(t, []string{"unknown_subscription"}, c.OpenAlerts())
	assert.Equal(t, "active", c.after(c.Stripe.PayInvoice(sent)).Text("status"))
	assert.Empty(t, c.OpenAlerts())
	assertTenants(t, c.World, 1)
}

func TestARemadeSubscriptionWhoseEventsWereLostIsFoundAndNeverSoldAgain(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	remade, err := c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.Card, 0)
	require.NoError(t, err)
	c.Reconcile()
	assert.Equal(t, "active", c.after(c.Stripe.Cancel(remade)).Text("status"))
	c.Reconcile()

	_, err = c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.Card, 0)
	require.NoError(t, errors.Join(err, c.Stripe.UseTestClock(c.id)))
	assert.Empty(t, c.Reconcile(), "the plain list leaves out a test clock's")
	c.me.Post(resubscribe, JSON{"planId": "starter"}).Problem(409, "subscription_live")
	assert.Equal(t, "active", c.after(nil).Text("status"))
}

func TestASubscriptionIsNotAdoptedForACustomerOfTwoAssociationsOrAnotherProduct(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_ENTERPRISE_PRICE_ID", "price_not_the_sandboxes")
	c.after(c.Stripe.Cancel(c.id))
	_, err := c.Stripe.Remake(c.id, stripesim.PriceEnterprise, stripesim.Card, 0)
	assert.Equal(t, "archived", c.after(err).Text("status"))
	assert.Empty(t, c.alerts())
	c.renewal("starter")

	c.President("other@example.com")
	c.Exec("UPDATE shared.subscriptions SET stripe_customer_id = (SELECT stripe_customer_id FROM " +
		"shared.subscriptions WHERE status = 'canceled')")
	remade, err := c.Stripe.Remake(c.id, stripesim.PriceStarter, stripesim.Card, 0)
	assert.Equal(t, "archived", c.after(err).Text("status"))
	assert.Contains(t, c.Operate("alerts").Text("0.detail"), "several associations")
	c.after(c.Stripe.Cancel(remade))
	assert.Empty(t, c.OpenAlerts())
}

func TestAnAssociationHasOneCheckoutThatCanBePaid(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	ids := []string{c.renewal("starter"), c.renewal("enterprise"), c.renewal("starter")}
	require.Error(t, c.Stripe.Pay(ids[0], "", stripesim.Card))
	assert.Equal(t, "open", c.Stripe.Standing(ids[2]).Checkout)

	for _, reply := range harness.Race(6, func(i int) harness.Reply {
		return c.me.Post(resubscribe, JSON{"planId": []string{"starter", "professional", "enterprise"}[i%3]})
	}) {
		if reply.Status != 503 {
			ids = append(ids, path.Base(reply.OK().Text("url")))
		}
	}
	slices.Sort(ids)
	assert.Len(t, slices.DeleteFunc(slices.Compact(ids), func(id string) bool {
		return c.Stripe.Standing(id).Checkout != "open"
	}), 1)
}

func TestAChangeOfPlanKeepsTheTrialOnceSetupHasRun(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_TRIAL_DAYS", "14")
	second := c.Buy("other@example.com", "Birch Lane HOA")
	require.NoError(t, c.Stripe.ChangePrice(second, stripesim.PriceEnterprise))
	assert.Equal(t, "active", c.Stripe.Standing(second).Status, "Stripe's default ends it")

	// A configuration as the last release made it.
	dashboard := harness.NewVisitor(t, c.Settings["STRIPE_API_BASE"]).WithToken(stripesim.SecretKey).
		With("Content-Type", "application/x-www-form-urlencoded")
	c.Settings["STRIPE_PORTAL_CONFIGURATION_ID"] = dashboard.Post("/v1/billing_portal/configurations", url.Values{
		"business_profile[headline]":         {"LedgerIQ"},
		"features[invoice_history][enabled]": {"true"},
		"metadata[ledgeriq_prices]":          {"price_starter,price_professional,price_enterprise"},
	}.Encode()).OK().Text("id")
	assert.Contains(t, c.Refused("doctor"), "ends the customer's trial")
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{OldParameters: true}))
	c.Run("stripe", "setup").Expect(`(would not set the portal)`)
	c.Run("doctor").Expect(`(ends the customer's trial)`)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{}))
	c.Run("stripe", "setup").Expect(`(?s)(keep a trial.*WEBHOOK_SECRET)`)
	assert.Equal(t, "trialing", c.after(c.Stripe.ChangePrice(c.id, stripesim.PriceEnterprise)).
		Text("subscriptionStatus"))
}

func TestAnEventAboutWhatStripeDoesNotHaveIsTriedOnce(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.Webhook(`{"id": "evt_1", "type": "charge.refunded", "data": {"object": {"id": "ch_gone"}}}`).OK()
	assert.Equal(t, "active", c.after(c.Stripe.Forget(c.id, true)).Text("status"))
	assert.Zero(t, c.Count("river.river_job WHERE errors IS NOT NULL"))
	assert.Zero(t, c.Count("shared.stripe_events WHERE processed_at IS NULL"))
	assert.Equal(t, []string{"missing_at_stripe"}, c.OpenAlerts())
	require.NoError(t, errors.Join(c.Stripe.SetRules(stripesim.Rules{Drop: true}), c.Stripe.Forget(c.id, false)))
	c.Reconcile()
	assert.Empty(t, c.OpenAlerts())
}
