-- name: TakeTurn :execrows
INSERT INTO shared.billing_customers AS c (organization_id, turn_id, turn_ends_at)
VALUES (@organization_id, @turn_id::uuid, @until::timestamptz)
ON CONFLICT (organization_id) DO UPDATE SET turn_id = excluded.turn_id, turn_ends_at = excluded.turn_ends_at
WHERE c.turn_id IS NULL OR c.turn_id = excluded.turn_id OR c.turn_ends_at <= @now::timestamptz;

-- name: EndTurn :exec
UPDATE shared.billing_customers SET turn_id = NULL, turn_ends_at = NULL
WHERE organization_id = @organization_id AND turn_id = @turn_id::uuid;

-- name: GetCustomer :one
SELECT stripe_customer_id, email, chosen_email, sent_name, sent_address, sent_email, method_id, method_type, method_brand,
       method_last4, method_expires_at, resumed_with, next_cents, next_currency, percent_off, cents_off, email_erased
FROM shared.billing_customers WHERE organization_id = $1;

-- name: SaveCustomer :exec
UPDATE shared.billing_customers
SET stripe_customer_id = $2, email = $3, chosen_email = $4, sent_name = $5, sent_address = $6, sent_email = $7,
    method_id = $8, method_type = $9, method_brand = $10, method_last4 = $11, method_expires_at = $12,
    resumed_with = $13, next_cents = $14, next_currency = $15, percent_off = $16, cents_off = $17, email_erased = $18
WHERE organization_id = $1;

-- name: MarkCustomerSynced :exec
UPDATE shared.billing_customers SET synced_at = @now::timestamptz WHERE organization_id = @organization_id;

-- name: GetInvoices :one
SELECT invoices FROM shared.billing_customers WHERE organization_id = $1 AND invoices IS NOT NULL;

-- name: SaveInvoices :exec
INSERT INTO shared.billing_customers (organization_id, invoices) VALUES ($1, $2)
ON CONFLICT (organization_id) DO UPDATE SET invoices = excluded.invoices;

-- name: ListStaleCustomers :many
SELECT o.id FROM shared.organizations o LEFT JOIN shared.billing_customers c ON c.organization_id = o.id
WHERE (sqlc.narg(among)::uuid[] IS NULL OR o.id = ANY(sqlc.narg(among)::uuid[]))
  AND o.provisioned_at IS NOT NULL AND o.stripe_subscription_id IS NOT NULL AND (
    c.synced_at IS NULL
    OR c.synced_at < @since::timestamptz AND o.subscription_status NOT IN ('canceled', 'incomplete_expired')
    OR o.subscription_status = 'trialing' AND EXISTS (
        SELECT FROM shared.signups s
        JOIN shared.user_organizations m ON m.organization_id = s.organization_id
        JOIN shared.users u ON u.id = m.user_id
        WHERE s.organization_id = o.id AND s.trial_unchecked AND u.is_email_verified));
