-- name: ChargeRateLimit :execrows
-- Writes no row when the attempt is refused.
INSERT INTO shared.rate_limits AS r (key, attempts, window_ends_at) VALUES (@key, 1, @window_ends_at)
ON CONFLICT (key) DO UPDATE SET
    attempts = CASE WHEN r.window_ends_at <= @now::timestamptz THEN 1 ELSE r.attempts + 1 END,
    window_ends_at = CASE WHEN r.window_ends_at <= @now::timestamptz THEN excluded.window_ends_at ELSE r.window_ends_at END
WHERE r.window_ends_at <= @now::timestamptz OR r.attempts < @allowed::integer;

-- name: ChargeRateLimitsWithRoom :many
-- Charges none if any is full, and returns the keys charged. It locks rows in the same order as a refund.
WITH wanted AS (
    SELECT unnest(@keys::bytea[]) AS key, unnest(@allowed::integer[]) AS allowed, unnest(@window_ends::timestamptz[]) AS window_ends_at)
INSERT INTO shared.rate_limits AS r (key, attempts, window_ends_at)
SELECT w.key, 1, w.window_ends_at FROM wanted w
WHERE NOT EXISTS (
    SELECT FROM wanted each_w
    WHERE (SELECT l.attempts FROM shared.rate_limits l WHERE l.key = each_w.key AND l.window_ends_at > @now::timestamptz) >= each_w.allowed)
ORDER BY w.key
ON CONFLICT (key) DO UPDATE SET
    attempts = CASE WHEN r.window_ends_at <= @now::timestamptz THEN 1 ELSE r.attempts + 1 END,
    window_ends_at = CASE WHEN r.window_ends_at <= @now::timestamptz THEN excluded.window_ends_at ELSE r.window_ends_at END
WHERE r.window_ends_at <= @now::timestamptz OR r.attempts < (SELECT own.allowed FROM wanted own WHERE own.key = r.key)
RETURNING r.key;

-- name: GetRateLimitWindowEnd :one
SELECT window_ends_at FROM shared.rate_limits WHERE key = $1;

-- name: RefundRateLimits :exec
-- Locks in one order, so that two refunds of overlapping counters cannot deadlock.
UPDATE shared.rate_limits SET attempts = greatest(attempts - 1, 0) WHERE key IN (
    SELECT r.key FROM shared.rate_limits r WHERE r.key = ANY (@keys::bytea[]) ORDER BY r.key FOR NO KEY UPDATE);

-- name: DeleteExpiredRateLimits :execrows
DELETE FROM shared.rate_limits WHERE key IN (
    SELECT r.key FROM shared.rate_limits r WHERE r.window_ends_at < @cutoff LIMIT @batch FOR UPDATE SKIP LOCKED);

-- name: ClearRateLimits :exec
-- Locks rows in the same order as a charge and a refund, so that they cannot deadlock.
DELETE FROM shared.rate_limits WHERE key IN (
    SELECT r.key FROM shared.rate_limits r WHERE r.key = ANY (@keys::bytea[]) ORDER BY r.key FOR UPDATE);
