package test

import (
	"errors"
	"path"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

func TestTheReportCountsYearsDiscountsTrialsAndDebtsRightly(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	buy := func(name, plan, interval, code string) string {
		email := name + "@example.com"
		order := JSON{"planId": plan, "interval": interval, "email": email, "businessName": name}
		id := path.Base(d.Visitor().Post(createCheckout, order).OK().Text("url"))
		require.NoError(t, d.Stripe.PayWithCode(id, email, stripesim.Card, code))
		d.Settle()
		return id
	}
	buy("yearly", "professional", "year", "")
	buy("half", "enterprise", "year", "HALF")
	buy("free", "enterprise", "month", "FREE")
	leaving, gone := buy("leaving", "starter", "month", "HALF"), buy("gone", "starter", "month", "")
	paused, owing := buy("paused", "starter", "month", ""), buy("owing", "professional", "month", "")
	require.NoError(t, errors.Join(d.Stripe.ScheduleCancel(leaving, true), d.Stripe.Cancel(gone),
		d.Stripe.PauseCollection(paused, true), d.Stripe.Renew(owing, stripesim.DeclinedCard)))
	d.Checkout("starter", "undecided@example.com", "Undecided")
	d.Operate("org", "create", "--name", "Pilot", "--email", "pilot@example.com", "--until", inDays(9))
	d.Settle()
	d.Activate(d.LinkToken("yearly@example.com")).OK()
	d.Exec("UPDATE shared.onboarding_progress SET completed_at = now() WHERE organization_id = $1", d.orgID())

	report := d.Operate("report")
	// $29 + $790 / 12 + $995 / 12 + $14.50 + $79
	assert.Equal(t, []string{"27125", "5", "0", "7900", "2", "9"},
		fields(report, "mrrCents", "payingSubscriptions", "estimatedSubscriptions", "owedCents", "atRisk", "organizations"))
	assert.Equal(t, JSON{"active": 7.0, "past_due": 1.0, "archived": 1.0}, report.Value("byStatus"))
	assert.Equal(t, JSON{"starter": 4.0, "professional": 2.0, "enterprise": 2.0}, report.Value("byPlan"))
	assert.Equal(t, JSON{"checkouts": 9.0, "paid": 8.0, "activated": 2.0, "setUp": 1.0}, report.Value("funnel"))

	assert.Equal(t, []string{"owing", "leaving"}, d.op.Get(console+"/organizations?atRisk=true").OK().Each("items", "name"))

	overview := d.op.Get(console + "/overview").OK().Value("").(JSON)
	delete(overview, "alerts")
	delete(overview, "openAlerts")
	assert.Equal(t, report.Value(""), overview)
	table := d.Run("report")
	require.Zero(t, table.ExitCode())
	assert.Regexp(t, `MRR CENTS +27125\n(?s:.*)7 active, 1 archived, 1 past_due`, table.Stdout.String())

	d.Exec("UPDATE shared.subscriptions SET period_cents = 0, periods_a_year = 0, digest = '3'")
	assert.EqualValues(t, 7, d.Operate("report").Value("estimatedSubscriptions"), "as an earlier release left them")
	d.Reconcile()
	assert.Equal(t, []string{"27125", "0"}, fields(d.Operate("report"), "mrrCents", "estimatedSubscriptions"))
}

func TestAMonthKeepsItsFiguresAfterAPaymentAndAPurge(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	month := d.Stripe.Now().UTC().Format("2006-01")
	then := func() JSON {
		months := d.op.Get(console + "/overview").OK().Value("months").([]any)
		require.Len(t, months, 12)
		return months[slices.IndexFunc(months, func(each any) bool { return each.(JSON)["month"] == month })].(JSON)
	}
	gone := d.Buy("gone@example.com", "Gone")
	require.NoError(t, errors.Join(d.Stripe.Cancel(gone), d.Stripe.ScheduleCancel(d.id, true)))
	d.Settle()
	want := JSON{"month": month, "new": 2.0, "lost": 1.0, "atRisk": 1.0, "mrrCents": 2900.0}
	assert.Equal(t, want, then())

	d.CleanUp()
	require.NoError(t, d.Stripe.Advance(62*day))
	d.Settle()
	d.Operate("org", "purge", "Gone", "--confirm", "Gone")
	d.Exec("UPDATE shared.subscriptions SET ended_at = ended_at + '5 days'")
	assert.Equal(t, want, then())
	assert.Equal(t, []string{"0", "0", "<nil>"}, fields(d.op.Get(console+"/overview"), "mrrCents", "atRisk", "months.0.mrrCents"))
}
