//go:build bench

package bench

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// server is a process under load.
type server struct {
	addr, metrics string
	pid           int
	turns         [sessions]atomic.Int64
}

func freePort(b testing.TB) string {
	_, port, _ := net.SplitHostPort(harness.FreeAddr(b))
	return port
}

// start sends the process's log to a file, as a service manager would.
func start(b testing.TB, port string, env []string, program ...string) *server {
	log, err := os.Create(filepath.Join(b.TempDir(), "log"))
	require.NoError(b, err)
	defer log.Close()
	cmd := exec.CommandContext(b.Context(), program[0], program[1:]...)
	env = append(env, "PORT="+port)
	cmd.Env, cmd.Stdout, cmd.Stderr = env, log, log
	require.NoError(b, cmd.Start())
	b.Cleanup(func() {
		_ = cmd.Wait()
		if text, _ := os.ReadFile(log.Name()); b.Failed() {
			b.Logf("%s\n%s", program, text[max(0, len(text)-2000):])
		}
	})
	s := &server{addr: "127.0.0.1:" + port, pid: cmd.Process.Pid}
	harness.Await(b, program[0], func() bool {
		conn, err := net.Dial("tcp", s.addr)
		return err == nil && conn.Close() == nil
	})
	return s
}

func serve(w *harness.World) *server {
	port, metrics := freePort(w.T), "127.0.0.1:"+freePort(w.T)
	env := []string{"HTTP_ADDR=127.0.0.1:" + port, "METRICS_ADDR=" + metrics}
	for name, value := range w.Settings {
		env = append(env, name+"="+value)
	}
	s := start(w.T, port, env, "../bin/ledgeriq", "serve")
	s.metrics = metrics
	return s
}

func serveFloor(w *harness.World) *server {
	hash := harness.Query[string](w, "SELECT password_hash FROM shared.users LIMIT 1")
	env := []string{"DATABASE_URL=" + w.DB.URL, "LIKE_HASH=" + hash}
	return start(w.T, freePort(w.T), env, harness.Build(w.T, "bench/floor"))
}

func serveRival(b testing.TB) (s *server, cookies []string) {
	port := freePort(b)
	env := []string{
		"NODE_ENV=production", "DATABASE_URL=" + testdb.Empty(b).URL, "PORT=" + port, "PASSWORD=" + harness.Password,
		fmt.Sprint("PEOPLE=", sessions),
	}
	seed := exec.Command("node", "rival/built/server.js", "seed")
	seed.Env, seed.Stderr = env, os.Stderr
	output, err := seed.Output()
	require.NoError(b, err)
	cookies = strings.Fields(string(output))
	require.Len(b, cookies, sessions)
	return start(b, port, env, "node", "rival/built/server.js", "serve"), cookies
}

// megabytes reads one figure from Linux's account of a process.
func megabytes(pid any, field string) float64 {
	text, _ := os.ReadFile(fmt.Sprintf("/proc/%v/status", pid))
	match := regexp.MustCompile(`(?m)^` + field + `:\s+(\d+) kB`).FindSubmatch(text)
	if match == nil {
		return 0
	}
	kibibytes, _ := strconv.ParseFloat(string(match[1]), 64)
	return kibibytes * 1024 / 1e6
}

func (s *server) memory(b testing.TB, field string) float64 {
	size := megabytes(s.pid, field)
	require.NotZero(b, size, "memory is read from /proc, so the benchmark needs Linux")
	return size
}

// profiled saves a profile of one more round, if BENCH_PROFILES names a directory.
func (s *server) profiled(b testing.TB, name string, round func() float64) {
	dir := os.Getenv("BENCH_PROFILES")
	if dir == "" {
		return
	}
	done := make(chan float64)
	go func() { done <- round() }()
	s.save(b, fmt.Sprintf("profile?seconds=%.0f", roundTime.Seconds()), filepath.Join(dir, name+".pprof"))
	s.save(b, "heap", filepath.Join(dir, name+"-heap.pprof"))
	<-done
}

func (s *server) save(b testing.TB, kind, path string) {
	response, err := http.Get("http://" + s.metrics + "/debug/pprof/" + kind)
	require.NoError(b, err)
	defer response.Body.Close()
	profile, err := io.ReadAll(response.Body)
	require.NoError(b, err)
	require.NoError(b, os.WriteFile(path, profile, 0o600))
}
