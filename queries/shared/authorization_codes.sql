-- name: CreateAuthorizationCode :exec
INSERT INTO shared.authorization_codes (
    code_hash, application_id, parent_id, user_id, session_id, organization_id, scope, redirect_uri, code_challenge,
    nonce, device, address, authenticated_at, expires_at)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14);

-- name: UseAuthorizationCode :one
UPDATE shared.authorization_codes SET uses = least(uses + 1, 2) WHERE code_hash = $1 AND application_id = $2
RETURNING *;

-- name: DeleteExpiredAuthorizationCodes :execrows
DELETE FROM shared.authorization_codes WHERE code_hash IN (
    SELECT c.code_hash FROM shared.authorization_codes c WHERE c.expires_at < @cutoff LIMIT @batch FOR UPDATE SKIP LOCKED);
