package test

import (
	"context"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// hold runs statements in a transaction that stays open until it is released.
func hold(w *harness.World, statements string) (tx pgx.Tx, release func()) {
	w.T.Helper()
	tx, err := w.DB.Pool.Begin(w.T.Context())
	require.NoError(w.T, err)
	release = func() { _ = tx.Rollback(context.Background()) }
	w.T.Cleanup(release)
	_, err = tx.Exec(w.T.Context(), statements)
	require.NoError(w.T, err)
	return tx, release
}

const ourBackends = "pg_stat_activity WHERE datname = current_database()"

func awaitLockWait(w *harness.World) {
	w.T.Helper()
	harness.Await(w.T, "a wait for a lock", func() bool {
		return w.Count(ourBackends+" AND wait_event_type = 'Lock'") > 0
	})
}

func TestALockedTenantHoldsUpNoNeighbour(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	neighbour := c.As(c.President("neighbour@example.com"))
	_, release := hold(c.World, "LOCK "+c.me.Get("/api/auth/session").Text("schemaName")+".units")

	stuck := make(chan []harness.Reply)
	go func() {
		stuck <- harness.Race(60, func(i int) harness.Reply {
			if i%6 == 5 {
				return c.me.Post(units, JSON{"label": fmt.Sprint(i)})
			}
			return c.me.Get([]string{units, units, orgPath, subscription, "/api/org/export"}[i%6])
		})
	}()
	awaitLockWait(c.World)
	for i := range 20 {
		neighbour.Post(units, JSON{"label": fmt.Sprint(i)}).Want(201)
		c.Visitor().Get("/readyz").OK()
		assert.LessOrEqual(t, c.Count(ourBackends+" AND wait_event_type = 'Lock'"), 3)
	}
	release()
	// On a slow machine, some have waited out their limit by now.
	assert.Subset(t, []int{200, 201, 503}, slices.Collect(maps.Keys(harness.Tally(<-stuck))))
	c.me.Get(units).OK()
}

func TestAWaitForALockHasALimit(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	hold(c.World, "LOCK "+c.me.Get("/api/auth/session").Text("schemaName")+".units")
	c.me.Get(units).Problem(503, "unavailable")
	assert.Contains(t, c.Log.String(), "lock timeout")
}

func TestResubscribingHoldsNoTransactionWhileStripeIsSilent(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	c.renewal("starter")
	before := c.StripeAPI.Calls()
	c.StripeAPI.FailWith(harness.Silence)
	answered := make(chan harness.Reply)
	go func() { answered <- c.me.Post(resubscribe, JSON{"planId": "enterprise"}) }()
	harness.Await(t, "a call to Stripe", func() bool { return c.StripeAPI.Calls() > before })
	_, release := hold(c.World, "LOCK shared.signups, shared.organizations NOWAIT")
	release()
	c.StripeAPI.FailWith(0)
	(<-answered).OK()
}

func TestAPurgeGivesWayAndARequestThatItOvertakesIsRefusedPlainly(t *testing.T) {
	t.Parallel()
	c := cancelledCustomer(t)
	schema := c.me.Get("/api/auth/session").Text("schemaName")
	reader, release := hold(c.World, "SELECT FROM "+schema+".units")
	purge := c.Run("org", "purge", schema, "--confirm", "Maple Court HOA")
	awaitLockWait(c.World)
	// The purge has these by now, so this closes a circle.
	_, err := reader.Exec(t.Context(),
		strings.ReplaceAll("SELECT FROM @accounts, @journal_entries, @journal_lines", "@", schema+"."))
	require.NoError(t, err)
	c.me.Get(subscription).OK()
	release()
	require.Zero(t, purge.ExitCode(), purge.Output.String())

	c = cancelledCustomer(t)
	dropping, _ := hold(c.World, "DROP SCHEMA "+c.me.Get("/api/auth/session").Text("schemaName")+
		" CASCADE; DELETE FROM shared.signups; DELETE FROM shared.organizations")
	answered := make(chan harness.Reply)
	go func() { answered <- c.me.Get(subscription) }()
	awaitLockWait(c.World)
	require.NoError(t, dropping.Commit(t.Context()))
	(<-answered).Problem(403, "no_organization")
}

func TestWritesResumeAfterTheDatabaseWasReadOnly(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.AwaitJobs()
	admin, err := c.DB.Pool.Acquire(t.Context())
	require.NoError(t, err)
	defer admin.Release()
	alter := func(statements string) {
		_, err := admin.Exec(t.Context(), "ALTER DATABASE "+admin.Conn().Config().Database+" "+statements)
		require.NoError(t, err)
	}

	alter("SET default_transaction_read_only = on; SELECT pg_terminate_backend(pid, 5000) FROM " + ourBackends +
		" AND pid <> pg_backend_pid()")
	// That commits last, so whoever connected in between is cut off again.
	alter("SET default_transaction_read_only = on; SELECT pg_terminate_backend(pid, 5000) FROM " + ourBackends +
		" AND pid <> pg_backend_pid()")
	harness.Await(t, "reads to work", func() bool {
		return harness.Tally(harness.Race(25, func(int) harness.Reply { return c.me.Get(units) }))[200] == 25
	})
	c.Visitor().Get("/readyz").Problem(503, "unavailable")
	c.write().Problem(503, "unavailable")

	alter("RESET default_transaction_read_only")
	harness.Await(t, "readiness", func() bool { return c.Visitor().Get("/readyz").Status == 200 })
	assert.Equal(t, map[int]int{200: 25}, harness.Tally(harness.Race(25, func(int) harness.Reply { return c.write() })))
}

func TestThePoolFitsADatabaseThatAllowsFewConnections(t *testing.T) {
	t.Parallel()
	db := testdb.Empty(t)
	role := db.Pool.Config().ConnConfig.Database
	w := harness.Prepare(t, db)
	w.Exec(fmt.Sprintf(
		"CREATE ROLE %[1]s LOGIN PASSWORD 'few' CONNECTION LIMIT 8; GRANT ALL ON DATABASE %[1]s TO %[1]s", role))
	t.Cleanup(func() {
		_, err := db.Pool.Exec(context.Background(), fmt.Sprintf("DROP OWNED BY %[1]s CASCADE; DROP ROLE %[1]s", role))
		assert.NoError(t, err)
	})
	address, err := url.Parse(db.URL)
	require.NoError(t, err)
	address.User = url.UserPassword(role, "few")
	w.Settings["DATABASE_URL"] = address.String()

	w.Serve().Expect(`("connection_limit":8,"pool":5)`)
	me := w.As(w.President(buyer))
	assert.Equal(t, map[int]int{200: 100}, harness.Tally(harness.Race(100, func(i int) harness.Reply {
		return me.Get([]string{units, "/api/org/members", progress}[i%3])
	})))
}

func TestAChartAndAnUnknownPlanHaveLimits(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	schema := c.me.Get("/api/auth/session").Text("schemaName")
	c.Exec("INSERT INTO " + schema +
		".accounts (number, name, type) SELECT 'n' || n, n, 'asset' FROM generate_series(1, 24999) n")
	const two = "Name,Type\nOne,Expense\nTwo,Expense"
	assert.Contains(t, c.me.Upload("/api/accounts/import?dryRun=true", two).OK().Text("problems.0.message"), "25,000")
	c.me.Upload("/api/accounts/import", two).Problem(403, "account_limit_reached")
	c.me.Post("/api/accounts/starter", nil).Problem(403, "account_limit_reached")
	c.me.Post("/api/accounts", JSON{"name": "Last", "type": "asset"}).Want(201)
	c.me.Post("/api/accounts", JSON{"name": "One more", "type": "asset"}).Problem(403, "account_limit_reached")

	c.Exec("UPDATE shared.organizations SET plan_level = 'from_a_later_release'")
	c.Exec("INSERT INTO " + schema + ".units (label) SELECT n FROM generate_series(1, 24999) n")
	c.me.Post(units, JSON{"label": "Last"}).Want(201)
	c.me.Post(units, JSON{"label": "One more"}).Problem(403, "unit_limit_reached")
}
