package ports

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// ErrCollided marks a migration that lost a race for something that all tenants share, such as an extension.
var ErrCollided = errors.New("collided with another migration")

// Tenants manages the schemas that hold each organisation's books.
type Tenants interface {
	// Create builds the organisation's schema from the published migrations. It fails if the schema exists.
	Create(ctx context.Context, org domain.Organization) error
	// Upgrade applies what a locked organisation lacks of the sequence. It may give ErrCollided.
	Upgrade(ctx context.Context, org domain.Organization, sequence domain.TenantMigrations) error
	// Drop deletes the schema, the organisation, and every row that belongs to it.
	Drop(ctx context.Context, org domain.Organization) error
	// Open is the only way to a tenant's data. The books work until the transaction ends, or opens another's.
	Open(ctx context.Context, schema domain.SchemaName) (Books, error)
}

// Books is one tenant's data.
type Books struct {
	Accounts LedgerAccounts
	Units    Units
	// Tables lists every table, the accounting application's own included.
	Tables func(ctx context.Context) ([]Sheet, error)
}
