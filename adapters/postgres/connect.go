package postgres

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const (
	defaultPoolSize = 20
	connectTimeout  = 5 * time.Second
	oldestVersion   = 15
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
		return nil, errors.New("is not a usable PostgreSQL address, such as postgres://user:password@host:5432/database")
	}
	if !strings.Contains(url, "pool_max_conns") {
		config.MaxConns = defaultPoolSize
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = connectTimeout
	}
	return config, nil
}

// Connect opens a pool, once it has checked that the server answers and is recent enough. monitor may be nil.
func Connect(ctx context.Context, config Config, monitor ports.Monitor) (pool *pgxpool.Pool, pooled bool, err error) {
	settings := config.Pool.Copy()
	if pooled, err = probe(ctx, settings.ConnConfig); err != nil {
		return nil, false, fmt.Errorf("connect to PostgreSQL: %w", err)
	}
	if config.Pooled != nil {
		pooled = *config.Pooled
	}
	if pooled {
		// A named statement would stay behind on a server connection that the next transaction does not get.
		settings.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	if monitor != nil {
		settings.ConnConfig.Tracer = queryTracer{monitor}
	}
	pool, err = pgxpool.NewWithConfig(ctx, settings)
	return pool, pooled, err
}

// probe recognises a pooler by its making up a process ID, which a real server does not.
func probe(ctx context.Context, config *pgx.ConnConfig) (pooled bool, err error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return false, err
	}
	defer conn.Close(ctx)
	var (
		version int
		pid     uint32
	)
	err = conn.QueryRow(ctx, "SELECT current_setting('server_version_num')::int / 10000, pg_backend_pid()", pgx.QueryExecModeSimpleProtocol).Scan(&version, &pid)
	if err == nil && version < oldestVersion {
		err = fmt.Errorf("the server is version %d, and %d or later is needed", version, oldestVersion)
	}
	return pid != conn.PgConn().PID(), err
}

// queryTracer names a query as sqlc does, and never passes on its text or arguments.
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
