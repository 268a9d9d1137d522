package harness

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

var (
	binaryDir = sync.OnceValue(func() string { return must(os.MkdirTemp("", "ledgeriq-bin-")) })
	binaries  sync.Map
)

// Build compiles one of our programs, once, and returns its path.
func Build(t testing.TB, pkg string) string {
	t.Helper()
	path := filepath.Join(binaryDir(), filepath.Base(pkg))
	cmd := exec.CommandContext(context.Background(), "go", "build", "-ldflags=-w", "-o", path, Module+"/"+pkg)
	build, _ := binaries.LoadOrStore(pkg, sync.OnceValues(cmd.CombinedOutput))
	output, err := build.(func() ([]byte, error))()
	require.NoError(t, err, string(output))
	return path
}

// FreeAddr finds a loopback port for a program that must be told its address before it starts.
func FreeAddr(t testing.TB) string {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	require.NoError(t, listener.Close())
	return listener.Addr().String()
}

// Module is our import path.
const Module = "github.com/hoa-ledgeriq/ledgeriq"

// Process is a run of the real program.
type Process struct {
	// Output has both streams.
	Output, Stdout *Log
	t              testing.TB
	cmd            *exec.Cmd
	exited         chan struct{}
}

// Launch starts the program with no settings in its environment. The end of the test kills it.
func Launch(t testing.TB, output *Log, args ...string) *Process {
	t.Helper()
	return Spawn(t, output, exec.CommandContext(t.Context(), Build(t, "cmd/ledgeriq"), args...))
}

// Spawn is Launch for any program. Its environment gains only PATH and HOME.
func Spawn(t testing.TB, output *Log, cmd *exec.Cmd) *Process {
	t.Helper()
	p := &Process{Output: &Log{}, Stdout: &Log{}, t: t, cmd: cmd, exited: make(chan struct{})}
	p.cmd.Env = append(p.cmd.Env, "PATH="+os.Getenv("PATH"), "HOME="+os.Getenv("HOME"))
	p.cmd.Stderr = io.MultiWriter(p.Output, output)
	p.cmd.Stdout = io.MultiWriter(p.cmd.Stderr, p.Stdout)
	require.NoError(t, p.cmd.Start())
	go func() { _ = p.cmd.Wait(); close(p.exited) }()
	t.Cleanup(func() { <-p.exited })
	return p
}

// Expect waits for output that matches, and returns the pattern's first group.
func (p *Process) Expect(pattern string) string {
	p.t.Helper()
	re := regexp.MustCompile(pattern)
	Await(p.t, "output like "+pattern, func() bool { return re.MatchString(p.Output.String()) || p.gone() })
	match := re.FindStringSubmatch(p.Output.String())
	require.NotNil(p.t, match, p.Output.String())
	return match[1]
}

func (p *Process) gone() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

// Signal sends the process a signal.
func (p *Process) Signal(signal syscall.Signal) *Process {
	require.NoError(p.t, p.cmd.Process.Signal(signal))
	return p
}

// Wait is for a process that may run for longer than ExitCode allows.
func (p *Process) Wait() { <-p.exited }

// ExitCode waits for the process to end.
func (p *Process) ExitCode() int {
	p.t.Helper()
	Await(p.t, "the process to end", p.gone)
	return p.cmd.ProcessState.ExitCode()
}

// Command returns the program, and a file that holds the world's settings.
func (w *World) Command() (program, envFile string) {
	w.T.Helper()
	lines := []string{"HTTP_ADDR=127.0.0.1:0"}
	for name, value := range w.Settings {
		lines = append(lines, name+"="+value)
	}
	file := filepath.Join(w.T.TempDir(), "ledgeriq.env")
	require.NoError(w.T, os.WriteFile(file, []byte(strings.Join(lines, "\n")), 0o600))
	if w.Program == "" {
		w.Program = Build(w.T, "cmd/ledgeriq")
	}
	return w.Program, file
}

// Run starts the program with the world's settings.
func (w *World) Run(args ...string) *Process {
	w.T.Helper()
	program, file := w.Command()
	// Only a server's output is a log. Other commands may print a secret because they were asked to.
	output := &Log{}
	if args[0] == "serve" {
		output = w.Log
	}
	return Spawn(w.T, output, exec.CommandContext(w.T.Context(), program, append(args, "--env-file", file)...))
}

// Operate runs a command that must succeed, and returns its JSON.
func (w *World) Operate(args ...string) Reply {
	w.T.Helper()
	p := w.Run(append(args, "--json")...)
	require.Zero(w.T, p.ExitCode(), p.Output.String())
	return Reply{t: w.T, Body: p.Stdout.String()}
}

// Refused runs a command that must fail, and returns what it said.
func (w *World) Refused(args ...string) string {
	w.T.Helper()
	p := w.Run(args...)
	require.NotZero(w.T, p.ExitCode(), p.Output.String())
	return p.Output.String()
}

// Serve runs a replica as a process of its own, and sends all requests to it from now on.
func (w *World) Serve() *Process {
	w.T.Helper()
	p := w.Run("serve")
	w.Balance(p)
	return p
}

// Running waits for a replica to have started its workers or to exit, and reports whether it is there.
func (p *Process) Running() bool {
	Await(p.t, "a replica to start", func() bool {
		return strings.Contains(p.Output.String(), "River client started") || p.gone()
	})
	return !p.gone()
}

// URL waits for a replica to listen.
func (p *Process) URL() string { return "http://" + p.Expect(`"addr":"([^"]+)"`) }

// Balance sends each request from now on to the next of the replicas.
func (w *World) Balance(replicas ...*Process) {
	w.T.Helper()
	var (
		proxies []http.Handler
		turn    atomic.Int64
	)
	for _, replica := range replicas {
		proxies = append(proxies, Proxy(replica.URL()))
	}
	w.Route(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		proxies[int(turn.Add(1))%len(proxies)].ServeHTTP(rw, r)
	}))
}

// Route sends every request from now on to a handler.
func (w *World) Route(to http.Handler) { w.replica.Store(&to) }

// Proxy passes requests on to another process. If that is gone, the connection just breaks.
func Proxy(target string) http.Handler {
	proxy := httputil.NewSingleHostReverseProxy(must(url.Parse(target)))
	proxy.ErrorLog = log.New(io.Discard, "", 0)
	proxy.ErrorHandler = func(http.ResponseWriter, *http.Request, error) { panic(http.ErrAbortHandler) }
	return proxy
}
