package harness

import (
	"context"
	"errors"
	"io"
	"log"
	"net/http"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

var binaryDir string

var binary = sync.OnceValues(func() (path string, err error) {
	if binaryDir, err = os.MkdirTemp("", "ledgeriq-bin-"); err != nil {
		return "", err
	}
	path = filepath.Join(binaryDir, "ledgeriq")
	build := exec.CommandContext(context.Background(), "go", "build", "-o", path, "github.com/hoa-ledgeriq/ledgeriq/cmd/ledgeriq")
	if output, err := build.CombinedOutput(); err != nil {
		return "", errors.New(string(output))
	}
	return path, nil
})

// Main runs a package's tests. Call it from TestMain.
func Main(m *testing.M) int {
	defer hushStripeMock()()
	defer func() { _ = os.RemoveAll(binaryDir) }()
	return testdb.Main(m)
}

// Process is a run of the real program.
type Process struct {
	Output *Log
	t      testing.TB
	cmd    *exec.Cmd
	exited chan struct{}
}

// Launch starts the program with no settings in its environment. The end of the test kills it.
func Launch(t testing.TB, output *Log, args ...string) *Process {
	t.Helper()
	path, err := binary()
	require.NoError(t, err)
	p := &Process{Output: &Log{}, t: t, cmd: exec.CommandContext(t.Context(), path, args...), exited: make(chan struct{})}
	p.cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + os.Getenv("HOME")}
	p.cmd.Stdout = io.MultiWriter(p.Output, output)
	p.cmd.Stderr = p.cmd.Stdout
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

// ExitCode waits for the process to end.
func (p *Process) ExitCode() int {
	p.t.Helper()
	Await(p.t, "the process to end", p.gone)
	return p.cmd.ProcessState.ExitCode()
}

// Run starts the program with the world's settings in a file.
func (w *World) Run(args ...string) *Process {
	w.T.Helper()
	lines := []string{"HTTP_ADDR=127.0.0.1:0"}
	for name, value := range w.Settings {
		lines = append(lines, name+"="+value)
	}
	file := filepath.Join(w.T.TempDir(), "ledgeriq.env")
	require.NoError(w.T, os.WriteFile(file, []byte(strings.Join(lines, "\n")), 0o600))
	// Only a server's output is a log. Other commands may print a secret because they were asked to.
	output := &Log{}
	if args[0] == "serve" {
		output = w.Log
	}
	return Launch(w.T, output, append(args, "--env-file", file)...)
}

// Serve runs a replica as a process of its own, and sends all requests to it from now on.
func (w *World) Serve() *Process {
	w.T.Helper()
	p := w.Run("serve")
	w.replica.Store(new(Proxy("http://" + p.Expect(`"addr":"([^"]+)"`))))
	return p
}

// Proxy passes requests on to another process. If that is gone, the connection just breaks.
func Proxy(target string) http.Handler {
	proxy := httputil.NewSingleHostReverseProxy(must(url.Parse(target)))
	proxy.ErrorLog = log.New(io.Discard, "", 0)
	proxy.ErrorHandler = func(http.ResponseWriter, *http.Request, error) { panic(http.ErrAbortHandler) }
	return proxy
}
