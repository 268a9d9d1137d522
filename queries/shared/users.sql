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
-- The count is of every match, and is taken in the same pass as the page.
WITH matched AS MATERIALIZED (
    SELECT u.id, u.email FROM shared.users u
    WHERE @words::text = ''
       OR strpos(u.email, lower(@words)) > 0 OR strpos(lower(u.full_name), lower(@words)) > 0
       OR @may_be_id::boolean AND strpos(u.id::text, lower(@words)) > 0)
SELECT sqlc.embed(u), (SELECT count(*) FROM matched) AS total
FROM (SELECT m.id, m.email FROM matched m WHERE m.email COLLATE "C" > @after::text ORDER BY m.email COLLATE "C" LIMIT @batch) page
JOIN shared.users u ON u.id = page.id
ORDER BY u.email COLLATE "C";

-- name: ListOperators :many
SELECT * FROM shared.users WHERE operator_since IS NOT NULL ORDER BY email;

-- name: SetOperator :exec
UPDATE shared.users SET operator_since = $2 WHERE id = $1;

-- name: ListUnusualAddresses :many
-- The pattern must stay identical to the one in the partial index that serves this query.
SELECT * FROM shared.users WHERE email !~ '^[!-?A-~]+@(?!.*xn--)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,63}$';
