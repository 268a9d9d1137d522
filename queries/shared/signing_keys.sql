-- name: CreateFirstSigningKey :exec
INSERT INTO shared.signing_keys (id, generation, sealed_key, signs_from)
SELECT @id, 1, @sealed_key, @signs_from
WHERE NOT EXISTS (SELECT 1 FROM shared.signing_keys)
ON CONFLICT DO NOTHING;

-- name: ListSigningKeys :many
SELECT * FROM shared.signing_keys ORDER BY generation;
