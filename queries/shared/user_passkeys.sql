-- name: AddPasskey :exec
INSERT INTO shared.user_passkeys (id, user_id, credential_id, record, device_name, created_at)
VALUES ($1, $2, $3, $4, $5, $6);

-- name: GetPasskeyByCredential :one
SELECT * FROM shared.user_passkeys WHERE credential_id = $1;

-- name: ListPasskeys :many
SELECT * FROM shared.user_passkeys WHERE user_id = $1 ORDER BY created_at, id;

-- name: RecordPasskeyUse :exec
UPDATE shared.user_passkeys SET record = @record, last_used_at = @now::timestamptz WHERE id = @id;

-- name: RenamePasskey :execrows
UPDATE shared.user_passkeys SET device_name = $3 WHERE user_id = $1 AND id = $2;

-- name: DeletePasskey :exec
DELETE FROM shared.user_passkeys WHERE id = $1;

-- name: DeleteUserPasskeys :exec
DELETE FROM shared.user_passkeys WHERE user_id = $1;
