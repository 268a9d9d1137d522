package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"runtime/debug"

	"github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq/service"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

type serveCommand struct {
	Only string `enum:",http,workers" default:"" placeholder:"PART" help:"Take only one part of the work: http or workers."`
}

func (c serveCommand) Run(ctx context.Context, cli *commands) error {
	config, err := cli.settings()
	if err != nil {
		return err
	}
	log := slog.New(slog.NewJSONHandler(os.Stderr, &slog.HandlerOptions{Level: config.LogLevel}))

	svc, err := service.Open(ctx, config, log.Handler(), service.RealClocks)
	if err != nil {
		return err
	}
	defer svc.Close()
	if config.DistributeTenants {
		if _, err := svc.Placement.Nodes(ctx); errors.Is(err, operations.ErrNoCluster) {
			return fmt.Errorf("DISTRIBUTE_TENANTS is set, but %w; see docs/citus.md", err)
		}
	}

	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", config.HTTPAddr)
	if err != nil {
		return fmt.Errorf("listen on HTTP_ADDR: %w", err)
	}
	if behind, _ := svc.Fleet.Behind(ctx); len(behind) > 0 {
		log.WarnContext(ctx, "some tenants lack a migration; run `ledgeriq migrate`", "tenants", len(behind))
	}
	if server := svc.Server; server.PoolSize < server.WantedPoolSize {
		log.WarnContext(ctx,
			"the pool was cut to fit the database's connection limit; "+
				"with several replicas, set pool_max_conns in DATABASE_URL",
			"connection_limit", server.ConnectionLimit, "pool", server.PoolSize)
	}
	if config.Stripe == nil {
		log.WarnContext(ctx, "billing is off, because STRIPE_SECRET_KEY is unset or a placeholder")
	}
	if config.WebAuthn == nil {
		log.WarnContext(ctx, "passkeys are off, because APP_URL is an IP address")
	}
	if os.Getenv("GOGC") == "" {
		// The heap is so small that Go's default would collect it every few hundred requests.
		debug.SetGCPercent(200)
	}
	// Starting up leaves garbage that an idle replica would keep for minutes.
	debug.FreeOSMemory()
	log.InfoContext(ctx, "serving", "addr", listener.Addr().String(), "app_url", config.AppURL)
	defer log.InfoContext(ctx, "stopped")
	return svc.Run(ctx, listener, service.Part(c.Only))
}
