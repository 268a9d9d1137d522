-- name: SaveHandover :exec
INSERT INTO shared.handovers (organization_id, from_user_id, to_user_id, next_role, expires_at) VALUES ($1, $2, $3, $4, $5)
ON CONFLICT (organization_id) DO UPDATE SET
    from_user_id = excluded.from_user_id, to_user_id = excluded.to_user_id,
    next_role = excluded.next_role, expires_at = excluded.expires_at;

-- name: GetOpenHandover :one
SELECT * FROM shared.handovers WHERE organization_id = @organization_id AND expires_at > @now;

-- name: DeleteHandover :exec
DELETE FROM shared.handovers WHERE organization_id = $1;
