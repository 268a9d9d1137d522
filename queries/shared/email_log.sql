-- name: AddMail :execrows
INSERT INTO shared.email_log (id, to_email, template, metadata, sealed_link, created_at, once_key, organization_id)
VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
ON CONFLICT (once_key) DO NOTHING;

-- name: LockWaitingMail :one
SELECT * FROM shared.email_log WHERE id = $1 AND status = 'waiting' FOR NO KEY UPDATE;

-- name: MarkMailSent :exec
UPDATE shared.email_log
SET status = 'sent', sent_at = @now::timestamptz, attempts = attempts + 1, sealed_link = NULL, last_error = NULL,
    metadata = metadata || jsonb_strip_nulls(jsonb_build_object(
        CASE template WHEN 'activation' THEN 'activationUrl' ELSE 'url' END, sqlc.narg(exposed_link)::text))
WHERE id = @id;

-- name: MarkMailFailed :exec
UPDATE shared.email_log
SET status = CASE WHEN @final::boolean THEN 'failed' ELSE status END, attempts = attempts + 1, last_error = @reason::text,
    unconfirmed_attempts = @unconfirmed_attempts
WHERE id = @id;

-- name: ListMail :many
SELECT * FROM shared.email_log
WHERE (created_at, id) < (@before_at::timestamptz, @before_id::uuid)
ORDER BY created_at DESC, id DESC LIMIT @batch;

-- name: ListTroubledMail :many
SELECT * FROM shared.email_log
WHERE status <> 'sent' AND (status = 'failed' OR attempts > 0) AND (created_at, id) < (@before_at::timestamptz, @before_id::uuid)
ORDER BY created_at DESC, id DESC LIMIT @batch;

-- name: ListMailTo :many
SELECT * FROM shared.email_log
WHERE to_email = @to_email AND (NOT @troubled::boolean OR status = 'failed' OR status = 'waiting' AND attempts > 0)
  AND (created_at, id) < (@before_at::timestamptz, @before_id::uuid)
ORDER BY created_at DESC, id DESC LIMIT @batch;

-- name: ListOrganizationMail :many
-- An earlier release's mail is known by its reader and by the association's name.
SELECT * FROM shared.email_log
WHERE id IN (
    SELECT own.id FROM shared.email_log own WHERE own.organization_id = @organization_id::uuid
    UNION ALL
    SELECT earlier.id FROM shared.user_organizations m
    JOIN shared.organizations o ON o.id = m.organization_id
    JOIN shared.users u ON u.id = m.user_id
    JOIN shared.email_log earlier ON earlier.to_email = u.email
    WHERE m.organization_id = @organization_id::uuid AND earlier.organization_id IS NULL AND earlier.metadata->>'orgName' = o.name)
  AND (created_at, id) < (@before_at::timestamptz, @before_id::uuid)
ORDER BY created_at DESC, id DESC LIMIT @batch;

-- name: ReviveMail :one
UPDATE shared.email_log SET status = 'waiting', unconfirmed_attempts = 0 WHERE id = $1 AND status <> 'sent'
RETURNING template, (bulk_organization_id IS NOT NULL)::boolean AS bulk;

-- name: AddBulkMail :batchexec
INSERT INTO shared.email_log (id, to_email, template, metadata, sealed_link, created_at, bulk_organization_id, organization_id)
VALUES ($1, $2, $3, $4, $5, $6, $7, $7);

-- name: CountBulkMail :many
SELECT to_email, count(*) FROM shared.email_log
WHERE bulk_organization_id = @organization_id::uuid AND created_at > @since GROUP BY to_email;

-- name: DeleteUnwantedBulkMail :execrows
DELETE FROM shared.email_log l
WHERE l.id = $1 AND l.status = 'waiting' AND NOT EXISTS (SELECT FROM shared.invitations i WHERE i.mail_id = l.id);

-- name: DeleteExpiredMail :execrows
-- The watch reads a president's activation mail for as long as they have not activated.
DELETE FROM shared.email_log WHERE id IN (
    SELECT l.id FROM shared.email_log l
    WHERE l.created_at < @cutoff AND NOT (l.template = 'activation' AND EXISTS (
        SELECT FROM shared.users u JOIN shared.user_organizations m ON m.user_id = u.id
        WHERE u.email = l.to_email AND NOT u.is_email_verified))
    LIMIT @batch);
