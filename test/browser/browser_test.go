//go:build e2e

// Package browser runs the Playwright tests in web/e2e. Going through the
// harness means that a browser's requests are checked like any other test's.
package browser

import (
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestMain(m *testing.M) { os.Exit(harness.Main(m)) }

func TestInChromium(t *testing.T) {
	if args := strings.Fields(os.Getenv("E2E_ARGS")); len(args) > 0 {
		runPlaywright(t, startEverything(t), args...)
		return
	}
	// Some tests move the sandbox's clock, so those that run side by side need a service each.
	const halfTheTime = `(mail|onboarding|pages|portfolio|tables)\.spec`
	for _, half := range []string{"grep", "grep-invert"} {
		t.Run(half, func(t *testing.T) {
			t.Parallel()
			runPlaywright(t, startEverything(t), "--"+half, halfTheTime, "--output=test-results/"+half)
		})
	}
}

func TestTermsInChromium(t *testing.T) {
	const terms = "https://example.com/terms"
	t.Setenv("TERMS_URL", terms)
	runPlaywright(t, harness.New(t, "TERMS_URL", terms), "--output=test-results/terms")
}

func TestATrialInChromium(t *testing.T) {
	t.Setenv("STRIPE_TRIAL_WITHOUT_CARD", "true")
	w := harness.New(t, "STRIPE_TRIAL_DAYS", "30", "STRIPE_TRIAL_WITHOUT_CARD", "true")
	runPlaywright(t, w, "--output=test-results/trial")
}

func startEverything(t *testing.T) *harness.World {
	w := harness.Prepare(t, testdb.New(t), "STRIPE_INVOICE_DAYS", "30")
	// LedgerIQ is at localhost, so this is another site, to which the browser sends none of our cookies.
	books := "http://" + harness.FreeAddr(t)
	w.Settings["ACCOUNTING_APP_URL"], w.WatchEvery = books, time.Second
	w.Start()
	startExample(t, w, books)
	sendEveryMail(t, w)
	return w
}

func runPlaywright(t *testing.T, w *harness.World, args ...string) {
	cmd := exec.CommandContext(t.Context(), "npm", append([]string{"run", "--silent", "e2e", "--"}, args...)...)
	cmd.Dir = "../../web"
	program, envFile := w.Command()
	cmd.Env = append(os.Environ(), "LEDGERIQ_URL="+w.URL, "LEDGERIQ_PROGRAM="+program, "LEDGERIQ_ENV_FILE="+envFile)
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	require.NoError(t, cmd.Run())
}

func startExample(t *testing.T, w *harness.World, url string) {
	client := w.AddApplication("Example books", "--redirect-uri", url+"/callback", "--post-logout-redirect-uri", url+"/")
	cmd := exec.CommandContext(t.Context(), "node", "../../examples/books/built/server.js")
	cmd.Env = []string{
		"APP_URL=" + w.URL, "ACCOUNTING_APP_URL=" + url, "CLIENT_ID=" + client.ID, "CLIENT_SECRET=" + client.Secret,
	}
	harness.Spawn(t, w.Log, cmd).Expect(`running at (\S+)`)
}
