-- name: DeleteRecoveryCodes :exec
DELETE FROM shared.recovery_codes WHERE user_id = $1;

-- name: AddRecoveryCodes :exec
INSERT INTO shared.recovery_codes (user_id, code_hash) SELECT @user_id, unnest(@hashes::bytea[]);

-- name: SpendRecoveryCode :execrows
DELETE FROM shared.recovery_codes WHERE user_id = $1 AND code_hash = $2;

-- name: CountRecoveryCodes :one
SELECT count(*) FROM shared.recovery_codes WHERE user_id = $1;
