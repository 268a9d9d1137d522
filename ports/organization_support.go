package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// SupportAccess stores a president's consent to support's visits. Every write needs the organisation locked.
type SupportAccess interface {
	// Allow replaces any earlier consent's end.
	Allow(ctx context.Context, orgID uuid.UUID, until time.Time) error
	// Until is zero unless a consent is in force.
	Until(ctx context.Context, orgID uuid.UUID, now time.Time) (time.Time, error)
	// End also ends every visit, for good.
	End(ctx context.Context, orgID uuid.UUID) error
}

// Visits stores support's visits.
type Visits interface {
	// Create needs the organisation locked, and a consent.
	Create(ctx context.Context, visit organization.Visit) error
	// End ends the visits that one session has under way. It gives ErrNotFound if there is none.
	End(ctx context.Context, orgID, sessionID uuid.UUID, now time.Time) error
	// Get gives ErrNotFound once the visit or its consent has ended.
	Get(ctx context.Context, id uuid.UUID, now time.Time) (organization.Visit, error)
}
