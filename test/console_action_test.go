package test

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const fromSupport = "from LedgerIQ support"

func (d desk) notes(to string) (texts []string) {
	for _, mail := range d.MailAbout(to, fromSupport) {
		text := strings.Join(strings.Fields(mail.Text), " ")
		texts = append(texts, regexp.MustCompile(`support has (\S+ \S+ \S+)`).FindStringSubmatch(text)[1])
		assert.NotContains(d.T, text, "phone", "the reason is for the operators")
	}
	return texts
}

func TestTheConsoleSuspendsGrantsAndAppointsAndTellsTheBoard(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.Member(d.me, "secretary@example.com", "secretary")
	d.Member(d.me, "owner@example.com", "homeowner")
	status := func() []string { return fields(d.op.Get(d.org).OK(), "status", "statusReason") }
	act := func(action string, pairs ...string) harness.Reply {
		defer d.AwaitJobs()
		return d.op.Post(d.org+"/"+action, with(because, pairs...))
	}

	assert.Equal(t, []string{"active", "Its subscription is running, and nothing is overdue."}, status())
	act("restore").Problem(409, "not_suspended")
	act("suspend").Want(204)
	act("suspend").Want(204)
	assert.Contains(t, status()[1], "An operator suspended it")
	assert.Empty(t, d.MailAbout(buyer, fromSupport)[0].Link, "no page would open")
	d.me.Get(units).Problem(403, "organization_suspended")
	act("restore").Want(204)

	act("grant", "until", "yesterday").Invalid("until")
	act("grant", "until", "9999-12-31").Invalid("until")
	act("grant", "until", inDays(-1)).Invalid("until")
	act("grant", "until", inDays(5), "planId", "enterprise").Problem(409, "subscription_live")
	act("grant", "until", inDays(5)).Want(204)
	assert.Contains(t, status()[1], "granted it full access")
	act("revoke-grant").Want(204)
	act("revoke-grant").Problem(404, "not_found")

	act("appoint", "email", "no address").Invalid("email")
	act("appoint", "email", buyer).Want(204)
	act("appoint", "email", person).Want(204)
	assert.Equal(t, "president", d.Activate(d.LinkToken(person)).OK().Text("currentOrg.role"))

	assert.Equal(t, []string{"suspended it. Nobody", "lifted its suspension.", "given it full", "taken back the"}, d.notes(buyer))
	assert.Len(t, d.MailAbout(buyer, "Please check the new president"), 1)
	assert.Equal(t, []string{"suspended it. Nobody", "lifted its suspension.", "made " + person + " its"},
		d.notes("secretary@example.com"))
	assert.Empty(t, d.notes("owner@example.com"))
	assert.NotContains(t, d.history(), "phone")
	assert.NotContains(t, d.history(), staff)

	log := d.op.Get(console + "/log?subjectId=" + d.orgID()).OK()
	assert.Equal(t, []string{
		"org appoint " + person, "org appoint " + buyer, "org grant --revoke", "org show", "org grant --until " + inDays(5), "org restore",
		"org show", "org suspend", "org suspend", "org show",
	}, log.Each("items", "command"))
	assert.Equal(t, []string{staff}, slices.Compact(log.Each("items", "operator")))
	assert.NotContains(t, d.op.Get(console+"/log?withoutLooks=true").OK().Body, "org show")
	assert.Equal(t, because["reason"], log.Text("items.0.reason"))
}

func TestNothingAtTheConsoleFavoursAnOperator(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	const colleague = "colleague@ledgeriq.example"
	other, _ := d.Operator(colleague)
	d.Buy("waiting@example.com", "Birch Lane HOA")
	refused := func(path string, pairs ...string) {
		t.Helper()
		d.op.Post(path, with(because, pairs...)).Problem(403, "conflict_of_interest")
	}

	for _, address := range []string{staff, colleague, "STAFF+other@ledgeriq.example"} {
		refused(d.org+"/appoint", "email", address)
		refused(d.user("waiting@example.com")+"/correct-email", "email", address)
		refused(console+"/purchases/"+d.orgID()+"/set-email", "email", address)
	}
	refused(d.user(staff) + "/reset-mfa")
	refused(d.user(colleague) + "/reset-mfa")
	d.op.Post(d.user(buyer)+"/correct-email", with(because, "email", person)).Problem(409, "already_activated")
	assert.Equal(t, 2, d.Count("shared.user_organizations"))
	assert.Equal(t, 1, d.Count("shared.users WHERE email = 'waiting@example.com'"))

	d.op.Post(acceptInvitation, JSON{"token": d.Invite(d.me, staff, "homeowner")}).OK()
	for _, action := range []string{"suspend", "restore", "grant", "revoke-grant", "extend-trial", "mark-paid", "appoint"} {
		refused(d.org+"/"+action, "until", inDays(5), "invoice", "in_1", "email", person)
	}
	d.Operate("org", "appoint", d.orgID(), "pending@example.com")
	refused(d.user("pending@example.com")+"/correct-email", "email", person)
	d.As(other).Post(d.org+"/grant", with(because, "until", inDays(5))).Want(204)
	d.Operate("org", "appoint", d.orgID(), staff)
}

func TestTheConsoleMendsAnActivationAndItsAlertCloses(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	const bounces, right = "nosuchuser@example.com", "right@example.com"
	d.Buy(bounces, "Birch Lane HOA")
	d.Watch()
	overview := d.op.Get(console + "/overview").OK()
	assert.Equal(t, []string{"1", "activation_undelivered", "critical", "Birch Lane HOA"},
		fields(overview, "openAlerts", "alerts.0.kind", "alerts.0.severity", "alerts.0.orgName"))
	birch := console + "/organizations/" + overview.Text("alerts.0.orgId")
	assert.Equal(t, []string{"activation", "failed", "true", "false", "activation_undelivered"}, fields(d.op.Get(birch).OK(),
		"mail.items.0.template", "mail.items.0.status", "mail.items.0.bounced", "members.items.0.activated", "alerts.0.kind"))

	failed := d.op.Get(console + "/mail?failed=true").OK()
	assert.Equal(t, []string{bounces}, failed.Each("items", "to"))
	d.op.Post(console+"/mail/"+failed.Text("items.0.id")+"/retry", nil).Want(204)
	d.AwaitJobs()
	d.op.Post(d.user(bounces)+"/correct-email", with(because, "email", "stranger@example.com")).Want(204)
	assert.Equal(t, 1, d.Count("shared.email_log WHERE to_email = $1", bounces), "an address that bounced is not told")
	strangers := d.LinkToken("stranger@example.com")

	d.op.Post(d.user("stranger@example.com")+"/correct-email", with(because, "email", right)).Want(204)
	assert.Len(t, d.MailAbout("stranger@example.com", "was moved to another address"), 1)
	assert.NotEqual(t, 200, d.Activate(strangers).Status)
	d.op.Post(d.user(right)+"/resend-activation", nil).Want(204)
	assert.Len(t, d.Mail(right), 2)
	d.Activate(d.LinkToken(right)).OK()
	d.op.Post(d.user(right)+"/resend-activation", nil).Problem(409, "already_activated")

	assert.Contains(t, d.op.Get(console+"/log?subjectId="+path.Base(birch)).OK().Each("items", "command"), "org correct-email "+right)
	assert.Empty(t, d.Watch())
	assert.Empty(t, d.op.Get(console+"/alerts").OK().Each("items", "kind"))
	assert.NotEmpty(t, d.op.Get(console+"/alerts?all=true").OK().Text("items.0.closedAt"))
}

func TestTheConsoleGetsAPersonBackInAndOut(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.NewPasskey().AddTo(d.me)
	d.op.Post(d.user(buyer)+"/reset-mfa", because).Problem(409, "mfa_disabled")
	d.EnrolApp(d.me)
	page := d.op.Get(d.user(buyer)).OK()
	assert.Equal(t, []string{"Maple Court HOA", "president", "true", "true", "1", "127.0.0.1", "mfa_enabled"}, fields(page,
		"organizations.0.name", "organizations.0.role", "methods.password", "methods.mfa", "methods.passkeys",
		"devices.0.address", "mail.items.0.template"))

	d.op.Post(d.user(buyer)+"/reset-mfa", because).Want(204)
	d.me.Get(profile).Want(401)
	again := d.As(d.Login(buyer).OK())
	d.op.Post(d.user(buyer)+"/end-sessions", because).Want(204)
	again.Get(profile).Want(401)
	assert.Subset(t, d.Subjects(buyer), []string{"Your two-step verification was reset", "You were signed out of LedgerIQ everywhere"})
	assert.Equal(t, []string{"user end-sessions", "user reset-mfa", "user show"},
		d.op.Get(console+"/log?subjectId="+page.Text("id")).OK().Each("items", "command"))
}

func TestTheConsoleExtendsATrialSyncsAndRecordsACheck(t *testing.T) {
	t.Parallel()
	d := newDesk(t, "STRIPE_TRIAL_DAYS", "10")
	for range 2 {
		d.op.Post(d.org+"/extend-trial", with(because, "until", inDays(20))).Want(204)
	}
	assert.Equal(t, inDays(20), d.standing().TrialEnd.UTC().Format(time.DateOnly))
	d.op.Post(d.org+"/extend-trial", with(because, "until", inDays(15))).Problem(400, "invalid_input")
	d.Settle()

	require.NoError(t, d.Stripe.SetRules(stripesim.Rules{Drop: true}))
	require.NoError(t, d.Stripe.Renew(d.id, stripesim.DeclinedCard))
	assert.Equal(t, "trialing", d.op.Get(d.org).OK().Text("subscription.status"))
	d.op.Post(d.org+"/sync", nil).Want(204)
	page := d.op.Get(d.org).OK()
	assert.Equal(t, []string{"past_due", "2900", "2900"},
		fields(page, "status", "subscription.monthlyCents", "subscription.unpaidInvoices.0.amountCents"))
	assert.Equal(t, "https://dashboard.stripe.com/test/subscriptions/"+page.Text("subscription.id"), page.Text("subscription.stripeUrl"))

	d.op.Post(d.org+"/mark-paid", with(because, "invoice", "in_other")).Problem(400, "invalid_input")
	d.op.Post(d.org+"/mark-paid", with(because, "invoice", page.Text("subscription.unpaidInvoices.0.number"))).Want(204)
	assert.Empty(t, d.op.Get(d.org).OK().Value("subscription.unpaidInvoices"))
	assert.Equal(t, "active", d.Operate("org", "sync", d.orgID()).Text("status"))
	assert.Equal(t, []string{"extended its free", "recorded its payment"}, d.notes(buyer))

	d.StripeAPI.FailWith(401)
	assert.Contains(t, d.op.Post(d.org+"/sync", nil).Problem(503, "payments_unavailable").Text("detail"), "Failed by the test.")
	d.op.Get(d.org).OK()
	d.op.Get(console + "/overview").OK()
}

func TestTheConsoleClosesAnAlertRetriesAJobAndAddressesAPurchase(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.after(d.Stripe.Refund(d.id))
	alert := fmt.Sprint(console, "/alerts/", d.op.Get(console+"/alerts").OK().Value("items.0.id"), "/close")
	assert.Equal(t, false, d.op.Post(alert, nil).OK().Value("reopens"))
	assert.Equal(t, staff, d.Operate("alerts", "--all").Text("0.closedBy"))

	d.Exec(`INSERT INTO river.river_job (kind, args, max_attempts, attempt, state, finalized_at, errors)
		SELECT 'cleanup', '{}', 1, 1, 'discarded', now(), ARRAY[jsonb_build_object('error', 'fault ' || n)] FROM generate_series(1, 3) n`)
	assert.Equal(t, []string{"fault 1", "fault 2", "fault 3"}, walk(d.op, console+"/jobs?limit=2", "lastError"))
	d.op.Post(fmt.Sprint(console, "/jobs/", d.op.Get(console+"/jobs").Value("items.0.id"), "/retry"), nil).Want(204)
	d.AwaitJobs()
	assert.Len(t, d.op.Get(console+"/jobs").OK().Value("items"), 2)

	for range 2 {
		checkout := d.Visitor().Post(createCheckout, JSON{"planId": "starter"}).OK()
		require.NoError(t, d.Stripe.Pay(path.Base(checkout.Text("url")), "someone@nowhere", stripesim.Card))
	}
	d.Settle()
	waiting := walk(d.op, console+"/purchases?limit=1", "id")
	require.Len(t, waiting, 2)
	d.op.Post(console+"/purchases/"+waiting[0]+"/set-email", with(because, "email", person)).Want(204)
	d.Settle()
	d.Activate(d.LinkToken(person)).OK()
	d.op.Post(console+"/purchases/"+waiting[0]+"/set-email", with(because, "email", "late@example.com")).Problem(404, "not_found")
}
