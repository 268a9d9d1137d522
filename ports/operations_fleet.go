package ports

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// TenantMigrations stores the sequence of migrations that builds a tenant.
type TenantMigrations interface {
	// Lock returns the sequence.
	// It waits for tenants that are being built, and blocks new ones until this transaction ends.
	Lock(ctx context.Context) (operations.TenantMigrations, error)
	Published(ctx context.Context) (operations.TenantMigrations, error)
	// Try builds a test tenant from the sequence, and rolls it back.
	// It also refuses any of the fresh migrations that drops one of our columns, or changes its type.
	Try(ctx context.Context, sequence, fresh operations.TenantMigrations) error
	Save(ctx context.Context, migration operations.TenantMigration) error
	// Withdraw removes one of the application's migrations, or reports false if any tenant has had it.
	Withdraw(ctx context.Context, version int64) (bool, error)
	// Behind lists the provisioned organisations that lack any published migration.
	Behind(ctx context.Context) ([]organization.Organization, error)
}
