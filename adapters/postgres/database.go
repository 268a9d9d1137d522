// Package postgres keeps LedgerIQ's data in PostgreSQL. It relies on no session
// state: every setting and lock that it takes ends with its transaction.
package postgres

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	finishTimeout = 10 * time.Second

	// The timeout frees the locks of a replica that vanished without closing its
	// connections. It is longer than any job may run. The isolation level is
	// named because our locking counts on each statement seeing the latest commits.
	idleLimit     = "SET LOCAL idle_in_transaction_session_timeout = '45s'"
	beginQuery    = "BEGIN ISOLATION LEVEL READ COMMITTED; " + idleLimit
	snapshotQuery = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; " + idleLimit
)

// Database implements ports.Database.
type Database struct {
	pool   *pgxpool.Pool
	direct ports.Stores
	jobs   func(pgx.Tx) ports.Jobs
}

// New wraps a pool. jobs binds the job queue to a transaction.
func New(pool *pgxpool.Pool, jobs func(pgx.Tx) ports.Jobs) *Database {
	return &Database{pool: pool, direct: storesOn(pool), jobs: jobs}
}

// Stores implements ports.Database.
func (d *Database) Stores() ports.Stores { return d.direct }

// SigningKeys returns the store of token-signing keys.
func (d *Database) SigningKeys() ports.SigningKeys { return signingKeys{shareddb.New(d.pool)} }

// Ping reports whether the database answers.
func (d *Database) Ping(ctx context.Context) error { return translate(d.pool.Ping(ctx)) }

// Transact implements ports.Database.
func (d *Database) Transact(ctx context.Context, fn func(ports.Tx) error) error {
	return d.transact(ctx, beginQuery, fn)
}

// Snapshot implements ports.Database.
func (d *Database) Snapshot(ctx context.Context, fn func(ports.Tx) error) error {
	return d.transact(ctx, snapshotQuery, fn)
}

func (d *Database) transact(ctx context.Context, begin string, fn func(ports.Tx) error) error {
	conn, err := d.pool.Acquire(ctx)
	if err != nil {
		return translate(err)
	}
	defer conn.Release()
	defer retireIfFull(ctx, conn.Conn())
	tx, err := conn.BeginTx(ctx, pgx.TxOptions{BeginQuery: begin})
	if err != nil {
		return translate(err)
	}
	// A caller who hangs up must not be able to undo a revocation or a counted attempt.
	finish := func(end func(context.Context) error) error {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), finishTimeout)
		defer cancel()
		return end(ctx)
	}
	defer func() { _ = finish(tx.Rollback) }()

	if err := fn(ports.Tx{Stores: storesOn(tx), Tenants: tenants{tx}, Migrations: tenantMigrations{tx}, Jobs: d.jobs(tx)}); err != nil {
		return translate(err)
	}
	return translate(finish(tx.Commit))
}

func storesOn(db shareddb.DBTX) ports.Stores {
	q := shareddb.New(db)
	return ports.Stores{
		Signups:       signups{q},
		BillingEvents: billingEvents{q},
		Subscriptions: subscriptions{q},
		Alerts:        alerts{q},
		Organizations: organizations{q},
		Members:       members{q},
		Invitations:   invitations{q},
		Handovers:     handovers{q},
		AuditLog:      auditLog{q},
		Users:         users{q},
		Activations:   activations{q},
		Sessions:      sessions{q, newHolders(q)},
		Devices:       devices{q},
		Challenges:    challenges{q},
		Codes:         codes{q},
		Identities:    identities{q},
		Passkeys:      passkeys{q},
		Onboarding:    onboarding{q},
		Outbox:        outbox{q},
		Counters:      counters{q},
		Expired:       expired{q},
		Directory:     directory{q},
		OperatorLog:   operatorLog{q},
		Secrets:       secrets{q},
	}
}
