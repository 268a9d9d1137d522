-- name: SaveSubscription :exec
INSERT INTO shared.subscriptions (
    id, organization_id, stripe_customer_id, status, plan_level, started_at, trial_ends_at,
    period_ends_at, cancel_at, ended_at, past_due_since, invoice_state, invoice_url, digest,
    billing_interval, collection, scheduled_plan, scheduled_interval, scheduled_at,
    upgrade_plan, upgrade_interval, upgrade_invoice_state, upgrade_invoice_url, collected_before,
    period_cents, periods_a_year, has_discount)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17, $18, $19, $20, $21, $22, $23, $24,
    $25, $26, $27)
ON CONFLICT (id) DO UPDATE SET
    status = excluded.status,
    plan_level = excluded.plan_level,
    trial_ends_at = excluded.trial_ends_at,
    period_ends_at = excluded.period_ends_at,
    cancel_at = excluded.cancel_at,
    ended_at = excluded.ended_at,
    past_due_since = excluded.past_due_since,
    invoice_state = excluded.invoice_state,
    invoice_url = excluded.invoice_url,
    digest = excluded.digest,
    billing_interval = excluded.billing_interval,
    collection = excluded.collection,
    scheduled_plan = excluded.scheduled_plan,
    scheduled_interval = excluded.scheduled_interval,
    scheduled_at = excluded.scheduled_at,
    upgrade_plan = excluded.upgrade_plan,
    upgrade_interval = excluded.upgrade_interval,
    upgrade_invoice_state = excluded.upgrade_invoice_state,
    upgrade_invoice_url = excluded.upgrade_invoice_url,
    period_cents = excluded.period_cents,
    periods_a_year = excluded.periods_a_year,
    has_discount = excluded.has_discount,
    revision = shared.subscriptions.revision + 1,
    collected_before = excluded.collected_before
        OR shared.subscriptions.collected_before OR shared.subscriptions.invoice_state = 'collected';

-- name: GetSubscriptionRevision :one
SELECT revision FROM shared.subscriptions WHERE id = $1;

-- name: ListOrganizationsNearingRenewal :many
SELECT o.id FROM shared.organizations o JOIN shared.subscriptions s ON s.id = o.stripe_subscription_id
WHERE o.provisioned_at IS NOT NULL AND s.status IN ('trialing', 'active') AND (
    s.scheduled_plan <> '' OR (s.status = 'trialing' OR s.billing_interval = 'year') AND s.period_ends_at <= @before::timestamptz);

-- name: ListSubscriptions :many
SELECT * FROM shared.subscriptions WHERE organization_id = $1 ORDER BY started_at, id;

-- name: ListSubscriptionDigests :many
-- An organisation with an open alert gets an empty digest. That forces a sync, which may close the alert.
SELECT s.id, (CASE WHEN s.organization_id IN (
    SELECT a.organization_id FROM shared.billing_alerts a WHERE a.blocks_repeat AND a.closed_at IS NULL AND a.scope NOT IN ('', 'payers'))
    THEN '' ELSE s.digest END)::text AS digest
FROM shared.subscriptions s WHERE s.id = ANY (@ids::text[]);

-- name: ListCustomerOrganizations :many
SELECT DISTINCT organization_id FROM shared.subscriptions WHERE stripe_customer_id = $1 AND stripe_customer_id <> '';

-- name: HasCollected :one
SELECT EXISTS (SELECT FROM shared.subscriptions WHERE organization_id = $1 AND (collected_before OR invoice_state = 'collected'));
