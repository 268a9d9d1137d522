// Package localdb runs a private PostgreSQL server on loopback, for `dev` and the tests.
package localdb

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"runtime"
	"strconv"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
)

const (
	startTimeout = time.Minute
	stopTimeout  = 30 * time.Second
)

// Config describes a server.
type Config struct {
	// Dir keeps the data between runs. It is created if need be.
	Dir string
	// Disposable trades durability for speed, and makes room for parallel tests.
	Disposable bool
}

// Server is a running PostgreSQL.
type Server struct {
	// URL connects as the superuser.
	URL string

	home    *home
	process *os.Process
	exited  chan struct{}
}

// Start returns once the server takes connections.
func Start(ctx context.Context, config Config) (_ *Server, err error) {
	home, err := openHome(ctx, config.Dir)
	if err != nil {
		return nil, err
	}
	s := &Server{home: home, exited: make(chan struct{})}
	defer func() {
		if err != nil {
			err = errors.Join(err, s.Stop())
		}
	}()

	bin, err := findPrograms(ctx, home.version())
	if err != nil {
		return nil, err
	}
	password, err := home.initialise(ctx, bin, config.Disposable)
	if err != nil {
		return nil, err
	}
	port, err := freePort(ctx)
	if err != nil {
		return nil, err
	}
	s.URL = "postgres://ledgeriq:" + password + "@127.0.0.1:" + port + "/postgres?sslmode=disable"

	args := []string{"-D", home.pathForServer("cluster"), "-h", "127.0.0.1", "-p", port, "-c", "unix_socket_directories="}
	if config.Disposable {
		args = append(args, "-c", "fsync=off", "-c", "full_page_writes=off", "-c", "max_connections=500")
	}
	if err := s.launch(ctx, bin, args); err != nil {
		return nil, err
	}
	return s, s.awaitReady(ctx)
}

func (s *Server) launch(ctx context.Context, bin string, args []string) error {
	log, err := os.Create(s.home.logPath())
	if err != nil {
		return err
	}
	defer log.Close()
	// The server outlives ctx: it is stopped after its users, by Stop.
	cmd := s.home.command(context.WithoutCancel(ctx), bin, "postgres", args...)
	cmd.Stdout, cmd.Stderr = log, log

	started := make(chan error)
	go func() {
		// Linux signals the child when the thread that started it ends, so this one must stay.
		runtime.LockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			_ = cmd.Wait()
			close(s.exited)
		}
	}()
	if err := <-started; err != nil {
		return fmt.Errorf("start PostgreSQL: %w", err)
	}
	s.process = cmd.Process
	return nil
}

func (s *Server) awaitReady(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, startTimeout)
	defer cancel()
	for {
		conn, err := pgconn.Connect(ctx, s.URL)
		if err == nil {
			return conn.Close(ctx)
		}
		select {
		case <-s.exited:
			log, _ := os.ReadFile(s.home.logPath())
			return fmt.Errorf("PostgreSQL stopped as it started:\n%s", log)
		case <-ctx.Done():
			return fmt.Errorf("wait for PostgreSQL, which logs to %s: %w", s.home.logPath(), errors.Join(ctx.Err(), err))
		case <-time.After(25 * time.Millisecond):
		}
	}
}

// Stop shuts the server down, and returns once it has gone.
func (s *Server) Stop() error {
	defer s.home.close()
	if s.process == nil {
		return nil
	}
	// PostgreSQL's fast shutdown, then its immediate one.
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGQUIT} {
		_ = s.process.Signal(signal)
		select {
		case <-s.exited:
			return nil
		case <-time.After(stopTimeout):
		}
	}
	return fmt.Errorf("PostgreSQL (process %d) would not stop", s.process.Pid)
}

func freePort(ctx context.Context) (string, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	defer listener.Close()
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), nil
}
