package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Portfolio reads about many organisations at once, and opens no tenant.
type Portfolio interface {
	// Facts makes one query.
	Facts(ctx context.Context, orgIDs []uuid.UUID) (map[uuid.UUID]organization.PortfolioFacts, error)
}

// UnitCounts stores the copy of each tenant's number of units that is kept outside it.
type UnitCounts interface {
	// Get gives ErrNotFound for a tenant that an earlier release built, until it has been counted.
	Get(ctx context.Context, orgID uuid.UUID) (int, error)
	// Save needs the organisation locked.
	Save(ctx context.Context, orgID uuid.UUID, units int) error
	// Fill stores a count only if there is none, and so needs no lock.
	Fill(ctx context.Context, orgID uuid.UUID, units int) error
}
