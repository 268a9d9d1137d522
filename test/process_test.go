package test

import (
	"net"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// Nothing polls here, so it is the rescue of the abandoned job that finishes the work.
func TestAKilledProvisioningFinishesWithinTwoMinutesOfARestart(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.Empty(t))
	first := w.Serve()
	reached, release := w.StallProvisioning()
	w.Pay(buyer, "Maple Court HOA")
	reached()
	first.Signal(syscall.SIGKILL).ExitCode()
	release()
	assert.Zero(t, w.Count("pg_namespace WHERE nspname LIKE 'tenant%'"))

	w.Serve()
	harness.AwaitWithin(t, harness.Rescue, "the activation mail", func() bool {
		return len(w.Inbox.Messages(buyer)) > 0
	})
	assert.Len(t, w.Mail(buyer), 1)
	assertTenants(t, w, 1)
	w.Activate(w.LinkToken(buyer)).OK()
}

func TestServeFinishesWhatItHasBegunWhenAskedToStop(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	process := w.Serve()
	me := w.As(w.President(buyer))
	reached, release := w.StallProvisioning()
	reply := make(chan harness.Reply)
	go func() { reply <- me.Do("PATCH", progress, JSON{"step": "profile"}) }()
	reached()

	process.Signal(syscall.SIGTERM)
	addr := process.Expect(`"addr":"([^"]+)"`)
	harness.Await(t, "the listener to close", func() bool { return !listening(addr) })
	release()
	(<-reply).OK()
	assert.Zero(t, process.ExitCode())
}

func TestServeListsEveryBadSettingAtOnce(t *testing.T) {
	t.Parallel()
	process := harness.Launch(t, &harness.Log{}, "serve")
	assert.Equal(t, 1, process.ExitCode())
	for _, name := range []string{
		"DATABASE_URL", "JWT_SECRET", "INVITE_TOKEN_SECRET", "ENCRYPTION_KEY", "SMTP_URL", "MAIL_FROM",
	} {
		assert.Contains(t, process.Output.String(), name+" is required")
	}
}

func TestHelpAndTheVersionAreGivenHoweverTheyAreAskedFor(t *testing.T) {
	t.Parallel()
	for args, want := range map[string]string{
		"--help":    "Usage: ledgeriq <command>",
		"help":      "Usage: ledgeriq <command>",
		"help org":  "Usage: ledgeriq org <command>",
		"version":   runtime.Version(),
		"--version": runtime.Version(),
	} {
		process := harness.Launch(t, &harness.Log{}, strings.Fields(args)...)
		assert.Zero(t, process.ExitCode(), args)
		assert.Contains(t, process.Stdout.String(), want, args)
	}
}

func TestServeHasNoSandbox(t *testing.T) {
	t.Parallel()
	process := harness.Prepare(t, testdb.New(t)).Serve()
	harness.NewVisitor(t, "http://"+process.Expect(`"addr":"([^"]+)"`)).Get("/sandbox/inbox.json").Want(404)
}

func listening(addr string) bool {
	conn, err := net.Dial("tcp", addr)
	return err == nil && conn.Close() == nil
}

func TestDevKeepsItsDataAcrossRestartsAndLeavesNothingRunning(t *testing.T) {
	t.Parallel()
	dir, addr := filepath.Join(t.TempDir(), "my data"), "localhost:0"
	tuning := filepath.Join(t.TempDir(), "tuning.env")
	require.NoError(t, os.WriteFile(tuning, []byte("BILLING_GRACE_DAYS=3"), 0o600))
	start := func() (process *harness.Process, v harness.Visitor, database string) {
		process = harness.Launch(t, &harness.Log{}, "dev", "--addr", addr, "--data-dir", dir, "--env-file", tuning)
		addr = process.Expect(`running at http://(\S+)`)
		front := httptest.NewServer(harness.Conforming(t, harness.Proxy("http://"+addr)))
		t.Cleanup(front.Close)
		return process, harness.NewVisitor(t, front.URL), process.Expect(`@(127.0.0.1:\d+)/`)
	}

	process, v, database := start()
	checkout := strings.TrimPrefix(v.Post(createCheckout, JSON{"planId": "starter", "email": buyer}).OK().Text("url"),
		"http://"+addr)
	second := harness.Launch(t, &harness.Log{}, "dev", "--addr", "localhost:0", "--data-dir", dir)
	assert.Equal(t, 1, second.ExitCode())
	assert.Contains(t, second.Output.String(), "is in use")
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())
	assert.False(t, listening(database))

	process, v, _ = start()
	v.With("Content-Type", "application/x-www-form-urlencoded").Post(checkout, "method=card").Want(303)
	harness.Await(t, "the mail", func() bool { return v.Get("/sandbox/inbox.json").Text("items.0.link") != "" })
	harness.Await(t, "an event", func() bool {
		return strings.Contains(v.Get("/sandbox/backend").Body, "Answered 200")
	})
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())

	process, v, database = start()
	_, token, _ := strings.Cut(v.Get("/sandbox/inbox.json").Text("items.0.link"), "token=")
	session := v.Post(activate, JSON{"token": token, "password": harness.Password, "fullName": "Board President"}).OK()
	if runtime.GOOS == "linux" {
		process.Signal(syscall.SIGKILL)
	} else {
		process.Signal(syscall.SIGINT)
	}
	harness.Await(t, "PostgreSQL to stop", func() bool { return !listening(database) })

	process, v, _ = start()
	v.As(session).Get(profile).OK()
	saved, err := os.ReadFile(filepath.Join(dir, "ledgeriq.env"))
	require.NoError(t, err)
	assert.Contains(t, string(saved), "BILLING_GRACE_DAYS=3\n")
	harness.Launch(t, &harness.Log{}, "user", "find", "buyer", "--env-file", filepath.Join(dir, "ledgeriq.env")).
		Expect(`(Board President)`)
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())
}

func TestDevServesOnLoopbackOnly(t *testing.T) {
	t.Parallel()
	process := harness.Launch(t, &harness.Log{}, "dev", "--addr", "0.0.0.0:0", "--data-dir", t.TempDir())
	assert.Equal(t, 1, process.ExitCode())
	assert.Contains(t, process.Output.String(), "loopback")
}
