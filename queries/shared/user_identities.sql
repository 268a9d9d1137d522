-- name: GetIdentityOwner :one
SELECT user_id FROM shared.user_identities WHERE provider = @provider AND subject = @subject::text;

-- name: ListIdentities :many
SELECT * FROM shared.user_identities WHERE user_id = $1 ORDER BY provider DESC;

-- name: SaveIdentity :exec
INSERT INTO shared.user_identities (user_id, provider, subject, email) VALUES ($1, $2, $3, $4)
ON CONFLICT (user_id, provider) DO UPDATE SET subject = excluded.subject, email = excluded.email;

-- name: DeleteIdentities :exec
DELETE FROM shared.user_identities WHERE user_id = $1;
