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
	w := harness.New(t)
	sendEveryMail(t, w)
	args := append([]string{"run", "--silent", "e2e", "--"}, strings.Fields(os.Getenv("E2E_ARGS"))...)
	cmd := exec.CommandContext(t.Context(), "npm", args...)
	cmd.Dir = "../../web"
	cmd.Env = append(os.Environ(), "LEDGERIQ_URL="+w.URL)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	require.NoError(t, cmd.Run())
}
