package test

import (
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	subscription = "/api/billing/subscription"
	portal       = "/api/billing/portal"
	resubscribe  = "/api/billing/resubscribe"
	changePlan   = "/api/billing/change-plan"
	invoices     = "/api/billing/invoices"
	operator     = "operator@example.com"
)

// customer is a signed-in president, and the checkout by which the sandbox knows their subscription.
type customer struct {
	*harness.World
	me harness.Visitor
	id string
}

func newCustomer(t *testing.T, overrides ...string) customer {
	t.Helper()
	w := harness.New(t, append(overrides, "OPERATOR_EMAIL", operator)...)
	id := w.Buy(buyer, "Maple Court HOA")
	return customer{World: w, id: id, me: w.As(w.Activate(w.LinkToken(buyer)).OK())}
}

// after waits for the effects of something done at Stripe, and returns the organisation's billing.
func (c customer) after(err error) harness.Reply {
	c.T.Helper()
	require.NoError(c.T, err)
	c.Settle()
	return c.me.Get(subscription).OK()
}

func (c customer) write() harness.Reply { return c.me.Do("PATCH", progress, JSON{"step": "profile"}) }

func (c customer) alerts() []string {
	c.AwaitJobs()
	return harness.Query[[]string](c.World,
		"SELECT coalesce(array_agg(kind ORDER BY kind), '{}') FROM shared.billing_alerts")
}

func countOf(subjects []string, subject string) int {
	return len(slices.DeleteFunc(subjects, func(s string) bool { return s != subject }))
}

func TestARenewalMovesTheDateAndTheOverviewCountsUnits(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.Exec("INSERT INTO " + c.me.Get("/api/auth/session").Text("schemaName") + ".units (label) VALUES ('1'), ('2')")
	before := c.me.Get(subscription).OK()
	assert.JSONEq(t,
		`{"plan": "starter", "status": "active", "subscriptionStatus": "active", "unitsUsed": 2, "unitLimit": 50, "canManage": true,
		"interval": "month", "nextAmountCents": 2900, "currency": "usd", "collection": "automatic", "billingEmail": "buyer@example.com",
		"paymentMethod": {"type": "card", "brand": "visa", "last4": "4242", "expiresAt": "`+before.Text("paymentMethod.expiresAt")+`"},
		"currentPeriodEnd": "`+before.Text("currentPeriodEnd")+
			`", "trialEndsAt": null, "cancelAt": null, "endedAt": null, "graceEndsAt": null}`, before.Body)
	assert.Greater(t, c.after(c.Stripe.Advance(32*day)).Text("currentPeriodEnd"), before.Text("currentPeriodEnd"))
}

func TestAFailedRenewalMailsOnceForEachAttemptAndEndsInRecovery(t *testing.T) {
	t.Parallel()
	const failed = "The LedgerIQ payment for “Maple Court HOA” failed"
	for _, newShapes := range []bool{false, true} {
		c := newCustomer(t)
		require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Repeat: true, Reverse: true, NewShapes: newShapes}))
		c.Person("treasurer@example.com")
		c.Person("secretary@example.com")
		c.Exec(`INSERT INTO shared.user_organizations SELECT u.id, o.id, split_part(email, '@', 1), now()
			FROM shared.users u, shared.organizations o WHERE email <> $1`, buyer)

		overdue := c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
		assert.Equal(t, []string{"past_due", "failed"}, []string{overdue.Text("status"), overdue.Text("payment")})
		c.write().OK()
		assert.Equal(t, overdue.Text("paymentUrl"), c.Mail(buyer)[2].Link)
		assert.Contains(t, c.Mail(buyer)[2].Text, "Amount: $29.00")
		assert.Nil(t, c.As(c.Login("secretary@example.com")).Get(subscription).OK().Value("paymentUrl"))

		c.after(c.Stripe.Advance(3 * day))
		c.Reconcile()
		for email, want := range map[string]int{buyer: 2, "treasurer@example.com": 2, "secretary@example.com": 0} {
			assert.Equal(t, want, countOf(c.Subjects(email), failed), email)
		}

		harness.NewVisitor(t, overdue.Text("paymentUrl")).Post("", nil).Want(303)
		recovered := c.after(nil)
		assert.Equal(t, "active", recovered.Text("status"))
		assert.Nil(t, recovered.Value("graceEndsAt"))
		c.Webhook(strings.Replace(c.Event("invoice.payment_failed"), "evt_", "evt_late", 1)).OK()
		assert.Equal(t, 2, countOf(c.Subjects(buyer), failed), "no mail about what has been made good")
	}
}

func TestGraceEndsByOurOwnClockWithNoEventAndWithStripeDown(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "BILLING_GRACE_DAYS", "5")
	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	c.StripeAPI.FailWith(500)

	assert.Equal(t, "past_due", c.after(c.Stripe.Advance(5*day-time.Hour)).Text("status"))
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(time.Hour)).Text("status"))
	c.write().Problem(403, "organization_read_only")
	c.me.Get(progress).OK()

	c.StripeAPI.FailWith(0)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{}))
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(30*day)).Text("status"),
		"the next month's invoice starts no new grace")
	assert.Equal(t, "active", c.after(c.Stripe.SetMethod(c.id, stripesim.Card)).Text("status"))
	assert.Equal(t, "past_due", c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard)).Text("status"),
		"a new failure does")
}

func TestTheFailedPaymentMailGivesTheDeadlineInTheAssociationsTimeZoneWhileThereIsOne(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "BILLING_GRACE_DAYS", "2")
	c.me.Patch(orgPath, JSON{"timeZone": "Pacific/Honolulu"}).OK()
	deadline, err := time.Parse(time.RFC3339, c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard)).Text("graceEndsAt"))
	require.NoError(t, err)
	assert.Contains(t, c.Mail(buyer)[2].Text, "full access by "+deadline.UTC().Add(-10*time.Hour).
		Format("January 2, 2006 at 3:04 PM")+" HST")

	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(3*day)).Text("status"))
	assert.True(t, slices.ContainsFunc(c.Mail(buyer)[3:], func(m inbox.Message) bool {
		return strings.Contains(m.Text, "read-only until it is paid")
	}))
}

func TestWhatFollowsTheLastRetryDecidesAccess(t *testing.T) {
	t.Parallel()
	for afterRetries, want := range map[string]string{"unpaid": "read_only", "canceled": "archived"} {
		c := newCustomer(t, "BILLING_GRACE_DAYS", "60")
		require.NoError(t, c.Stripe.SetRules(stripesim.Rules{AfterRetries: afterRetries}))
		c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
		assert.Equal(t, want, c.after(c.Stripe.Advance(16*day)).Text("status"))
	}
}

func TestThePayersAreToldOnceOfEachLossOfAccess(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "BILLING_GRACE_DAYS", "2")
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Repeat: true, Reverse: true}))
	c.Member(c.me, "treasurer@example.com", "treasurer")
	c.Member(c.me, "secretary@example.com", "secretary")
	told := func(email string) []int {
		return []int{
			countOf(c.Subjects(email), "Access to “Maple Court HOA” on LedgerIQ is now read-only"),
			countOf(c.Subjects(email), "The LedgerIQ subscription for “Maple Court HOA” has ended"),
		}
	}

	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	assert.Equal(t, []int{0, 0}, told(buyer))
	c.after(c.Stripe.Advance(3 * day))
	c.Reconcile()
	assert.Equal(t, []int{1, 0}, told(buyer))
	c.after(c.Stripe.Cancel(c.id))
	c.Reconcile()
	orgID := c.me.Get(profile).Text("currentOrg.id")
	c.Operate("org", "suspend", orgID)
	c.Operate("org", "restore", orgID)
	for email, want := range map[string][]int{
		buyer:                   {1, 1},
		"treasurer@example.com": {1, 1},
		"secretary@example.com": {0, 0},
	} {
		assert.Equal(t, want, told(email), email)
	}
	assert.Equal(t, c.URL+"/billing?org="+orgID, c.MailAbout(buyer, "has ended")[0].Link)
}

func TestAPaymentThatNeedsConfirmingSaysSo(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	assert.Equal(t, "needs_action", c.after(c.Stripe.Renew(c.id, stripesim.ConfirmedCard)).Text("payment"))
	assert.Equal(t, []string{"Please confirm the payment for “Maple Court HOA” on LedgerIQ"}, c.Subjects(buyer)[2:])
	assert.Equal(t, "active", c.after(c.Stripe.PayInvoice(c.id)).Text("status"))
}

func TestARenewalByBankDebitCostsNoAccessUnlessItBounces(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	waiting := c.after(c.Stripe.Renew(c.id, stripesim.BouncingDebit))
	assert.Equal(t, []string{"active", "processing"}, []string{waiting.Text("status"), waiting.Text("payment")})
	assert.Len(t, c.Mail(buyer), 2)
	assert.Equal(t, "past_due", c.after(c.Stripe.Advance(4*day+time.Minute)).Text("status"))
	assert.Len(t, c.Mail(buyer), 3)
}

func TestThePlanIsThatOfThePriceBeingCharged(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	assert.Equal(t, "enterprise", c.after(c.Stripe.ChangePrice(c.id, stripesim.PriceEnterprise)).Text("plan"))

	c.Settings["STRIPE_PROFESSIONAL_PRICE_ID"] = "price_raised, " + stripesim.PriceProfessional
	stop := c.Start()
	downgraded := c.after(c.Stripe.ChangePrice(c.id, stripesim.PriceProfessional))
	stop()
	assert.Equal(t, "professional", downgraded.Text("plan"), "a retired price still counts")
	assert.EqualValues(t, 200, downgraded.Value("unitLimit"))
	assert.Empty(t, c.alerts())
}

func TestAScheduledCancellationKeepsThePaidTimeAndCanBeTakenBack(t *testing.T) {
	t.Parallel()
	for _, newShapes := range []bool{false, true} {
		c := newCustomer(t)
		require.NoError(t, c.Stripe.SetRules(stripesim.Rules{NewShapes: newShapes}))
		leaving := c.after(c.Stripe.ScheduleCancel(c.id, true))
		assert.Equal(t, []string{"active", leaving.Text("currentPeriodEnd")}, []string{
			leaving.Text("status"), leaving.Text("cancelAt"),
		})
		assert.Nil(t, c.after(c.Stripe.ScheduleCancel(c.id, false)).Value("cancelAt"))

		c.after(c.Stripe.ScheduleCancel(c.id, true))
		assert.Len(t, c.MailAbout(buyer, "is canceled"), 1)
		ended := c.after(c.Stripe.Advance(32 * day))
		assert.Equal(t, []string{"archived", leaving.Text("cancelAt"), ""}, []string{
			ended.Text("status"), ended.Text("endedAt"), ended.Text("cancelAt"),
		})
	}
}

func TestOnlyThePresidentAndTreasurerManageBillingInEveryStatusButSuspended(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.President("other@example.com")
	roles := harness.Spec().Components.Schemas["Role"].Value.Enum
	for _, status := range []string{"active", "unpaid", "canceled"} {
		for _, role := range roles {
			c.Exec("UPDATE shared.organizations SET subscription_status = $1", status)
			c.Exec("UPDATE shared.user_organizations SET role = $1", role)
			pays := role == "president" || role == "treasurer"
			assert.Equal(t, pays, c.me.Post(portal, nil).Status == 200, "%s, %s", role, status)
			assert.Equal(t, pays, c.me.Post(resubscribe, JSON{"planId": "starter"}).Status != 403, "%s, %s",
				role, status)
			assert.Equal(t, pays || role == "accountant" || status != "canceled", c.me.Get(subscription).Status == 200,
				"%s, %s", role, status)
		}
	}

	c.Exec("UPDATE shared.user_organizations SET role = 'president'")
	page := harness.NewVisitor(t, c.me.Post(portal, JSON{"customer": "cus_someone_else"}).OK().Text("url")).Get("").OK()
	assert.Contains(t, page.Body, c.id)

	c.Exec("UPDATE shared.organizations SET suspended_at = now()")
	require.NoError(t, c.Stripe.Renew(c.id, stripesim.Card))
	c.Settle()
	c.me.Post(portal, nil).Problem(403, "organization_suspended")
	assert.Equal(t, "suspended", c.me.Get("/api/auth/session").Text("orgStatus"), "a payment lifts no suspension")
}

func TestAnArchivedOrganisationCostsAMemberNoOtherOne(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	archived := c.me.Get(profile).Text("currentOrg.id")
	c.Buy(buyer, "Birch Lane HOA")
	c.after(c.Stripe.Cancel(c.id))
	c.Exec("UPDATE shared.user_organizations SET role = 'homeowner'")

	session := c.Login(buyer).OK()
	assert.Equal(t, "Birch Lane HOA", session.Text("currentOrg.name"))
	c.As(session).Post(switchOrg, JSON{"orgId": archived}).Problem(403, "organization_suspended")
	c.me.Post(refresh, JSON{"orgId": archived}).Problem(403, "organization_suspended")
}

func TestWhatOnlyAPersonCanDecideIsRaisedOnceAndChangesNoAccess(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Repeat: true}))
	c.after(c.Stripe.Dispute(c.id))
	c.after(c.Stripe.Refund(c.id))
	assert.Equal(t, "active", c.after(c.Stripe.FailToFinalize(c.id)).Text("status"))

	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	c.after(c.Stripe.Cancel(c.id))
	require.NoError(t, c.Stripe.Advance(time.Hour))
	assert.Equal(t, "archived", c.after(c.Stripe.PayInvoice(c.id)).Text("status"),
		"money after the end revives nothing")

	first := path.Base(c.me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	c.after(c.Stripe.Pay(first, "", stripesim.Card))
	second, err := c.Stripe.Remake(first, stripesim.PriceEnterprise, stripesim.Card, 0)
	c.after(err)
	assert.Equal(t, "starter", c.after(c.Stripe.Cancel(second)).Text("plan"))

	assert.Empty(t, c.Reconcile())
	assert.Equal(t, []string{
		"dispute", "double_subscription", "invoice_not_issued", "paid_after_end", "refund",
	}, c.alerts())
	assert.Equal(t, []string{"dispute", "paid_after_end", "refund"}, c.OpenAlerts(), "the others' causes have gone")
	require.Len(t, c.Mail(operator), 5)
	assert.Contains(t, c.Mail(operator)[1].Text, "$29.00")
}
