-- name: CreateServiceToken :execrows
-- The lock keeps a token from being bought with a secret that is being replaced.
INSERT INTO shared.service_tokens (id, application_id, expires_at)
SELECT @id, a.id, @expires_at FROM shared.applications a WHERE a.id = @application_id AND a.secret_hash = @secret_hash FOR SHARE;

-- name: GetServiceToken :one
SELECT * FROM shared.service_tokens WHERE id = $1;

-- name: DeleteServiceToken :exec
DELETE FROM shared.service_tokens WHERE id = $1;

-- name: DeleteServiceTokensOf :exec
DELETE FROM shared.service_tokens WHERE application_id = $1;

-- name: DeleteExpiredServiceTokens :execrows
DELETE FROM shared.service_tokens WHERE id IN (
    SELECT t.id FROM shared.service_tokens t WHERE t.expires_at < @cutoff LIMIT @batch FOR UPDATE SKIP LOCKED);
