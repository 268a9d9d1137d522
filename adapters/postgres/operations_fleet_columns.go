package postgres

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// columns gives the type of each of a tenant's columns, by "table.column".
type columns map[string]string

func readColumns(ctx context.Context, tx pgx.Tx, schema organization.SchemaName) (columns, error) {
	// pg_depend finds a schema's tables by an index, which pg_class cannot.
	rows, _ := tx.Query(ctx, `SELECT c.relname || '.' || a.attname, format_type(a.atttypid, a.atttypmod)
		FROM pg_depend d JOIN pg_class c ON c.oid = d.objid JOIN pg_attribute a ON a.attrelid = c.oid
		WHERE d.refclassid = 'pg_namespace'::regclass AND d.refobjid = $1::text::regnamespace
			AND d.classid = 'pg_class'::regclass
			AND c.relkind IN ('r', 'p') AND a.attnum > 0 AND NOT a.attisdropped`, quote(schema))
	found := columns{}
	var name, dataType string
	_, err := pgx.ForEachRow(rows, []any{&name, &dataType}, func() error {
		found[name] = dataType
		return nil
	})
	return found, err
}

// breakingChanges lists the columns that our queries need, and that the tenant has dropped, renamed or retyped.
func (ours columns) breakingChanges(present columns) (changes []string) {
	for _, name := range slices.Sorted(maps.Keys(ours)) {
		if found, kept := present[name]; !kept {
			changes = append(changes, "drops or renames "+name)
		} else if found != ours[name] {
			changes = append(changes, fmt.Sprintf("changes the type of %s from %s to %s", name, ours[name], found))
		}
	}
	return changes
}

// translateAppConstraint gives a readable error when a write breaks a constraint or trigger that the accounting
// application has added to one of our tables.
func translateAppConstraint(err error) error {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	if !ok || !hasCode(err, notNullViolation, checkViolation, raisedException) {
		return err
	}
	detail := "The accounting application does not allow that."
	if pgErr.ColumnName != "" {
		detail = "The accounting application needs a value for " + strings.ReplaceAll(pgErr.ColumnName, "_", " ") + "."
	}
	return domain.NewError(domain.KindInvalid, "invalid_input", detail).Because(err)
}
