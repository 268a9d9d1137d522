// Package testdb gives each test a real PostgreSQL database of its own.
package testdb

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/testcontainers/testcontainers-go"
	tcpostgres "github.com/testcontainers/testcontainers-go/modules/postgres"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
)

// Server is where test databases are made.
type Server struct {
	// URL connects as a role that may create databases.
	URL  string
	Stop func() error
}

// StartServer chooses a server, and prints which. It fails rather than let a test skip.
func StartServer(ctx context.Context) (Server, error) {
	if url := os.Getenv("TEST_DATABASE_URL"); url != "" {
		fmt.Println("PostgreSQL for tests: TEST_DATABASE_URL")
		return Server{URL: url, Stop: func() error { return nil }}, nil
	}
	if dockerAnswers(ctx) {
		image := cmp.Or(os.Getenv("TEST_POSTGRES_IMAGE"), "postgres:15-alpine")
		fmt.Println("PostgreSQL for tests: testcontainers, image", image)
		return startContainer(ctx, image)
	}
	fmt.Println("PostgreSQL for tests: a private server (TEST_DATABASE_URL is unset, and no Docker engine answers)")
	return startPrivate(ctx)
}

func dockerAnswers(ctx context.Context) (answers bool) {
	// testcontainers panics where it finds no Docker host at all.
	defer func() { _ = recover() }()
	provider, err := testcontainers.NewDockerProvider()
	if err != nil {
		return false
	}
	defer provider.Close()
	ctx, cancel := context.WithTimeout(ctx, 5*time.Second)
	defer cancel()
	return provider.Health(ctx) == nil
}

func startContainer(ctx context.Context, image string) (Server, error) {
	container, err := tcpostgres.Run(ctx, image,
		testcontainers.WithCmdArgs("-c", "max_connections=500"),
		tcpostgres.BasicWaitStrategies())
	stop := func() error { return testcontainers.TerminateContainer(container) }
	if err != nil {
		return Server{}, errors.Join(err, stop())
	}
	url, err := container.ConnectionString(ctx, "sslmode=disable")
	if err != nil {
		return Server{}, errors.Join(err, stop())
	}
	return Server{URL: url, Stop: stop}, nil
}

func startPrivate(ctx context.Context) (Server, error) {
	dir, err := os.MkdirTemp("", "ledgeriq-test-")
	if err != nil {
		return Server{}, err
	}
	server, err := localdb.Start(ctx, localdb.Config{Dir: dir, Disposable: true})
	if err != nil {
		return Server{}, errors.Join(err, os.RemoveAll(dir))
	}
	return Server{URL: server.URL, Stop: func() error { return errors.Join(server.Stop(), os.RemoveAll(dir)) }}, nil
}
