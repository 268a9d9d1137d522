-- name: ListTenantMigrations :many
-- Ours come before the application's.
SELECT * FROM shared.tenant_migrations ORDER BY source DESC, version;

-- name: SaveTenantMigration :exec
INSERT INTO shared.tenant_migrations (source, version, name, sql) VALUES ($1, $2, $3, $4)
ON CONFLICT (source, version) DO UPDATE SET name = excluded.name, sql = excluded.sql;

-- name: DeleteUnappliedTenantMigration :execrows
DELETE FROM shared.tenant_migrations m WHERE m.source = 'application' AND m.version = $1
    AND NOT EXISTS (SELECT FROM shared.organizations o WHERE o.application_schema_version >= m.version);

-- name: ListTenantsBehind :many
SELECT * FROM shared.organizations
WHERE provisioned_at IS NOT NULL AND (
    schema_version < (SELECT max(version) FROM shared.tenant_migrations WHERE source = 'ledgeriq') OR
    application_schema_version < (SELECT max(version) FROM shared.tenant_migrations WHERE source = 'application'))
ORDER BY created_at, id;
