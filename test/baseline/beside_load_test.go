//go:build upgrade

package baseline

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// rollingRestart follows the upgrade steps while boards work and buyers buy. Not one of their requests may fail.
func rollingRestart(t *testing.T, u *upgrade) {
	lb := &balancer{old: harness.Proxy(u.old.URL())}
	lb.pool.Store(&[]http.Handler{lb.old})
	u.Route(lb)
	load := u.startLoad()
	defer load.stop()
	load.await("on the last release alone")

	u.Operate("migrate")
	load.await("on the migrated database")

	current := u.Run("serve")
	lb.current = harness.Proxy(current.URL())
	lb.pool.Store(&[]http.Handler{lb.old, lb.current})
	load.await("on both")
	newer := useNewerFeatures(u, current)
	newer.checkOnOld()
	load.await("on both, beside the newer features")

	lb.pool.Store(&[]http.Handler{lb.current})
	lb.busy.Lock()
	old := u.old.Signal(syscall.SIGTERM)
	lb.busy.Unlock()
	require.Zero(t, old.ExitCode())
	load.await("on this release alone")

	load.stopAndCheck()
	u.Operate("stripe", "reconcile")
	newer.checkNothingWasLost()
	assert.Zero(t, u.Count("river.river_job WHERE state <> 'completed' AND finalized_at IS NOT NULL"))
	assert.Empty(t, u.OpenAlerts())
	assert.NotRegexp(t, `"status":5\d\d`, u.Log.String())
}

// balancer takes the replicas of its pool in turn, but sends a newer feature's requests to the current release.
type balancer struct {
	old, current http.Handler
	pool         atomic.Pointer[[]http.Handler]
	turn         atomic.Int64
	// busy is held for reading by each request, so that a replica can be drained.
	busy sync.RWMutex
}

const newerHeader = "X-Test-Newer-Feature"

func (b *balancer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	b.busy.RLock()
	defer b.busy.RUnlock()
	if pool := *b.pool.Load(); r.Header.Get(newerHeader) == "" && !strings.HasPrefix(r.URL.Path, "/oauth/") {
		pool[int(b.turn.Add(1))%len(pool)].ServeHTTP(w, r)
	} else {
		b.current.ServeHTTP(w, r)
	}
}

// load is one buyer after another on the whole journey, and several boards that keep writing.
type load struct {
	*upgrade
	workers  sync.WaitGroup
	over     atomic.Bool
	journeys atomic.Int64
	boards   [4]struct {
		schema string
		units  atomic.Int64
	}
}

func (u *upgrade) startLoad() *load {
	l := &load{upgrade: u}
	for i := range l.boards {
		email := fmt.Sprintf("board%d@example.com", i)
		require.NoError(u.T, u.Stripe.Pay(u.Checkout("enterprise", email, "Busy "+email), email, stripesim.Card))
		u.Settle()
		session := u.Activate(u.LinkToken(email)).OK()
		l.boards[i].schema = u.As(session).Get("/api/auth/session").OK().Text("schemaName")
		l.workers.Go(func() { l.work(session, &l.boards[i].units) })
	}
	l.workers.Go(func() {
		for n := 0; !l.over.Load(); n++ {
			harness.Journey(u.T, u.Visitor().From(fmt.Sprintf("10.2.%d.%d", n/256, n%256)),
				fmt.Sprintf("buyer%d@example.com", n))
			l.journeys.Add(1)
			// The pause lets the job queue empty, which the test's own steps wait for.
			time.Sleep(300 * time.Millisecond)
		}
	})
	return l
}

// work adds a unit and reads it back, so that each replica must see the other's writes and honour its tokens.
func (l *load) work(session harness.Reply, units *atomic.Int64) {
	for ; !l.over.Load(); time.Sleep(20 * time.Millisecond) {
		me, n := l.As(session), units.Load()
		unit := me.Post("/api/units", harness.JSON{"label": fmt.Sprint(n)}).Want(http.StatusCreated)
		units.Add(1)
		me.Patch("/api/units/"+unit.Text("id"), harness.JSON{"ownerName": "Owner"}).OK()
		me.Get("/api/auth/profile").OK()
		if n%5 == 0 {
			session = me.Post("/api/auth/refresh", nil).OK()
		}
	}
}

// await returns once a whole journey has begun and ended.
func (l *load) await(stage string) {
	before := l.journeys.Load()
	harness.Await(l.T, "a journey "+stage, func() bool { return l.journeys.Load() >= before+2 || l.T.Failed() })
	require.False(l.T, l.T.Failed(), "a request failed "+stage)
}

func (l *load) stop() {
	l.over.Store(true)
	l.workers.Wait()
}

func (l *load) stopAndCheck() {
	l.stop()
	l.Settle()
	for i := range l.boards {
		board := &l.boards[i]
		assert.EqualValues(l.T, board.units.Load(), l.Count(board.schema+".units WHERE owner_name = 'Owner'"))
	}
	assert.EqualValues(l.T, l.journeys.Load(), l.Count(`shared.organizations
		WHERE name LIKE 'HOA of buyer%' AND status = 'active' AND to_regnamespace(schema_name) IS NOT NULL`))
	assert.Zero(l.T, l.Count("shared.email_log WHERE status <> 'sent'"))
	// The last release builds a tenant with the migrations that this one has published.
	assert.Equal(l.T, 1, l.Count("(SELECT DISTINCT schema_version FROM shared.organizations) versions"))
	l.T.Logf("%d journeys; the last release answered %d requests of %d", l.journeys.Load(),
		strings.Count(l.old.Output.String(), `"msg":"request"`), strings.Count(l.Log.String(), `"msg":"request"`))
}
