package jobs

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Erase implements ports.JobRecords. A job can hold an address as its argument, or in a mail server's refusal.
func (q *Queue) Erase(ctx context.Context, traces operations.Traces) (int64, error) {
	tx, err := q.txOf(ctx)
	if err != nil {
		return 0, err
	}
	deleted, err := tx.Exec(ctx, `DELETE FROM `+schema+`.river_job WHERE args->>'email' = ANY ($1)`, traces.Addresses)
	if err != nil {
		return 0, err
	}
	rewritten, err := tx.Exec(ctx, `UPDATE `+schema+`.river_job SET errors = ARRAY(
			SELECT e || jsonb_build_object('error', regexp_replace(e->>'error', $1, $2, 'gi'))
			FROM unnest(errors) WITH ORDINALITY AS each (e, n) ORDER BY n)
		WHERE EXISTS (SELECT FROM unnest(errors) e WHERE e->>'error' ~* $1)`,
		traces.Patterns().ByAddress, operations.FormerMember)
	return deleted.RowsAffected() + rewritten.RowsAffected(), err
}
