package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type tenantMigrations struct{ q *shareddb.Queries }

func (m tenantMigrations) Lock(ctx context.Context) (operations.TenantMigrations, error) {
	tx, err := Tx(ctx)
	if err != nil {
		return nil, err
	}
	// The lock waits for tenants that are being built, which may take as long as a job's timeout.
	lock := fmt.Sprintf("SET LOCAL lock_timeout = '1min'; SELECT pg_advisory_xact_lock(%d)", tenantLock)
	if _, err := tx.Exec(ctx, lock); err != nil {
		return nil, translate(err)
	}
	return m.Published(ctx)
}

func (m tenantMigrations) Published(ctx context.Context) (operations.TenantMigrations, error) {
	rows, err := m.q.ListTenantMigrations(ctx)
	return convertRows(rows, func(row shareddb.SharedTenantMigration) operations.TenantMigration {
		return operations.TenantMigration{
			Source:  operations.MigrationSource(row.Source),
			Version: row.Version,
			Name:    row.Name,
			SQL:     row.Sql,
		}
	}), translate(err)
}

func (tenantMigrations) Try(ctx context.Context, sequence, fresh operations.TenantMigrations) error {
	tx, err := Tx(ctx)
	if err != nil {
		return err
	}
	savepoint, err := tx.Begin(ctx)
	if err != nil {
		return translate(err)
	}
	// Build two tenants, to catch a migration that creates something which can exist only once in a database.
	for i := 0; i < 2 && err == nil; i++ {
		err = buildTrialTenant(ctx, savepoint, sequence, fresh)
	}
	if err == nil {
		_, err = savepoint.Exec(ctx, "SET CONSTRAINTS ALL IMMEDIATE")
	}
	return cmp.Or(err, translate(savepoint.Rollback(ctx)))
}

func buildTrialTenant(ctx context.Context, tx pgx.Tx, sequence, fresh operations.TenantMigrations) error {
	schema := organization.NewSchemaName()
	create := onCoordinatorOnly + "; CREATE SCHEMA " + quote(schema) + "; " + searchPathQuery(schema)
	if _, err := tx.Exec(ctx, create); err != nil {
		return err
	}
	var (
		ours   columns
		broken []string
	)
	for _, migration := range sequence {
		// EXECUTE makes PostgreSQL reject any statement that would end the transaction.
		// The dollar quotes use the random schema name, so no file can contain them.
		wrapped := fmt.Sprintf("DO $%[1]s$ BEGIN EXECUTE $%[1]s_$%[2]s\n$%[1]s_$; END $%[1]s$", schema, migration.SQL)
		_, err := tx.Exec(ctx, wrapped)
		var stayed, extended bool
		if err == nil {
			err = tx.QueryRow(ctx, `SELECT current_schema() IS NOT DISTINCT FROM $1::text,
				EXISTS (SELECT FROM pg_extension WHERE extnamespace = $1::text::regnamespace)`, schema).
				Scan(&stayed, &extended)
		}
		switch {
		case err != nil:
			return fmt.Errorf("%s%s: %w", migration.Name, failingLine(err), err)
		case !stayed:
			return fmt.Errorf("%s changes search_path, which is set for it", migration.Name)
		case extended:
			return fmt.Errorf("%s would put an extension in one tenant's schema; add `SCHEMA public`, "+
				"and write its types as public.name", migration.Name)
		}

		present, err := readColumns(ctx, tx, schema)
		if err != nil {
			return err
		}
		if migration.Source == operations.SourceLedgerIQ {
			ours = present
		}
		// Only a new breaking change is refused. A later migration may be the fix for one that is already published.
		earlier := broken
		broken = ours.breakingChanges(present)
		for _, change := range broken {
			if fresh.Index(migration) >= 0 && !slices.Contains(earlier, change) {
				return fmt.Errorf("%s %s, which would fail LedgerIQ's own queries", migration.Name, change)
			}
		}
	}
	return nil
}

// failingLine quotes the line that PostgreSQL points to, if it does.
func failingLine(err error) string {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	if !ok || failure.InternalPosition == 0 {
		return ""
	}
	left := int(failure.InternalPosition)
	for line := range strings.Lines(failure.InternalQuery) {
		if left -= utf8.RuneCountInString(line); left <= 0 {
			return ", at `" + strings.TrimSpace(line) + "`"
		}
	}
	return ""
}

func (m tenantMigrations) Save(ctx context.Context, migration operations.TenantMigration) error {
	return translate(m.q.SaveTenantMigration(ctx, shareddb.SaveTenantMigrationParams{
		Source: string(migration.Source), Version: migration.Version, Name: migration.Name, Sql: migration.SQL,
	}))
}

func (m tenantMigrations) Withdraw(ctx context.Context, version int64) (bool, error) {
	deleted, err := m.q.DeleteUnappliedTenantMigration(ctx, version)
	return deleted == 1, translate(err)
}

func (m tenantMigrations) Behind(ctx context.Context) ([]organization.Organization, error) {
	rows, err := m.q.ListTenantsBehind(ctx)
	return convertRows(rows, toOrganization), translate(err)
}
