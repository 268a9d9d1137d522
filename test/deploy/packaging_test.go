//go:build packaging

package deploy

import (
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestEachWayOfInstallingRunsTheJourneyOutsideTheCheckout(t *testing.T) {
	checkout, outside := harness.Shell(t, ".", "git rev-parse --show-toplevel"), t.TempDir()
	harness.Shell(t, outside, `git clone -q "$CHECKOUT" clone`, "CHECKOUT="+checkout)

	for _, way := range []struct {
		name, script string
		pages        bool
	}{
		{
			"archive", `make -C clone dist PLATFORMS="$(go env GOOS)/$(go env GOARCH)"; mkdir archive; tar -xzf clone/dist/*.tar.gz -C archive --strip-components 1`, true,
		},
		{"make/bin", `make -C clone install PREFIX="$PWD/make"`, true},
		{"go", `export GOBIN="$PWD/go" GOPRIVATE=` + harness.Module +
			` GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$PWD/clone.insteadOf" GIT_CONFIG_VALUE_0=https://` +
			harness.Module + `
			go install ` + harness.Module + `/cmd/ledgeriq@"$(git -C clone rev-parse HEAD)"`, false},
	} {
		t.Run(way.name, func(t *testing.T) {
			harness.Shell(t, outside, way.script)
			if way.name == "archive" {
				described := harness.Shell(t, outside, "git -C clone describe --tags --always")
				assert.Equal(t, described, strings.Fields(harness.Shell(t, outside, "archive/ledgeriq --version"))[1])
			}
			cmd := exec.CommandContext(t.Context(), filepath.Join(outside, way.name, "ledgeriq"), "dev",
				"--addr", "localhost:0")
			cmd.Dir = t.TempDir()
			dev := harness.Spawn(t, &harness.Log{}, cmd)
			url := dev.Expect(`running at (\S+)`)

			v := harness.NewVisitor(t, url)
			harness.Journey(t, v, "buyer@example.com")
			if way.pages {
				t.Log(harness.Shell(t, filepath.Join(checkout, "web"),
					`npm run --silent e2e -- --grep "pricing page to|from its spreadsheets"`, "LEDGERIQ_URL="+url))
			} else {
				assert.Contains(t, v.Get("/").OK().Body, "make")
			}
			assert.Zero(t, dev.Signal(syscall.SIGINT).ExitCode())
		})
	}
}
