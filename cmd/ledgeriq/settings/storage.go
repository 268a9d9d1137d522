package settings

import (
	"errors"
	"fmt"
	"os"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Storage is all that `migrate` needs.
type Storage struct {
	Database postgres.Config
	// TenantMigrations holds the accounting application's migrations.
	// HasMigrationsDir distinguishes an empty folder from an unset TENANT_MIGRATIONS_DIR.
	TenantMigrations operations.TenantMigrations
	HasMigrationsDir bool
	// DistributeTenants sends each new tenant to a worker of a Citus cluster.
	DistributeTenants bool
}

// LoadStorage is Load, for the database's settings alone.
func LoadStorage(lookup func(name string) string) (Storage, error) {
	r := &reader{lookup: lookup}
	return loadStorage(r), r.err()
}

func loadStorage(r *reader) Storage {
	return Storage{
		Database: postgres.Config{
			Pool: required(r, "DATABASE_URL", postgres.ParseURL),
			Pooled: optional(r, "DATABASE_POOLED", "", func(raw string) (*bool, error) {
				pooled, err := boolean(raw)
				return &pooled, err
			}),
		},
		TenantMigrations:  optional(r, "TENANT_MIGRATIONS_DIR", "", migrationsIn),
		HasMigrationsDir:  r.value("TENANT_MIGRATIONS_DIR") != "",
		DistributeTenants: optional(r, "DISTRIBUTE_TENANTS", "false", boolean),
	}
}

func migrationsIn(dir string) (operations.TenantMigrations, error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return nil, errors.New("must be a folder of goose SQL files")
	}
	files, err := postgres.ReadMigrations(os.DirFS(dir), operations.SourceApplication)
	if err != nil {
		return nil, fmt.Errorf("is not usable: %w", err)
	}
	return files, nil
}
