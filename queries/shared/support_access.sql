-- name: AllowSupport :exec
INSERT INTO shared.support_access (organization_id, ends_at) VALUES ($1, $2)
ON CONFLICT (organization_id) DO UPDATE SET ends_at = excluded.ends_at;

-- name: GetSupportAccess :one
SELECT ends_at FROM shared.support_access WHERE organization_id = @organization_id AND ends_at > @now;

-- name: EndSupportAccess :exec
DELETE FROM shared.support_access WHERE organization_id = $1;

-- name: CreateSupportVisit :exec
INSERT INTO shared.support_visits (id, organization_id, session_id, ends_at) VALUES ($1, $2, $3, $4);

-- name: GetSupportVisit :one
SELECT v.session_id, least(v.ends_at, a.ends_at)::timestamptz AS ends_at, sqlc.embed(o)
FROM shared.support_visits v
JOIN shared.support_access a ON a.organization_id = v.organization_id
JOIN shared.organizations o ON o.id = v.organization_id
WHERE v.id = @id AND least(v.ends_at, a.ends_at) > @now::timestamptz;

-- name: DeleteExpiredSupportVisits :execrows
DELETE FROM shared.support_visits WHERE id IN (
    SELECT v.id FROM shared.support_visits v WHERE v.ends_at < @cutoff LIMIT @batch);

-- name: EndSupportVisits :execrows
DELETE FROM shared.support_visits WHERE organization_id = $1 AND session_id = $2 AND ends_at > $3;
