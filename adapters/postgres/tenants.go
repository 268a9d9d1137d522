package postgres

import (
	"context"
	"fmt"
	"io/fs"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/pressly/goose/v3"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/migrations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type tenants struct{ tx pgx.Tx }

// Create runs the tenant migrations itself, because goose would commit each
// on its own, and the schema must stand or fall with the rest of provisioning.
func (t tenants) Create(ctx context.Context, org domain.Organization) error {
	if _, err := t.tx.Exec(ctx, "CREATE SCHEMA "+quote(org.Schema)); err != nil {
		return translate(err)
	}
	if err := t.enter(ctx, org.Schema); err != nil {
		return err
	}
	names, err := fs.Glob(migrations.Files, "tenant/*.sql")
	if err != nil {
		return err
	}
	var version int64
	for _, name := range names {
		if version, err = t.apply(ctx, name); err != nil {
			return fmt.Errorf("apply %s: %w", name, translate(err))
		}
	}
	return translate(shareddb.New(t.tx).SetSchemaVersion(ctx, org.ID, version))
}

func (t tenants) Open(ctx context.Context, schema domain.SchemaName) (ports.Books, error) {
	q := tenantdb.New(t.tx)
	return ports.Books{
		Accounts: ledgerAccounts{t.tx, q},
		Units:    units{q},
		Tables:   func(ctx context.Context) ([]ports.Sheet, error) { return t.tables(ctx, schema) },
	}, t.enter(ctx, schema)
}

// enter makes this a tenant transaction: the only way to a tenant's data. The path
// ends with the transaction, so a pooled connection never carries it to another tenant.
func (t tenants) enter(ctx context.Context, schema domain.SchemaName) error {
	_, err := t.tx.Exec(ctx, "SET LOCAL search_path = "+quote(schema)+", pg_temp")
	return translate(err)
}

func (t tenants) apply(ctx context.Context, name string) (version int64, err error) {
	text, err := migrations.Files.ReadFile(name)
	if err != nil {
		return 0, err
	}
	up, _, _ := strings.Cut(string(text), "-- +goose Down")
	if _, err := t.tx.Exec(ctx, up); err != nil {
		return 0, err
	}
	return goose.NumericComponent(name)
}

func quote(schema domain.SchemaName) string { return pgx.Identifier{string(schema)}.Sanitize() }
