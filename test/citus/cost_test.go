//go:build citus

package citus

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// BenchmarkCluster compares tenants on workers with as many on the coordinator, in one database.
func BenchmarkCluster(b *testing.B) {
	count := harness.Knob("BENCH_TENANTS", 200)
	c := newCluster(b, "DISTRIBUTE_TENANTS", "false")
	// The relays would add a hop of their own.
	for _, worker := range c.workers {
		execAll(b, c.admin, fmt.Sprintf(`SELECT citus_update_node(nodeid, split_part('%s', ':', 1), split_part('%[1]s', ':', 2)::int)
			FROM pg_dist_node WHERE nodeport = %d`, worker.target, worker.port))
	}
	empty := c.catalogues()
	for i := range 2 * count {
		c.Pay(fmt.Sprint(i, "@example.com"), fmt.Sprint("Association ", i))
		if i%20 == 0 {
			c.Settle()
			c.Exec("DELETE FROM shared.rate_limits")
		}
	}
	c.Settle()
	var tenants []tenant
	for _, schema := range harness.Query[[]string](c.World,
		"SELECT array_agg(schema_name ORDER BY created_at, id) FROM shared.organizations") {
		tenants = append(tenants, tenant{schema: schema})
		c.write(tenants[len(tenants)-1], addAccounts, "INSERT INTO units (label) SELECT generate_series(101, 120)")
	}
	built := c.catalogues()
	fmt.Printf("Catalogue of a tenant on one server: %d kB\n", (built[0]-empty[0])/(2*count)/1000)

	started := time.Now()
	distribute := c.Run("distribute", "--limit", fmt.Sprint(count))
	distribute.Wait()
	require.Zero(b, distribute.ExitCode(), distribute.Output.String())
	fmt.Printf("Placing a tenant: %v\n", time.Since(started)/time.Duration(count))
	placed := c.catalogues()
	fmt.Printf("Catalogue that placing a tenant adds: %d kB on the coordinator, %d and %d kB on the workers\n",
		(placed[0]-built[0])/count/1000, (placed[1]-built[1])/count/1000, (placed[2]-built[2])/count/1000)

	for _, work := range [][2]string{
		{"Reading 20 units", "SELECT * FROM units ORDER BY label"}, {"Posting an entry", draftEntry + ";" + postEntry},
	} {
		var times [2][]time.Duration
		for i := range 2000 {
			started := time.Now()
			c.write(tenants[i%2*count+rand.N(count)], work[1])
			times[i%2] = append(times[i%2], time.Since(started))
		}
		worker, local := slices.Sorted(slices.Values(times[0]))[500], slices.Sorted(slices.Values(times[1]))[500]
		fmt.Printf("%s, median: %v on a worker, %v on the coordinator, %.1f×\n",
			work[0], worker, local, float64(worker)/float64(local))
	}
}

// catalogues gives the bytes in each node's system catalogue, the coordinator's first.
func (c *cluster) catalogues() (sizes []int) {
	require.NoError(c.T, c.admin.QueryRow(c.T.Context(), `SELECT array_agg(result::bigint ORDER BY nodeid)
		FROM run_command_on_all_nodes($$SELECT sum(pg_total_relation_size(oid)) FROM pg_class
			WHERE relnamespace = 'pg_catalog'::regnamespace AND relkind = 'r' AND NOT relisshared$$)`).Scan(&sizes))
	return sizes
}
