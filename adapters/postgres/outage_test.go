package postgres_test

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// fragile is reset by its peer once it has been read and written so many times.
type fragile struct {
	net.Conn
	left *atomic.Int64
}

func (f fragile) use(op func([]byte) (int, error), p []byte) (int, error) {
	if f.left.Add(-1) < 0 {
		return 0, &net.OpError{Op: "use", Err: syscall.ECONNRESET}
	}
	return op(p)
}

func (f fragile) Read(p []byte) (int, error)  { return f.use(f.Conn.Read, p) }
func (f fragile) Write(p []byte) (int, error) { return f.use(f.Conn.Write, p) }

func TestAConnectionLostAtAnyPointIsAnOutage(t *testing.T) {
	t.Parallel()
	db, ctx := testdb.New(t), t.Context()
	for uses, broken := int64(0), true; broken; uses++ {
		var left atomic.Int64
		left.Store(uses)
		config := db.Pool.Config()
		config.ConnConfig.DialFunc = func(ctx context.Context, network, addr string) (net.Conn, error) {
			conn, err := new(net.Dialer).DialContext(ctx, network, addr)
			return fragile{conn, &left}, err
		}
		pool, err := pgxpool.NewWithConfig(ctx, config)
		require.NoError(t, err)
		database, stores := postgres.New(pool), postgres.NewStores(pool)
		queue, err := jobs.NewQueue(pool, postgres.Tx, slog.New(slog.DiscardHandler))
		require.NoError(t, err)

		_, _, err = stores.Counters.Charge(ctx, time.Now(),
			organization.Principal{}.Counters(billing.LimitStatusPolls)...)
		if err == nil {
			err = database.Transact(ctx, func(ctx context.Context) error {
				_, err := stores.SessionHolders.Holder(ctx, uuid.New(), time.Now())
				return errors.Join(ports.OrElse(err, nil), queue.SyncSignup(ctx, uuid.New()))
			})
		}
		pool.Close()
		if broken = err != nil; broken {
			require.ErrorIs(t, err, domain.ErrUnavailable, "after %d uses", uses)
		} else {
			require.Greater(t, uses, int64(10))
		}
	}
}
