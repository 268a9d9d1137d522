// Package postgres keeps LedgerIQ's data in PostgreSQL. It relies on no session
// state: every setting and lock that it takes ends with its transaction.
package postgres

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	finishTimeout = 10 * time.Second

	// The idle timeout frees the locks of a replica that vanished without closing its connections,
	// and is longer than any job may run. The lock timeout is longer than the largest import takes.
	transactionLimits = "SET LOCAL idle_in_transaction_session_timeout = '65s'; SET LOCAL lock_timeout = '10s'"
	// The isolation level is named because our locking counts on each statement seeing the latest commits.
	beginQuery    = "BEGIN ISOLATION LEVEL READ COMMITTED; " + transactionLimits
	snapshotQuery = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; " + transactionLimits
)

// Database implements ports.Transactions.
type Database struct {
	pool *pgxpool.Pool
	// shares bounds the connections that each organisation holds at once. Its other requests wait, holding none.
	shares  *throttle.Turns
	workers *workerShares
	// orgID is uuid.Nil unless the transactions count against one organisation's share.
	orgID uuid.UUID
}

// New wraps a pool.
func New(pool *pgxpool.Pool) *Database {
	// Each organisation gets a sixth of the pool, so that several can be blocked at once, as during a migration.
	// It gets at least two connections if the pool allows, so that an export does not block its other requests.
	size := int(pool.Config().MaxConns)
	return &Database{
		pool:    pool,
		shares:  throttle.NewTurns(max(1, size/6, min(2, size/2)), 0),
		workers: &workerShares{size: max(1, size/2)},
	}
}

// ForOrg implements ports.Transactions.
func (d *Database) ForOrg(orgID uuid.UUID) ports.Transactions {
	return &Database{pool: d.pool, shares: d.shares, workers: d.workers, orgID: orgID}
}

// Ready reports whether the database answers, and takes writes.
func (d *Database) Ready(ctx context.Context) error {
	var readOnly bool
	row := d.pool.QueryRow(ctx, "SELECT current_setting('transaction_read_only')::boolean")
	if err := row.Scan(&readOnly); err != nil {
		return translate(err)
	}
	if readOnly {
		return domain.ErrUnavailable.Because(errors.New("the database is read-only"))
	}
	return nil
}

// ConfirmCurrent implements ports.Transactions.
func (d *Database) ConfirmCurrent(ctx context.Context) error {
	var standby bool
	if err := (executor{d.pool}).QueryRow(ctx, "SELECT pg_is_in_recovery()").Scan(&standby); err != nil || !standby {
		return translate(err)
	}
	return domain.ErrUnavailable.Because(errors.New("the database is a standby"))
}

// Transact implements ports.Transactions.
func (d *Database) Transact(ctx context.Context, work func(context.Context) error) error {
	if _, err := Tx(ctx); err == nil && d.orgID == uuid.Nil {
		return work(ctx)
	}
	return d.runInShare(ctx, beginQuery, work)
}

// Snapshot implements ports.Transactions.
func (d *Database) Snapshot(ctx context.Context, work func(context.Context) error) error {
	return d.runInShare(ctx, snapshotQuery, work)
}

// TransactYielding implements ports.Transactions.
func (d *Database) TransactYielding(ctx context.Context, work func(context.Context) error) error {
	return retryWhileLocked(ctx, func() error { return d.runInShare(ctx, beginQuery+"; "+briefLockWait, work) })
}

// runInShare waits for one of the organisation's connections, if the transaction is for one, and runs work.
func (d *Database) runInShare(ctx context.Context, begin string, work func(context.Context) error) error {
	if _, err := Tx(ctx); err == nil {
		// Waiting for a second connection while holding one can starve the pool.
		return errors.New("only a plain Transact can run inside another transaction")
	}
	if d.orgID == uuid.Nil {
		return d.run(ctx, begin, work)
	}
	release, err := d.shares.Take(ctx, d.orgID)
	if err != nil {
		return err
	}
	defer release()
	err = d.workers.run(ctx, func(ctx context.Context) error { return d.run(ctx, begin, work) })
	// A purge may drop the tables and the row just after a request was authorised.
	if hasCode(err, undefinedTable, undefinedSchema, foreignKeyViolation) {
		if _, lookup := shareddb.New(d.pool).GetOrganization(ctx, d.orgID); errors.Is(lookup, pgx.ErrNoRows) {
			return organization.ErrNoOrganization
		}
	}
	return err
}

func (d *Database) run(ctx context.Context, begin string, work func(context.Context) error) error {
	conn, err := d.pool.Acquire(ctx)
	if err != nil {
		return translate(err)
	}
	defer conn.Release()
	defer closeIfCacheFull(ctx, conn.Conn())
	tx, err := conn.BeginTx(ctx, pgx.TxOptions{BeginQuery: begin})
	if err != nil {
		return translate(err)
	}
	// Commit and rollback ignore cancellation, or a client could undo a revocation by disconnecting.
	finish := func(end func(context.Context) error) error {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
		defer cancel()
		return end(ctx)
	}
	defer func() { _ = finish(tx.Rollback) }()

	if err := work(context.WithValue(ctx, txKey{}, tx)); err != nil {
		return translate(err)
	}
	return translate(finish(tx.Commit))
}
