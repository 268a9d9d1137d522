//go:build bench

package bench

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// consoleData fills only the shared tables, since the console opens no tenant. Every association has been paying for
// up to two years, with ten members, 100 history entries, 50 mails and 24 invoices. One in twenty is overdue.
const consoleData = `
CREATE TEMP TABLE o AS SELECT n, gen_random_uuid() AS id, now() - n %% 730 * interval '1 day' AS since,
	(ARRAY['starter', 'starter', 'professional', 'enterprise'])[1 + n %% 4] AS plan,
	CASE WHEN n %% 20 = 0 THEN 'past_due' WHEN n %% 17 = 0 THEN 'canceled' ELSE 'active' END AS state
	FROM generate_series(1, %d) n;
CREATE TEMP TABLE p AS SELECT o.id AS org, o.since, k, gen_random_uuid() AS id,
	'person' || o.n * 10 + k || '@example.com' AS email,
	(ARRAY['Renée', 'Ann', 'José', 'Walter'])[1 + k %% 4] || ' ' || initcap(left(md5(o.n || '/' || k), 8)) AS name
	FROM o, generate_series(0, 9) k;
INSERT INTO shared.organizations (id, name, address, schema_name, plan_level, status, provisioned_at, created_at,
	stripe_customer_id, stripe_subscription_id, subscription_status, past_due_since)
	SELECT id, 'Maple Court ' || n || ' HOA', n || ' Orchard Row, Springfield, IL', 'tenant_' || lpad(n::text, 12, '0'), plan,
		replace(state, 'canceled', 'archived'), since, since, 'cus_' || n, 'sub_' || n, state,
		CASE state WHEN 'past_due' THEN now() END FROM o;
INSERT INTO shared.subscriptions (id, organization_id, stripe_customer_id, status, plan_level, started_at, ended_at,
	period_cents, periods_a_year)
	SELECT 'sub_' || n, id, 'cus_' || n, state, plan, since, CASE state WHEN 'canceled' THEN since + (now() - since) / 2 END,
		2900 + n %% 4 * 5000, 12 FROM o;
INSERT INTO shared.billing_customers (organization_id, stripe_customer_id, synced_at, invoices)
	SELECT id, 'cus_' || n, now(), (SELECT jsonb_agg(jsonb_build_object('id', 'in_' || n || 'x' || k, 'number', 'N' || n || '-' || k,
		'issuedAt', since, 'cents', 2900, 'currency', 'usd', 'url', 'https://invoice.stripe.com/' || md5(n || 'x' || k),
		'status', CASE WHEN k = 1 AND state = 'past_due' THEN 'open' ELSE 'paid' END)) FROM generate_series(1, 24) k) FROM o;
INSERT INTO shared.signups (id, stripe_checkout_session_id, stripe_subscription_id, plan_level, email, business_name, payment,
	organization_id, created_at)
	SELECT id, 'cs_' || n, 'sub_' || n, plan, 'person' || n * 10 || '@example.com', '', 'settled', id, since FROM o;
INSERT INTO shared.onboarding_progress SELECT id, '{}', CASE WHEN n %% 3 > 0 THEN since END FROM o;
INSERT INTO shared.users (id, email, full_name, is_email_verified) SELECT id, email, name, true FROM p;
INSERT INTO shared.user_organizations SELECT id, org, CASE k WHEN 0 THEN 'president' ELSE 'homeowner' END, since FROM p;
INSERT INTO shared.audit_log (organization_id, at, category, action, summary, actor, actor_id, actor_name)
	SELECT org, since, 'membership', 'invitation.sent', 'Invited owner' || e || '@example.org as homeowner.', email, id, name
	FROM generate_series(1, 10) e, p;
INSERT INTO shared.email_log (id, to_email, template, metadata, status, attempts, created_at, organization_id)
	SELECT gen_random_uuid(), email, 'role_changed', jsonb_build_object('about', 'viewer', 'from', 'board@example.org'),
		CASE WHEN random() < 0.01 THEN 'failed' ELSE 'sent' END, 1, now() - random() * interval '170 days', org
	FROM generate_series(1, 5), p;
INSERT INTO shared.operator_log (at, operator, command, subject, reason)
	SELECT now(), 'staff@example.com', 'org show', 'An association (' || org || ')', '' FROM p;
INSERT INTO shared.billing_alerts (kind, subject, organization_id, detail, created_at, closed_at)
	SELECT 'refund', n::text, id, 'A payment has been refunded.', since, CASE WHEN n %% 100 > 0 THEN since END FROM o;
DROP TABLE o, p`

// BenchmarkConsole times each page's whole request, which is more than its queries.
func BenchmarkConsole(b *testing.B) {
	associations := harness.Knob("BENCH_TENANTS", 10_000)
	w := harness.New(b)
	session, _ := w.Operator("staff@example.com")
	w.Exec(fmt.Sprintf(consoleData, associations))
	w.Exec("VACUUM ANALYZE")
	op := w.As(session)
	get := func(path string) harness.Reply { return op.Get("/api/operator/" + path).OK() }
	org, person := get("organizations?q=cus_20").Text("items.0.id"), get("users?q=person21@").Text("items.0.id")
	require.EqualValues(b, associations, get("overview").Value("organizations"))

	timed := func(work func()) func() float64 {
		return func() float64 {
			// A prepared statement is planned anew for its first five runs, so the later ones count too.
			var slowest time.Duration
			for range 3 {
				started := time.Now()
				work()
				slowest = max(slowest, time.Since(started))
			}
			return milliseconds(slowest)
		}
	}
	const page = "limit=25"
	for _, each := range []struct {
		name  string
		paths []string
	}{
		{"Overview", []string{"overview"}},
		{"Associations", []string{
			"organizations?" + page, "organizations?sort=name&status=active&" + page, "organizations?atRisk=true&" + page,
		}},
		{"Search for an association", []string{
			"organizations?q=nothing&" + page, "organizations?q=n%C3%A9e&" + page, "organizations?q=example&" + page,
			"organizations?q=in_77x3&" + page,
		}},
		{"People, and a search for one", []string{
			"users?" + page, "users?q=nothing&" + page, "users?q=example&" + page, "users?q=abcd1234&" + page,
		}},
		{"An association's page", []string{
			"organizations/" + org, "log?withoutLooks=true&subjectId=" + org + "&" + page,
		}},
		{"A person's page", []string{"users/" + person}},
		{"Alerts, stuck work and the log", []string{
			"alerts?" + page, "alerts?all=true&" + page, "purchases?" + page, "jobs?" + page, "mail?failed=true&" + page,
			"log?" + page, "log?withoutLooks=true&" + page,
		}},
	} {
		measurements := []func() float64{timed(func() { op.Get("/api/auth/profile").OK() })}
		for _, path := range each.paths {
			measurements = append(measurements, timed(func() { get(path) }))
		}
		m := alternate(measurements...)
		slowest := slices.Max(m[1:])
		report(fmt.Sprintf("Console, %d associations: %s", associations, each.name), slowest, atMost(200, " ms"),
			"%.0f× the operator's own profile", slowest/m[0])
	}

	started := time.Now()
	w.Operate("user", "delete", "person21@example.com", "--erase", "--confirm", "person21@example.com")
	note("Erasing one of those people", "%.1f s", time.Since(started).Seconds())
}
