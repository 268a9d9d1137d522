package testdb

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
)

// These are set by Main, for one package's tests.
var (
	serverURL *url.URL
	admin     *pgxpool.Pool
	template  string
)

// Main runs a package's tests with a server, and a migrated template to clone. Call it from TestMain.
func Main(m *testing.M) int {
	code, err := run(context.Background(), m)
	if err != nil {
		fmt.Fprintln(os.Stderr, "test database:", err)
		return 1
	}
	return code
}

func run(ctx context.Context, m *testing.M) (code int, err error) {
	server, err := StartServer(ctx)
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, server.Stop()) }()
	if serverURL, err = url.Parse(server.URL); err != nil || serverURL.Scheme == "" {
		return 0, errors.New("TEST_DATABASE_URL must be a postgres:// address")
	}
	if admin, err = pgxpool.New(ctx, server.URL); err != nil {
		return 0, err
	}
	defer admin.Close()

	db, err := create(ctx, "template0")
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, db.drop(ctx)) }()
	if err := migrate(ctx, db.URL); err != nil {
		return 0, err
	}
	db.Pool.Close()
	template = db.name
	return m.Run(), nil
}

func migrate(ctx context.Context, url string) error {
	config, err := settings.LoadStorage(func(name string) string {
		return map[string]string{"DATABASE_URL": url}[name]
	})
	if err != nil {
		return err
	}
	db, err := service.Connect(ctx, config)
	if err != nil {
		return err
	}
	defer db.Close()
	if err := db.Migrate(ctx); err != nil {
		return err
	}
	return db.Fleet.Publish(ctx)
}

// Database is one test's database. It is dropped when the test ends.
type Database struct {
	URL  string
	Pool *pgxpool.Pool
	name string
}

// New returns a migrated database.
func New(t testing.TB) *Database { return clone(t, template) }

// Empty returns a database in which nothing has run.
func Empty(t testing.TB) *Database { return clone(t, "template0") }

func clone(t testing.TB, from string) *Database {
	t.Helper()
	db, err := create(t.Context(), from)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, db.drop(context.Background())) })
	return db
}

func create(ctx context.Context, from string) (*Database, error) {
	name := "ledgeriq_test_" + strings.ToLower(rand.Text())
	if _, err := admin.Exec(ctx, "CREATE DATABASE "+name+" TEMPLATE "+from); err != nil {
		return nil, err
	}
	address := *serverURL
	address.Path = "/" + name
	pool, err := pgxpool.New(ctx, address.String())
	return &Database{URL: address.String(), Pool: pool, name: name}, err
}

func (d *Database) drop(ctx context.Context) error {
	d.Pool.Close()
	_, err := admin.Exec(ctx, "DROP DATABASE "+d.name+" WITH (FORCE)")
	return err
}

// Outage cuts every connection and refuses new ones, until the returned function is called.
func (d *Database) Outage(t testing.TB) (restore func()) {
	t.Helper()
	allow := func(allowed bool) {
		_, err := admin.Exec(t.Context(), fmt.Sprintf("ALTER DATABASE %s ALLOW_CONNECTIONS %t", d.name, allowed))
		require.NoError(t, err)
	}
	allow(false)
	d.Pool.Reset()
	_, err := admin.Exec(t.Context(),
		"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = $1", d.name)
	require.NoError(t, err)
	return func() { allow(true) }
}
