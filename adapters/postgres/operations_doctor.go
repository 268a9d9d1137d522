package postgres

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// CheckServer checks the server's version, privileges and limits. It works on a database that has not been migrated.
func CheckServer(ctx context.Context, pool *pgxpool.Pool, server Server) []operations.Finding {
	const subject = "database"
	var (
		version, encoding string
		mayCreate         bool
		tables, locks     int
	)
	err := pool.QueryRow(ctx, `SELECT current_setting('server_version'), current_setting('server_encoding'),
		has_database_privilege(current_database(), 'CREATE') AND NOT current_setting('transaction_read_only')::boolean,
		(SELECT count(*) FROM pg_class WHERE relkind IN ('r', 'p')),
		current_setting('max_locks_per_transaction')::int * current_setting('max_connections')::int`).
		Scan(&version, &encoding, &mayCreate, &tables, &locks)
	if err != nil {
		return []operations.Finding{
			operations.Fault(subject, err.Error(),
				"Check DATABASE_URL. Behind a pooler, leave DATABASE_POOLED unset, or set it to true."),
		}
	}

	if server.Pooled {
		version += ", behind a pooler"
	}
	findings := []operations.Finding{operations.Passed(subject, "PostgreSQL "+version)}
	if !mayCreate {
		findings = append(findings, operations.Fault(subject, "This role cannot create schemas here.",
			"Connect to the primary, as the database's owner or a role with CREATE on it."))
	}
	if encoding != "UTF8" {
		findings = append(findings,
			operations.Fault(subject, "Its encoding is "+encoding+".", "Create the database with ENCODING 'UTF8'."))
	}
	if server.PoolSize < server.WantedPoolSize {
		findings = append(findings, operations.Warning(subject,
			fmt.Sprintf("It allows %d connections, so a replica's pool is cut from %d to %d, "+
				"which leaves none for a second replica.",
				server.ConnectionLimit, server.WantedPoolSize, server.PoolSize),
			"Raise the limit, put PgBouncer in front, "+
				"or give each replica its part with pool_max_conns in DATABASE_URL."))
	}
	if tables > locks*8/10 {
		findings = append(findings, operations.Warning(subject,
			fmt.Sprintf("pg_dump locks every table, and there are %d, with room for about %d locks.", tables, locks),
			"Raise max_locks_per_transaction, or back up with pg_basebackup."))
	}
	return findings
}

// CheckWhole detects an incomplete restore by looking for foreign keys, which pg_restore adds after
// the rows, indexes and triggers.
func CheckWhole(ctx context.Context, pool *pgxpool.Pool) operations.Finding {
	const subject = "constraints"
	var bare int
	err := pool.QueryRow(ctx, `SELECT count(*) FROM pg_namespace n
		WHERE (nspname = 'shared' OR nspname::text IN (SELECT schema_name FROM shared.organizations))
		AND NOT EXISTS (SELECT FROM pg_constraint WHERE connamespace = n.oid AND contype = 'f')`).Scan(&bare)
	switch {
	case err != nil:
		return operations.Fault(subject, err.Error(), "Check DATABASE_URL.")
	case bare > 0:
		return operations.Fault(subject,
			fmt.Sprintf("Schemas with no foreign keys, as after a restore that stopped early: %d.", bare),
			"Do not serve from this database. Restore again, into an empty one.")
	default:
		return operations.Passed(subject, "Every schema has foreign keys")
	}
}

// clusterQuery asks each worker whether it is set up as the coordinator needs.
const clusterQuery = `SELECT (SELECT groupid FROM pg_dist_local_group) = 0,
	EXISTS (SELECT FROM pg_dist_node WHERE groupid = 0),
	(SELECT string_to_array(split_part(extversion, '-', 1), '.')::int[] >= '{13}'
		FROM pg_extension WHERE extname = 'citus'),
	EXISTS (SELECT FROM pg_dist_partition p JOIN pg_class c ON c.oid = p.logicalrelid
		WHERE c.relnamespace IN (to_regnamespace('shared'), to_regnamespace('river'))),
	(SELECT bool_and(result = 'logical') FROM run_command_on_workers('SHOW wal_level')),
	(SELECT bool_and(result = '0') FROM run_command_on_workers(
		$$SELECT count(*) FROM pg_prepared_xacts WHERE prepared < now() - interval '5 minutes'$$))`

// CheckCluster checks how a Citus cluster is set up. Every node must answer.
func CheckCluster(ctx context.Context, pool *pgxpool.Pool) (findings []operations.Finding) {
	const subject = "citus"
	var coordinator, registered, recent, sharedDistributed, logical, committed bool
	err := pool.QueryRow(ctx, clusterQuery, pgx.QueryExecModeSimpleProtocol).
		Scan(&coordinator, &registered, &recent, &sharedDistributed, &logical, &committed)
	if err != nil {
		return []operations.Finding{operations.Fault(subject, err.Error(), "Check DATABASE_URL.")}
	}
	for _, check := range []struct {
		met       bool
		otherwise operations.Finding
	}{
		{coordinator, operations.Fault(subject, "This server is a worker.", "Point DATABASE_URL at the coordinator.")},
		{registered, operations.Fault(subject, "The workers do not know the coordinator's address.",
			"Run citus_set_coordinator_host.")},
		{recent, operations.Warning(subject, "Its version is older than 13, and untested.", "Upgrade Citus.")},
		{!sharedDistributed, operations.Fault(subject, "Citus manages a table in shared or river.",
			"Run undistribute_table on it, and add no foreign key from a tenant to those schemas.")},
		{logical, operations.Warning(subject, "Moving a tenant between workers would block its writes.",
			"Set wal_level = logical on every worker.")},
		{committed, operations.Fault(subject, "A worker has had a commit unfinished for minutes, and holds its locks.",
			"Run recover_prepared_transactions() on the coordinator.")},
	} {
		if !check.met {
			findings = append(findings, check.otherwise)
		}
	}
	return findings
}
