//go:build citus

package citus

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestNewTenantsGoToTheWorkersHoweverCitusIsSet(t *testing.T) {
	for _, setting := range []string{
		"citus.enable_schema_based_sharding = off",
		"citus.enable_schema_based_sharding = on",
		"citus.propagate_set_commands = 'local'",
	} {
		t.Run(setting, func(t *testing.T) {
			c := prepare(t)
			execAll(t, c.admin, "ALTER DATABASE "+c.admin.Config().ConnConfig.Database+" SET "+setting)
			c.Start()
			for _, placed := range c.onEachWorker() {
				placed.Post("/api/units", harness.JSON{"label": "1"}).Want(201)
				assert.Equal(t, 1, exported(t, placed)["units.csv"])
			}
			harness.Journey(t, c.Visitor(), "cedar@example.com")
			c.Settle()
			assert.Equal(t, 3, c.Count("pg_dist_schema"), "the tenants, and neither shared nor river")
			assert.Regexp(t, `(?s)citus +Tenants: \d on 127[^\n]*, \d on 127`, c.doctor())
			assert.NotRegexp(t, `(?s)citus .*citus `, c.doctor(), "nothing else to say of the cluster")
		})
	}
}

func TestExistingTenantsAreDistributedWholeWhileInUse(t *testing.T) {
	c := newCluster(t, "DISTRIBUTE_TENANTS", "false")
	tenants := []tenant{c.buy("Alder"), c.buy("Birch"), c.buy("Cedar")}
	for _, each := range tenants {
		c.write(each, addAccounts, draftEntry, postEntry)
		each.Upload("/api/units/import", "Unit,Owner\n1,First Owner\n").OK()
		each.Upload("/api/units/import?update=true", "Unit,Owner\n1,Second Owner\n").OK()
	}
	alder, birch, cedar := tenants[0], tenants[1], tenants[2]
	c.write(birch, "SET LOCAL citus.enable_ddl_propagation = off", "CREATE TABLE heirs () INHERITS (units)")
	c.write(birch, "SET LOCAL citus.enable_ddl_propagation = off",
		"CREATE FUNCTION public.report(shared.users[]) RETURNS int LANGUAGE sql AS 'SELECT 1'",
		"CREATE FUNCTION public.total() RETURNS bigint RETURN (SELECT count(*) FROM shared.users)")
	assert.Contains(t, c.doctor(), "Set DISTRIBUTE_TENANTS=true")
	c.Settings["DISTRIBUTE_TENANTS"] = "true"
	assert.Contains(t, c.doctor(), "still on the coordinator: 3")

	stop := c.keepPosting(alder)
	assert.EqualValues(t, 1, c.Operate("distribute", "--limit", "1").Value("moved"))
	posted := stop()
	assert.Equal(t, 1+posted, c.Count(alder.schema+".journal_entries"))
	assert.Equal(t, coordinator, c.workerOf(cedar))

	assert.Regexp(t, birch.schema+" .*cannot inherit", c.Refused("distribute"))
	assert.Equal(t, coordinator, c.workerOf(birch))
	assert.NotEqual(t, coordinator, c.workerOf(cedar))
	c.write(birch, "DROP TABLE heirs")
	assert.EqualValues(t, 1, c.Operate("distribute").Value("moved"))
	assert.JSONEq(t, `{"moved": 0, "failed": []}`, c.Operate("distribute").Body)

	for _, each := range tenants {
		each.Upload("/api/units/import?update=true", "Unit,Owner\n1,Third Owner\n").OK()
		assert.Equal(t, 2, c.Count(each.schema+".unit_former_owners"))
		assert.ErrorContains(t, inTenant(t.Context(), c.DB.Pool, each, "DELETE FROM journal_lines"), "cannot change")
		assert.Zero(t, c.Count("pg_class WHERE relnamespace = $1::text::regnamespace AND relkind = 'r' "+
			"AND pg_relation_size(oid) > 0", each.schema), "no row stays on the coordinator")
	}
}

func TestATenantThatLacksAMigrationIsNotMoved(t *testing.T) {
	c := newCluster(t, "DISTRIBUTE_TENANTS", "false")
	alder := c.buy("Alder")
	c.Exec("UPDATE shared.organizations SET schema_version = schema_version - 1")
	assert.Regexp(t, alder.schema+" .*run `ledgeriq migrate` first", c.Refused("distribute"))
	assert.Equal(t, coordinator, c.workerOf(alder))

	c.Operate("migrate")
	c.Operate("distribute")
	c.write(alder, addAccounts, draftEntry, postEntry)
}

func TestDoctorNamesAClusterThatIsSetUpWrongly(t *testing.T) {
	c := newCluster(t)
	execAll(t, c.admin, "SELECT citus_add_local_table_to_metadata('shared.mail_pace')")
	assert.Contains(t, c.doctor(), "Citus manages a table in shared or river")

	execAll(t, c.admin, "SELECT undistribute_table('shared.mail_pace')",
		"SELECT citus_set_node_property(nodename, nodeport, 'shouldhaveshards', false) FROM pg_dist_node")
	assert.Contains(t, c.doctor(), "no worker that takes tenants")
}
