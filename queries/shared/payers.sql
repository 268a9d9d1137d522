-- name: ListUnbuiltPurchases :many
SELECT sqlc.embed(s), s.created_at AS since FROM shared.signups s
WHERE s.payment = 'settled' AND s.organization_id IS NULL AND NOT (s.abandoned AND s.email = '')
UNION ALL
SELECT sqlc.embed(s), o.created_at FROM shared.organizations o JOIN shared.signups s ON s.organization_id = o.id
WHERE o.provisioned_at IS NULL;

-- name: ListUnconfirmedPurchases :many
-- Signups that have an unprocessed Stripe event, except those of an organisation that already has full access.
SELECT sqlc.embed(s), min(e.received_at)::timestamptz AS since
FROM shared.stripe_events e
JOIN shared.signups s ON s.id = e.signup_id
    OR s.stripe_checkout_session_id = e.stripe_checkout_session_id OR s.stripe_subscription_id = e.stripe_subscription_id
LEFT JOIN shared.organizations o ON o.id = s.organization_id
WHERE e.processed_at IS NULL AND e.type <> 'checkout.session.expired'
    AND (o.id IS NULL OR o.status IN ('past_due', 'read_only', 'archived'))
GROUP BY s.id;

-- name: ListUnenteredOrganizations :many
-- Organisations that should be usable, but have no schema, or no president who can sign in.
SELECT sqlc.embed(o), (n.oid IS NOT NULL)::boolean AS has_schema, coalesce(president.email, '')::text AS president,
       coalesce(president.created_at, o.provisioned_at)::timestamptz AS appointed_at,
       coalesce(mail.status, '')::text AS mail_status, coalesce(mail.last_error, '')::text AS mail_error,
       coalesce(mail.created_at, o.provisioned_at)::timestamptz AS mail_queued_at
FROM shared.organizations o
LEFT JOIN pg_catalog.pg_namespace n ON n.nspname::text = o.schema_name
LEFT JOIN LATERAL (
    SELECT u.email, m.created_at FROM shared.user_organizations m JOIN shared.users u ON u.id = m.user_id
    WHERE m.organization_id = o.id AND m.role = 'president' ORDER BY m.created_at DESC LIMIT 1) president ON true
LEFT JOIN LATERAL (
    SELECT l.status, l.last_error, l.created_at FROM shared.email_log l
    WHERE l.to_email = president.email AND l.template = 'activation' ORDER BY l.created_at DESC LIMIT 1) mail ON true
WHERE o.id IN (
    SELECT live.id FROM shared.organizations live
    WHERE live.provisioned_at IS NOT NULL AND live.status NOT IN ('archived', 'suspended')
    EXCEPT
    SELECT whole.id FROM shared.organizations whole
    JOIN pg_catalog.pg_namespace its ON its.nspname::text = whole.schema_name
    JOIN shared.user_organizations m ON m.organization_id = whole.id AND m.role = 'president'
    JOIN shared.users u ON u.id = m.user_id AND u.is_email_verified);

-- name: TryWatchLock :one
SELECT pg_try_advisory_xact_lock(@key::bigint)::boolean;
