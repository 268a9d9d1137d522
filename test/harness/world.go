// Package harness runs the real service against a real database and the sandbox.
// Whatever a test does through it, each reply is checked against openapi.yaml,
// each request to Stripe against stripe-mock, and the log for secrets.
package harness

import (
	"context"
	"errors"
	"log/slog"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/app/operations/reconcile"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/watch"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// World is one test's service, with everything around it.
type World struct {
	*sandbox.Sandbox
	T   testing.TB
	URL string
	DB  *testdb.Database
	// Settings are read when a replica starts.
	Settings map[string]string
	// Deadlines replace those of a replica in this process. They start out long, so that a slow machine fails no test.
	Deadlines settings.Deadlines
	// WatchEvery is zero unless a test lets the watch run by itself.
	WatchEvery time.Duration
	// StripeAPI counts our calls to Stripe, and can fail them.
	StripeAPI *StripeGate
	Log       *Log
	// Program is what Run starts. By default it is built from this checkout.
	Program string

	reconciler *reconcile.Service
	watch      *watch.Service
	replica    atomic.Pointer[http.Handler]
	skew       atomic.Int64
	stoppedAt  atomic.Pointer[time.Time]
}

// New starts a world with one replica. Each pair of arguments overrides a setting.
func New(t testing.TB, overrides ...string) *World {
	t.Helper()
	w := Prepare(t, testdb.New(t), overrides...)
	w.Start()
	return w
}

// Prepare builds a world in which no replica runs yet.
func Prepare(t testing.TB, db *testdb.Database, overrides ...string) *World {
	t.Helper()
	// These are slow to load, which must not count against the deadline of the first call that needs them.
	mock()
	router()

	front := httptest.NewUnstartedServer(nil)
	_, port, _ := net.SplitHostPort(front.Listener.Addr().String())
	w := &World{T: t, URL: "http://localhost:" + port, DB: db, StripeAPI: &StripeGate{t: t}, Log: &Log{}}
	w.Deadlines = settings.Deadlines{Request: 5 * time.Minute, HashQueue: 5 * time.Minute}

	var err error
	w.Sandbox, err = sandbox.Open(context.Background(), sandbox.Config{URL: w.URL, AppURL: w.URL})
	require.NoError(t, err)
	w.Inbox.SetRules(inbox.Rules{Strict: true})
	w.Settings = map[string]string{
		"DATABASE_URL":        db.URL,
		"APP_URL":             w.URL,
		"JWT_SECRET":          "a-jwt-secret-that-only-the-tests-use",
		"INVITE_TOKEN_SECRET": "an-invite-secret-that-only-the-tests-use",
		"ENCRYPTION_KEY":      "an-encryption-key-that-only-the-tests-use",
		"RECONCILE_MINUTES":   "0",
		"RECONCILE_RATE":      "1000",
		"TRUSTED_PROXIES":     "127.0.0.1",
	}
	maps.Copy(w.Settings, w.Sandbox.Settings())
	for i := 0; i < len(overrides); i += 2 {
		w.Settings[overrides[i]] = overrides[i+1]
	}

	front.Config.Handler = w.StripeAPI.guard(w.Beside(Conforming(t, http.HandlerFunc(w.toReplica))))
	front.Start()
	t.Cleanup(func() {
		w.Close()
		front.Close()
		w.Log.check(t, w.Settings)
	})
	return w
}

func (w *World) toReplica(rw http.ResponseWriter, r *http.Request) {
	replica := w.replica.Load()
	if replica == nil {
		panic(http.ErrAbortHandler)
	}
	(*replica).ServeHTTP(rw, r)
}

// Start runs a replica in this process, and sends all requests to it from now on.
// The returned function stops it; so does the end of the test.
func (w *World) Start() (stop func()) {
	w.T.Helper()
	config, err := settings.Load(func(name string) string { return w.Settings[name] })
	require.NoError(w.T, err)
	// A test that moves the clock would make any step look overdue, so it calls Watch when it is ready.
	config.Deadlines, config.WatchEvery = w.Deadlines, w.WatchEvery
	ctx, cancel := context.WithCancel(context.Background())
	clocks := service.Clocks{Now: w.Now, Billing: w.Stripe.Now}
	svc, err := service.Open(ctx, config, slog.NewJSONHandler(w.Log, nil), clocks)
	require.NoError(w.T, err)
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	require.NoError(w.T, err)

	done := make(chan error)
	go func() { done <- svc.Run(ctx, listener, service.Everything) }()
	w.replica.Store(&svc.Handler)
	w.reconciler, w.watch = svc.Reconciler, svc.Watch
	stop = sync.OnceFunc(func() {
		w.replica.CompareAndSwap(&svc.Handler, nil)
		cancel()
		err := <-done
		svc.Close()
		// Ending the test inside OnceFunc would panic, and hide every other result.
		assert.NoError(w.T, err)
	})
	w.T.Cleanup(stop)
	return stop
}

// Reconcile does a whole run, waits for the work that follows, and returns what it changed.
func (w *World) Reconcile() (changes []string) {
	w.T.Helper()
	for position, more := "", true; more; more = position != "" {
		report, err := w.reconciler.Step(w.T.Context(), position, false)
		require.NoError(w.T, errors.Join(err, errors.Join(report.Failures...)))
		position, changes = report.Next, append(changes, report.Changes...)
	}
	w.AwaitJobs()
	return changes
}

// Watch does one round of the watch, and returns the kinds of the alerts that are then open, in order.
func (w *World) Watch() []string {
	w.T.Helper()
	require.NoError(w.T, errors.Join(w.watch.RetryStripe(w.T.Context()), w.watch.Check(w.T.Context())))
	return w.OpenAlerts()
}

// OpenAlerts lists their kinds, in order.
func (w *World) OpenAlerts() []string {
	w.T.Helper()
	return Query[[]string](w,
		"SELECT coalesce(array_agg(kind ORDER BY kind), '{}') FROM shared.billing_alerts WHERE closed_at IS NULL")
}

// Now is the service's clock.
func (w *World) Now() time.Time {
	now := time.Now()
	if stopped := w.stoppedAt.Load(); stopped != nil {
		now = *stopped
	}
	return now.Add(time.Duration(w.skew.Load()))
}

// StopClock leaves only Advance to move the service's clock, for a test that must stay inside a short window.
func (w *World) StopClock() { w.stoppedAt.Store(new(time.Now())) }

// Advance moves the service's clock forward. Billing goes by the sandbox's clock instead.
func (w *World) Advance(d time.Duration) { w.skew.Add(int64(d)) }
