-- name: RecordAlert :execrows
INSERT INTO shared.billing_alerts (kind, subject, organization_id, detail, created_at) VALUES ($1, $2, $3, $4, $5)
ON CONFLICT DO NOTHING;

-- name: ListAlerts :many
SELECT * FROM shared.billing_alerts ORDER BY created_at DESC LIMIT $1;
