package main

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type reportCommand struct{ printer }

type reportView struct {
	MRRCents      int64                       `json:"mrrCents"`
	Estimated     int                         `json:"estimatedSubscriptions"`
	Paying        int                         `json:"payingSubscriptions"`
	Trials        int                         `json:"trials"`
	OwedCents     int64                       `json:"owedCents"`
	AtRisk        int                         `json:"atRisk"`
	Organizations int                         `json:"organizations"`
	ByStatus      counts[organization.Status] `json:"byStatus"`
	ByPlan        counts[billing.PlanID]      `json:"byPlan"`
	Funnel        funnelView                  `json:"funnel"`
	Months        []monthView                 `json:"months"`
}

type counts[Key ~string] map[Key]int

func (c counts[Key]) String() string {
	each := convertAll(slices.Sorted(maps.Keys(c)), func(key Key) string { return fmt.Sprint(c[key], " ", key) })
	return cmp.Or(strings.Join(each, ", "), "-")
}

type funnelView struct {
	Checkouts int `json:"checkouts"`
	Paid      int `json:"paid"`
	Activated int `json:"activated"`
	SetUp     int `json:"setUp"`
}

func (f funnelView) String() string {
	return fmt.Sprintf("%d checkouts, %d paid, %d activated, %d set up", f.Checkouts, f.Paid, f.Activated, f.SetUp)
}

type monthView struct {
	Month    string `json:"month"`
	New      int    `json:"new"`
	Lost     int    `json:"lost"`
	AtRisk   *int   `json:"atRisk,omitempty"`
	MRRCents *int64 `json:"mrrCents,omitempty"`
}

func viewMonth(month operations.Month) monthView {
	view := monthView{Month: month.Start.Format("2006-01"), New: month.New, Lost: month.Lost}
	if month.Noted {
		view.AtRisk, view.MRRCents = &month.AtRisk, &month.MRRCents
	}
	return view
}

func (c reportCommand) Run(ctx context.Context, cli *commands) error {
	return cli.asOperator(ctx, "", func(op console) error {
		figures, err := op.Reports.Get(ctx, op.who)
		if err != nil {
			return err
		}
		return c.print(reportView{
			MRRCents:      figures.MRRCents,
			Estimated:     figures.Estimated,
			Paying:        figures.Paying,
			Trials:        figures.Trials,
			OwedCents:     figures.OwedCents,
			AtRisk:        figures.AtRisk,
			Organizations: figures.Organizations,
			ByStatus:      figures.ByStatus,
			ByPlan:        figures.ByPlan,
			Funnel:        funnelView(figures.Funnel),
			Months:        convertAll(figures.Months, viewMonth),
		})
	})
}
