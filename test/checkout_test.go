package test

import (
	"path"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const createCheckout = "/api/billing/create-checkout-session"

func TestBadOrdersAreRefusedBeforeStripeIsAsked(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	order := func(body JSON) harness.Reply { return w.Visitor().Post(createCheckout, body) }

	assert.Contains(t, order(JSON{"planId": "platinum"}).Invalid("planId").Text("detail"),
		"starter, professional, enterprise")
	order(JSON{}).Invalid("planId")
	order(JSON{"planId": 7, "email": true}).Problem(400, "invalid_input")
	for _, name := range []string{
		"a\x00b", "a\nb", "a\r\nBcc: x@example.com", "Maple\n", "\n", "a\u2028b", strings.Repeat("é", 201),
	} {
		order(JSON{"planId": "starter", "businessName": name}).Invalid("businessName")
	}
	order(JSON{"planId": "starter", "email": "no-at-sign", "businessName": "\x00"}).Invalid("email", "businessName")

	assert.Zero(t, w.StripeAPI.Calls())
	assert.Zero(t, w.Count("shared.signups"))
}

func TestAnOrderNeedsOnlyAPlan(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := path.Base(w.Visitor().Post(createCheckout, JSON{"planId": "enterprise"}).OK().Text("url"))
	assert.JSONEq(t, `{"status": "pending"}`, w.Status(id).Body)

	require.NoError(t, w.Stripe.Pay(id, "Typed.At+Stripe@Example.com", stripesim.Card))
	w.Settle()
	assert.JSONEq(t, `{"status": "active"}`, w.Status(id).Body)
	session := w.Activate(w.LinkToken("typed.at+stripe@example.com")).OK()
	assert.Equal(t, "My association", session.Text("currentOrg.name"))
	assert.Contains(t, w.As(session).Get("/api/auth/session").OK().Body, `"unitLimit":null`)
}

func TestAStripeOutageRefusesTheOrderAndStoresNothing(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.StripeAPI.FailWith(500)
	w.Visitor().Post(createCheckout, JSON{"planId": "starter"}).Problem(503, "payments_unavailable")
	assert.Zero(t, w.Count("shared.signups"))
}

func TestWithoutStripeTheServiceRunsAndSaysSo(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "STRIPE_SECRET_KEY", "sk_test_placeholder")
	assert.Equal(t, "not_configured", w.Status("cs_test_any").Text("status"))
	assert.Equal(t, false, w.Visitor().Get("/api/billing/plans").OK().Value("checkoutAvailable"))
	w.Visitor().Post(createCheckout, JSON{"planId": "starter"}).Problem(503, "not_configured")
	w.Webhook(`{"id": "evt_1", "type": "invoice.paid"}`).Problem(503, "not_configured")
	w.Visitor().Get("/readyz").OK()
}

func TestStatusOfAnUnknownCheckoutNeverReachesStripe(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Visitor().Get("/api/billing/status?session_id=cs_test_unknown").Problem(404, "checkout_not_found")
	for _, query := range []string{
		"", "?session_id=", "?session_id=a%00b", "?session_id=%ff", "?session_id=" + strings.Repeat("a", 256),
	} {
		w.Visitor().Get("/api/billing/status" + query).Invalid("session_id")
	}
	w.AwaitJobs()
	assert.Zero(t, w.StripeAPI.Calls())
}

func TestPollingProvisionsWhenTheWebhookNeverComesAndIsThrottled(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	require.NoError(t, w.Stripe.HoldWebhooks(true))
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	w.StopClock()

	harness.Race(30, func(int) harness.Reply { return w.Status(id) })
	w.AwaitJobs()
	assert.Equal(t, 2, w.StripeAPI.Calls(), "one call to open the checkout, and one for all the polls")

	require.NoError(t, w.Stripe.Pay(id, buyer, stripesim.Card))
	w.Advance(15 * time.Second)
	w.Status(id)
	w.AwaitJobs()
	assert.Equal(t, "active", w.Status(id).Text("status"))

	require.NoError(t, w.Stripe.HoldWebhooks(false))
	w.Settle()
	assertTenants(t, w, 1)
}

func TestABankDebitProvisionsOnlyOnceItSettles(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	settles, bounces := w.Checkout("starter", buyer, "Settles"), w.Checkout("starter", "other@example.com", "Bounces")
	for _, id := range []string{settles, bounces} {
		require.NoError(t, w.Stripe.Pay(id, "", stripesim.BankDebit))
		w.Settle()
		assert.JSONEq(t, `{"status": "pending", "payment": "processing"}`, w.Status(id).Body)
	}
	assertTenants(t, w, 0)
	assert.Zero(t, w.Count("shared.users"))

	require.NoError(t, w.Stripe.SettleDebit(settles))
	require.NoError(t, w.Stripe.FailDebit(bounces))
	w.Settle()
	assert.JSONEq(t, `{"status": "active"}`, w.Status(settles).Body)
	assert.JSONEq(t, `{"status": "pending", "payment": "failed"}`, w.Status(bounces).Body)
	assertTenants(t, w, 1)
	assert.Equal(t, []string{"Your bank payment to LedgerIQ for “Bounces” did not go through"},
		w.Subjects("other@example.com"))
	assert.Equal(t, "canceled", w.Stripe.Standing(bounces).Status, "or it would be billed next month")
}

func TestAnExpiredCheckoutSaysSo(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	require.NoError(t, w.Stripe.Expire(id))
	w.Settle()
	assert.JSONEq(t, `{"status": "pending", "payment": "expired"}`, w.Status(id).Body)
	assertTenants(t, w, 0)
}

func TestATrialProvisionsBeforeAnyPayment(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "STRIPE_TRIAL_DAYS", "14")
	assert.Equal(t, "active", w.President(buyer).Text("currentOrg.status"))
	trialEnd := harness.Query[time.Time](w, "SELECT trial_ends_at FROM shared.organizations")
	assert.WithinDuration(t, time.Now().AddDate(0, 0, 14), trialEnd, time.Hour)
}

func TestOneClientCannotOpenCheckoutsWithoutEnd(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	order := func(from string) harness.Reply {
		return w.Visitor().From(from).Post(createCheckout, JSON{"planId": "starter"})
	}
	replies := harness.Race(105, func(int) harness.Reply { return order("192.0.2.1") })
	assert.Equal(t, map[int]int{200: 100, 429: 5}, harness.Tally(replies))
	order("192.0.2.2").OK()
}

func TestAPaymentUnderAnUnusableAddressIsRecordedAndRaised(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Checkout("starter", "", "Maple Court HOA")
	require.NoError(t, w.Stripe.Pay(id, "buyer@localhost", stripesim.Card))
	w.Settle()
	assert.Equal(t, 1, w.Count("shared.signups WHERE payment = 'settled' AND stripe_subscription_id IS NOT NULL"))
	assert.Contains(t, w.Log.String(), "no usable email address")

	w.Exec("UPDATE shared.signups SET email = $1", buyer)
	w.Status(id)
	w.Activate(w.LinkToken(buyer)).OK()
}
