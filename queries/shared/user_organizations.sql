-- name: AddMember :exec
INSERT INTO shared.user_organizations (organization_id, user_id, role, created_at) VALUES ($1, $2, $3, $4);

-- name: ListMemberships :many
SELECT m.role, sqlc.embed(o)
FROM shared.user_organizations m
JOIN shared.organizations o ON o.id = m.organization_id
WHERE m.user_id = $1
ORDER BY m.created_at DESC, m.organization_id;

-- name: ListMembers :many
SELECT u.id, u.email, u.full_name, u.is_email_verified, (u.totp_secret IS NOT NULL)::boolean AS has_mfa, m.role, m.created_at
FROM shared.user_organizations m JOIN shared.users u ON u.id = m.user_id
WHERE m.organization_id = $1
ORDER BY m.created_at, u.id;

-- name: GetMemberRole :one
SELECT role FROM shared.user_organizations WHERE organization_id = $1 AND user_id = $2;

-- name: HoldMembership :exec
SELECT FROM shared.user_organizations WHERE organization_id = $1 AND user_id = $2 FOR KEY SHARE;

-- name: SetMemberRole :exec
UPDATE shared.user_organizations SET role = $3 WHERE organization_id = $1 AND user_id = $2;

-- name: RemoveMember :exec
DELETE FROM shared.user_organizations WHERE organization_id = $1 AND user_id = $2;
