package httpapi

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi/oapi"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

func (s *server) GetOverview(
	ctx context.Context, _ oapi.GetOverviewRequestObject,
) (oapi.GetOverviewResponseObject, error) {
	ctx, call := begin(ctx)
	urgent, open, err := s.Console.Backlog.UrgentAlerts(ctx, call.who)
	if err != nil {
		return nil, err
	}
	figures, err := s.Console.Reports.Get(ctx, call.who)
	return oapi.GetOverview200JSONResponse{
		Alerts:                 convertAll(urgent, fromAlert),
		OpenAlerts:             open,
		MrrCents:               figures.MRRCents,
		EstimatedSubscriptions: figures.Estimated,
		PayingSubscriptions:    figures.Paying,
		Trials:                 figures.Trials,
		OwedCents:              figures.OwedCents,
		AtRisk:                 figures.AtRisk,
		Organizations:          figures.Organizations,
		ByStatus:               fromCounts(figures.ByStatus),
		ByPlan:                 fromCounts(figures.ByPlan),
		Months:                 convertAll(figures.Months, fromMonth),
		Funnel: oapi.OperatorFunnel{
			Checkouts: figures.Funnel.Checkouts,
			Paid:      figures.Funnel.Paid,
			Activated: figures.Funnel.Activated,
			SetUp:     figures.Funnel.SetUp,
		},
	}, err
}

func fromCounts[Key ~string](counts map[Key]int) map[string]int {
	converted := make(map[string]int, len(counts))
	for key, count := range counts {
		converted[string(key)] = count
	}
	return converted
}

func fromMonth(month operations.Month) oapi.OperatorMonth {
	body := oapi.OperatorMonth{Month: month.Start.Format("2006-01"), New: month.New, Lost: month.Lost}
	if month.Noted {
		body.AtRisk, body.MrrCents = &month.AtRisk, &month.MRRCents
	}
	return body
}

func (s *server) ListAlerts(
	ctx context.Context, in oapi.ListAlertsRequestObject,
) (oapi.ListAlertsResponseObject, error) {
	ctx, call := begin(ctx)
	request, err := domain.ParsePageRequest(orZero(in.Params.Cursor), in.Params.Limit)
	if err != nil {
		return nil, err
	}
	filter := ports.AlertFilter{IncludeClosed: orZero(in.Params.All), OrgID: orZero(in.Params.OrgID)}
	page, err := s.Console.Backlog.Alerts(ctx, call.who, filter, request)
	return oapi.ListAlerts200JSONResponse{
		Items:      convertAll(page.Items, fromAlert),
		NextCursor: optional(page.NextCursor()),
	}, err
}

func fromAlert(alert ports.AlertRecord) oapi.OperatorAlert {
	return oapi.OperatorAlert{
		ID:       alert.ID,
		At:       toAPITime(alert.At),
		Kind:     string(alert.Kind),
		Severity: string(alert.Kind.Severity()),
		Detail:   alert.Detail,
		Action:   alert.Kind.Action(),
		OrgID:    optional(alert.OrgID),
		OrgName:  optional(string(alert.OrgName)),
		ClosedAt: optionalTime(alert.ClosedAt),
		ClosedBy: optional(alert.ClosedBy),
	}
}

func (s *server) CloseAlert(
	ctx context.Context, in oapi.CloseAlertRequestObject,
) (oapi.CloseAlertResponseObject, error) {
	var closed oapi.CloseAlert200JSONResponse
	err := act(ctx, orZero(in.Body).Reason, func(ctx context.Context, who organization.Principal) (err error) {
		closed.Reopens, err = s.Console.Backlog.CloseAlert(ctx, who, in.Number)
		return err
	})
	return closed, err
}
