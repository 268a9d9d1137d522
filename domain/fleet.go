package domain

import (
	"cmp"
	"fmt"
	"slices"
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

// SchemaVersion is the last migration that a tenant has had from each source.
type SchemaVersion struct{ LedgerIQ, Application int64 }

func (v *SchemaVersion) of(source MigrationSource) *int64 {
	if source == SourceApplication {
		return &v.Application
	}
	return &v.LedgerIQ
}

// After returns what a tenant at that version still needs, and the version that it will then have.
func (m TenantMigrations) After(version SchemaVersion) (pending TenantMigrations, reached SchemaVersion) {
	for _, migration := range m {
		if at := version.of(migration.Source); migration.Version > *at {
			pending, *at = append(pending, migration), migration.Version
		}
	}
	return pending, version
}

// Index is negative if the sequence has no migration with the other's source and version.
func (m TenantMigrations) Index(other TenantMigration) int {
	return slices.IndexFunc(m, func(each TenantMigration) bool { return each.Source == other.Source && each.Version == other.Version })
}

// With adds the files that are new. With rewrite, a file also replaces a published migration whose text differs.
// A new one numbered below a published one is refused, since tenants that are past it would never get it.
func (m TenantMigrations) With(files TenantMigrations, rewrite bool) (merged, changed TenantMigrations, err error) {
	_, latest := m.After(SchemaVersion{})
	merged = slices.Clone(m)
	for _, file := range files {
		switch i := m.Index(file); {
		case i >= 0 && rewrite && m[i].SQL != file.SQL:
			merged[i], changed = file, append(changed, file)
		case i >= 0:
		case file.Version < *latest.of(file.Source):
			return nil, nil, fmt.Errorf("%s is new, but is numbered below %d, which tenants may have already; give it a higher number", file.Name, *latest.of(file.Source))
		default:
			merged, changed = append(merged, file), append(changed, file)
		}
	}
	slices.SortFunc(merged, func(a, b TenantMigration) int {
		return cmp.Or(cmp.Compare(b.Source, a.Source), cmp.Compare(a.Version, b.Version))
	})
	return merged, changed, nil
}
