package postgres

import (
	"cmp"
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// tables asks the catalogue, because the accounting application adds tables and columns that we do not know.
func (t tenants) tables(ctx context.Context, schema domain.SchemaName) ([]ports.Sheet, error) {
	if _, err := t.tx.Exec(ctx, "SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO'"); err != nil {
		return nil, translate(err)
	}
	rows, _ := t.tx.Query(ctx, `SELECT relname::text FROM pg_class
		WHERE relnamespace = $1::text::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition ORDER BY 1`, quote(schema))
	names, err := pgx.CollectRows(rows, pgx.RowTo[string])
	return convertRows(names, func(name string) ports.Sheet {
		return ports.Sheet{Name: name, Rows: func(write func(...string) error) error { return t.dump(ctx, name, write) }}
	}), translate(err)
}

// dump uses the simple protocol, in which PostgreSQL writes every type as text.
func (t tenants) dump(ctx context.Context, table string, write func(...string) error) error {
	rows, err := t.tx.Query(ctx, "SELECT * FROM "+pgx.Identifier{table}.Sanitize(), pgx.QueryExecModeSimpleProtocol)
	if err != nil {
		return translate(err)
	}
	defer rows.Close()
	err = write(convertRows(rows.FieldDescriptions(), func(field pgconn.FieldDescription) string { return field.Name })...)
	for err == nil && rows.Next() {
		err = write(convertRows(rows.RawValues(), func(value []byte) string { return string(value) })...)
	}
	return cmp.Or(err, translate(rows.Err()))
}
