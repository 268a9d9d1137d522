package postgres

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	defaultPoolSize = 20
	connectTimeout  = 5 * time.Second
	oldestVersion   = 15
	// spareConnections are left outside the pool: for the workers' listener, the migration lock and a command.
	spareConnections = 3
)

// Config is how to reach the database.
type Config struct {
	Pool *pgxpool.Config
	// Pooled says whether a transaction pooler stands in between. With nil, Connect finds out.
	Pooled *bool
}

// ParseURL checks a connection string. Its error never repeats the string, which holds a password.
func ParseURL(url string) (*pgxpool.Config, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		return nil, errors.New("is not a usable PostgreSQL address, " +
			"such as postgres://user:password@host:5432/database")
	}
	if !strings.Contains(url, "pool_max_conns") {
		config.MaxConns = defaultPoolSize
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = connectTimeout
	}
	return config, nil
}

// Server describes the database server, as Connect found it.
type Server struct {
	// Pooled is true behind a transaction pooler.
	Pooled bool
	// ConnectionLimit is the most that the server, the database and the role all allow.
	ConnectionLimit int
	// PoolSize is less than WantedPoolSize where that limit leaves no room for it.
	PoolSize, WantedPoolSize int
}

// Connect opens a pool, once it has checked that the server answers and is recent enough. monitor may be nil.
func Connect(ctx context.Context, config Config, monitor ports.Monitor) (*pgxpool.Pool, Server, error) {
	settings := config.Pool.Copy()
	server, err := probe(ctx, settings.ConnConfig)
	if err != nil {
		return nil, Server{}, fmt.Errorf("connect to PostgreSQL: %w", err)
	}
	if config.Pooled != nil {
		server.Pooled = *config.Pooled
	}
	server.WantedPoolSize = int(settings.MaxConns)
	if server.Pooled {
		// Avoid named prepared statements, since the pooler may give the next transaction another server connection.
		settings.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	} else {
		// Only a direct connection is capped.
		// A pooler queues clients itself, and the limit read through it may be stale.
		settings.MaxConns = min(settings.MaxConns, int32(max(1, server.ConnectionLimit-spareConnections)))
		settings.MinConns = min(settings.MinConns, settings.MaxConns)
		settings.PrepareConn = useReadOnlyOnce
	}
	server.PoolSize = int(settings.MaxConns)
	settings.ConnConfig.OnPgError = keepUnlessReadOnly
	settings.AfterConnect = sendUUIDsAsBytes
	if monitor != nil {
		settings.ConnConfig.Tracer = queryTracer{monitor}
	}
	pool, err := pgxpool.NewWithConfig(ctx, settings)
	return pool, server, err
}

// useReadOnlyOnce discards a read-only connection after one use. One that was opened during a failover would otherwise
// stay read-only, or connected to the standby, after the database had recovered.
func useReadOnlyOnce(_ context.Context, conn *pgx.Conn) (usable bool, _ error) {
	const key = "ledgeriq used read-only"
	pg := conn.PgConn()
	if pg.ParameterStatus("default_transaction_read_only") != "on" && pg.ParameterStatus("in_hot_standby") != "on" {
		return true, nil
	}
	_, used := pg.CustomData()[key]
	pg.CustomData()[key] = true
	return !used, nil
}

// keepUnlessReadOnly closes a connection after a fatal error, as pgx does, and also after a refused write.
func keepUnlessReadOnly(_ *pgconn.PgConn, err *pgconn.PgError) bool {
	return !strings.EqualFold(err.Severity, "FATAL") && err.Code != readOnlyTransaction
}

// probeQuery computes the connection limit as PostgreSQL does: only max_connections applies to a superuser.
const probeQuery = `SELECT current_setting('server_version_num')::int / 10000, pg_backend_pid(),
	CASE WHEN r.rolsuper THEN current_setting('max_connections')::int ELSE least(
		current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
			- coalesce(current_setting('reserved_connections', true)::int, 0),
		nullif(r.rolconnlimit, -1), nullif(d.datconnlimit, -1)) END
	FROM pg_roles r, pg_database d WHERE r.rolname = session_user AND d.datname = current_database()`

// probe reads the server's version and connection limit, and detects a pooler.
// A pooler reports a made-up process ID at startup, which differs from pg_backend_pid().
func probe(ctx context.Context, config *pgx.ConnConfig) (server Server, err error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return Server{}, err
	}
	defer conn.Close(ctx)
	var (
		version int
		pid     uint32
	)
	err = conn.QueryRow(ctx, probeQuery, pgx.QueryExecModeSimpleProtocol).Scan(&version, &pid, &server.ConnectionLimit)
	if err == nil && version < oldestVersion {
		err = fmt.Errorf("the server is version %d, and %d or later is needed", version, oldestVersion)
	}
	server.Pooled = pid != conn.PgConn().PID()
	return server, err
}

// queryTracer reports each query by its sqlc name, and never passes on its text or arguments.
type queryTracer struct{ monitor ports.Monitor }

type queryDone struct{}

func (t queryTracer) TraceQueryStart(ctx context.Context, _ *pgx.Conn, query pgx.TraceQueryStartData) context.Context {
	name, _, _ := strings.Cut(strings.TrimPrefix(strings.TrimSpace(query.SQL), "-- name: "), " ")
	ctx, done := t.monitor.Query(ctx, name)
	return context.WithValue(ctx, queryDone{}, done)
}

func (queryTracer) TraceQueryEnd(ctx context.Context, _ *pgx.Conn, result pgx.TraceQueryEndData) {
	ctx.Value(queryDone{}).(func(error))(result.Err)
}
