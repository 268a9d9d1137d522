-- name: EnsureUser :one
-- The idle update makes a conflict return the existing row, and lock it.
INSERT INTO shared.users (email) VALUES ($1)
ON CONFLICT (email) DO UPDATE SET full_name = shared.users.full_name
RETURNING *;

-- name: GetUser :one
SELECT * FROM shared.users WHERE id = $1;

-- name: LockUser :one
SELECT * FROM shared.users WHERE id = $1 FOR NO KEY UPDATE;

-- name: GetUserByEmail :one
SELECT * FROM shared.users WHERE email = $1;

-- name: EstablishUser :one
UPDATE shared.users SET is_email_verified = true, full_name = $2, password_hash = $3 WHERE id = $1
RETURNING *;
