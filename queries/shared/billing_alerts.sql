-- name: RecordAlert :one
-- xmax is zero only in a row that was inserted.
INSERT INTO shared.billing_alerts (kind, subject, scope, organization_id, detail, created_at) VALUES ($1, $2, $3, $4, $5, $6)
ON CONFLICT (kind, subject) WHERE blocks_repeat DO UPDATE SET scope = excluded.scope, detail = excluded.detail
RETURNING (xmax = 0)::boolean AS fresh;

-- name: ListStandingAlerts :many
SELECT * FROM shared.billing_alerts WHERE blocks_repeat AND scope = ANY (@scopes::text[]);

-- name: GetAlert :one
SELECT * FROM shared.billing_alerts WHERE id = $1;

-- name: CloseAlert :exec
UPDATE shared.billing_alerts
SET closed_by = CASE WHEN closed_at IS NULL THEN @closed_by ELSE closed_by END,
    closed_at = coalesce(closed_at, @now::timestamptz), blocks_repeat = blocks_repeat AND NOT @may_return::boolean
WHERE id = @id;

-- name: ListAlerts :many
SELECT sqlc.embed(a), coalesce(o.name, '')::text AS organization_name
FROM shared.billing_alerts a LEFT JOIN shared.organizations o ON o.id = a.organization_id
WHERE a.id < @before AND (a.closed_at IS NULL OR @closed_too::boolean)
  AND (sqlc.narg(organization_id)::uuid IS NULL OR a.organization_id = sqlc.narg(organization_id))
  AND (sqlc.narg(kinds)::text[] IS NULL OR a.kind = ANY (sqlc.narg(kinds)::text[]))
ORDER BY a.id DESC LIMIT @batch;

-- name: CountOpenAlerts :many
SELECT kind, count(*) FROM shared.billing_alerts WHERE blocks_repeat AND closed_at IS NULL GROUP BY kind;
