package postgres

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// tenantLock is an advisory lock: shared while a tenant is built, and exclusive while tenant migrations are published.
const tenantLock = migrationLock + 1

// tenants works only in a transaction.
type tenants struct{}

// Create runs the tenant migrations itself, because goose would commit each one separately.
// The schema must commit or roll back with the rest of provisioning.
func (tenants) Create(ctx context.Context, org organization.Organization) error {
	tx, err := Tx(ctx)
	if err != nil {
		return err
	}
	create := fmt.Sprintf("SELECT pg_advisory_xact_lock_shared(%d); %s; CREATE SCHEMA %s",
		tenantLock, onCoordinatorOnly, quote(org.Schema))
	if _, err := tx.Exec(ctx, create); err != nil {
		return translate(err)
	}
	sequence, err := tenantMigrations{inTx}.Published(ctx)
	if err == nil && len(sequence) == 0 {
		err = errors.New("no tenant migration is published; run `ledgeriq migrate`")
	}
	if err != nil {
		return err
	}
	return migrateTenant(ctx, tx, org, sequence)
}

func (tenants) Upgrade(ctx context.Context, org organization.Organization, sequence operations.TenantMigrations) error {
	tx, err := Tx(ctx)
	if err != nil {
		return err
	}
	err = migrateTenant(ctx, tx, org, sequence)
	if isCollision(err) {
		return fmt.Errorf("%w: %w", ports.ErrCollided, err)
	}
	return err
}

// isCollision reports whether err is a deadlock, or one of the two errors that concurrent writes to
// the catalogue give even with IF NOT EXISTS.
func isCollision(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && (pgErr.Code == deadlockDetected || pgErr.Code == uniqueViolation && pgErr.SchemaName == "pg_catalog" ||
		strings.HasPrefix(pgErr.Message, "tuple concurrently"))
}

func migrateTenant(
	ctx context.Context, tx pgx.Tx, org organization.Organization, sequence operations.TenantMigrations,
) error {
	cacheOf(tx.Conn()).recordUse(org.Schema, cachedDDL)
	pending, reached := sequence.Pending(org.SchemaVersion)
	if err := applyMigrations(ctx, tx, org.Schema, pending); err != nil {
		return err
	}
	// A migration may add or remove units, and a tenant from an earlier release has never had them counted.
	var count int
	if err := tx.QueryRow(ctx, "SELECT count(*) FROM "+quote(org.Schema)+".units", pgx.QueryExecModeSimpleProtocol).
		Scan(&count); err != nil {
		return translate(err)
	}
	if err := (portfolio{}).Save(ctx, org.ID, count); err != nil {
		return err
	}
	return translate(inTx.SetSchemaVersion(ctx, org.ID, reached.LedgerIQ, reached.Application))
}

func applyMigrations(
	ctx context.Context, tx pgx.Tx, schema organization.SchemaName, pending operations.TenantMigrations,
) error {
	run, err := scriptRunner(ctx, tx, schema)
	if err != nil {
		return translate(err)
	}
	for _, migration := range pending {
		// search_path ignores a missing schema, so the cast to regnamespace is there to fail on one.
		prelude := fmt.Sprintf("SELECT '%s'::regnamespace; %s;\n", quote(schema), searchPathQuery(schema))
		if err := run(prelude + migration.SQL); err != nil {
			return fmt.Errorf("apply %s: %w", migration.Name, err)
		}
	}
	ofApplication := func(m operations.TenantMigration) bool { return m.Source == operations.SourceApplication }
	if !slices.ContainsFunc(pending, ofApplication) {
		return nil
	}
	// A plain SET in one of the application's migrations would otherwise stay on this pooled connection.
	_, err = tx.Exec(ctx, "RESET ROLE; RESET ALL; "+transactionLimits)
	return translate(err)
}

// dependentsQuery lists what depends on a schema's objects from outside it. An object's identity names its own schema.
const dependentsQuery = `SELECT coalesce(string_agg(DISTINCT o.type || ' ' || o.identity, ', '), '')
	FROM pg_depend own
	JOIN pg_depend d ON (d.refclassid, d.refobjid) = (own.classid, own.objid) AND d.deptype = 'n',
	pg_identify_object(d.classid, d.objid, 0) o
	WHERE own.refclassid = 'pg_namespace'::regclass AND own.refobjid = to_regnamespace($1::text)
		AND o.schema IS DISTINCT FROM $1::text AND (o.schema IS NOT NULL OR strpos(o.identity, $1::text) = 0)`

func (tenants) Drop(ctx context.Context, org organization.Organization) error {
	tx, err := Tx(ctx)
	if err != nil {
		return err
	}
	var dependents string
	if err := tx.QueryRow(ctx, dependentsQuery, org.Schema).Scan(&dependents); err != nil {
		return translate(err)
	}
	if dependents != "" {
		return fmt.Errorf("nothing was deleted, since these depend on %s and would go with it: %s",
			org.Schema, dependents)
	}
	run, err := scriptRunner(ctx, tx, org.Schema)
	if err == nil {
		err = run("DROP SCHEMA IF EXISTS " + quote(org.Schema) + " CASCADE")
	}
	if err != nil {
		return translate(err)
	}
	return translate(inTx.DeleteOrganization(ctx, org.ID))
}

// Open points the transaction's search_path at the tenant.
// The setting ends with the transaction, so a pooled connection never carries it to another tenant.
func (tenants) Open(ctx context.Context, schema organization.SchemaName) (ports.Books, error) {
	tx, err := Tx(ctx)
	if err != nil {
		return ports.Books{}, err
	}
	cacheOf(tx.Conn()).recordUse(schema, cachedRead)
	citus, err := connectionHasCitus(ctx, tx)
	if err == nil {
		_, err = tx.Exec(ctx, searchPathQuery(schema))
	}
	if err == nil && citus {
		err = prepareWorker(ctx, tx, schema)
	}
	q := tenantdb.New(tx)
	return ports.Books{
		Accounts:     accounts{tx, q},
		Units:        units{q},
		FormerOwners: formerOwners{tx, q},
		Journal:      journal{tx, q},
		Tables:       func(ctx context.Context) ([]ports.Sheet, error) { return listTables(ctx, tx, schema) },
	}, translate(err)
}

func searchPathQuery(schema organization.SchemaName) string {
	return "SET LOCAL search_path = " + quote(schema) + ", pg_temp"
}

func quote(schema organization.SchemaName) string { return pgx.Identifier{string(schema)}.Sanitize() }
