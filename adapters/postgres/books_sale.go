package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/tenantdb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var errTenantBehind = domain.ErrUnavailable.Saying(
	"Sales cannot be kept for this association until its upgrade has finished. Please try again later.")

type formerOwners struct {
	tx pgx.Tx
	q  *tenantdb.Queries
}

func (f formerOwners) Add(ctx context.Context, sellers map[uuid.UUID]books.FormerOwner) error {
	var (
		unitIDs       []uuid.UUID
		names, emails []string
		days          []time.Time
	)
	for unitID, seller := range sellers {
		unitIDs, days = append(unitIDs, unitID), append(days, seller.SoldOn)
		names, emails = append(names, string(seller.Name)), append(emails, string(seller.Email))
	}
	return translateSalesError(f.q.AddFormerOwners(ctx, tenantdb.AddFormerOwnersParams{
		UnitIds: unitIDs, OwnerNames: names, OwnerEmails: emails, SoldOns: days,
	}))
}

func (f formerOwners) SoldAfter(ctx context.Context, day time.Time) (map[uuid.UUID]time.Time, error) {
	rows, err := f.q.ListLastSalesAfter(ctx, day)
	days := map[uuid.UUID]time.Time{}
	for _, row := range rows {
		days[row.UnitID] = row.SoldOn
	}
	return days, translateSalesError(err)
}

// Each does not use the generated queries, which collect every row before they return one.
func (f formerOwners) Each(ctx context.Context, visit func(domain.Name, books.FormerOwner) error) error {
	rows, _ := f.tx.Query(ctx, `SELECT u.label, coalesce(o.owner_name, ''), coalesce(o.owner_email, ''), o.sold_on
		FROM unit_former_owners o JOIN units u ON u.id = o.unit_id ORDER BY o.sold_on DESC, o.id DESC`,
		pgx.QueryExecModeSimpleProtocol)
	var (
		unit   domain.Name
		seller books.FormerOwner
	)
	_, err := pgx.ForEachRow(rows, []any{&unit, &seller.Name, &seller.Email, &seller.SoldOn},
		func() error { return visit(unit, seller) })
	return translateSalesError(err)
}

func (f formerOwners) Of(ctx context.Context, unitID uuid.UUID) ([]books.FormerOwner, error) {
	rows, err := f.q.ListFormerOwners(ctx, unitID)
	return convertRows(rows, func(row tenantdb.ListFormerOwnersRow) books.FormerOwner {
		return books.FormerOwner{
			Name:   domain.Name(orZero(row.OwnerName)),
			Email:  domain.Email(orZero(row.OwnerEmail)),
			SoldOn: row.SoldOn,
		}
	}), translateSalesError(err)
}

// translateSalesError allows for a replica that serves before `ledgeriq migrate` has reached the tenant.
func translateSalesError(err error) error {
	if hasCode(err, undefinedTable) {
		return errTenantBehind.Because(err)
	}
	return translateAppConstraint(translate(err))
}
