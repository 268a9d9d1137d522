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
	bin     string
	args    []string
	process *os.Process
	exited  chan struct{}
}

// Start returns once the server takes connections.
func Start(ctx context.Context, config Config) (_ *Server, err error) {
	home, err := openHome(ctx, config.Dir)
	if err != nil {
		return nil, err
	}
	s := &Server{home: home}
	defer func() {
		if err != nil {
			err = errors.Join(err, s.Stop())
		}
	}()

	if s.bin, err = findPrograms(ctx, home.version()); err != nil {
		return nil, err
	}
	password, err := home.initialise(ctx, s.bin, config.Disposable)
	if err != nil {
		return nil, err
	}
	port, err := freePort(ctx)
	if err != nil {
		return nil, err
	}
	s.URL = "postgres://ledgeriq:" + password + "@127.0.0.1:" + port + "/postgres?sslmode=disable"

	s.args = []string{
		"-D", home.pathForServer("cluster"), "-h", "127.0.0.1", "-p", port, "-c", "unix_socket_directories=",
	}
	if config.Disposable {
		s.args = append(s.args, "-c", "fsync=off", "-c", "full_page_writes=off", "-c", "max_connections=500")
	}
	return s, s.launch(ctx)
}

// Crash ends the server with no checkpoint, and after a pause starts it again, so that it recovers from its log.
func (s *Server) Crash(ctx context.Context, pause time.Duration) error {
	if err := s.process.Signal(syscall.SIGQUIT); err != nil {
		return err
	}
	<-s.exited
	time.Sleep(pause)
	return s.launch(ctx)
}

// PID is the ID of the server's first process.
func (s *Server) PID() int { return s.process.Pid }

func (s *Server) launch(ctx context.Context) error {
	log, err := os.Create(s.home.logPath())
	if err != nil {
		return err
	}
	defer log.Close()
	// The server outlives ctx: it is stopped after its users, by Stop.
	cmd := s.home.command(context.WithoutCancel(ctx), s.bin, "postgres", s.args...)
	cmd.Stdout, cmd.Stderr = log, log

	started := make(chan error)
	s.exited = make(chan struct{})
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
	return s.awaitReady(ctx)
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
			return fmt.Errorf("wait for PostgreSQL, which logs to %s: %w", s.home.logPath(),
				errors.Join(ctx.Err(), err))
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
