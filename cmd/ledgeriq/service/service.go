// Package service is the one place where adapters are wired to use cases.
// `serve`, `dev`, the operator's commands and the tests all run what it builds.
package service

import (
	"context"
	"log/slog"
	"net/http"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/telemetry"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/tokens"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/reconcile"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/watch"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service is one replica.
type Service struct {
	// Handler may be wrapped before Run. Attach leaves it nil.
	Handler    http.Handler
	Reconciler *reconcile.Service
	Operator   OperatorUseCases
	Watch      *watch.Service

	*Database
	metricsAddr    string
	requestTimeout time.Duration
	watchEvery     time.Duration
	monitor        *telemetry.Monitor
	traces         *telemetry.Traces
	useCases       httpapi.UseCases
	workers        jobs.Workers
	keys           *tokens.Keyring
}

// Clocks tells the time. Billing has a clock of its own, so that the sandbox can
// let a month go by without expiring every session and authenticator code.
type Clocks struct{ Now, Billing ports.Clock }

// RealClocks is for production.
var RealClocks = Clocks{Now: time.Now, Billing: time.Now}

// Open connects, migrates the shared schema and wires. The caller closes the service.
func Open(ctx context.Context, config settings.Settings, logs slog.Handler, clocks Clocks) (*Service, error) {
	s, err := open(ctx, config, logs, clocks, func(d *Database) error {
		if err := d.Migrate(ctx); err != nil {
			return err
		}
		return d.Fleet.Publish(ctx)
	})
	if err != nil {
		return nil, err
	}
	if err := s.buildHandler(config); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Attach is Open for a command that works beside a running service, and so must not migrate its database.
func Attach(ctx context.Context, config settings.Settings) (*Service, error) {
	config.TracesEndpoint = ""
	// A command's own output says everything that the log would.
	return open(ctx, config, slog.DiscardHandler, RealClocks, func(d *Database) error {
		return postgres.CheckMigrated(ctx, d.Pool)
	})
}

func open(
	ctx context.Context, config settings.Settings, logs slog.Handler, clocks Clocks, prepare func(*Database) error,
) (_ *Service, err error) {
	s := &Service{
		metricsAddr:    config.MetricsAddr,
		requestTimeout: config.Deadlines.Request,
		watchEvery:     config.WatchEvery,
	}
	defer func() {
		if err != nil {
			s.Close()
		}
	}()
	var queries ports.Monitor
	if config.TracesEndpoint != "" {
		if s.traces, err = telemetry.OpenTraces(ctx, config.TracesEndpoint); err != nil {
			return nil, err
		}
	}
	if s.monitor = telemetry.New(s.traces); s.traces != nil {
		queries = s.monitor
	}
	if s.Database, err = connect(ctx, config.Storage, slog.New(httpapi.WithRequestID(logs)), queries); err != nil {
		return nil, err
	}
	if err := prepare(s.Database); err != nil {
		return nil, err
	}
	s.monitor.Watch(s.State)
	return s, s.wire(ctx, config, clocks)
}

// Close releases the database, and flushes the remaining traces.
func (s *Service) Close() {
	if s.Database != nil {
		s.Database.Close()
	}
	if s.traces != nil {
		s.traces.Close()
	}
}
