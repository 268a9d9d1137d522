-- name: AddMember :exec
INSERT INTO shared.user_organizations (organization_id, user_id, role, created_at) VALUES ($1, $2, $3, $4);

-- name: ListMemberships :many
SELECT m.role, sqlc.embed(o)
FROM shared.user_organizations m
JOIN shared.organizations o ON o.id = m.organization_id
WHERE m.user_id = $1
ORDER BY m.created_at DESC, m.organization_id;

-- name: ListMemberAddresses :many
SELECT u.email FROM shared.user_organizations m JOIN shared.users u ON u.id = m.user_id
WHERE m.organization_id = @organization_id AND m.role = ANY (@roles::text[])
ORDER BY u.email;
