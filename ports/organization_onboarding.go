package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Onboarding stores each organisation's checklist.
type Onboarding interface {
	Get(ctx context.Context, orgID uuid.UUID) (organization.Onboarding, error)
	// Lock returns the checklist, and makes other writers wait for this transaction.
	Lock(ctx context.Context, orgID uuid.UUID) (organization.Onboarding, error)
	// Save creates or replaces the checklist.
	Save(ctx context.Context, orgID uuid.UUID, progress organization.Onboarding) error
}
