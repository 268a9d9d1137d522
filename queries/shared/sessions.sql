-- name: CreateSession :exec
WITH created AS (
    INSERT INTO shared.sessions (
        id, user_id, last_organization_id, created_at, authenticated_at, last_used_at, expires_at, idle_expires_at, device, address,
        factor_proved, device_hash, program_hash, parent_id, application_id, scope, parent_authenticated_at)
    VALUES (
        @id, @user_id, @last_organization_id, @created_at, @authenticated_at, @created_at, @expires_at, @idle_expires_at, @device, @address,
        @factor_proved, @device_hash, @program_hash, @parent_id, @application_id, @scope, @parent_authenticated_at)
    RETURNING id, generation)
INSERT INTO shared.refresh_tokens (token_hash, session_id, generation)
SELECT @token_hash, created.id, created.generation FROM created;

-- name: InheritApplicationSessions :exec
UPDATE shared.sessions child
SET parent_id = CASE WHEN child.user_id = @user_id THEN @id::uuid ELSE child.parent_id END,
    revoked_at = CASE WHEN child.user_id <> @user_id THEN @now::timestamptz END
FROM shared.sessions earlier
WHERE earlier.device_hash = @device_hash AND earlier.revoked_at IS NULL
  AND least(earlier.expires_at, earlier.idle_expires_at) > @now::timestamptz
  AND child.parent_id = earlier.id AND child.revoked_at IS NULL;

-- name: ListSessionAccess :many
-- The one query behind every authenticated request. For each session it has a row for each
-- membership, one with nulls for a person with none, and no row if the session is dead.
-- The subquery hides how many IDs there are, or PostgreSQL would plan afresh each time.
SELECT s.id AS session_id, u.id AS user_id, u.email, u.full_name, u.is_email_verified, (u.totp_secret IS NOT NULL)::boolean AS has_mfa,
       (u.operator_since IS NOT NULL)::boolean AS operator,
       s.authenticated_at, s.factor_proved, s.parent_id, s.application_id, s.scope, s.parent_authenticated_at,
       m.role, m.ends_at, m.acts_for_treasurer, (h.organization_id IS NOT NULL)::boolean AS handover_offered,
       o.require_mfa, o.closed_at, o.granted_until,
       o.id AS organization_id, o.name, o.schema_name, o.plan_level, o.provisioned_at, o.stripe_customer_id,
       o.stripe_subscription_id, o.subscription_status, o.trial_ends_at, o.past_due_since, o.suspended_at
FROM shared.sessions s
JOIN shared.users u ON u.id = s.user_id
LEFT JOIN shared.user_organizations m ON m.user_id = u.id AND (m.ends_at IS NULL OR m.ends_at > @now::timestamptz)
LEFT JOIN shared.organizations o ON o.id = m.organization_id
LEFT JOIN shared.handovers h ON h.organization_id = o.id AND h.to_user_id = u.id AND h.expires_at > @now
WHERE s.id = ANY ((SELECT @ids::uuid[])::uuid[]) AND s.revoked_at IS NULL AND s.expires_at > @now AND s.idle_expires_at > @now
  AND (s.parent_id IS NULL OR (
      SELECT p.revoked_at IS NULL AND least(p.expires_at, p.idle_expires_at) > @now FROM shared.sessions p WHERE p.id = s.parent_id))
ORDER BY m.created_at DESC, m.organization_id;

-- name: GetSession :one
SELECT * FROM shared.sessions WHERE id = $1;

-- name: ListSessionsByToken :many
-- The limit cuts nothing. It makes PostgreSQL expect one row, and so use the indexes however small the tables were.
SELECT sqlc.embed(s), t.token_hash, t.generation AS token_generation, t.used_at AS token_used_at, successor.used_at AS successor_used_at
FROM (SELECT unnest((SELECT @token_hashes::bytea[])) AS token_hash LIMIT (SELECT cardinality(@token_hashes::bytea[]))) wanted
JOIN shared.refresh_tokens t ON t.token_hash = wanted.token_hash
JOIN shared.sessions s ON s.id = t.session_id
LEFT JOIN shared.refresh_tokens successor ON successor.session_id = t.session_id AND successor.generation = t.generation + 1;

-- name: RotateRefreshTokens :many
-- Returns the successors that it added. It passes over a locked session, so that one cannot hold up the rest.
-- It does not extend the idle time of a parent that is locked, or is itself being rotated. The limit is as in ListSessionsByToken.
WITH wanted AS (
    SELECT unnest((SELECT @ids::uuid[])) AS id, unnest((SELECT @generations::integer[])) AS generation,
           unnest((SELECT @successor_hashes::bytea[])) AS successor_hash
    LIMIT (SELECT cardinality(@ids::uuid[]))
), advanced AS (
    UPDATE shared.sessions s SET generation = s.generation + 1, last_used_at = @now::timestamptz, idle_expires_at = @idle_expires_at
    FROM wanted w
    WHERE s.id = (SELECT free.id FROM shared.sessions free WHERE free.id = w.id FOR NO KEY UPDATE SKIP LOCKED)
      AND s.generation = w.generation AND s.revoked_at IS NULL
    RETURNING s.id, s.parent_id, s.generation, w.successor_hash
), used AS (
    UPDATE shared.refresh_tokens t SET used_at = @now::timestamptz
    FROM advanced a WHERE t.session_id = a.id AND t.generation = a.generation - 1
), parents AS (
    UPDATE shared.sessions p SET last_used_at = @now::timestamptz, idle_expires_at = @idle_expires_at
    FROM advanced a
    WHERE p.id = (SELECT free.id FROM shared.sessions free WHERE free.id = a.parent_id FOR NO KEY UPDATE SKIP LOCKED)
      AND a.parent_id NOT IN (SELECT own.id FROM advanced own) AND p.idle_expires_at > @now::timestamptz)
INSERT INTO shared.refresh_tokens (token_hash, session_id, generation)
SELECT a.successor_hash, a.id, a.generation FROM advanced a
RETURNING token_hash;

-- name: AwaitSession :exec
SELECT FROM shared.sessions WHERE id = $1 FOR NO KEY UPDATE;

-- name: RememberSessionOrganization :exec
UPDATE shared.sessions SET last_organization_id = $2 WHERE id = $1;

-- name: ListLiveSessions :many
SELECT sqlc.embed(s), a.name AS application_name FROM shared.sessions s
JOIN shared.sessions root ON root.id = coalesce(s.parent_id, s.id)
LEFT JOIN shared.applications a ON a.id = s.application_id
WHERE s.user_id = @user_id AND coalesce(s.revoked_at, root.revoked_at) IS NULL
  AND least(s.expires_at, s.idle_expires_at, root.expires_at, root.idle_expires_at) > @now::timestamptz
ORDER BY s.last_used_at DESC, s.id;

-- name: HasSessionSince :one
SELECT EXISTS (SELECT FROM shared.sessions
    WHERE user_id = @user_id AND (last_used_at >= @since OR last_organization_id = @organization_id::uuid));

-- name: ConfirmSession :exec
UPDATE shared.sessions SET authenticated_at = @now::timestamptz, factor_proved = factor_proved OR @factor_proved::boolean
WHERE id = @id;

-- name: UnconfirmOtherSessions :exec
UPDATE shared.sessions SET authenticated_at = NULL WHERE user_id = @user_id AND id <> @keep;

-- name: RevokeSession :execrows
UPDATE shared.sessions SET revoked_at = @now::timestamptz WHERE user_id = @user_id AND id = @id AND revoked_at IS NULL;

-- name: RevokeSessionsOnDevice :exec
UPDATE shared.sessions s SET revoked_at = @now::timestamptz
WHERE s.user_id = @user_id AND s.revoked_at IS NULL AND (s.device_hash = @device_hash OR s.program_hash = (
    SELECT d.program_hash FROM shared.known_devices d WHERE d.user_id = @user_id AND d.device_hash = @device_hash));

-- name: RevokeOtherSessions :exec
UPDATE shared.sessions SET revoked_at = @now::timestamptz WHERE user_id = @user_id AND id <> @keep AND revoked_at IS NULL;

-- name: RevokeApplicationSessions :exec
UPDATE shared.sessions SET revoked_at = @now::timestamptz
WHERE last_organization_id = @organization_id::uuid AND parent_id IS NOT NULL AND revoked_at IS NULL
  AND user_id = coalesce(sqlc.narg(user_id), user_id);

-- name: DeleteExpiredSessions :execrows
DELETE FROM shared.sessions WHERE id IN (
    SELECT s.id FROM shared.sessions s WHERE least(s.expires_at, s.idle_expires_at, s.revoked_at) < @cutoff::timestamptz
    LIMIT @batch);
