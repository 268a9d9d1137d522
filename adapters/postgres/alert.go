package postgres

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type alerts struct{ q *shareddb.Queries }

func (a alerts) Record(ctx context.Context, alert domain.Alert, now time.Time) (bool, error) {
	recorded, err := a.q.RecordAlert(ctx, shareddb.RecordAlertParams{
		Kind: alert.Kind, Subject: alert.Subject, OrganizationID: nullable(alert.OrgID), Detail: alert.Detail, CreatedAt: now,
	})
	return recorded == 1, translate(err)
}
