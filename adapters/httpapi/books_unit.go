package httpapi

import (
	"context"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func (s *server) ListUnits(ctx context.Context, in oapi.ListUnitsRequestObject) (oapi.ListUnitsResponseObject, error) {
	ctx, call := begin(ctx)
	page, err := s.Units.Page(ctx, call.who, orZero(in.Params.Mine), orZero(in.Params.Cursor), in.Params.Limit)
	return oapi.ListUnits200JSONResponse{
		Items:      convertAll(page.Items, fromUnit),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func (s *server) CreateUnit(
	ctx context.Context, in oapi.CreateUnitRequestObject,
) (oapi.CreateUnitResponseObject, error) {
	ctx, call := begin(ctx)
	unit, err := s.Units.Add(ctx, call.who, books.UnitChange{
		Label: &in.Body.Label, Address: in.Body.Address, OwnerName: in.Body.OwnerName, OwnerEmail: in.Body.OwnerEmail,
	})
	return oapi.CreateUnit201JSONResponse(fromUnit(unit)), err
}

func (s *server) UpdateUnit(
	ctx context.Context, in oapi.UpdateUnitRequestObject,
) (oapi.UpdateUnitResponseObject, error) {
	ctx, call := begin(ctx)
	unit, err := s.Units.Update(ctx, call.who, in.ID, books.UnitChange{
		Label:      in.Body.Label,
		Address:    clearable(in.Body.Address),
		OwnerName:  clearable(in.Body.OwnerName),
		OwnerEmail: clearable(in.Body.OwnerEmail),
	})
	return oapi.UpdateUnit200JSONResponse(fromUnit(unit)), err
}

func (s *server) RemoveUnit(
	ctx context.Context, in oapi.RemoveUnitRequestObject,
) (oapi.RemoveUnitResponseObject, error) {
	ctx, call := begin(ctx)
	return oapi.DoneResponse{}, s.Units.Remove(ctx, call.who, in.ID)
}

func (s *server) ImportRoster(
	ctx context.Context, in oapi.ImportRosterRequestObject,
) (oapi.ImportRosterResponseObject, error) {
	ctx, call := begin(ctx)
	upload, _, err := readUpload(in.Body, in.Params.DryRun)
	if err != nil {
		return nil, err
	}
	update := orZero(in.Params.Update)
	roster, err := s.Units.Import(ctx, call.who, upload, update)
	if err != nil {
		return nil, err
	}
	reply := oapi.ImportRoster200JSONResponse{
		Items:    convertAll(roster.Units, fromImportedUnit),
		Problems: fromRowProblems(roster.Problems),
		Notes:    convertTexts[string](roster.Notes),
		Added:    roster.Added,
		Layout:   fromLayout(roster.Layout),
	}
	if update {
		reply.Updated, reply.Missing = &roster.Updated, new(convertAll(roster.Missing, fromUnit))
	}
	return reply, nil
}

func fromImportedUnit(item *imports.Unit) oapi.ImportedUnit {
	unit := fromUnit(item.Unit)
	imported := oapi.ImportedUnit{
		Row:        item.Row,
		Exists:     item.Exists,
		Label:      unit.Label,
		Address:    unit.Address,
		OwnerName:  unit.OwnerName,
		OwnerEmail: unit.OwnerEmail,
		Sold:       optional(item.Sold),
	}
	if item.Before != nil {
		before := fromUnit(*item.Before)
		imported.Changes = new(slices.DeleteFunc([]oapi.UnitFieldChange{
			{Field: "address", From: before.Address, To: unit.Address},
			{Field: "ownerName", From: before.OwnerName, To: unit.OwnerName},
			{Field: "ownerEmail", From: before.OwnerEmail, To: unit.OwnerEmail},
		}, func(change oapi.UnitFieldChange) bool { return orZero(change.From) == orZero(change.To) }))
	}
	return imported
}

func fromUnit(unit books.Unit) oapi.Unit {
	return oapi.Unit{
		ID:         unit.ID,
		Label:      string(unit.Label),
		Address:    optional(string(unit.Address)),
		OwnerName:  optional(string(unit.OwnerName)),
		OwnerEmail: optional(string(unit.OwnerEmail)),
	}
}
