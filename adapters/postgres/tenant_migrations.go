package postgres

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type tenantMigrations struct{ tx pgx.Tx }

func (m tenantMigrations) Lock(ctx context.Context) (domain.TenantMigrations, error) {
	if _, err := m.tx.Exec(ctx, "SELECT pg_advisory_xact_lock($1)", tenantLock); err != nil {
		return nil, translate(err)
	}
	return m.Published(ctx)
}

func (m tenantMigrations) Published(ctx context.Context) (domain.TenantMigrations, error) {
	rows, err := shareddb.New(m.tx).ListTenantMigrations(ctx)
	return convertRows(rows, func(row shareddb.SharedTenantMigration) domain.TenantMigration {
		return domain.TenantMigration{Source: domain.MigrationSource(row.Source), Version: row.Version, Name: row.Name, SQL: row.Sql}
	}), translate(err)
}

func (m tenantMigrations) Try(ctx context.Context, sequence domain.TenantMigrations) error {
	savepoint, err := m.tx.Begin(ctx)
	if err != nil {
		return translate(err)
	}
	schema := domain.NewOrganization(domain.Signup{}).Schema
	if _, err = savepoint.Exec(ctx, "CREATE SCHEMA "+quote(schema)); err == nil {
		err = tenants{savepoint}.apply(ctx, schema, sequence)
	}
	if err == nil {
		_, err = savepoint.Exec(ctx, "SET CONSTRAINTS ALL IMMEDIATE")
	}
	return cmp.Or(err, translate(savepoint.Rollback(ctx)))
}

func (m tenantMigrations) Save(ctx context.Context, migration domain.TenantMigration) error {
	return translate(shareddb.New(m.tx).SaveTenantMigration(ctx, shareddb.SaveTenantMigrationParams{
		Source: string(migration.Source), Version: migration.Version, Name: migration.Name, Sql: migration.SQL,
	}))
}

func (m tenantMigrations) Withdraw(ctx context.Context, version int64) (bool, error) {
	deleted, err := shareddb.New(m.tx).DeleteUnappliedTenantMigration(ctx, version)
	return deleted == 1, translate(err)
}

func (m tenantMigrations) Behind(ctx context.Context) ([]domain.Organization, error) {
	rows, err := shareddb.New(m.tx).ListTenantsBehind(ctx)
	return convertRows(rows, toOrganization), translate(err)
}
