package postgres

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Citus sends most DDL to every node, and fails if one is down. So all but a distributed tenant's DDL is kept on the
// coordinator. A server without Citus accepts these settings, and ignores them.
const onCoordinatorOnly = "SET LOCAL citus.enable_ddl_propagation = off; " +
	"SET LOCAL citus.enable_schema_based_sharding = off"

// workerConnectTimeout replaces 30 seconds, for which a dead worker's tenants would hold the pool's connections.
const workerConnectTimeout = "SET LOCAL citus.node_connection_timeout = '2s'"

// Citus passes a statement to a worker as the text that it came in, so each of these is sent alone.
var (
	// A row is locked on its worker, which must therefore have the lock timeout too.
	workerLimits = []string{
		workerConnectTimeout,
		"SET LOCAL citus.propagate_set_commands = 'local'",
		"SET LOCAL lock_timeout = '10s'",
	}
	// Citus calls triggers unsafe because they could reach another node. Ours stay in their own schema.
	// One connection to each node lets a statement see the types and functions that an earlier one made.
	distributedDDL = []string{
		workerConnectTimeout,
		"SET LOCAL citus.enable_unsafe_triggers = on",
		"SET LOCAL citus.multi_shard_modify_mode = 'sequential'",
	}
)

// execEach sends the statements one by one.
func execEach(ctx context.Context, tx pgx.Tx, statements ...string) error {
	for _, statement := range statements {
		if _, err := tx.Exec(ctx, statement); err != nil {
			return err
		}
	}
	return nil
}

func hasCitus(ctx context.Context, db rowQuerier) (installed bool, err error) {
	err = db.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')").Scan(&installed)
	return installed, err
}

type rowQuerier interface {
	QueryRow(ctx context.Context, sql string, args ...any) pgx.Row
}

// connectionHasCitus is hasCitus, asked once for each connection.
func connectionHasCitus(ctx context.Context, tx pgx.Tx) (installed bool, err error) {
	const key = "ledgeriq citus"
	data := tx.Conn().PgConn().CustomData()
	installed, known := data[key].(bool)
	if !known {
		if installed, err = hasCitus(ctx, tx); err == nil {
			data[key] = installed
		}
	}
	return installed, err
}

const inDistributedSchema = "EXISTS (SELECT FROM pg_dist_schema WHERE schemaid = to_regnamespace($1::text))"

func isDistributed(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) (distributed bool, err error) {
	if installed, err := hasCitus(ctx, tx); err != nil || !installed {
		return false, err
	}
	err = tx.QueryRow(ctx, "SELECT "+inDistributedSchema, quote(schema)).Scan(&distributed)
	return distributed, err
}

// prepareWorker readies a transaction that has opened a tenant on Citus.
func prepareWorker(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) error {
	if err := execEach(ctx, tx, workerLimits...); err != nil {
		return err
	}
	// A transaction that changes a tenant has locked its organisation's row, and so has an ID by now.
	var (
		changing bool
		group    int32
	)
	err := tx.QueryRow(ctx, `SELECT pg_current_xact_id_if_assigned() IS NOT NULL, groupid
		FROM pg_dist_shard JOIN pg_dist_placement USING (shardid)
		WHERE logicalrelid = to_regclass($1::text || '.units') AND `+inDistributedSchema,
		quote(schema)).Scan(&changing, &group)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil
	}
	if err == nil {
		err = claimWorker(ctx, group)
	}
	if err != nil || !changing {
		return err
	}
	return forceTwoPhaseCommit(ctx, tx, schema)
}

// forceTwoPhaseCommit makes a tenant's change commit together with what shared records of it. With one worker
// involved, Citus would commit there first. No setting prevents that, but any COPY does, even an empty one.
func forceTwoPhaseCommit(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) error {
	_, err := tx.Conn().PgConn().CopyFrom(ctx, strings.NewReader(""), "COPY "+quote(schema)+".units (id) FROM STDIN")
	return err
}

// scriptRunner readies the transaction to migrate or drop a tenant, wherever that is, and returns how to run a script.
func scriptRunner(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) (func(string) error, error) {
	distributed, err := isDistributed(ctx, tx, schema)
	if err != nil || !distributed {
		return func(script string) error { return execEach(ctx, tx, onCoordinatorOnly+"; "+script) }, err
	}
	if err := execEach(ctx, tx, slices.Concat(distributedDDL, workerLimits)...); err != nil {
		return nil, err
	}
	run := func(script string) error { return execEach(ctx, tx, splitStatements(script)...) }
	return run, forceTwoPhaseCommit(ctx, tx, schema)
}

// pinToWorker keeps a distributed tenant from changing workers until the transaction ends, as a write does.
// Otherwise a long read could go on at the new worker, in a later snapshot.
func pinToWorker(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) error {
	if distributed, err := isDistributed(ctx, tx, schema); err != nil || !distributed {
		return err
	}
	const shareLock = 5
	_, err := tx.Exec(ctx, `SELECT lock_shard_metadata($2, array_agg(shardid ORDER BY shardid)) FROM pg_dist_shard
		WHERE logicalrelid = to_regclass($1::text || '.units')`, quote(schema), shareLock)
	return err
}
