package test

import (
	"fmt"
	"path"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// holding names the tables outside the tenants that have a row which matches, so it also covers those added later.
func holding(w *harness.World, pattern string) (tables []string) {
	for _, table := range harness.Query[[]string](w,
		"SELECT array_agg(schemaname || '.' || tablename) FROM pg_tables WHERE schemaname IN ('shared', 'river')") {
		if w.Count(table+" t WHERE to_jsonb(t)::text ~* $1", pattern) > 0 {
			tables = append(tables, table)
		}
	}
	return tables
}

func erase(w *harness.World, email string, flags ...string) harness.Reply {
	w.T.Helper()
	return w.Operate(append([]string{"user", "delete", email, "--erase", "--confirm", email}, flags...)...)
}

func TestAnErasedPersonIsGoneFromEverythingThatWeKeep(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	const first, second, traces = "zebulon@first.example", "zq+hoa@second.example", "zebulon|quill|zq\\+hoa|zeb q"

	// He buys an association, is stuck, works in it under two names and two addresses, and hands it over.
	checkout := d.Buy(first, "Birch Lane HOA")
	d.Exec("UPDATE shared.email_log SET status = 'failed', last_error = 'undeliverable: 550 <' || to_email || '>' WHERE to_email = $1", first)
	require.Equal(t, []string{"activation_undelivered"}, d.Watch())
	session := d.Visitor().Post(activate, JSON{"token": d.LinkToken(first), "password": harness.Password, "fullName": "Zebulon Quill"}).OK()
	him, birch := d.As(session), console+"/organizations/"+session.Text("currentOrg.id")
	him.Post(units, JSON{"label": "1"}).Want(201)
	unit := him.Get(units).Text("items.0.id")
	him.Patch(units+"/"+unit, JSON{"ownerName": "Zebulon Quill", "ownerEmail": first}).OK()
	heir := d.Member(him, "heir@example.com", "treasurer")
	him.Post(acceptInvitation, JSON{"token": d.Invite(d.me, first, "manager")}).OK()
	d.me.Patch(members+"/"+session.Text("user.id"), JSON{"actsForTreasurer": true, "endsAt": time.Now().Add(99 * day)}).OK()
	him.Post(changeEmail, JSON{"email": second}).OK()
	him.Post(verifyEmail, JSON{"token": d.LinkToken(second)}).OK()
	him.Patch(profile, JSON{"fullName": "Zeb Q. (Jr.)"}).OK()
	him.Patch(subscription, JSON{"billingEmail": second}).OK()
	him.Post(handover, JSON{"userId": heir.Text("user.id")}).OK()
	d.As(heir).Post(handover+"/accept", nil).Want(204)
	d.Invite(d.As(d.President("third@example.com")), second, "viewer")
	d.Checkout("starter", second, "Abandoned")
	d.Visitor().Post("/api/auth/forgot-password", JSON{"email": second}).OK()
	d.As(heir).Post(supportAccess, JSON{"hours": 1}).OK()
	d.op.Post(birch+"/view", JSON{"reason": "ZEBULON QUILL asked"}).OK()
	d.op.Post(d.user(second)+"/end-sessions", JSON{"reason": "Zeb Q. (Jr.) lost a phone; write to " + second + "."}).Want(204)
	d.Settle()
	d.Exec(`INSERT INTO river.river_job (kind, args, max_attempts, state, finalized_at, errors)
		VALUES ('deliver_mail', '{}', 1, 'discarded', now(), ARRAY[jsonb_build_object('error', '550 <' || $1 || '> unknown')])`, first)
	require.Subset(t, holding(d.World, traces), []string{
		"shared.audit_log", "shared.operator_log", "shared.email_log", "shared.billing_alerts", "shared.signups",
		"shared.invitations", "shared.billing_customers", "river.river_job",
	})
	mailed := len(d.Mail(second))

	erased := erase(d.World, second, "--reason", "Zebulon Quill asked")
	assert.Empty(t, holding(d.World, traces))
	assert.Equal(t, []string{session.Text("user.id"), "[" + session.Text("currentOrg.id") + "]"}, fields(erased, "userId", "billingEmailOf"))
	assert.Regexp(t, "own tables(?s:.*)Stripe(?s:.*)Backups", erased.Text("message"))

	d.Settle()
	require.NoError(t, d.Stripe.Advance(2*day))
	d.Settle()
	d.Reconcile()
	d.Remind()
	assert.Empty(t, d.Watch())
	assert.Empty(t, holding(d.World, traces), "and nothing comes back from Stripe")
	assert.Equal(t, "heir@example.com", d.Stripe.Standing(checkout).Customer.Email)
	assert.Len(t, d.Mail(second), mailed, "there is no farewell")
	assert.Equal(t, "Zebulon Quill", d.As(heir).Get(units).Text("items.0.ownerName"), "the association's own tables stay")

	history := d.As(heir).Get(auditLog).OK()
	assert.Subset(t, history.Each("items", "summary"), []string{
		"A former member joined as president.",
		"Changed the owner of unit 1 to a former member and changed its contact email.",
		"Signed a former member out everywhere.",
		"Removed a former member, who was member at large.",
		"Offered the presidency to Board Member.",
	})
	assert.Contains(t, history.Each("items", "actor"), "A former member")
	assert.NotContains(t, history.Body, session.Text("user.id"))
	assert.Contains(t, d.history(), "Let a former member act for the treasurer.")
	assert.Equal(t, []string{"user delete --erase", "a former member (" + session.Text("user.id") + ")", "a former member asked"},
		fields(d.Operate("log"), "0.command", "0.subject", "0.reason"))
	assert.Equal(t, 2, d.Count(`shared.events WHERE body LIKE '%member.removed%' || $1 || '%'`, session.Text("user.id")),
		"a backend learns of it by an ID, which no longer leads to anyone")
}

func TestAnErasureLeavesEveryoneElseAlone(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	join := func(email, name string) {
		d.Visitor().Post(acceptInvitation, JSON{
			"token": d.Invite(d.me, email, "viewer"), "password": harness.Password, "fullName": name,
		}).OK()
	}
	join("ann@example.com", "Ann Lee")
	join("vandal@example.com", "joined as")
	join("word@example.com", "viewer")
	others := []string{"joann@example.com", "ann@example.com.au", "mary.ann@example.com", "o'ann@example.com", "ann@example.community"}
	for _, email := range others {
		join(email, "Ann Lee")
	}
	for _, email := range []string{"ann@example.com", "vandal@example.com", "word@example.com"} {
		erase(d.World, email)
	}

	summaries := d.me.Get(auditLog).OK().Each("items", "summary")
	for _, email := range others {
		assert.Contains(t, summaries, "Invited "+email+" as viewer.")
		assert.NotZero(t, d.Count("shared.email_log WHERE to_email = $1", email))
	}
	for summary, want := range map[string]int{
		"Ann Lee joined as viewer.": len(others), "A former member joined as viewer.": 3,
		"Invited a former member as viewer.": 3, "Removed a former member, who was viewer.": 3,
	} {
		assert.Equal(t, want, countOf(slices.Clone(summaries), summary), summary)
	}
}

func TestANameThatIsOurOwnWordsErasesNoneOfThem(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	unit := d.me.Post(units, JSON{"label": "1"}).Want(201).Text("id")
	d.me.Patch(units+"/"+unit, JSON{"ownerName": "Bo Diaz"}).OK()
	d.me.Post(supportAccess, JSON{"hours": 1}).OK()
	d.op.Post(d.org+"/view", JSON{"reason": "Ticket 7 - import fails"}).OK()
	before := d.me.Get(auditLog).OK().Each("items", "summary")
	for i, name := range []string{"-", "LedgerIQ support", "the owner", "this reason"} {
		email := fmt.Sprint("vandal", i, "@example.com")
		d.As(d.Member(d.me, email, "viewer")).Patch(profile, JSON{"fullName": name}).OK()
		erase(d.World, email)
	}
	assert.Subset(t, d.me.Get(auditLog).OK().Each("items", "summary"), before)
	assert.Contains(t, d.Operate("log").Body, "Ticket 7 - import fails")
}

func TestAnErasureFollowsAMistypedAddressButNotOneThatHasPassedOn(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.Buy("typo-one@example.com", "Birch Lane HOA")
	d.op.Post(d.user("typo-one@example.com")+"/correct-email", with(because, "email", "one@example.com")).Want(204)
	order := paidOrder(d.World, "typo-two@example.com", stripesim.Card)
	order.correct("two@example.com").OK()
	d.Settle()
	d.Exec("UPDATE shared.organizations SET closed_at = now() WHERE id <> $1", d.orgID())
	erase(d.World, "one@example.com")
	erase(d.World, "two@example.com")
	d.Settle()
	assert.Empty(t, holding(d.World, "(one|two)@example"))

	const office = "treasurer@hoa.example"
	holdOffice := func(next string) {
		holder := d.As(d.Member(d.me, office, "treasurer"))
		holder.Post(units, JSON{"label": next}).Want(201)
		holder.Post(changeEmail, JSON{"email": next + "@home.example"}).OK()
		holder.Post(verifyEmail, JSON{"token": d.LinkToken(next + "@home.example")}).OK()
	}
	holdOffice("alice")
	holdOffice("bob")
	d.me.Patch(subscription, JSON{"billingEmail": office}).OK()
	assert.Contains(t, erase(d.World, "bob@home.example").Text("message"), "someone else's: "+office)
	d.Settle()
	assert.Equal(t, office, d.atStripe().Email)

	d.Member(d.me, office, "treasurer")
	erase(d.World, office)
	assert.Equal(t, office, harness.Query[string](d.World, "SELECT actor FROM shared.audit_log WHERE summary = 'Added unit alice.'"))
}

func TestARenewalIsHonouredAfterWhoeverOpenedItIsErased(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	treasurer := c.As(c.Member(c.me, person, "treasurer"))
	c.after(c.Stripe.Cancel(c.id))
	renewal := path.Base(treasurer.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	erase(c.World, person)
	assert.Equal(t, "active", c.after(c.Stripe.Pay(renewal, buyer, stripesim.Card)).Text("status"))
	assert.Empty(t, c.Watch())
}

func TestSomeoneWithNoAccountAndAnOperatorCanBeErasedToo(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	left := d.As(d.Member(d.me, "left@example.com", "treasurer"))
	left.Patch(profile, JSON{"fullName": "Xavier Yorke"}).OK()
	d.Invite(left, "invited@example.com", "homeowner")
	left.Delete(profile).Want(204)
	d.me.Post(supportAccess, JSON{"hours": 1}).OK()
	d.visit()
	checkout := d.Checkout("starter", "undecided@example.com", "Undecided")
	d.AwaitJobs()

	for _, email := range []string{"left@example.com", "invited@example.com", "undecided@example.com", staff} {
		erase(d.World, email)
		assert.Empty(t, holding(d.World, email))
	}
	assert.Empty(t, holding(d.World, "Xavier|New Neighbour"))
	logged := d.Count("shared.operator_log")
	assert.Contains(t, d.Refused("user", "delete", staff, "--erase", "--confirm", staff), "no record names it")
	assert.Equal(t, logged, d.Count("shared.operator_log"))

	require.NoError(t, d.Stripe.Pay(checkout, "undecided@example.com", stripesim.Card))
	d.Settle()
	d.Activate(d.LinkToken("undecided@example.com")).OK()
}

func TestAnErasureNeverCostsAPayerTheirTenant(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	refusal := func(email string) string { return c.Refused("user", "delete", email, "--erase", "--confirm", email) }
	require.NoError(t, c.Stripe.Pay(c.Checkout("starter", person, "Birch"), person, stripesim.BankDebit))
	c.Settle()
	before := holding(c.World, buyer)

	assert.Contains(t, refusal(person), "has yet to become an association")
	assert.Contains(t, refusal(buyer), "last president")
	assert.Equal(t, before, holding(c.World, buyer))

	c.after(c.Stripe.Cancel(c.id))
	before = holding(c.World, buyer)
	assert.Contains(t, c.Refused("user", "delete", buyer, "--erase", "--confirm", "other"), "nothing was deleted")
	assert.Equal(t, before, holding(c.World, buyer))

	// A sync that has read the address, and would store it again, is waited for.
	c.Exec("UPDATE shared.billing_customers SET turn_id = gen_random_uuid(), turn_ends_at = now() + '2 seconds'")
	turnEnds := harness.Query[time.Time](c.World, "SELECT turn_ends_at FROM shared.billing_customers")
	erase(c.World, buyer)
	assert.True(t, time.Now().After(turnEnds))
	c.Settle()
	c.Operate("org", "sync", "Maple Court HOA")
	assert.Empty(t, holding(c.World, buyer))
	assert.Equal(t, buyer, c.atStripe().Email, "nobody is left whose address Stripe could be given")
}

func TestOldMailRecordsAndFinishedJobsExpire(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	w.Exec(`INSERT INTO river.river_job (kind, args, max_attempts, state, finalized_at)
		SELECT 'aged', '{}', 1, state::river.river_job_state, now() - age::interval FROM (VALUES
			('completed', '25 hours'), ('cancelled', '25 hours'), ('discarded', '31 days'), ('discarded', '29 days')) aged (state, age)`)
	w.Start()
	w.President(buyer)
	w.Buy("waiting@example.com", "Not Activated")
	w.Exec("UPDATE shared.email_log SET created_at = now() - CASE template WHEN 'welcome' THEN '179 days' ELSE '181 days' END::interval")
	w.CleanUp()
	assert.Equal(t, []string{"activation waiting@example.com", "welcome " + buyer}, harness.Query[[]string](w,
		"SELECT array_agg(template || ' ' || to_email ORDER BY template) FROM shared.email_log"))
	harness.Await(t, "the old jobs to go", func() bool { return w.Count("river.river_job WHERE kind = 'aged'") == 1 })
}
