package operations

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// MigrationSource says who wrote a tenant migration: LedgerIQ or the accounting application. Each has
// its own version numbers.
type MigrationSource string

// The sources, in the order in which they are applied.
const (
	SourceLedgerIQ    MigrationSource = "ledgeriq"
	SourceApplication MigrationSource = "application"
)

// TenantMigration is one step in building a tenant's schema.
type TenantMigration struct {
	Source    MigrationSource
	Version   int64
	Name, SQL string
}

// TenantMigrations is a list of migrations in the order in which they are applied: by source, then by version.
type TenantMigrations []TenantMigration

// versionField points to the field of v that counts this source's migrations.
func (s MigrationSource) versionField(v *organization.SchemaVersion) *int64 {
	if s == SourceApplication {
		return &v.Application
	}
	return &v.LedgerIQ
}

// Pending returns what a tenant at that version still needs, and the version that it will then have.
func (m TenantMigrations) Pending(
	version organization.SchemaVersion,
) (pending TenantMigrations, reached organization.SchemaVersion) {
	for _, migration := range m {
		if at := migration.Source.versionField(&version); migration.Version > *at {
			pending, *at = append(pending, migration), migration.Version
		}
	}
	return pending, version
}

// Index returns the position of the migration with the same source and version, or -1.
func (m TenantMigrations) Index(other TenantMigration) int {
	return slices.IndexFunc(m, func(each TenantMigration) bool {
		return each.Source == other.Source && each.Version == other.Version
	})
}

// Merge adds the files that are not yet among these published migrations. With rewrite, a file also replaces a
// published migration whose SQL differs. A new file numbered below a published one is refused, since tenants that are
// past that number would never get it.
func (m TenantMigrations) Merge(files TenantMigrations, rewrite bool) (merged, changed TenantMigrations, err error) {
	_, latest := m.Pending(organization.SchemaVersion{})
	merged = slices.Clone(m)
	for _, file := range files {
		switch i := m.Index(file); {
		case i >= 0 && rewrite && m[i].SQL != file.SQL:
			merged[i], changed = file, append(changed, file)
		case i >= 0:
		case file.Version < *file.Source.versionField(&latest):
			return nil, nil, fmt.Errorf(
				"%s is new, but is numbered below %d, which tenants may have already; give it a higher number",
				file.Name, *file.Source.versionField(&latest))
		default:
			merged, changed = append(merged, file), append(changed, file)
		}
	}
	slices.SortFunc(merged, func(a, b TenantMigration) int {
		// Sources are in reverse alphabetical order, which puts "ledgeriq" before "application".
		return cmp.Or(cmp.Compare(b.Source, a.Source), cmp.Compare(a.Version, b.Version))
	})
	return merged, changed, nil
}
