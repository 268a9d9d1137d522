package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func (s *server) ListLedgerAccounts(
	ctx context.Context, in oapi.ListLedgerAccountsRequestObject,
) (oapi.ListLedgerAccountsResponseObject, error) {
	ctx, call := begin(ctx)
	page, err := s.Chart.Page(ctx, call.who, orZero(in.Params.Cursor), in.Params.Limit)
	return oapi.ListLedgerAccounts200JSONResponse{
		Items:      convertAll(page.Items, fromLedgerAccount),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func (s *server) CreateLedgerAccount(
	ctx context.Context, in oapi.CreateLedgerAccountRequestObject,
) (oapi.CreateLedgerAccountResponseObject, error) {
	ctx, call := begin(ctx)
	account, err := s.Chart.Add(ctx, call.who, books.AccountChange{
		Number:   in.Body.Number,
		Name:     &in.Body.Name,
		Type:     (*string)(&in.Body.Type),
		Fund:     (*string)(in.Body.Fund),
		ParentID: in.Body.ParentID,
	})
	return oapi.CreateLedgerAccount201JSONResponse(fromLedgerAccount(account)), err
}

func (s *server) UpdateLedgerAccount(
	ctx context.Context, in oapi.UpdateLedgerAccountRequestObject,
) (oapi.UpdateLedgerAccountResponseObject, error) {
	ctx, call := begin(ctx)
	account, err := s.Chart.Update(ctx, call.who, in.ID, books.AccountChange{
		Number:   clearable(in.Body.Number),
		Name:     in.Body.Name,
		Type:     (*string)(in.Body.Type),
		Fund:     (*string)(in.Body.Fund),
		ParentID: clearable(in.Body.ParentID),
		Archived: in.Body.Archived,
	})
	return oapi.UpdateLedgerAccount200JSONResponse(fromLedgerAccount(account)), err
}

func (s *server) RemoveLedgerAccount(
	ctx context.Context, in oapi.RemoveLedgerAccountRequestObject,
) (oapi.RemoveLedgerAccountResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Chart.Remove(ctx, call.who, in.ID)
}

func (s *server) AddStarterChart(
	ctx context.Context, _ oapi.AddStarterChartRequestObject,
) (oapi.AddStarterChartResponseObject, error) {
	ctx, call := begin(ctx)
	chart, err := s.Chart.AddStarter(ctx, call.who)
	if err != nil {
		return nil, err
	}
	return oapi.AddStarterChart200JSONResponse(fromChartImport(chart)), nil
}

func (s *server) ImportChart(
	ctx context.Context, in oapi.ImportChartRequestObject,
) (oapi.ImportChartResponseObject, error) {
	ctx, call := begin(ctx)
	upload, reserveItems, err := readUpload(in.Body, in.Params.DryRun)
	if err != nil {
		return nil, err
	}
	chart, err := s.Chart.Import(ctx, call.who, upload, reserveItems)
	if err != nil {
		return nil, err
	}
	reply := fromChartImport(chart)
	reply.Layout = fromLayout(chart.Layout)
	return oapi.ImportChart200JSONResponse(reply), nil
}

func fromLedgerAccount(account books.Account) oapi.LedgerAccount {
	return oapi.LedgerAccount{
		ID:       account.ID,
		Number:   optional(string(account.Number)),
		Name:     string(account.Name),
		Type:     oapi.AccountType(account.Type),
		Fund:     oapi.Fund(account.Fund),
		ParentID: optional(account.ParentID),
		Archived: account.Archived,
	}
}

func fromChartImport(chart *imports.Chart) oapi.ChartImport {
	return oapi.ChartImport{
		Items: convertAll(chart.Accounts, func(account *imports.Account) oapi.ImportedAccount {
			return oapi.ImportedAccount{
				Row:      account.Row,
				Exists:   account.Exists,
				Number:   optional(string(account.Number)),
				Name:     string(account.Name),
				Path:     convertTexts[string](account.Path),
				Type:     oapi.AccountType(account.Type),
				Fund:     oapi.Fund(account.Fund),
				Archived: account.Archived,
			}
		}),
		Problems: fromRowProblems(chart.Problems),
		Notes:    convertTexts[string](chart.Notes),
		Added:    chart.Added,
	}
}
