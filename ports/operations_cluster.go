package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Cluster places tenants on the workers of a Citus cluster. Each method needs a transaction.
type Cluster interface {
	// Nodes asks each node whether it answers. It gives operations.ErrNoCluster on a single server.
	Nodes(ctx context.Context) (operations.Nodes, error)
	// OnCoordinator lists the organisations whose tenant is on no worker, oldest first.
	OnCoordinator(ctx context.Context) ([]uuid.UUID, error)
	// Distribute moves a locked organisation's tenant to a worker, unless it is on one.
	Distribute(ctx context.Context, schema organization.SchemaName) (moved bool, err error)
}

// PlacementJobs needs a transaction.
type PlacementJobs interface {
	// PlaceTenant has a new tenant moved to a worker after the commit.
	PlaceTenant(ctx context.Context, orgID uuid.UUID) error
}
