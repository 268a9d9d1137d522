//go:build citus

package citus

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestADumpOfTheCoordinatorRestoresEveryTenant(t *testing.T) {
	c := newCluster(t)
	tenants := c.onEachWorker()
	for _, each := range tenants {
		c.write(each, addAccounts, draftEntry, postEntry)
	}
	folder := t.TempDir()
	harness.Shell(t, "../..", `deploy/ledgeriq-backup "$FOLDER"`, "DATABASE_URL="+c.DB.URL, "FOLDER="+folder)

	restored := prepare(t)
	harness.Shell(t, folder, `PGOPTIONS='-c citus.enable_ddl_propagation=off -c citus.enable_schema_based_sharding=off' \
		pg_restore --no-owner --no-comments --exit-on-error --dbname="$DATABASE_URL" ledgeriq-*.dump`,
		"DATABASE_URL="+restored.DB.URL)
	restored.Operate("migrate")
	assert.EqualValues(t, 2, restored.Operate("distribute").Value("moved"))
	for _, each := range tenants {
		assert.Equal(t, 2, restored.Count(each.schema+".journal_lines"))
		assert.ErrorContains(t, inTenant(t.Context(), restored.DB.Pool, each, "DELETE FROM journal_lines"), "cannot change")
		restored.write(each, draftEntry, postEntry)
	}
}
