package postgres

import (
	"context"
	"strconv"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type alerts struct{ q *shareddb.Queries }

func (a alerts) Record(ctx context.Context, alert operations.Alert, now time.Time) (bool, error) {
	fresh, err := a.q.RecordAlert(ctx, shareddb.RecordAlertParams{
		Kind:           string(alert.Kind),
		Subject:        alert.Subject,
		Scope:          string(alert.Scope),
		OrganizationID: nullable(alert.OrgID),
		Detail:         sanitizeText(alert.Detail),
		CreatedAt:      now,
	})
	return fresh, translate(err)
}

func (a alerts) Active(ctx context.Context, scopes ...operations.AlertScope) ([]ports.AlertRecord, error) {
	rows, err := a.q.ListStandingAlerts(ctx, convertTexts[string](scopes))
	return convertRows(rows, toAlert), translate(err)
}

func (a alerts) Get(ctx context.Context, id int64) (ports.AlertRecord, error) {
	row, err := a.q.GetAlert(ctx, id)
	return toAlert(row), translate(err)
}

func (a alerts) Close(ctx context.Context, id int64, operator string, mayReopen bool, now time.Time) error {
	return translate(a.q.CloseAlert(ctx, shareddb.CloseAlertParams{
		ID:        id,
		ClosedBy:  operator,
		MayReturn: mayReopen,
		Now:       now,
	}))
}

func (a alerts) Resolve(ctx context.Context, id int64, now time.Time) error {
	return a.Close(ctx, id, "", true, now)
}

func (a alerts) Page(
	ctx context.Context, filter ports.AlertFilter, page domain.PageRequest,
) (domain.Page[ports.AlertRecord], error) {
	before, err := idBefore(page)
	if err != nil {
		return domain.Page[ports.AlertRecord]{}, err
	}
	params := shareddb.ListAlertsParams{
		Before: before, ClosedToo: filter.IncludeClosed, OrganizationID: nullable(filter.OrgID), Batch: pageLimit(page),
	}
	if filter.Kinds != nil {
		params.Kinds = convertTexts[string](filter.Kinds)
	}
	rows, err := a.q.ListAlerts(ctx, params)
	return toPage(rows, page, func(row shareddb.ListAlertsRow) (ports.AlertRecord, string) {
		alert := toAlert(row.SharedBillingAlert)
		alert.OrgName = domain.Name(row.OrganizationName)
		return alert, strconv.FormatInt(alert.ID, 10)
	}), translate(err)
}

func (a alerts) CountOpen(ctx context.Context) (map[operations.Severity]int, error) {
	rows, err := a.q.CountOpenAlerts(ctx)
	counts := map[operations.Severity]int{operations.SeverityCritical: 0, operations.SeverityWarning: 0}
	for _, row := range rows {
		counts[operations.AlertKind(row.Kind).Severity()] += int(row.Count)
	}
	return counts, translate(err)
}

func toAlert(row shareddb.SharedBillingAlert) ports.AlertRecord {
	return ports.AlertRecord{
		Alert: operations.Alert{
			Kind:    operations.AlertKind(row.Kind),
			Subject: row.Subject,
			Scope:   operations.AlertScope(row.Scope),
			OrgID:   orZero(row.OrganizationID),
			Detail:  row.Detail,
		},
		ID:       row.ID,
		At:       row.CreatedAt,
		ClosedAt: orZero(row.ClosedAt),
		ClosedBy: row.ClosedBy,
	}
}
