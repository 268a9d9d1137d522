-- name: EnsureUser :one
-- The no-op update makes a conflict return the existing row, and lock it.
INSERT INTO shared.users (email) VALUES ($1)
ON CONFLICT (email) DO UPDATE SET full_name = shared.users.full_name
RETURNING *;

-- name: CreateUser :one
INSERT INTO shared.users (email, full_name, password_hash) VALUES ($1, $2, $3) RETURNING *;

-- name: GetUser :one
SELECT * FROM shared.users WHERE id = $1;

-- name: LockUser :one
SELECT * FROM shared.users WHERE id = $1 FOR NO KEY UPDATE;

-- name: GetUserByEmail :one
SELECT * FROM shared.users WHERE email = $1;

-- name: LockUserByEmail :one
SELECT * FROM shared.users WHERE email = $1 FOR NO KEY UPDATE;

-- name: SaveUser :exec
UPDATE shared.users
SET email = $2, is_email_verified = $3, full_name = $4, password_hash = $5,
    totp_secret = $6, totp_pending_secret = $7, totp_verified_at = $8
WHERE id = $1;

-- name: SpendTOTPStep :execrows
UPDATE shared.users SET totp_last_step = @step WHERE id = @id AND totp_last_step < @step;

-- name: ResetTOTPStep :exec
UPDATE shared.users SET totp_last_step = 0 WHERE id = $1;

-- name: DeleteUser :exec
DELETE FROM shared.users WHERE id = $1;

-- name: SearchUsers :many
SELECT * FROM shared.users WHERE strpos(lower(email || ' ' || full_name || ' ' || id), lower(@words::text)) > 0 ORDER BY email LIMIT @batch;

-- name: ListUnusualAddresses :many
-- The pattern must stay identical to the one in the partial index that serves this query.
SELECT * FROM shared.users WHERE email !~ '^[!-?A-~]+@(?!.*xn--)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$';
