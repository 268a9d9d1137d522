-- name: GetOnboarding :one
SELECT * FROM shared.onboarding_progress WHERE organization_id = $1;

-- name: LockOnboarding :one
SELECT * FROM shared.onboarding_progress WHERE organization_id = $1 FOR NO KEY UPDATE;

-- name: SaveOnboarding :exec
INSERT INTO shared.onboarding_progress (organization_id, completed_steps, completed_at) VALUES ($1, $2, $3)
ON CONFLICT (organization_id) DO UPDATE
SET completed_steps = excluded.completed_steps, completed_at = excluded.completed_at;
