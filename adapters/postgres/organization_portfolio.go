package postgres

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type portfolio struct{ q *shareddb.Queries }

func (p portfolio) Facts(ctx context.Context, orgIDs []uuid.UUID) (map[uuid.UUID]organization.PortfolioFacts, error) {
	rows, err := p.q.ListPortfolioFacts(ctx, bouncePrefix, orgIDs)
	facts := make(map[uuid.UUID]organization.PortfolioFacts, len(rows))
	for _, row := range rows {
		facts[row.ID] = organization.PortfolioFacts{
			Units:    int(orZero(row.Units)),
			Counted:  row.Units != nil,
			SetUp:    row.SetUp,
			CancelAt: orZero(row.CancelAt),
			Bounced:  row.Bounced,
		}
	}
	return facts, translate(err)
}

func (p portfolio) Get(ctx context.Context, orgID uuid.UUID) (int, error) {
	units, err := p.q.GetUnitCount(ctx, orgID)
	return int(units), translate(err)
}

func (portfolio) Save(ctx context.Context, orgID uuid.UUID, units int) error {
	return translate(inTx.SaveUnitCount(ctx, int32(units), orgID, true))
}

func (p portfolio) Fill(ctx context.Context, orgID uuid.UUID, units int) error {
	return translate(p.q.SaveUnitCount(ctx, int32(units), orgID, false))
}
