package test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestDevsDemoHasAMemberInEachRoleAndIsMadeOnce(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	start := func() (*harness.Process, harness.Visitor) {
		process := harness.Launch(t, &harness.Log{}, "dev", "--demo", "--addr", "localhost:0", "--data-dir", dir)
		return process, harness.NewVisitor(t, process.Expect(`running at (\S+)`))
	}

	process, v := start()
	harness.Await(t, "the first invitation", func() bool { return v.Get("/sandbox/inbox.json").Text("items.1.to") != "" })
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode(), "an interrupted demo is finished by the next run")

	process, v = start()
	password := process.Expect(`Password +(\S+)\n`)
	as := map[string]harness.Visitor{}
	for _, line := range regexp.MustCompile(`(?m)^  ([a-z ]+?) +(\S+@\S+)$`).FindAllStringSubmatch(process.Stdout.String(), -1) {
		role, session := strings.ReplaceAll(line[1], " ", "_"), v.Post(login, JSON{"email": line[2], "password": password})
		as[role] = v.As(session.OK())
		assert.Equal(t, role, as[role].Get("/api/auth/session").OK().Text("role"))
	}
	assert.Len(t, as, len(harness.Spec().Components.Schemas["Role"].Value.Enum))
	me := as["president"]
	assert.NotEmpty(t, me.Get("/api/onboarding/progress").OK().Text("completedAt"))
	assert.Len(t, walk(me, "/api/units?limit=100", "label"), 36)
	assert.NotEmpty(t, me.Get("/api/accounts").OK().Each("items", "name"))
	assert.Subset(t, me.Get("/api/org/audit-log?limit=100").OK().Each("items", "action"),
		[]string{"organization.created", "member.joined"})
	code := regexp.MustCompile(`\b\d{6}\b`).FindString(
		strings.Split(v.Get(process.Expect(`(/sandbox/authenticator\S+)\n`)).OK().Body, "The code is")[1])
	challenge := v.Post(login, JSON{"email": process.Expect(`Sign in as (\S+),`), "password": password}).OK()
	op := v.As(v.Post("/api/auth/mfa/verify", JSON{"mfaToken": challenge.Text("mfaToken"), "token": code}).OK())
	assert.Equal(t, []string{"2900", "1"}, fields(op.Get(console+"/overview").OK(), "mrrCents", "funnel.setUp"))
	as["viewer"].Delete("/api/organizations/" + me.Get(orgPath).Text("id") + "/membership").Want(204)
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())

	process, v = start()
	process.Expect(`(Password)`)
	session := v.Post(login, JSON{"email": "president@maplecourt.example", "password": password}).OK()
	assert.Len(t, session.Value("organizations"), 1)
	assert.Len(t, v.As(session).Get("/api/org/members").OK().Value("items"), len(as)-1)
	assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())
}

func TestDevRegistersTheApplicationThatItRunsAndStopsIt(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	script := filepath.Join(dir, "app.sh")
	require.NoError(t, os.WriteFile(script, []byte(`trap 'echo stopped; exit' INT
		echo "given $CLIENT_ID:$CLIENT_SECRET for $ACCOUNTING_APP_URL on $PORT."; while :; do sleep 1; done`), 0o600))

	for range 2 {
		process := harness.Launch(t, &harness.Log{},
			"dev", "--app", "sh "+script, "--addr", "localhost:0", "--data-dir", filepath.Join(dir, "data"))
		v, port := harness.NewVisitor(t, process.Expect(`running at (\S+)`)), process.Expect(` on (\d+)\.`)
		assert.Equal(t, "http://localhost:"+port, v.Get("/api/contact").OK().Text("accountingAppUrl"))
		v.PostForm("/oauth/token", harness.Form("grant_type", "client_credentials",
			"client_id", process.Expect(`given (\S+):`), "client_secret", process.Expect(`:(\S+) for`))).OK()
		assert.Zero(t, process.Signal(syscall.SIGINT).ExitCode())
		assert.Contains(t, process.Output.String(), "stopped")
	}
}
