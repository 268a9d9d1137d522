-- name: CreateApplication :exec
INSERT INTO shared.applications (id, name, secret_hash, redirect_uris, sign_out_uris, service, created_at, secret_created_at)
VALUES (@id, @name, @secret_hash, @redirect_uris, @sign_out_uris, @service, @created_at, @created_at);

-- name: GetApplications :many
SELECT * FROM shared.applications WHERE id = ANY ((SELECT @ids::text[])::text[]);

-- name: ListApplications :many
SELECT * FROM shared.applications ORDER BY created_at, id;

-- name: SetApplicationSecret :execrows
UPDATE shared.applications SET secret_hash = $2, secret_created_at = $3 WHERE id = $1;

-- name: DeleteApplication :execrows
DELETE FROM shared.applications WHERE id = $1;
