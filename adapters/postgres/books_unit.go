package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

type units struct{ q *tenantdb.Queries }

func (u units) All(ctx context.Context) ([]books.Unit, error) {
	rows, err := u.q.ListUnits(ctx)
	return convertRows(rows, toUnit), translate(err)
}

func (u units) Page(ctx context.Context, owner domain.Email, page domain.PageRequest) (domain.Page[books.Unit], error) {
	rows, err := u.q.PageUnits(ctx, page.After, string(owner), pageLimit(page))
	return toPage(rows, page, func(row tenantdb.PageUnitsRow) (books.Unit, string) {
		return toUnit(row.Unit), row.KPlace
	}), translate(err)
}

func (u units) Count(ctx context.Context) (int, error) {
	count, err := u.q.CountUnits(ctx)
	return int(count), translate(err)
}

func (u units) Get(ctx context.Context, id uuid.UUID) (books.Unit, error) {
	row, err := u.q.GetUnit(ctx, id)
	return toUnit(row), translate(err)
}

func (u units) Add(ctx context.Context, added ...books.Unit) error {
	return translateRosterError(u.q.AddUnits(ctx, unitColumns(added)))
}

func (u units) Update(ctx context.Context, changed ...books.Unit) error {
	return translateRosterError(u.q.UpdateUnits(ctx, tenantdb.UpdateUnitsParams(unitColumns(changed))))
}

func unitColumns(list []books.Unit) (columns tenantdb.AddUnitsParams) {
	for _, unit := range list {
		columns.Ids = append(columns.Ids, unit.ID)
		columns.Labels = append(columns.Labels, string(unit.Label))
		columns.Addresses = append(columns.Addresses, string(unit.Address))
		columns.OwnerNames = append(columns.OwnerNames, string(unit.OwnerName))
		columns.OwnerEmails = append(columns.OwnerEmails, string(unit.OwnerEmail))
	}
	return columns
}

func (u units) Remove(ctx context.Context, id uuid.UUID) error {
	return translateAppConstraint(translateReferenced(u.q.DeleteUnit(ctx, id), books.ErrUnitInUse))
}

func translateRosterError(err error) error {
	return translateAppConstraint(translateDuplicate(err, books.ErrUnitLabelTaken))
}

func toUnit(row tenantdb.Unit) books.Unit {
	return books.Unit{
		ID:         row.ID,
		Label:      domain.Name(row.Label),
		Address:    domain.Address(orZero(row.Address)),
		OwnerName:  domain.Name(orZero(row.OwnerName)),
		OwnerEmail: domain.Email(orZero(row.OwnerEmail)),
	}
}
