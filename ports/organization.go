package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Organizations stores associations. Use cases save one through Statuses, which also acts on a change of status.
type Organizations interface {
	Get(ctx context.Context, id uuid.UUID) (organization.Organization, error)
	// Provisioned returns a page of those that have a tenant, in the order of their IDs.
	Provisioned(ctx context.Context, page domain.PageRequest) (domain.Page[organization.Organization], error)
	// Lock returns the organisation, and makes other writers wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (organization.Organization, error)
}

// SavedStatuses stores organisations with the status that each had when it was saved.
type SavedStatuses interface {
	// Save creates or replaces the organisation.
	Save(ctx context.Context, org organization.Organization, status organization.Status) error
	// Expiring lists those whose status can end by time alone: past due, or active under a grant.
	Expiring(ctx context.Context) ([]organization.Organization, error)
}
