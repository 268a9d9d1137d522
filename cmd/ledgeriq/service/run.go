package service

import (
	"context"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
)

// Part is the share of the work that a replica takes.
type Part string

// The parts.
const (
	Everything  Part = ""
	OnlyHTTP    Part = "http"
	OnlyWorkers Part = "workers"
)

// Run serves the given part of the work until ctx ends, then lets requests and jobs in progress finish.
func (s *Service) Run(ctx context.Context, listener net.Listener, part Part) error {
	group, ctx := errgroup.WithContext(ctx)
	if s.metricsAddr != "" {
		metrics, err := new(net.ListenConfig).Listen(ctx, "tcp", s.metricsAddr)
		if err != nil {
			return fmt.Errorf("listen on METRICS_ADDR: %w", err)
		}
		s.log.InfoContext(ctx, "serving metrics", "metrics_addr", metrics.Addr().String())
		group.Go(func() error { return s.listen(ctx, metrics, s.monitor.Handler()) })
	}
	handler := s.Handler
	if part == OnlyWorkers {
		handler = httpapi.HealthOnly(handler)
	}
	group.Go(func() error { return s.listen(ctx, listener, handler) })
	if part != OnlyHTTP {
		group.Go(func() error { return s.workers.Run(ctx, s.Pool, s.log) })
	}
	if s.watchEvery > 0 {
		group.Go(func() error { s.Watch.Run(ctx, s.watchEvery); return nil })
	}
	group.Go(func() error { s.keys.Follow(ctx, s.log); return nil })
	return group.Wait()
}

func (s *Service) listen(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       s.requestTimeout,
		WriteTimeout:      s.requestTimeout + 10*time.Second,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    32 << 10,
		ErrorLog:          slog.NewLogLogger(s.log.Handler(), slog.LevelWarn),
	}
	stopped := make(chan error, 1)
	go func() { stopped <- server.Serve(listener) }()
	select {
	case err := <-stopped:
		return err
	case <-ctx.Done():
	}
	drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.requestTimeout)
	defer cancel()
	if server.Shutdown(drain) != nil {
		s.log.WarnContext(ctx, "closing connections that did not finish in time")
		return server.Close()
	}
	return nil
}
