package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/migrations"
)

// migrationLock is "LedgerIQ" in ASCII.
const migrationLock int64 = 0x4c65646765724951

// migrationLockTimeout is how long to wait for another process to finish migrating.
const migrationLockTimeout = 10 * time.Minute

const versionTable = "shared.goose_db_version"

// Migrate brings the shared schema up to date, then runs also, all under one lock.
// Any number of replicas may call it at once.
func Migrate(ctx context.Context, pool *pgxpool.Pool, also func(context.Context, *pgxpool.Pool) error) error {
	unlock, err := lockMigrations(ctx, pool.Config().ConnConfig)
	if err != nil {
		return fmt.Errorf("take the migration lock: %w", err)
	}
	defer unlock()

	if err := migrateShared(ctx, pool); err != nil {
		return fmt.Errorf("migrate the shared schema: %w", err)
	}
	return also(ctx, pool)
}

// lockMigrations holds the lock in an open transaction on a connection of its
// own, which works behind a transaction pooler and ends if the process dies.
func lockMigrations(ctx context.Context, config *pgx.ConnConfig) (unlock func(), err error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return nil, err
	}
	unlock = func() { _ = conn.Close(context.WithoutCancel(ctx)) }
	_, err = conn.Exec(ctx, "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = 0")

	// Poll instead of blocking.
	// A blocked query holds a snapshot, which a concurrent index build would wait on for ever.
	for deadline := time.Now().Add(migrationLockTimeout); err == nil; {
		var held bool
		const tryLock = "SELECT pg_try_advisory_xact_lock($1)"
		err = conn.QueryRow(ctx, tryLock, pgx.QueryExecModeSimpleProtocol, migrationLock).Scan(&held)
		if held {
			return unlock, nil
		}
		if time.Now().After(deadline) {
			err = errors.New("another process has been migrating for ten minutes")
		}
		time.Sleep(100 * time.Millisecond)
	}
	unlock()
	return nil, err
}

func migrateShared(ctx context.Context, pool *pgxpool.Pool) error {
	// goose's own table lives here, so that the role needs no rights on the public schema.
	// The job queue's schema is made here too, since Citus must distribute neither.
	const create = "; CREATE SCHEMA IF NOT EXISTS shared; CREATE SCHEMA IF NOT EXISTS river"
	if _, err := pool.Exec(ctx, onCoordinatorOnly+create); err != nil {
		return err
	}
	provider, err := sharedProvider(pool)
	if err != nil {
		return err
	}
	defer provider.Close()
	return retryWhileLocked(ctx, func() error {
		_, err := provider.Up(ctx)
		return err
	})
}

// sharedProvider hands goose each file as a function, since goose cannot limit a SQL file's wait for a lock.
func sharedProvider(pool *pgxpool.Pool) (*goose.Provider, error) {
	folder, err := fs.Sub(migrations.Files, "shared")
	if err != nil {
		return nil, err
	}
	files, err := ReadMigrations(folder, operations.SourceLedgerIQ)
	if err != nil {
		return nil, err
	}
	steps := convertRows(files, func(file operations.TenantMigration) *goose.Migration {
		return goose.NewGoMigration(file.Version, &goose.GoFunc{RunTx: func(ctx context.Context, tx *sql.Tx) error {
			_, err := tx.ExecContext(ctx, briefLockWait+";"+onCoordinatorOnly+";"+file.SQL)
			return err
		}}, nil)
	})
	return goose.NewProvider(goose.DialectPostgres, stdlib.OpenDBFromPool(pool), nil,
		goose.WithTableName(versionTable), goose.WithGoMigrations(steps...))
}

// ErrNotMigrated is for a database that this release has not yet brought up to date.
var ErrNotMigrated = errors.New(
	"the database lacks some of this release's tables; run `ledgeriq migrate`, or start `ledgeriq serve`")

// CheckMigrated returns ErrNotMigrated if a shared migration is pending. It changes nothing.
func CheckMigrated(ctx context.Context, pool *pgxpool.Pool) error {
	var begun bool
	// Look for the version table first, because goose would create it.
	err := pool.QueryRow(ctx, "SELECT to_regclass($1::text) IS NOT NULL", versionTable).Scan(&begun)
	if err != nil || !begun {
		return cmp.Or(err, ErrNotMigrated)
	}
	provider, err := sharedProvider(pool)
	if err != nil {
		return err
	}
	defer provider.Close()
	if pending, err := provider.HasPending(ctx); err != nil || pending {
		return cmp.Or(err, ErrNotMigrated)
	}
	return nil
}
