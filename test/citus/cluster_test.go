//go:build citus

// Package citus runs the service on a real Citus cluster, whose coordinator is at TEST_CITUS_URL.
package citus

import (
	"context"
	"crypto/rand"
	"fmt"
	"net"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestMain(m *testing.M) {
	coordinator := os.Getenv("TEST_CITUS_URL")
	if coordinator == "" {
		fmt.Fprintln(os.Stderr, "Set TEST_CITUS_URL to a superuser's postgres:// address on a Citus coordinator "+
			"that has two workers. See docs/citus.md.")
		os.Exit(1)
	}
	_ = os.Setenv("TEST_DATABASE_URL", coordinator)
	os.Exit(harness.Main(m))
}

// cluster is a world whose database is new on each node, and belongs to a plain role.
type cluster struct {
	*harness.World
	// admin is a superuser on the coordinator.
	admin *pgxpool.Pool
	// workers are reached through relays, so that a test can take one away without touching its server.
	workers [2]*relay
	// backend is a second role, for the accounting application.
	backend string
}

func connect(t testing.TB, address url.URL) *pgxpool.Pool {
	pool, err := pgxpool.New(context.Background(), address.String())
	require.NoError(t, err)
	t.Cleanup(pool.Close)
	return pool
}

func execAll(t testing.TB, pool *pgxpool.Pool, statements ...string) {
	t.Helper()
	for _, statement := range statements {
		_, err := pool.Exec(context.Background(), statement)
		assert.NoError(t, err, statement)
	}
}

// prepare builds a cluster on which no replica runs yet. Each pair of arguments overrides a setting.
func prepare(t testing.TB, overrides ...string) *cluster {
	given, err := url.Parse(os.Getenv("TEST_CITUS_URL"))
	require.NoError(t, err)
	rows, _ := connect(t, *given).Query(t.Context(),
		"SELECT nodename, nodeport::text FROM pg_dist_node WHERE groupid <> 0 AND noderole = 'primary' ORDER BY 1, 2")
	hosts, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (string, error) {
		var host, port string
		err := row.Scan(&host, &port)
		return net.JoinHostPort(host, port), err
	})
	require.NoError(t, err, "TEST_CITUS_URL must name a database that has the Citus extension")
	require.GreaterOrEqual(t, len(hosts), 2, "the cluster needs two workers")

	name := "ledgeriq_test_" + strings.ToLower(rand.Text())
	c := &cluster{backend: name + "_backend"}
	own := *given
	own.Path = "/" + name
	for _, host := range []string{given.Host, hosts[0], hosts[1]} {
		node := *given
		node.Host = host
		// Citus refuses to make a database or a role on a worker, unless propagation is off.
		query := node.Query()
		query.Set("citus.enable_ddl_propagation", "off")
		node.RawQuery = query.Encode()
		server := connect(t, node)
		execAll(t, server, "CREATE ROLE "+name+" LOGIN", "CREATE ROLE "+c.backend+" LOGIN",
			"CREATE DATABASE "+name+" TEMPLATE template0 OWNER "+name)
		t.Cleanup(func() {
			execAll(t, server, "DROP DATABASE "+name+" WITH (FORCE)", "DROP ROLE "+name, "DROP ROLE "+c.backend)
		})
		node.Path, node.RawQuery = own.Path, own.RawQuery
		execAll(t, connect(t, node), "CREATE EXTENSION citus")
	}

	c.admin = connect(t, own)
	execAll(t, c.admin, fmt.Sprintf("SELECT citus_set_coordinator_host('%s', %s)", given.Hostname(), given.Port()))
	for i := range c.workers {
		c.workers[i] = openRelay(t, hosts[i])
		execAll(t, c.admin, fmt.Sprintf("SELECT citus_add_node('127.0.0.1', %d)", c.workers[i].port))
	}
	own.User = url.User(name)
	db := &testdb.Database{URL: own.String(), Pool: connect(t, own)}
	c.World = harness.Prepare(t, db, append([]string{"DISTRIBUTE_TENANTS", "true"}, overrides...)...)
	return c
}

func newCluster(t testing.TB, overrides ...string) *cluster {
	c := prepare(t, overrides...)
	c.Start()
	return c
}

// tenant is an association, and its president.
type tenant struct {
	harness.Visitor
	schema, checkout, name string
}

func (c *cluster) buy(name string) tenant {
	email := strings.ToLower(name) + "@example.com"
	checkout := c.Pay(email, name)
	harness.Await(c.T, "the activation mail", func() bool { return len(c.Inbox.Messages(email)) > 0 })
	me := c.As(c.Activate(harness.TokenOf(c.Inbox.Messages(email)[0])).OK())
	return tenant{me, me.Get("/api/auth/session").OK().Text("schemaName"), checkout, name}
}

// onEachWorker buys two tenants, which Citus places in turn, and returns them in the order of c.workers.
func (c *cluster) onEachWorker() (tenants [2]tenant) {
	for _, name := range []string{"Alder", "Birch"} {
		bought := c.buy(name)
		c.Settle()
		tenants[c.workerOf(bought)] = bought
	}
	require.NotContains(c.T, []string{tenants[0].schema, tenants[1].schema}, "")
	return tenants
}

const coordinator = -1

func (c *cluster) workerOf(of tenant) int {
	port := harness.Query[int](c.World, `SELECT coalesce(max(nodeport), 0) FROM pg_dist_shard_placement
		JOIN pg_dist_shard USING (shardid) WHERE logicalrelid = $1::text::regclass`, of.schema+".units")
	for i, worker := range c.workers {
		if worker.port == port {
			return i
		}
	}
	return coordinator
}

// move takes the tenant to the other worker, as an operator would.
func (c *cluster) move(of tenant) error {
	// A connection that has seen a worker go down would fail once more.
	c.admin.Reset()
	_, err := c.admin.Exec(c.T.Context(), fmt.Sprintf("SELECT citus_schema_move('%s', '127.0.0.1', %d)",
		of.schema, c.workers[1-c.workerOf(of)].port))
	return err
}

// inTenant runs statements in one transaction, as the accounting application would.
func inTenant(ctx context.Context, pool *pgxpool.Pool, of tenant, statements ...string) error {
	return pgx.BeginFunc(ctx, pool, func(tx pgx.Tx) error {
		_, err := tx.Exec(ctx, "SET LOCAL search_path = "+of.schema+"; "+strings.Join(statements, "; "))
		return err
	})
}

const (
	addAccounts = `INSERT INTO accounts (number, name, type) VALUES ('0100', 'Cash', 'asset'), ('4000', 'Dues', 'income')`
	draftEntry  = `INSERT INTO journal_entries (entry_date) VALUES ('2026-01-31');
		INSERT INTO journal_lines (entry_id, account_id, debit, credit)
		SELECT e.id, a.id, (a.type = 'asset')::int, (a.type = 'income')::int FROM journal_entries e, accounts a
		WHERE e.posted_at IS NULL AND a.number IN ('0100', '4000')`
	postEntry = `UPDATE journal_entries SET posted_at = now() WHERE posted_at IS NULL`
)

func (c *cluster) write(of tenant, statements ...string) {
	c.T.Helper()
	require.NoError(c.T, inTenant(c.T.Context(), c.DB.Pool, of, statements...))
}

func (c *cluster) doctor() string {
	p := c.Run("doctor")
	p.ExitCode()
	return p.Output.String()
}
