package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Organizations stores associations.
type Organizations interface {
	// Save creates or replaces the organisation. The status is kept for
	// people who read the table; no decision is ever taken from it.
	Save(ctx context.Context, org domain.Organization, status domain.OrgStatus) error
	Get(ctx context.Context, id uuid.UUID) (domain.Organization, error)
	// Lock returns the organisation, and makes other writers wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.Organization, error)
	// PastDueOrGranted lists those that were last noted as past due, or as active under a grant.
	PastDueOrGranted(ctx context.Context) ([]domain.Organization, error)
	// MembershipsOf lists a person's memberships, newest first.
	MembershipsOf(ctx context.Context, userID uuid.UUID) ([]domain.Membership, error)
}
