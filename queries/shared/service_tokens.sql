-- name: CreateServiceTokens :many
-- The lock keeps a token from being bought with a secret that is being replaced. A locked application is passed over.
INSERT INTO shared.service_tokens (id, application_id, expires_at)
SELECT w.id, w.application_id, w.expires_at
FROM (SELECT unnest((SELECT @ids::uuid[])) AS id, unnest((SELECT @application_ids::text[])) AS application_id,
             unnest((SELECT @secret_hashes::bytea[])) AS secret_hash, unnest((SELECT @expiries::timestamptz[])) AS expires_at) w
WHERE w.secret_hash = (SELECT a.secret_hash FROM shared.applications a WHERE a.id = w.application_id FOR SHARE SKIP LOCKED)
RETURNING id;

-- name: AwaitApplication :exec
SELECT FROM shared.applications WHERE id = $1 FOR SHARE;

-- name: GetServiceToken :one
SELECT * FROM shared.service_tokens WHERE id = $1;

-- name: DeleteServiceToken :exec
DELETE FROM shared.service_tokens WHERE id = $1;

-- name: DeleteServiceTokensOf :exec
DELETE FROM shared.service_tokens WHERE application_id = $1;

-- name: DeleteExpiredServiceTokens :execrows
DELETE FROM shared.service_tokens WHERE id IN (
    SELECT t.id FROM shared.service_tokens t WHERE t.expires_at < @cutoff LIMIT @batch FOR UPDATE SKIP LOCKED);
