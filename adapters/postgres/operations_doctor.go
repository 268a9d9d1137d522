package postgres

import (
	"context"
	"fmt"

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
