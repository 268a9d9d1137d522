-- name: RecordStripeEvent :execrows
INSERT INTO shared.stripe_events (id, type, stripe_checkout_session_id, stripe_subscription_id, stripe_charge_id, signup_id, received_at)
VALUES ($1, $2, $3, $4, $5, $6, $7)
ON CONFLICT (id) DO NOTHING;

-- name: GetUnprocessedStripeEvent :one
SELECT * FROM shared.stripe_events WHERE id = $1 AND processed_at IS NULL;

-- name: MarkStripeEventProcessed :exec
UPDATE shared.stripe_events SET processed_at = @now::timestamptz WHERE id = @id;

-- name: ClaimStripeEvents :execrows
-- The signup ID is metadata, which can be copied in Stripe's dashboard, so it matches only within one subscription.
UPDATE shared.stripe_events SET processed_at = @now::timestamptz
WHERE processed_at IS NULL AND (
    id = @id
    OR stripe_checkout_session_id = @checkout_id::text
    OR stripe_subscription_id = @subscription_id::text
    OR stripe_subscription_id = @event_subscription_id::text AND signup_id = @event_signup_id::uuid);

-- name: DeleteExpiredStripeEvents :execrows
DELETE FROM shared.stripe_events WHERE id IN (
    SELECT e.id FROM shared.stripe_events e WHERE e.processed_at < @cutoff::timestamptz LIMIT @batch);
