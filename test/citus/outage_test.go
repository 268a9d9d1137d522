//go:build citus

package citus

import (
	"fmt"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const halfThePool = 10

func TestAWorkerThatIsDownStopsOnlyItsOwnTenants(t *testing.T) {
	c := newCluster(t)
	tenants := c.onEachWorker()
	stranded, healthy := tenants[0], tenants[1]
	c.write(stranded, addAccounts, draftEntry, postEntry)
	c.workers[0].down()

	stranded.Get("/api/units").Problem(503, "unavailable")
	stranded.Post("/api/units", harness.JSON{"label": "1"}).Problem(503, "unavailable")
	stranded.Get("/api/org/export").Problem(503, "unavailable")
	stranded.Get("/api/organizations").OK()
	c.Login(stranded.name + "@example.com").OK()
	require.NoError(t, c.Stripe.ChangePrice(stranded.checkout, stripesim.PriceProfessional))
	harness.Await(t, "its billing to be recorded", func() bool {
		return stranded.Get("/api/auth/session").Text("plan") == "professional"
	})

	healthy.Post("/api/units", harness.JSON{"label": "1"}).Want(201)
	c.write(healthy, addAccounts, draftEntry, postEntry)
	assert.Equal(t, 2, exported(t, healthy)["journal_lines.csv"])

	newcomer := c.buy("Cedar")
	newcomer.Post("/api/units", harness.JSON{"label": "1"}).Want(201)
	assert.Equal(t, coordinator, c.workerOf(newcomer))
	silent := fmt.Sprintf("127.0.0.1:%d does not answer", c.workers[0].port)
	assert.Contains(t, c.doctor(), silent)
	assert.Contains(t, c.Refused("distribute"), silent)
	assert.True(t, c.Run("serve").Running(), "a replica can start")

	c.workers[0].up()
	c.Settle()
	require.NotEqual(t, coordinator, c.workerOf(newcomer))
	assert.Equal(t, []string{"1"}, newcomer.Get("/api/units").Each("items", "label"))
	assert.Equal(t, 2, exported(t, stranded)["journal_lines.csv"])
}

// crowdFirstWorker gives the first worker enough tenants that their own shares add up to the whole pool.
func (c *cluster) crowdFirstWorker() (crowd []tenant, healthy tenant) {
	for i := 0; len(crowd) < 7; i++ {
		bought := c.buy(fmt.Sprint("Court", i))
		c.Settle()
		if c.workerOf(bought) == 0 {
			crowd = append(crowd, bought)
		} else {
			healthy = bought
		}
	}
	return crowd, healthy
}

// stuck counts the coordinator's connections that have waited a second for a tenant's units.
func (c *cluster) stuck() int {
	return c.Count(`pg_stat_activity WHERE datname = current_database() AND state = 'active'
		AND query LIKE '%units%' AND query_start < now() - interval '1 second'`)
}

func TestAWorkerThatHangsHoldsOnlyHalfOfThePool(t *testing.T) {
	c := prepare(t)
	c.Deadlines.Request = 4 * time.Second
	c.Start()
	crowd, healthy := c.crowdFirstWorker()
	read := func(i int) harness.Reply { return crowd[i%len(crowd)].Get("/api/units") }
	harness.Race(28, read)

	c.workers[0].frozen.Lock()
	thaw := sync.OnceFunc(c.workers[0].frozen.Unlock)
	defer thaw()
	// Each member tries three times, so that connections are given up and taken again.
	var refused atomic.Int64
	done := make(chan []harness.Reply, 1)
	go func() {
		done <- harness.Race(28, func(i int) (reply harness.Reply) {
			for range 3 {
				if reply = read(i); reply.Status == 503 {
					refused.Add(1)
				}
			}
			return reply
		})
	}()
	most := 0
	for label := 0; len(done) == 0; label++ {
		time.Sleep(250 * time.Millisecond)
		most = max(most, c.stuck())
		healthy.Post("/api/units", harness.JSON{"label": fmt.Sprint(label)}).Want(201)
	}
	assert.EqualValues(t, 28*3, refused.Load())
	assert.Equal(t, halfThePool, most)

	thaw()
	for i := range crowd {
		harness.Await(t, "the tenant to work again", func() bool { return read(i).Status == 200 })
	}
}

func TestAChangeThatWaitsForItsWorkerIsMadeOnce(t *testing.T) {
	c := newCluster(t)
	crowd, healthy := c.crowdFirstWorker()
	holder, err := c.admin.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = holder.Rollback(t.Context()) }()
	locked, free := crowd[:4], crowd[4]
	for _, of := range locked {
		_, err = holder.Exec(t.Context(), "LOCK TABLE "+of.schema+".units")
		require.NoError(t, err)
	}
	reads := make(chan []harness.Reply, 1)
	go func() { reads <- harness.Race(12, func(i int) harness.Reply { return locked[i%4].Get("/api/units") }) }()
	harness.Await(t, "the worker's share to be taken", func() bool { return c.stuck() == halfThePool })

	// A rename writes to shared before it opens the tenant.
	history := func() int { return c.Count("shared.audit_log") }
	before, renamed := history(), make(chan harness.Reply, 1)
	go func() { renamed <- free.Patch("/api/org", harness.JSON{"name": "Renamed"}) }()
	assert.Never(t, func() bool { return len(renamed) > 0 }, time.Second, 50*time.Millisecond)
	healthy.Get("/api/units").OK()

	require.NoError(t, holder.Rollback(t.Context()))
	assert.Equal(t, map[int]int{200: 12}, harness.Tally(<-reads))
	assert.Equal(t, "Renamed", (<-renamed).OK().Text("name"))
	assert.Equal(t, before+1, history())
}
