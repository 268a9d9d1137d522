package test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

const webhook = "/api/webhooks/stripe"

// paidInSilence is a world in which a buyer has paid, and no webhook has said so.
func paidInSilence(t *testing.T) (w *harness.World, checkoutID string) {
	t.Helper()
	w = harness.New(t)
	require.NoError(t, w.Stripe.HoldWebhooks(true))
	return w, w.Pay(buyer, "Maple Court HOA")
}

func TestTwentyConcurrentDeliveriesGiveOneTenantAndOneMail(t *testing.T) {
	t.Parallel()
	for name, vary := range map[string]func(event string, i int) string{
		"of one event": func(event string, _ int) string { return event },
		"under twenty names": func(event string, i int) string {
			return strings.Replace(event, "evt_", fmt.Sprint("evt_", i), 1)
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w, _ := paidInSilence(t)
			w.Start() // A second replica competes for the jobs.
			event := w.Event("checkout.session.completed")

			replies := harness.Race(20, func(i int) harness.Reply { return w.Webhook(vary(event, i)) })
			assert.Equal(t, map[int]int{200: 20}, harness.Tally(replies))
			assert.Len(t, w.Mail(buyer), 1)
			assertTenants(t, w, 1)
			assert.Equal(t, 1, w.Count("shared.invite_tokens"))
			assert.Equal(t, w.Count("shared.stripe_events"),
				w.Count("river.river_job WHERE kind = 'process_stripe_event'"))
			assert.Zero(t, w.Count("shared.stripe_events WHERE processed_at IS NULL"))
		})
	}
}

func TestABadWebhookChangesNothing(t *testing.T) {
	t.Parallel()
	w, _ := paidInSilence(t)
	event, secret, now := w.Event("checkout.session.completed"), w.Stripe.WebhookSecret(), time.Now()

	w.Visitor().Post(webhook, event).Problem(400, "invalid_signature")
	for _, signature := range []string{
		"nonsense",
		stripesim.Signature("whsec_another", []byte(event), now),
		stripesim.Signature("", []byte(event), now),
		stripesim.Signature(secret, []byte(event+" "), now),
		stripesim.Signature(secret, []byte(event), now.Add(-6*time.Minute)),
	} {
		w.Visitor().With("Stripe-Signature", signature).Post(webhook, event).Problem(400, "invalid_signature")
	}
	for _, body := range []string{
		"", "{", "[]", "null", `{"id": 7}`, `{"id": "evt_\u0000", "type": "invoice.paid"}`, event[:len(event)-1],
	} {
		w.Webhook(body).Problem(400, "malformed_event")
	}
	tooLarge := w.Webhook(event+strings.Repeat(" ", 1<<20)).Problem(413, "body_too_large")
	assert.Contains(t, tooLarge.Text("detail"), "1 MiB")

	w.AwaitJobs()
	assert.Zero(t, w.Count("shared.stripe_events"))
	assertTenants(t, w, 0)
}

func TestAnyAPIVersionAndALargeBodyAreAccepted(t *testing.T) {
	t.Parallel()
	w, id := paidInSilence(t)
	w.Webhook(`{"id": "evt_1", "api_version": "2031-01-01.future", "type": "checkout.session.completed", "livemode": false,
		"data": {"object": {"id": "` + id + `", "customer": {"now": ["an", "object"]}, "padding": "` +
		strings.Repeat("x", 900<<10) + `"}}}`).OK()
	w.AwaitJobs()
	assertTenants(t, w, 1)
}

func TestEitherSecretSignsWhileOneIsBeingRolled(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	w.Settings["STRIPE_WEBHOOK_SECRET"] = "whsec_next, " + w.Stripe.WebhookSecret()
	w.Start()
	body := `{"id": "evt_1", "type": "ping"}`
	w.Webhook(body).OK()
	w.Visitor().With("Stripe-Signature", stripesim.Signature("whsec_next", []byte(body), time.Now())).
		Post(webhook, body).OK()
}

func TestOtherProductsEventsAreIgnored(t *testing.T) {
	t.Parallel()
	w, _ := paidInSilence(t)
	for _, body := range []string{
		`{"id": "evt_1", "type": "checkout.session.completed", "data": {"object": {"id": "cs_test_theirs", "mode": "payment", "payment_status": "paid"}}}`,
		`{"id": "evt_2", "type": "customer.subscription.deleted", "data": {"object": {"id": "sub_theirs", "metadata": null}}}`,
		`{"id": "evt_3", "type": "invoice.paid", "data": {"object": {"id": "in_theirs", "parent": null}}}`,
		`{"id": "evt_4", "type": "payout.paid", "data": {"object": {"id": "po_1"}}}`,
		`{"id": "evt_5", "object": "v2.core.event", "type": "v1.billing.meter.no_meter_found"}`,
		strings.ReplaceAll(w.Event("checkout.session.completed"), `"livemode":false`, `"livemode":true`),
	} {
		w.Webhook(body).OK()
	}
	w.AwaitJobs()
	assertTenants(t, w, 0)
	assert.Equal(t, 1, w.StripeAPI.Calls(), "only the call that opened our own checkout")
}

func TestAnEventIsNoProofOfPayment(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	w.Webhook(`{"id": "evt_1", "type": "checkout.session.completed", "data": {"object": {"id": "` + id +
		`", "status": "complete", "payment_status": "paid"}}}`).OK()
	w.AwaitJobs()
	assertTenants(t, w, 0)
}

func TestLateEventsCannotReviveACancelledSubscription(t *testing.T) {
	t.Parallel()
	w, id := paidInSilence(t)
	require.NoError(t, w.Stripe.Cancel(id))
	for _, event := range slices.Backward(w.Stripe.Events()) {
		w.Webhook(string(event.Body)).OK()
		w.AwaitJobs()
	}
	assertTenants(t, w, 1)
	assert.Equal(t, "archived", w.Activate(w.LinkToken(buyer)).OK().Text("currentOrg.status"))
}

func TestWithTheDatabaseDownStripeIsToldToRetry(t *testing.T) {
	t.Parallel()
	w, _ := paidInSilence(t)
	restore := w.DB.Outage(t)
	w.Webhook(w.Event("checkout.session.completed")).Problem(503, "unavailable")
	restore()

	require.NoError(t, w.Stripe.HoldWebhooks(false))
	w.Settle()
	assertTenants(t, w, 1)
}

func TestAnEventIsStoredOnlyWithItsJob(t *testing.T) {
	t.Parallel()
	w, _ := paidInSilence(t)
	crashOnce(w, "INSERT ON river.river_job FOR EACH ROW WHEN (NEW.kind = 'process_stripe_event')")
	event := w.Event("checkout.session.completed")

	w.Webhook(event).Problem(503, "unavailable")
	assert.Zero(t, w.Count("shared.stripe_events"))
	w.Webhook(event).OK()
	w.AwaitJobs()
	assertTenants(t, w, 1)
}

func TestEventsThatWaitTogetherCostOneLookAtStripe(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Checkout("starter", buyer, "Maple Court HOA")
	held, err := w.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	_, err = held.Exec(t.Context(), "SELECT FROM shared.signups FOR UPDATE")
	require.NoError(t, err)
	require.NoError(t, w.Stripe.Pay(id, buyer, stripesim.Card))
	harness.Await(t, "the webhooks", w.Delivered)

	provisioning, release := w.StallProvisioning()
	before := w.StripeAPI.Calls()
	require.NoError(t, held.Rollback(t.Context()))
	provisioning()
	assert.Equal(t, 2, w.StripeAPI.Calls()-before, "the checkout and its subscription")

	// The hourly sweep comes before the new customer's first sync has ended, and so takes them for stale.
	held, err = w.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	_, err = held.Exec(t.Context(), "LOCK shared.billing_customers IN EXCLUSIVE MODE")
	require.NoError(t, err)
	release()
	syncs := func() int { return w.Count("river.river_job WHERE kind = 'sync_customer'") }
	harness.Await(t, "the first sync", func() bool { return syncs() > 0 })
	w.Exec("INSERT INTO river.river_job (kind, args, max_attempts) VALUES ('remind_buyers', '{}', 1)")
	harness.Await(t, "the sweep's sync", func() bool { return syncs() > 1 })
	require.NoError(t, held.Rollback(t.Context()))
	w.Settle()
	assertTenants(t, w, 1)
	assert.Greater(t, w.Count("shared.stripe_events"), 2)
	assert.Equal(t, 2+7, w.StripeAPI.Calls()-before, "and one sync of the new customer")
}
