-- name: AddAuditEntry :exec
INSERT INTO shared.audit_log (organization_id, at, category, action, summary, actor, actor_id, user_id)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8);

-- name: ListAuditEntries :many
SELECT * FROM shared.audit_log
WHERE organization_id = @organization_id AND id < @before
  AND (sqlc.narg(category)::text IS NULL OR category = sqlc.narg(category))
  AND (sqlc.narg(actor_id)::uuid IS NULL OR actor_id = sqlc.narg(actor_id))
  AND (sqlc.narg(since)::timestamptz IS NULL OR at >= sqlc.narg(since))
  AND (sqlc.narg(until)::timestamptz IS NULL OR at < sqlc.narg(until))
ORDER BY id DESC LIMIT @batch;
