-- name: AddAuditEntries :exec
-- The nil UUID stands for none.
INSERT INTO shared.audit_log (organization_id, at, category, action, summary, actor, actor_id, user_id, actor_name)
SELECT @organization_id, unnest(@ats::timestamptz[]), unnest(@categories::text[]), unnest(@actions::text[]),
       unnest(@summaries::text[]), unnest(@actors::text[]),
       nullif(unnest(@actor_ids::uuid[]), '00000000-0000-0000-0000-000000000000'),
       nullif(unnest(@user_ids::uuid[]), '00000000-0000-0000-0000-000000000000'), unnest(@actor_names::text[]);

-- name: ListAuditEntries :many
-- An earlier release stored no names, so its entries take their author's current one.
SELECT a.id, a.at, a.action, a.summary, a.actor, a.actor_id, a.user_id,
       coalesce(a.actor_name, (SELECT u.full_name FROM shared.users u WHERE u.id = a.actor_id), '')::text AS actor_name
FROM shared.audit_log a
WHERE a.organization_id = @organization_id AND a.id < @before
  AND (sqlc.narg(category)::text IS NULL OR a.category = sqlc.narg(category))
  AND (sqlc.narg(actor_id)::uuid IS NULL OR a.actor_id = sqlc.narg(actor_id))
  AND (sqlc.narg(since)::timestamptz IS NULL OR a.at >= sqlc.narg(since))
  AND (sqlc.narg(until)::timestamptz IS NULL OR a.at < sqlc.narg(until))
ORDER BY a.id DESC LIMIT @batch;
