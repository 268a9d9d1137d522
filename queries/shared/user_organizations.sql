-- name: AddMember :exec
INSERT INTO shared.user_organizations (organization_id, user_id, role, created_at) VALUES ($1, $2, $3, $4);

-- name: ListMemberships :many
SELECT m.role, sqlc.embed(o)
FROM shared.user_organizations m
JOIN shared.organizations o ON o.id = m.organization_id
WHERE m.user_id = $1
ORDER BY m.created_at DESC, m.organization_id;
