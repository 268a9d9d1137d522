-- name: ListSealedSecrets :many
SELECT 'authenticator'::text AS kind, id::text AS id, totp_secret::bytea AS sealed FROM shared.users WHERE totp_secret IS NOT NULL
UNION ALL SELECT 'authenticator', id::text, totp_pending_secret FROM shared.users WHERE totp_pending_secret IS NOT NULL
UNION ALL SELECT 'signing key', id, sealed_key FROM shared.signing_keys
UNION ALL SELECT 'mailed link', id::text, sealed_link FROM shared.email_log WHERE status <> 'sent' AND sealed_link IS NOT NULL;

-- name: ResealAuthenticator :exec
-- A pending secret may have been enabled since it was read, so both columns are tried.
UPDATE shared.users SET
    totp_secret = CASE WHEN totp_secret = @old::bytea THEN @new::bytea ELSE totp_secret END,
    totp_pending_secret = CASE WHEN totp_pending_secret = @old::bytea THEN @new::bytea ELSE totp_pending_secret END
WHERE id = @id;

-- name: ResealSigningKey :exec
UPDATE shared.signing_keys SET sealed_key = @new::bytea WHERE sealed_key = @old::bytea AND id = @id::text;

-- name: ResealMailedLink :exec
UPDATE shared.email_log SET sealed_link = @new::bytea WHERE sealed_link = @old::bytea AND id = @id;
