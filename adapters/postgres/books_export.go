package postgres

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// listTables asks the catalogue, because the accounting application adds tables and columns that we do not know.
func listTables(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) ([]ports.Sheet, error) {
	if err := execEach(ctx, tx, "SET LOCAL timezone = 'UTC'", "SET LOCAL datestyle = 'ISO'"); err != nil {
		return nil, translate(err)
	}
	if err := pinToWorker(ctx, tx, schema); err != nil {
		return nil, translate(err)
	}
	rows, _ := tx.Query(ctx, `SELECT relname::text FROM pg_class
		WHERE relnamespace = $1::text::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition ORDER BY 1`,
		quote(schema))
	names, err := pgx.CollectRows(rows, pgx.RowTo[string])
	return convertRows(names, func(name string) ports.Sheet {
		return ports.Sheet{
			Name: name,
			Rows: func(write func(...string) error) error { return dumpTable(ctx, tx, name, write) },
		}
	}), translate(err)
}

// dumpTable uses the simple protocol, in which PostgreSQL writes every type as text.
func dumpTable(ctx context.Context, tx pgx.Tx, table string, write func(...string) error) error {
	rows, err := tx.Query(ctx, "SELECT * FROM "+pgx.Identifier{table}.Sanitize(), pgx.QueryExecModeSimpleProtocol)
	if err != nil {
		return translate(err)
	}
	defer rows.Close()
	header := convertRows(rows.FieldDescriptions(), func(field pgconn.FieldDescription) string { return field.Name })
	err = write(header...)
	for err == nil && rows.Next() {
		err = write(convertRows(rows.RawValues(), func(value []byte) string { return string(value) })...)
	}
	return cmp.Or(err, translate(rows.Err()))
}
