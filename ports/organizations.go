package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Organizations stores associations and who belongs to them.
type Organizations interface {
	// Save creates or replaces the organisation. The status is kept for
	// people who read the table; no decision is ever taken from it.
	Save(ctx context.Context, org domain.Organization, status domain.OrgStatus) error
	Get(ctx context.Context, id uuid.UUID) (domain.Organization, error)
	// Lock returns the organisation, and makes other writers wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.Organization, error)
	AddMember(ctx context.Context, orgID, userID uuid.UUID, role domain.Role, now time.Time) error
	// MembershipsOf lists a person's memberships, newest first.
	MembershipsOf(ctx context.Context, userID uuid.UUID) ([]domain.Membership, error)
	// Addresses lists the members who have one of the roles.
	Addresses(ctx context.Context, orgID uuid.UUID, roles []domain.Role) ([]domain.Email, error)
}

// Tenants manages the schemas that hold each organisation's books.
type Tenants interface {
	// Create builds the organisation's schema at the current version. It fails if the schema exists.
	Create(ctx context.Context, org domain.Organization) error
	CountUnits(ctx context.Context, schema domain.SchemaName) (int, error)
}

// Onboarding stores each organisation's checklist.
type Onboarding interface {
	Get(ctx context.Context, orgID uuid.UUID) (domain.Onboarding, error)
	// Lock returns the checklist, and makes other writers wait for this transaction.
	Lock(ctx context.Context, orgID uuid.UUID) (domain.Onboarding, error)
	// Save creates or replaces the checklist.
	Save(ctx context.Context, orgID uuid.UUID, progress domain.Onboarding) error
}
