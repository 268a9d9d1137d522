package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type supportAccess struct{ q *shareddb.Queries }

func (s supportAccess) Allow(ctx context.Context, orgID uuid.UUID, until time.Time) error {
	return translate(s.q.AllowSupport(ctx, orgID, until))
}

func (s supportAccess) Until(ctx context.Context, orgID uuid.UUID, now time.Time) (time.Time, error) {
	until, err := s.q.GetSupportAccess(ctx, orgID, now)
	return until, ports.OrElse(translate(err), nil)
}

func (s supportAccess) End(ctx context.Context, orgID uuid.UUID) error {
	return translate(s.q.EndSupportAccess(ctx, orgID))
}

type visits struct{ q *shareddb.Queries }

func (v visits) Create(ctx context.Context, visit organization.Visit) error {
	return translate(v.q.CreateSupportVisit(ctx, shareddb.CreateSupportVisitParams{
		ID: visit.ID, OrganizationID: visit.Org.ID, SessionID: visit.SessionID, EndsAt: visit.EndsAt,
	}))
}

func (v visits) Get(ctx context.Context, id uuid.UUID, now time.Time) (organization.Visit, error) {
	row, err := v.q.GetSupportVisit(ctx, id, now)
	return organization.Visit{
		ID: id, Org: toSummary(row.SharedOrganization), SessionID: row.SessionID, EndsAt: row.EndsAt,
	}, translate(err)
}

func (v visits) End(ctx context.Context, orgID, sessionID uuid.UUID, now time.Time) error {
	return notFoundIfNone(v.q.EndSupportVisits(ctx, orgID, sessionID, now))
}
