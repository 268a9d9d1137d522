package postgres

import (
	"context"
	"errors"
	"strings"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

type accounts struct {
	tx pgx.Tx
	q  *tenantdb.Queries
}

func (a accounts) All(ctx context.Context) (books.Chart, error) {
	rows, err := a.q.ListAccounts(ctx)
	chart := make(books.Chart, len(rows))
	for _, row := range rows {
		chart[row.ID] = toAccount(row)
	}
	return chart, translate(err)
}

func (a accounts) Page(ctx context.Context, page domain.PageRequest) (domain.Page[books.Account], error) {
	rows, err := a.q.PageAccounts(ctx, page.After, pageLimit(page))
	return toPage(rows, page, func(row tenantdb.PageAccountsRow) (books.Account, string) {
		return toAccount(row.Account), row.KPlace
	}), translate(err)
}

func (a accounts) Count(ctx context.Context) (int, error) {
	count, err := a.q.CountAccounts(ctx)
	return int(count), translate(err)
}

func (a accounts) Add(ctx context.Context, added ...books.Account) error {
	// PostgreSQL caches the plan that looks up each row's parent.
	// A plan made while the chart was small would scan the whole table for every row.
	if _, err := a.tx.Exec(ctx, "SET LOCAL plan_cache_mode = force_custom_plan"); err != nil {
		return translate(err)
	}
	var columns tenantdb.AddAccountsParams
	for _, account := range added {
		columns.Ids = append(columns.Ids, account.ID)
		columns.Numbers = append(columns.Numbers, string(account.Number))
		columns.Names = append(columns.Names, string(account.Name))
		columns.Types = append(columns.Types, string(account.Type))
		columns.Funds = append(columns.Funds, string(account.Fund))
		columns.ParentIds = append(columns.ParentIds, account.ParentID)
		columns.Archived = append(columns.Archived, account.Archived)
	}
	return translateChartError(a.q.AddAccounts(ctx, columns))
}

func (a accounts) Update(ctx context.Context, account books.Account) error {
	return translateChartError(a.q.UpdateAccount(ctx, tenantdb.UpdateAccountParams{
		ID:       account.ID,
		Number:   nullable(string(account.Number)),
		Name:     string(account.Name),
		Type:     string(account.Type),
		Fund:     string(account.Fund),
		ParentID: nullable(account.ParentID),
		Archived: account.Archived,
	}))
}

func (a accounts) Remove(ctx context.Context, id uuid.UUID) error {
	return translateChartError(a.q.DeleteAccount(ctx, id))
}

// chartErrors goes by the error's message, because Citus passes on a worker's error without its constraint's name.
var chartErrors = map[string]error{
	"accounts_number_key":                          books.ErrAccountNumberTaken,
	"accounts_distinct_siblings":                   books.ErrAccountNameTaken,
	"an account with posted entries cannot change": books.ErrAccountInUse,
}

func translateChartError(err error) error {
	if pgErr, ok := errors.AsType[*pgconn.PgError](err); ok && hasCode(err, uniqueViolation, checkViolation) {
		for words, refusal := range chartErrors {
			if strings.Contains(pgErr.Message, words) {
				return refusal
			}
		}
	}
	return translateAppConstraint(translateReferenced(err, books.ErrAccountInUse))
}

func toAccount(row tenantdb.Account) books.Account {
	return books.Account{
		ID:       row.ID,
		Number:   domain.Name(orZero(row.Number)),
		Name:     domain.Name(row.Name),
		Type:     books.AccountType(row.Type),
		Fund:     books.Fund(row.Fund),
		ParentID: orZero(row.ParentID),
		Archived: row.ArchivedAt != nil,
	}
}
