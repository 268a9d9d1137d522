-- name: SaveInvitation :exec
INSERT INTO shared.invitations (id, organization_id, email, role, sender_id, token_hash, sent_at, expires_at)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
ON CONFLICT (id) DO UPDATE SET
    role = excluded.role,
    sender_id = excluded.sender_id,
    token_hash = excluded.token_hash,
    sent_at = excluded.sent_at,
    expires_at = excluded.expires_at;

-- name: GetInvitationByToken :one
SELECT * FROM shared.invitations WHERE token_hash = $1;

-- name: ListInvitations :many
SELECT * FROM shared.invitations WHERE organization_id = $1 ORDER BY sent_at DESC, id;

-- name: ListInvitingOrganizations :many
SELECT o.* FROM shared.invitations i JOIN shared.organizations o ON o.id = i.organization_id
WHERE i.email = @email AND i.expires_at > @now;

-- name: SpendInvitation :execrows
DELETE FROM shared.invitations WHERE token_hash = $1;

-- name: DeleteExpiredInvitations :execrows
DELETE FROM shared.invitations WHERE id IN (
    SELECT i.id FROM shared.invitations i WHERE i.expires_at < @cutoff LIMIT @batch FOR UPDATE SKIP LOCKED);
