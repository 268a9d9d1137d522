-- name: CountOrganizations :many
SELECT status, plan_level, count(*) FROM shared.organizations GROUP BY status, plan_level;

-- name: ListRecurringCharges :many
SELECT s.status, s.plan_level, s.billing_interval, s.period_cents, s.periods_a_year, s.has_discount,
       coalesce(c.percent_off, 0)::float8 AS percent_off, coalesce(c.cents_off, 0)::bigint AS cents_off, count(*)
FROM shared.subscriptions s
LEFT JOIN shared.billing_customers c ON c.organization_id = s.organization_id AND c.stripe_customer_id = s.stripe_customer_id
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8;

-- name: GetRisks :one
SELECT count(*) AS at_risk, coalesce(sum((
    SELECT sum((i->>'cents')::bigint) FROM shared.billing_customers c, jsonb_array_elements(c.invoices) i
    WHERE c.organization_id = o.id AND o.status IN ('past_due', 'unpaid')
      AND i->>'status' = 'open' AND i->>'currency' = 'usd'
      AND coalesce(i->>'dueAt', i->>'issuedAt')::timestamptz <= @now::timestamptz)), 0)::bigint AS owed_cents
FROM shared.organizations_at_risk o;

-- name: CountNewByMonth :many
SELECT date_trunc('month', provisioned_at AT TIME ZONE 'UTC')::date AS month, count(*)
FROM shared.organizations WHERE provisioned_at >= @since::timestamptz GROUP BY 1;

-- name: CountLostByMonth :many
-- The end of one subscription is no loss if another was running then.
SELECT date_trunc('month', s.ended_at AT TIME ZONE 'UTC')::date AS month, count(DISTINCT s.organization_id)
FROM shared.subscriptions s
WHERE s.ended_at >= @since::timestamptz AND NOT EXISTS (
    SELECT FROM shared.subscriptions other
    WHERE other.organization_id = s.organization_id AND other.started_at <= s.ended_at
      AND (other.ended_at > s.ended_at OR other.status NOT IN ('canceled', 'incomplete_expired')))
GROUP BY 1;

-- name: GetFunnel :one
SELECT count(*) AS checkouts,
       count(*) FILTER (WHERE s.payment = 'settled') AS paid,
       count(*) FILTER (WHERE p.completed_at IS NOT NULL OR entered.id IS NOT NULL) AS activated,
       count(p.completed_at) AS set_up
FROM shared.signups s
LEFT JOIN shared.onboarding_progress p ON p.organization_id = s.organization_id
LEFT JOIN LATERAL (
    SELECT u.id FROM shared.user_organizations m JOIN shared.users u ON u.id = m.user_id
    WHERE m.organization_id = s.organization_id AND u.is_email_verified LIMIT 1) entered ON true
WHERE s.created_at > @since AND s.renews_organization_id IS NULL;

-- name: ListMonthlyFigures :many
SELECT * FROM shared.monthly_figures WHERE month >= @since;

-- name: SaveMonthlyFigures :exec
INSERT INTO shared.monthly_figures (month, mrr_cents, new, lost, at_risk) VALUES ($1, $2, $3, $4, $5)
ON CONFLICT (month) DO UPDATE SET mrr_cents = excluded.mrr_cents, new = excluded.new, lost = excluded.lost, at_risk = excluded.at_risk;
