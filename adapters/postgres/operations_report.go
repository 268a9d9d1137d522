package postgres

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type figures struct{ q *shareddb.Queries }

func (f figures) Census(ctx context.Context, now, billingNow time.Time) (census operations.Census, err error) {
	if err := f.countGroups(ctx, &census); err != nil {
		return census, translate(err)
	}
	if err := f.countMonths(ctx, &census, operations.FirstMonth(billingNow)); err != nil {
		return census, translate(err)
	}
	risks, err := f.q.GetRisks(ctx, billingNow)
	if err != nil {
		return census, translate(err)
	}
	census.AtRisk, census.OwedCents = int(risks.AtRisk), risks.OwedCents
	funnel, err := f.q.GetFunnel(ctx, now.Add(-operations.FunnelWindow))
	census.Funnel = operations.Funnel{
		Checkouts: int(funnel.Checkouts),
		Paid:      int(funnel.Paid),
		Activated: int(funnel.Activated),
		SetUp:     int(funnel.SetUp),
	}
	return census, translate(err)
}

func (f figures) countGroups(ctx context.Context, census *operations.Census) error {
	orgs, err := f.q.CountOrganizations(ctx)
	if err != nil {
		return err
	}
	census.Organizations = convertRows(orgs, func(row shareddb.CountOrganizationsRow) operations.OrganizationGroup {
		return operations.OrganizationGroup{
			Status: organization.Status(row.Status), Plan: billing.PlanID(row.PlanLevel), Count: int(row.Count),
		}
	})
	subs, err := f.q.ListRecurringCharges(ctx)
	census.Subscriptions = convertRows(subs, func(row shareddb.ListRecurringChargesRow) operations.SubscriptionGroup {
		return operations.SubscriptionGroup{
			Status: billing.SubscriptionStatus(row.Status),
			Price:  toPrice(row.PlanLevel, row.BillingInterval),
			Recurring: billing.Recurring{
				PeriodCents: row.PeriodCents, PeriodsAYear: row.PeriodsAYear, HasDiscount: row.HasDiscount,
			},
			CustomerDiscount: billing.Discount{PercentOff: row.PercentOff, CentsOff: row.CentsOff},
			Count:            int(row.Count),
		}
	})
	return err
}

func (f figures) countMonths(ctx context.Context, census *operations.Census, since time.Time) error {
	begun, err := f.q.CountNewByMonth(ctx, since)
	if err != nil {
		return err
	}
	for _, row := range begun {
		census.Counted = append(census.Counted, operations.Month{Start: row.Month, New: int(row.Count)})
	}
	ended, err := f.q.CountLostByMonth(ctx, since)
	if err != nil {
		return err
	}
	for _, row := range ended {
		census.Counted = append(census.Counted, operations.Month{Start: row.Month, Lost: int(row.Count)})
	}
	noted, err := f.q.ListMonthlyFigures(ctx, since)
	census.Noted = convertRows(noted, func(row shareddb.SharedMonthlyFigure) operations.Month {
		return operations.Month{
			Start:    row.Month,
			New:      int(row.New),
			Lost:     int(row.Lost),
			Noted:    true,
			MRRCents: row.MrrCents,
			AtRisk:   int(row.AtRisk),
		}
	})
	return err
}

func (f figures) Note(ctx context.Context, month operations.Month) error {
	return translate(f.q.SaveMonthlyFigures(ctx, shareddb.SaveMonthlyFiguresParams{
		Month:    month.Start,
		MrrCents: month.MRRCents,
		New:      int32(month.New),
		Lost:     int32(month.Lost),
		AtRisk:   int32(month.AtRisk),
	}))
}
