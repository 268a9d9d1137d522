package service

import (
	"context"
	"log/slog"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/jobs"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/adapters/telemetry"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/fleet"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/operator"
	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/settings"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Database is the part of a service that needs no other settings than the database's.
type Database struct {
	Fleet       *fleet.Service
	Placement   *fleet.Placement
	OperatorLog *operator.Log
	Stores      postgres.Stores
	Pool        *pgxpool.Pool
	Server      postgres.Server

	db    *postgres.Database
	queue *jobs.Queue
	log   *slog.Logger
}

// Connect opens the database without migrating it. The caller closes it.
func Connect(ctx context.Context, config settings.Storage) (*Database, error) {
	return connect(ctx, config, slog.New(slog.DiscardHandler), nil)
}

func connect(ctx context.Context, config settings.Storage, log *slog.Logger, queries ports.Monitor) (*Database, error) {
	ours, err := postgres.OurTenantMigrations()
	if err != nil {
		return nil, err
	}
	d := &Database{log: log}
	if d.Pool, d.Server, err = postgres.Connect(ctx, config.Database, queries); err != nil {
		return nil, err
	}
	if d.queue, err = jobs.NewQueue(d.Pool, postgres.Tx, log); err != nil {
		d.Close()
		return nil, err
	}
	d.db, d.Stores = postgres.New(d.Pool), postgres.NewStores(d.Pool)
	d.OperatorLog = &operator.Log{DB: d.db, Entries: d.Stores.OperatorLog, Now: time.Now}
	d.Placement = &fleet.Placement{
		DB: d.db, Cluster: d.Stores.Cluster, Migrations: d.Stores.Migrations, Organizations: d.Stores.Organizations,
	}
	d.Fleet = &fleet.Service{
		DB:            d.db,
		Migrations:    d.Stores.Migrations,
		Organizations: d.Stores.Organizations,
		Schemas:       d.Stores.Schemas,
		Files:         append(ours, config.TenantMigrations...),
	}
	return d, nil
}

// Migrate brings our shared tables and River's up to date, under one lock.
func (d *Database) Migrate(ctx context.Context) error {
	return postgres.Migrate(ctx, d.Pool, jobs.Migrate)
}

// Close releases the connections.
func (d *Database) Close() { d.Pool.Close() }

// State counts the work that is waiting or failing.
func (d *Database) State(ctx context.Context) (state telemetry.State, err error) {
	if state.Backlog, err = d.Stores.Directory.Backlog(ctx); err != nil {
		return state, err
	}
	if state.OpenAlerts, err = d.Stores.AlertLog.CountOpen(ctx); err != nil {
		return state, err
	}
	if state.JobLag, state.FailedJobs, err = d.queue.Lag(ctx); err != nil {
		return state, err
	}
	behind, err := d.Fleet.Behind(ctx)
	state.TenantsBehind = len(behind)
	return state, err
}
