package test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func withoutCard(t *testing.T) *harness.World {
	return harness.New(t, "STRIPE_TRIAL_DAYS", "30", "STRIPE_TRIAL_WITHOUT_CARD", "true", "OPERATOR_EMAIL", operator,
		"STRIPE_INVOICE_DAYS", "30")
}

func startTrial(w *harness.World, email, name string) customer {
	id := w.Checkout("starter", email, name)
	require.NoError(w.T, w.Stripe.Pay(id, email, stripesim.NoMethod))
	w.Settle()
	return customer{World: w, id: id}
}

func activatedTrial(w *harness.World) customer {
	c := startTrial(w, buyer, "Maple Court HOA")
	c.me = w.As(w.Activate(w.LinkToken(buyer)).OK())
	return c
}

func TestATrialWithoutACardIsRemindedPausesAndResumes(t *testing.T) {
	t.Parallel()
	c := activatedTrial(withoutCard(t))
	assert.Equal(t, true, c.Visitor().Get("/api/billing/plans").Value("trialWithoutCard"))
	assert.Zero(t, c.choose("professional", "year").OK().Value("amountDueCents"))
	assert.Equal(t, []string{"trialing", "professional", "79000", "<nil>"},
		fields(c.after(nil), "subscriptionStatus", "plan", "nextAmountCents", "paymentMethod"))

	for _, days := range []time.Duration{22, 2, 1} {
		require.NoError(t, c.Stripe.Advance(days*day))
		c.Remind()
		assert.Len(t, c.MailAbout(buyer, "ends soon"), map[bool]int{false: 1}[days == 22])
	}
	assert.Equal(t, []string{"read_only", "paused"}, fields(c.after(c.Stripe.Advance(6*day)), "status", "subscriptionStatus"))
	c.write().Problem(403, "organization_read_only")
	c.choose("starter", "month").OK()

	assert.Equal(t, []string{"read_only", "failed"},
		fields(c.after(c.Stripe.SetMethod(c.id, stripesim.DeclinedCard)), "status", "payment"))
	assert.Equal(t, "past_due", c.standing().Status, "which earns no grace")
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(2*day)).Text("status"), "nor does its invoice being voided")
	assert.Equal(t, []string{"void", "paid"}, c.me.Get(invoices).Each("items", "status"), "a card that failed is not tried again")
	assert.Equal(t, "active", c.after(c.Stripe.SetMethod(c.id, stripesim.Card)).Text("status"))
	c.write().OK()
	assert.Equal(t, []int64{2900}, c.standing().Paid)
	assert.Empty(t, c.alerts())
	c.me.Patch(subscription, byInvoice).OK()
}

func TestAPausedTrialResumesOnceThoughEventsAndRepliesAreLost(t *testing.T) {
	t.Parallel()
	c := activatedTrial(withoutCard(t))
	c.after(c.Stripe.Advance(31 * day))

	// The reconciler finds a card whose event was lost.
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	require.NoError(t, c.Stripe.SetMethod(c.id, stripesim.Card))
	lost := c.StripeAPI.FailWrites("/resume", harness.LostAnswer)
	c.Reconcile()
	<-lost
	assert.Equal(t, "active", c.after(nil).Text("status"))
	c.write().OK()
	assert.Equal(t, []int64{2900}, c.standing().Paid)
	assert.Equal(t, 1, c.Count("shared.subscriptions"))
	assert.Empty(t, c.alerts())
}

func TestATrialThatIsGivenACardRunsOnWithNoReminder(t *testing.T) {
	t.Parallel()
	c := activatedTrial(withoutCard(t))
	c.after(c.Stripe.SetMethod(c.id, stripesim.Card))
	c.after(c.Stripe.Advance(28 * day))
	c.Remind()
	assert.Empty(t, c.standing().Paid)
	assert.Equal(t, "active", c.after(c.Stripe.Advance(3*day)).Text("subscriptionStatus"))
	assert.Empty(t, c.MailAbout(buyer, "ends soon"))
}

func TestAPersonGetsOneTrialWithoutACardAndACheckoutRevealsNothing(t *testing.T) {
	t.Parallel()
	w := withoutCard(t)
	first := startTrial(w, buyer, "Maple Court HOA")
	second := startTrial(w, buyer, "Birch Lane HOA")
	assert.Equal(t, "trialing", second.standing().Status, "the mailbox is not proved yet")
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	w.Settle()
	assert.Equal(t, []string{"trialing", "paused"}, []string{first.standing().Status, second.standing().Status})
	assert.Len(t, w.MailAbout(buyer, "add a way to pay for “Birch Lane HOA”"), 1)

	third, stranger := startTrial(w, buyer, "Cedar HOA"), startTrial(w, person, "Cedar HOA")
	assert.Equal(t, "paused", third.standing().Status)
	assert.Equal(t, w.Status(stranger.id).Body, w.Status(third.id).Body)

	me.Post("/api/auth/change-email", JSON{"email": "moved@example.com"}).OK()
	me.Post("/api/auth/verify-email", JSON{"token": w.LinkToken("moved@example.com")}).OK()
	assert.Equal(t, "paused", startTrial(w, "moved@example.com", "Dogwood HOA").standing().Status, "a new address")
	again := startTrial(w, "buyer+elm@example.com", "Elm HOA")
	w.Activate(w.LinkToken("buyer+elm@example.com")).OK()
	w.Settle()
	assert.Equal(t, "paused", again.standing().Status, "a new account, for the same mailbox")

	require.NoError(t, w.Stripe.SetMethod(second.id, stripesim.Card))
	w.Settle()
	assert.Equal(t, "active", second.standing().Status)
}

func TestCorrectingAnAddressToACustomersRevealsNoEarlierTrial(t *testing.T) {
	t.Parallel()
	c := activatedTrial(withoutCard(t))
	c.Settle()
	c.Advance(time.Hour)
	curious := paidOrder(c.World, "curious@example.com", stripesim.NoMethod)
	curious.correct(buyer).OK()
	c.Remind()
	assert.Equal(t, "trialing", c.Stripe.Standing(curious.id).Status)

	c.Advance(time.Minute)
	c.Login(buyer).OK()
	c.Remind()
	assert.Equal(t, "paused", c.Stripe.Standing(curious.id).Status, "once it is theirs for good")
}

func TestAnOperatorExtendsATrialBeforeOrAfterItEnds(t *testing.T) {
	t.Parallel()
	c := activatedTrial(withoutCard(t))
	date := func(days int) string { return time.Now().UTC().AddDate(0, 0, days).Format(time.DateOnly) }
	assert.Contains(t, c.Refused("org", "extend-trial", c.orgID(), "--until", date(10)), "already lasts until")
	assert.Contains(t, c.Refused("org", "extend-trial", c.orgID(), "--until", date(800)), "two years at most")
	for range 2 {
		c.Operate("org", "extend-trial", c.orgID(), "--until", date(45))
	}
	assert.Equal(t, date(45)+"T23:59:59Z", c.me.Get(subscription).Text("trialEndsAt"))
	assert.Equal(t, 1, strings.Count(c.history(), "Extended the free trial"))
	assert.Equal(t, "active", c.after(c.Stripe.Advance(40*day)).Text("status"))

	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(10*day)).Text("status"))
	c.Operate("org", "extend-trial", c.orgID(), "--until", date(60))
	assert.Equal(t, []string{"active", date(60) + "T23:59:59Z"}, fields(c.me.Get(subscription), "status", "grantedUntil"))

	c.after(c.Stripe.SetMethod(c.id, stripesim.Card))
	assert.Empty(t, c.standing().Paid, "nothing is charged until it is over")
	require.NoError(t, c.Stripe.Advance(12*day))
	c.RecordLapses()
	assert.Equal(t, []string{"active", "active"}, fields(c.after(nil), "status", "subscriptionStatus"))
	assert.Contains(t, c.Refused("org", "extend-trial", c.orgID(), "--until", date(120)), "not in a trial")
}
