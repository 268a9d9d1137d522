package ports

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// ErrCollided marks a migration that lost a race for something that all tenants share, such as an extension.
var ErrCollided = errors.New("collided with another migration")

// Schemas creates, migrates and drops the schemas that hold each organisation's books.
type Schemas interface {
	// Create builds the organisation's schema from the published migrations. It fails if the schema exists.
	Create(ctx context.Context, org organization.Organization) error
	// Upgrade applies the migrations that a locked organisation lacks. It may give ErrCollided.
	Upgrade(ctx context.Context, org organization.Organization, sequence operations.TenantMigrations) error
	// Drop deletes the schema, the organisation, and every row that belongs to it.
	Drop(ctx context.Context, org organization.Organization) error
}

// Tenants is the only way to a tenant's data.
type Tenants interface {
	// Open needs a transaction. The Books are valid until it ends, or until it opens another tenant.
	// A caller that will change them must lock the organisation first, so that the change commits as one on Citus.
	Open(ctx context.Context, schema organization.SchemaName) (Books, error)
}

// Books is one tenant's data.
type Books struct {
	Accounts     Accounts
	Units        Units
	FormerOwners FormerOwners
	Journal      Journal
	// Tables lists every table, the accounting application's own included.
	Tables func(ctx context.Context) ([]Sheet, error)
}
