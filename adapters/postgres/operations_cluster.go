package postgres

import (
	"cmp"
	"context"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// cluster works only in a transaction.
type cluster struct{}

// nodesQuery leaves out standbys, which take no DDL.
const nodesQuery = `SELECT nodename || ':' || nodeport, groupid <> 0 AND shouldhaveshards,
		citus_check_connection_to_node(nodename, nodeport),
		(SELECT count(*) FROM pg_dist_schema t WHERE t.colocationid IN (
			SELECT colocationid FROM pg_dist_partition JOIN pg_dist_shard USING (logicalrelid)
			JOIN pg_dist_placement p USING (shardid) WHERE p.groupid = n.groupid))
	FROM pg_dist_node n WHERE isactive AND noderole = 'primary' ORDER BY groupid`

func (cluster) Nodes(ctx context.Context) (operations.Nodes, error) {
	tx, err := Tx(ctx)
	if err != nil {
		return nil, err
	}
	if installed, err := hasCitus(ctx, tx); err != nil || !installed {
		return nil, cmp.Or(translate(err), operations.ErrNoCluster)
	}
	if err := execEach(ctx, tx, workerConnectTimeout); err != nil {
		return nil, translate(err)
	}
	rows, _ := tx.Query(ctx, nodesQuery)
	nodes, err := pgx.CollectRows(rows, pgx.RowToStructByPos[operations.Node])
	return nodes, translate(err)
}

func (cluster) OnCoordinator(ctx context.Context) ([]uuid.UUID, error) {
	tx, err := Tx(ctx)
	if err != nil {
		return nil, err
	}
	rows, _ := tx.Query(ctx, `SELECT o.id FROM shared.organizations o
		JOIN pg_namespace n ON n.nspname::text = o.schema_name
		WHERE NOT EXISTS (SELECT FROM pg_dist_schema WHERE schemaid = n.oid) ORDER BY o.created_at, o.id`)
	ids, err := pgx.CollectRows(rows, pgx.RowTo[uuid.UUID])
	return ids, translate(err)
}

// schemaObjects finds what is in a schema by an index, which pg_class and pg_proc cannot.
const schemaObjects = `(SELECT objid FROM pg_depend
	WHERE refclassid = 'pg_namespace'::regclass AND refobjid = $1::text::regnamespace)`

// Each of these queries gives statements for the schema in $1.
const (
	// Locking every table first means that no row can be written while its triggers are off.
	lockTables = `SELECT format('LOCK TABLE %s', oid::regclass) FROM pg_class
		WHERE oid IN ` + schemaObjects + ` AND relkind IN ('r', 'p') ORDER BY oid`
	// The copy to the worker would fire the triggers, which refuse the lines of a posted entry.
	enabledTriggers = ` FROM pg_trigger WHERE tgrelid IN ` + schemaObjects +
		` AND NOT tgisinternal AND tgenabled <> 'D' AND tgparentid = 0`
	disableTriggers = `SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname)` + enabledTriggers
	restoreTriggers = `SELECT format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
		CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname)` + enabledTriggers
	moveSchema = `SELECT format('SELECT citus_schema_distribute(%L)', $1::text)`

	// Citus leaves the rows on the coordinator too, where nothing can read or erase them.
	dropLocalRows = `SELECT format('SELECT truncate_local_data_after_distributing_table(%L)', oid::regclass)
		FROM pg_class WHERE oid IN ` + schemaObjects + ` AND relkind IN ('r', 'p') AND NOT relispartition ORDER BY oid`
	// Citus copies only the functions that a table depends on, and so misses those that a trigger's body calls.
	// They may be the tenant's, or in a schema of the application's own. Citus refuses one that depends on a table
	// which stays on the coordinator.
	copyFunctions = `SELECT format('SELECT create_distributed_function(%L)', p.oid::regprocedure)
		FROM pg_proc p JOIN pg_namespace n ON n.oid = p.pronamespace
		WHERE (n.oid = $1::text::regnamespace OR n.nspname !~ '^(pg_|tenant_|(shared|river|information_schema)$)')
			AND p.proowner = current_user::regrole
			AND NOT EXISTS (SELECT FROM pg_depend
				WHERE (classid, objid) = (p.tableoid, p.oid) AND deptype IN ('e', 'i'))
			AND (n.oid = $1::text::regnamespace OR NOT EXISTS (SELECT FROM pg_depend d
				LEFT JOIN pg_type used ON used.oid = d.refobjid
				LEFT JOIN pg_type single ON single.oid = coalesce(nullif(used.typelem, 0), used.oid)
				JOIN pg_class c ON c.oid IN (d.refobjid, single.typrelid) AND c.relkind <> 'c'
				WHERE (d.classid, d.objid) = (p.tableoid, p.oid)))
			AND NOT EXISTS (SELECT FROM pg_dist_object WHERE (classid, objid) = (p.tableoid, p.oid))
		ORDER BY p.oid`
)

func (cluster) Distribute(ctx context.Context, schema organization.SchemaName) (moved bool, err error) {
	tx, err := Tx(ctx)
	if err != nil {
		return false, err
	}
	if distributed, err := isDistributed(ctx, tx, schema); err != nil || distributed {
		return false, translate(err)
	}
	cacheOf(tx.Conn()).recordUse(schema, cachedDDL)
	if err := distribute(ctx, tx, schema); err != nil {
		return false, translate(err)
	}
	return true, nil
}

func distribute(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) error {
	if err := execEach(ctx, tx, distributedDDL...); err != nil {
		return err
	}
	if err := execListed(ctx, tx, schema, lockTables); err != nil {
		return err
	}
	restore, err := listStatements(ctx, tx, schema, restoreTriggers)
	if err != nil {
		return err
	}
	if err := execListed(ctx, tx, schema, disableTriggers, moveSchema, copyFunctions, dropLocalRows); err != nil {
		return err
	}
	return execEach(ctx, tx, restore...)
}

// execListed takes each query in turn, and runs the statements that it gives.
func execListed(ctx context.Context, tx pgx.Tx, schema organization.SchemaName, queries ...string) error {
	for _, query := range queries {
		statements, err := listStatements(ctx, tx, schema, query)
		if err != nil {
			return err
		}
		if err := execEach(ctx, tx, statements...); err != nil {
			return err
		}
	}
	return nil
}

func listStatements(ctx context.Context, tx pgx.Tx, schema organization.SchemaName, query string) ([]string, error) {
	rows, _ := tx.Query(ctx, query, quote(schema))
	return pgx.CollectRows(rows, pgx.RowTo[string])
}
