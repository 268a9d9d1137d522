package operations

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// MigrationSource says whose a tenant migration is. Each source numbers its own.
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

// TenantMigrations is a sequence of them, ours first.
type TenantMigrations []TenantMigration

// versionOf returns the part of a schema's version that counts this source's migrations.
func (s MigrationSource) versionOf(v *organization.SchemaVersion) *int64 {
	if s == SourceApplication {
		return &v.Application
	}
	return &v.LedgerIQ
}

// Pending returns what a tenant at that version still needs, and the version that it will then have.
func (m TenantMigrations) Pending(version organization.SchemaVersion) (pending TenantMigrations, reached organization.SchemaVersion) {
	for _, migration := range m {
		if at := migration.Source.versionOf(&version); migration.Version > *at {
			pending, *at = append(pending, migration), migration.Version
		}
	}
	return pending, version
}

// Index is negative if the sequence has no migration with the other's source and version.
func (m TenantMigrations) Index(other TenantMigration) int {
	return slices.IndexFunc(m, func(each TenantMigration) bool { return each.Source == other.Source && each.Version == other.Version })
}

// Merge adds the files that are new. With rewrite, a file also replaces a published migration whose text differs.
// A new one numbered below a published one is refused, since tenants that are past it would never get it.
func (m TenantMigrations) Merge(files TenantMigrations, rewrite bool) (merged, changed TenantMigrations, err error) {
	_, latest := m.Pending(organization.SchemaVersion{})
	merged = slices.Clone(m)
	for _, file := range files {
		switch i := m.Index(file); {
		case i >= 0 && rewrite && m[i].SQL != file.SQL:
			merged[i], changed = file, append(changed, file)
		case i >= 0:
		case file.Version < *file.Source.versionOf(&latest):
			return nil, nil, fmt.Errorf("%s is new, but is numbered below %d, which tenants may have already; give it a higher number", file.Name, *file.Source.versionOf(&latest))
		default:
			merged, changed = append(merged, file), append(changed, file)
		}
	}
	slices.SortFunc(merged, func(a, b TenantMigration) int {
		return cmp.Or(cmp.Compare(b.Source, a.Source), cmp.Compare(a.Version, b.Version))
	})
	return merged, changed, nil
}
