//go:build bench

package bench

import (
	"bytes"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// BenchmarkFirstRun compares the last commit with the last release. It downloads their dependencies.
func BenchmarkFirstRun(b *testing.B) {
	release, now := firstRun(b, "f32459f"), firstRun(b, "HEAD")
	report("`make run` on a fresh clone with empty caches, to f32459f", 100*now/release, atMost(75, "%"),
		"%.0f s and %.0f s", now, release)
}

// firstRun returns the seconds from `make run` until the service is ready.
func firstRun(b *testing.B, commit string) float64 {
	dir, addr := b.TempDir(), harness.FreeAddr(b)
	harness.Shell(b, "..", `git archive --prefix clone/ "$COMMIT" | tar -x -C "$DIR"`, "COMMIT="+commit, "DIR="+dir)
	// Run as root, `dev` starts PostgreSQL as another user, who must be able to reach its folder.
	require.NoError(b, os.Chmod(filepath.Dir(dir), 0o755))

	run := exec.Command("make", "run", "ARGS=--addr "+addr)
	var output bytes.Buffer
	run.Stdout, run.Stderr = &output, &output
	run.Dir, run.SysProcAttr = filepath.Join(dir, "clone"), &syscall.SysProcAttr{Setpgid: true}
	// The settings of the make that started this are cleared.
	run.Env = append(os.Environ(), "GOFLAGS=-modcacherw", "CGO_ENABLED=", "MAKEFLAGS=", "MAKELEVEL=",
		"GOCACHE="+dir+"/build", "GOMODCACHE="+dir+"/modules", "npm_config_cache="+dir+"/npm")
	started := time.Now()
	require.NoError(b, run.Start())
	defer func() {
		_ = syscall.Kill(-run.Process.Pid, syscall.SIGINT)
		if _ = run.Wait(); b.Failed() {
			b.Log(&output)
		}
	}()
	harness.AwaitWithin(b, 15*time.Minute, "the service", func() bool {
		response, err := http.Get("http://" + addr + "/readyz")
		return err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
	})
	return time.Since(started).Seconds()
}
