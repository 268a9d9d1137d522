package operations_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

type migrations = operations.TenantMigrations

func ours(version int64, sql string) operations.TenantMigration {
	return operations.TenantMigration{Source: "ledgeriq", Version: version, Name: sql + ".sql", SQL: sql}
}

func theirs(version int64, sql string) operations.TenantMigration {
	return operations.TenantMigration{Source: "application", Version: version, Name: sql + ".sql", SQL: sql}
}

func TestATenantNeedsTheMigrationsAboveItsVersionOfEachSource(t *testing.T) {
	type version = organization.SchemaVersion
	all, latest := migrations{ours(1, "a"), ours(2, "b"), theirs(1, "c")}, version{LedgerIQ: 2, Application: 1}
	for name, c := range map[string]struct {
		at      version
		pending migrations
		reached version
	}{
		"new":              {version{}, all, latest},
		"behind in ours":   {version{LedgerIQ: 1, Application: 1}, migrations{ours(2, "b")}, latest},
		"behind in theirs": {version{LedgerIQ: 2}, migrations{theirs(1, "c")}, latest},
		"current":          {latest, nil, latest},
		"ahead":            {version{LedgerIQ: 9, Application: 1}, nil, version{LedgerIQ: 9, Application: 1}},
	} {
		pending, reached := all.Pending(c.at)
		assert.Equal(t, c.pending, pending, name)
		assert.Equal(t, c.reached, reached, name)
	}
}

func TestNewMigrationsAreMergedInOrderOursFirst(t *testing.T) {
	files := migrations{theirs(2, "d"), ours(1, "a"), ours(5, "b")}
	merged, changed, err := migrations{ours(1, "a"), theirs(1, "c")}.Merge(files, false)
	require.NoError(t, err)
	assert.Equal(t, migrations{ours(1, "a"), ours(5, "b"), theirs(1, "c"), theirs(2, "d")}, merged)
	assert.Equal(t, migrations{theirs(2, "d"), ours(5, "b")}, changed)
}

func TestAnEditedMigrationIsTakenUpOnlyOnRequest(t *testing.T) {
	published, files := migrations{ours(1, "old")}, migrations{ours(1, "new")}
	merged, changed, err := published.Merge(files, true)
	require.NoError(t, err)
	assert.Equal(t, files, merged)
	assert.Equal(t, files, changed)

	merged, changed, err = published.Merge(files, false)
	require.NoError(t, err)
	assert.Equal(t, migrations{ours(1, "old")}, merged)
	assert.Empty(t, changed)
}

func TestANewMigrationBelowAPublishedOneIsRefused(t *testing.T) {
	published := migrations{ours(9, "a"), theirs(3, "b")}
	_, _, err := published.Merge(migrations{theirs(2, "late")}, true)
	assert.ErrorContains(t, err, "late.sql is new, but is numbered below 3")
	_, _, err = published.Merge(migrations{theirs(4, "next")}, true)
	assert.NoError(t, err, "each source has its own numbers")
}
