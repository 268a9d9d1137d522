package postgres

import (
	"context"
	"strconv"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type operators struct{ q *shareddb.Queries }

func (o operators) List(ctx context.Context) ([]identity.User, error) {
	rows, err := o.q.ListOperators(ctx)
	return convertRows(rows, toUser), translate(err)
}

func (o operators) Set(ctx context.Context, userID uuid.UUID, since time.Time) error {
	return translate(o.q.SetOperator(ctx, userID, nullable(since)))
}

type operatorLog struct{ q *shareddb.Queries }

func (o operatorLog) Add(ctx context.Context, entry operations.OperatorEntry) error {
	return translate(o.q.AddOperatorEntry(ctx, shareddb.AddOperatorEntryParams{
		At: entry.At, Operator: entry.Operator, Command: entry.Command, Subject: entry.Subject, Reason: entry.Reason,
	}))
}

func (o operatorLog) Page(
	ctx context.Context, filter ports.LogFilter, page domain.PageRequest,
) (domain.Page[operations.OperatorEntry], error) {
	before, err := idBefore(page)
	if err != nil {
		return domain.Page[operations.OperatorEntry]{}, err
	}
	rows, err := o.q.ListOperatorEntries(ctx, shareddb.ListOperatorEntriesParams{
		Before: before, SubjectID: nullable(filter.SubjectID), WithoutLooks: filter.WithoutLooks,
		Batch: pageLimit(page),
	})
	return toPage(rows, page, func(row shareddb.SharedOperatorLog) (operations.OperatorEntry, string) {
		return operations.OperatorEntry{
			ID:       row.ID,
			At:       row.At,
			Operator: row.Operator,
			Command:  row.Command,
			Subject:  row.Subject,
			Reason:   row.Reason,
		}, strconv.FormatInt(row.ID, 10)
	}), translate(err)
}
