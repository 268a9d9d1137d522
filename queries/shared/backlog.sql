-- name: GetBacklog :one
SELECT
    (SELECT count(*) FROM shared.signups s LEFT JOIN shared.organizations o ON o.id = s.organization_id
     WHERE s.payment = 'settled' AND o.provisioned_at IS NULL) AS unprovisioned,
    (SELECT count(*) FROM shared.email_log WHERE status = 'waiting') AS mail_waiting,
    (SELECT count(*) FROM shared.email_log WHERE status = 'failed') AS mail_failed,
    (SELECT count(*) FROM shared.organizations WHERE provisioned_at IS NOT NULL) AS tenants;
