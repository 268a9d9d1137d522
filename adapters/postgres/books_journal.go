package postgres

import (
	"context"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const journalQuery = `WITH entries AS (
		SELECT id, entry_date, reference, memo, posted_at, reverses_entry_id, created_by,
			row_number() OVER (ORDER BY entry_date, created_at, id) AS number
		FROM journal_entries)
	SELECT e.number, coalesce(reversed.number, 0), e.entry_date::text, coalesce(e.reference, ''), e.memo, e.posted_at,
		e.created_by, l.account_id, l.unit_id,
		coalesce(nullif(l.debit, 0)::text, ''), coalesce(nullif(l.credit, 0)::text, ''), l.memo
	FROM entries e JOIN journal_lines l ON l.entry_id = e.id
	LEFT JOIN entries reversed ON reversed.id = e.reverses_entry_id
	ORDER BY e.number, l.credit > 0, l.id`

type journal struct {
	tx pgx.Tx
	q  *tenantdb.Queries
}

func (j journal) CountLines(ctx context.Context) (int, error) {
	count, err := j.q.CountJournalLines(ctx)
	return int(count), translate(err)
}

// Each does not use a generated query, which would collect every row before it returns one.
func (j journal) Each(ctx context.Context, visit func(ports.JournalLine) error) error {
	// Without statistics on a table just loaded, a nested loop can be planned, which would take hours.
	if _, err := j.tx.Exec(ctx, "SET LOCAL datestyle = 'ISO'; SET LOCAL enable_nestloop = off"); err != nil {
		return translate(err)
	}
	rows, _ := j.tx.Query(ctx, journalQuery, pgx.QueryExecModeDescribeExec)
	var (
		line                       ports.JournalLine
		posted                     pgtype.Timestamptz
		creator, accountID, unitID pgtype.UUID
	)
	_, err := pgx.ForEachRow(rows, []any{
		&line.Entry, &line.Reverses, &line.Date, &line.Reference, &line.EntryMemo, &posted,
		&creator, &accountID, &unitID, &line.Debit, &line.Credit, &line.Memo,
	}, func() error {
		line.PostedAt, line.CreatedBy = posted.Time, creator.Bytes
		line.AccountID, line.UnitID = accountID.Bytes, unitID.Bytes
		return visit(line)
	})
	if err == nil {
		_, err = j.tx.Exec(ctx, "SET LOCAL enable_nestloop TO DEFAULT")
	}
	return translate(err)
}
