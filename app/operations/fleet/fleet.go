// Package fleet keeps every tenant's schema at the current version.
package fleet

import (
	"context"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service publishes tenant migrations, and applies them.
type Service struct {
	DB            ports.Transactions
	Migrations    ports.TenantMigrations
	Organizations ports.Organizations
	Schemas       ports.Schemas
	// Files holds our migrations and the application's, as this process has them.
	Files operations.TenantMigrations
}

// Publish makes the files that are new part of every tenant built from now on, by any replica.
// They are first tried on an empty tenant, so that a broken one can never stop provisioning.
func (s *Service) Publish(ctx context.Context) error {
	_, err := s.publish(ctx, false, false)
	return err
}

// Republish is Publish at an operator's request, so an edited file also replaces its published text.
// With exact, any of the application's migrations that has no file is withdrawn. It returns the names of those edited.
func (s *Service) Republish(ctx context.Context, exact bool) (rewritten []string, err error) {
	return s.publish(ctx, true, exact)
}

func (s *Service) publish(ctx context.Context, rewrite, exact bool) (rewritten []string, err error) {
	err = s.DB.Transact(ctx, func(ctx context.Context) error {
		published, err := s.Migrations.Lock(ctx)
		if err != nil {
			return err
		}
		kept := published
		if exact {
			if kept, err = s.withdrawMissing(ctx, published); err != nil {
				return err
			}
		}
		sequence, changed, err := kept.Merge(s.Files, rewrite)
		if err != nil || len(changed) == 0 && len(kept) == len(published) {
			return err
		}
		if err := s.Migrations.Try(ctx, sequence, changed); err != nil {
			return fmt.Errorf("the tenant migrations fail on an empty tenant, so none was taken up: %w", err)
		}
		for _, migration := range changed {
			if err := s.Migrations.Save(ctx, migration); err != nil {
				return err
			}
			if kept.Index(migration) >= 0 {
				rewritten = append(rewritten, migration.Name)
			}
		}
		return nil
	})
	return rewritten, err
}

func (s *Service) withdrawMissing(
	ctx context.Context, published operations.TenantMigrations,
) (kept operations.TenantMigrations, err error) {
	for _, migration := range published {
		// A file with its number and another name is another migration, as when two branches collide.
		i := s.Files.Index(migration)
		if migration.Source != operations.SourceApplication || i >= 0 && s.Files[i].Name == migration.Name {
			kept = append(kept, migration)
		} else if withdrawn, err := s.Migrations.Withdraw(ctx, migration.Version); err != nil {
			return nil, err
		} else if !withdrawn {
			return nil, fmt.Errorf("tenants have had %s, but it is no longer among the files; put it back, "+
				"and undo it with a later one", migration.Name)
		}
	}
	return kept, nil
}

// Behind lists the tenants that lack a published migration. It reads in a transaction, to get its lock timeout.
func (s *Service) Behind(ctx context.Context) (behind []organization.Organization, err error) {
	err = s.DB.Transact(ctx, func(ctx context.Context) error {
		behind, err = s.Migrations.Behind(ctx)
		return err
	})
	return behind, err
}

// Unpublished lists the files that the database does not have, or has with another text.
func (s *Service) Unpublished(ctx context.Context) (files operations.TenantMigrations, err error) {
	err = s.DB.Transact(ctx, func(ctx context.Context) error {
		published, err := s.Migrations.Published(ctx)
		if err == nil {
			_, files, err = published.Merge(s.Files, true)
		}
		return err
	})
	return files, err
}
