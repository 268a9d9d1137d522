package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type support struct{ q *shareddb.Queries }

func (s support) Allow(ctx context.Context, orgID uuid.UUID, until time.Time) error {
	return translate(s.q.AllowSupport(ctx, orgID, until))
}

func (s support) Until(ctx context.Context, orgID uuid.UUID, now time.Time) (time.Time, error) {
	until, err := s.q.GetSupportAccess(ctx, orgID, now)
	return until, ports.OrElse(translate(err), nil)
}

func (s support) End(ctx context.Context, orgID uuid.UUID) error {
	return translate(s.q.EndSupportAccess(ctx, orgID))
}

func (s support) Create(ctx context.Context, visit organization.Visit) error {
	return translate(s.q.CreateSupportVisit(ctx, shareddb.CreateSupportVisitParams{
		ID: visit.ID, OrganizationID: visit.Org.ID, SessionID: visit.SessionID, EndsAt: visit.EndsAt,
	}))
}

func (s support) Get(ctx context.Context, id uuid.UUID, now time.Time) (organization.Visit, error) {
	row, err := s.q.GetSupportVisit(ctx, id, now)
	return organization.Visit{
		ID: id, Org: toSummary(row.SharedOrganization), SessionID: row.SessionID, EndsAt: row.EndsAt,
	}, translate(err)
}
