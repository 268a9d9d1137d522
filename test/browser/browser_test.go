//go:build e2e

// Package browser runs the Playwright tests in web/e2e. Going through the
// harness means that a browser's requests are checked like any other test's.
package browser

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }

func TestInChromium(t *testing.T) {
	if args := strings.Fields(os.Getenv("E2E_ARGS")); len(args) > 0 {
		runPlaywright(t, args...)
		return
	}
	// Some tests move the sandbox's clock, so those that run side by side need a service each.
	const halfTheTime = `(mail|onboarding|pages)\.spec`
	for _, half := range []string{"grep", "grep-invert"} {
		t.Run(half, func(t *testing.T) {
			t.Parallel()
			runPlaywright(t, "--"+half, halfTheTime, "--output=test-results/"+half)
		})
	}
}

func runPlaywright(t *testing.T, args ...string) {
	w := harness.New(t)
	sendEveryMail(t, w)
	cmd := exec.CommandContext(t.Context(), "npm", append([]string{"run", "--silent", "e2e", "--"}, args...)...)
	cmd.Dir = "../../web"
	cmd.Env = append(os.Environ(), "LEDGERIQ_URL="+w.URL)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	require.NoError(t, cmd.Run())
}
