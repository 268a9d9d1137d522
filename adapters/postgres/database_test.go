package postgres_test

import (
	"fmt"
	"log/slog"
	"os"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"golang.org/x/sync/errgroup"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestMain(m *testing.M) { os.Exit(testdb.Main(m)) }

func open(t *testing.T, db *testdb.Database) *postgres.Database {
	t.Helper()
	queue, err := jobs.NewQueue(db.Pool, slog.New(slog.DiscardHandler))
	require.NoError(t, err)
	return postgres.New(db.Pool, queue.In)
}

func createTenant(t *testing.T, db *testdb.Database) string {
	t.Helper()
	org := domain.NewOrganization(domain.Signup{})
	require.NoError(t, open(t, db).Transact(t.Context(), func(tx ports.Tx) error { return tx.Tenants.Create(t.Context(), org) }))
	return string(org.Schema)
}

func count(t *testing.T, db *testdb.Database, from string, args ...any) (n int) {
	t.Helper()
	require.NoError(t, db.Pool.QueryRow(t.Context(), "SELECT count(*) FROM "+from, args...).Scan(&n))
	return n
}

func TestReplicasThatStartTogetherMigrateOnce(t *testing.T) {
	t.Parallel()
	db := testdb.Empty(t)
	var replicas errgroup.Group
	for range 5 {
		replicas.Go(func() error { return postgres.Migrate(t.Context(), db.Pool, jobs.Migrate) })
	}
	require.NoError(t, replicas.Wait())
	assert.Equal(t, 1, count(t, db, "shared.goose_db_version WHERE version_id = 1"))
	assert.Zero(t, count(t, db, "pg_tables WHERE schemaname = 'public'"))
}

func TestATenantTransactionLeavesNothingOnItsConnection(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	createTenant(t, db)
	require.EqualValues(t, 1, db.Pool.Stat().TotalConns())
	assert.Zero(t, count(t, db, "pg_settings WHERE source = 'session'"))
}

func TestATenantIsSelfContained(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	schema := createTenant(t, db)
	assert.Equal(t, 4, count(t, db, "pg_tables WHERE schemaname = $1", schema))
	assert.Zero(t, count(t, db, "pg_type WHERE typtype = 'e' AND typnamespace = $1::text::regnamespace", schema))
	assert.Zero(t, count(t, db, `pg_constraint c JOIN pg_class target ON target.oid = c.confrelid
		WHERE c.connamespace = $1::text::regnamespace AND target.relnamespace <> c.connamespace`, schema))
}

func TestOfConcurrentSpendsExactlyOneWinsWithoutAnyLock(t *testing.T) {
	t.Parallel()
	stores, ctx, now := open(t, testdb.New(t)).Stores(), t.Context(), time.Now()
	org := domain.NewOrganization(domain.Signup{})
	require.NoError(t, stores.Organizations.Save(ctx, org, domain.StatusActive))
	user, err := stores.Users.Ensure(ctx, "buyer@example.com")
	require.NoError(t, err)
	require.NoError(t, stores.Activations.Create(ctx, domain.Activation{TokenHash: []byte("x"), UserID: user.ID, OrgID: org.ID, ExpiresAt: now.Add(time.Hour)}))

	var spenders errgroup.Group
	var winners atomic.Int32
	for range 20 {
		spenders.Go(func() error {
			spent, err := stores.Activations.Spend(ctx, []byte("x"), now)
			if spent {
				winners.Add(1)
			}
			return err
		})
	}
	require.NoError(t, spenders.Wait())
	assert.EqualValues(t, 1, winners.Load())
}

func TestTenantsShareNoFunctionName(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	first, second := createTenant(t, db), createTenant(t, db)
	assert.Equal(t, 4, count(t, db, "pg_proc WHERE pronamespace = $1::text::regnamespace", first))
	assert.Zero(t, count(t, db, `pg_proc a JOIN pg_proc b USING (proname)
		WHERE a.pronamespace = $1::text::regnamespace AND b.pronamespace = $2::text::regnamespace`, first, second))
}

func TestAConnectionIsRetiredOnceItHasServedTwoThousandTenants(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	serve := func(tenants int) (connections int64) {
		require.NoError(t, open(t, db).Transact(t.Context(), func(tx ports.Tx) (err error) {
			for i := 0; i < tenants && err == nil; i++ {
				_, err = tx.Tenants.Open(t.Context(), domain.SchemaName(fmt.Sprint("tenant_", i)))
			}
			return err
		}))
		require.NoError(t, db.Pool.Ping(t.Context()))
		return db.Pool.Stat().NewConnsCount()
	}
	assert.EqualValues(t, 1, serve(2000))
	assert.EqualValues(t, 1, serve(2000), "the same tenants cost nothing more")
	assert.EqualValues(t, 2, serve(2001))
}
