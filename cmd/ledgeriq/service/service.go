// Package service is the one place where adapters are wired to use cases.
// `serve`, `dev` and the tests all run what it builds.
package service

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"golang.org/x/sync/errgroup"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/app/reconcile"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service is one replica.
type Service struct {
	// Handler may be wrapped before Run.
	Handler    http.Handler
	Reconciler *reconcile.Service

	pool    *pgxpool.Pool
	workers jobs.Workers
	keys    *tokens.Keyring
	log     *slog.Logger
}

// Clocks tells the time. Billing has a clock of its own, so that the sandbox can
// let a month go by without expiring every session and authenticator code.
type Clocks struct{ Now, Billing ports.Clock }

// RealClocks is for production.
var RealClocks = Clocks{Now: time.Now, Billing: time.Now}

// Open connects, migrates and wires. The caller closes the service.
func Open(ctx context.Context, config settings.Settings, logs slog.Handler, clocks Clocks) (*Service, error) {
	return open(ctx, config, logs, clocks, Migrate)
}

// Attach is Open for a command that works beside a running service, and so must not migrate its database.
func Attach(ctx context.Context, config settings.Settings, logs slog.Handler) (*Service, error) {
	return open(ctx, config, logs, RealClocks, func(context.Context, *pgxpool.Pool) error { return nil })
}

func open(ctx context.Context, config settings.Settings, logs slog.Handler, clocks Clocks, migrate func(context.Context, *pgxpool.Pool) error) (*Service, error) {
	pool, err := postgres.Connect(ctx, config.Database)
	if err != nil {
		return nil, err
	}
	s := &Service{pool: pool, log: slog.New(httpapi.WithRequestID(logs))}
	if err = migrate(ctx, pool); err == nil {
		err = s.wire(ctx, config, clocks)
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Migrate brings our shared tables and River's up to date, under one lock.
func Migrate(ctx context.Context, pool *pgxpool.Pool) error {
	return postgres.Migrate(ctx, pool, jobs.Migrate)
}

// Close releases the database.
func (s *Service) Close() { s.pool.Close() }

// Run serves HTTP and works jobs until ctx ends, then lets both finish what they have begun.
func (s *Service) Run(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler:           s.Handler,
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       httpapi.RequestTimeout,
		WriteTimeout:      httpapi.RequestTimeout + 10*time.Second,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    32 << 10,
		ErrorLog:          slog.NewLogLogger(s.log.Handler(), slog.LevelWarn),
	}
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		return nil
	})
	group.Go(func() error {
		<-ctx.Done()
		drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), httpapi.RequestTimeout)
		defer cancel()
		if server.Shutdown(drain) != nil {
			s.log.WarnContext(ctx, "closing connections that did not finish in time")
			return server.Close()
		}
		return nil
	})
	group.Go(func() error { return s.workers.Run(ctx, s.pool, s.log) })
	group.Go(func() error { s.keys.Follow(ctx, s.log); return nil })
	return group.Wait()
}
