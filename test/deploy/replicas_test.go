//go:build deploy

package deploy

import (
	"fmt"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// pgBouncer puts a pooler in transaction mode before a database, with few enough connections that every one is shared.
func pgBouncer(t *testing.T, databaseURL string) string {
	t.Helper()
	program, err := exec.LookPath("pgbouncer")
	if err != nil {
		program, err = exec.LookPath("/usr/sbin/pgbouncer")
	}
	require.NoError(t, err, "install pgbouncer")
	db, err := pgconn.ParseConfig(databaseURL)
	require.NoError(t, err)
	addr := netip.MustParseAddrPort(harness.FreeAddr(t))

	config := filepath.Join(t.TempDir(), "pgbouncer.ini")
	require.NoError(t, os.WriteFile(config, fmt.Appendf(nil, `[databases]
ledgeriq = host=%s port=%d dbname=%s user=%s password='%s'
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %d
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 4
server_round_robin = 1
max_client_conn = 200
`, db.Host, db.Port, db.Database, db.User, db.Password, addr.Port()), 0o600))
	args := []string{config}
	if os.Geteuid() == 0 {
		// It refuses to run as root.
		args = append(args, "-u", "nobody")
	}
	harness.Spawn(t, &harness.Log{}, exec.CommandContext(t.Context(), program, args...)).Expect(`(process up)`)
	return "postgres://ledgeriq@" + addr.String() + "/ledgeriq?sslmode=disable"
}

func TestTheJourneyAcrossThreeReplicasBehindPgBouncer(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.Empty(t))
	w.Settings["DATABASE_URL"] = pgBouncer(t, w.DB.URL)
	replicas := []*harness.Process{w.Run("serve"), w.Run("serve"), w.Run("serve")}
	w.Balance(replicas...)

	address := func(i int) string { return fmt.Sprintf("buyer%d@example.com", i) }
	sessions := harness.Race(6, func(i int) harness.Reply { return harness.Journey(t, w.Visitor(), address(i)) })

	w.Settings["TENANT_MIGRATIONS_DIR"] = t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(w.Settings["TENANT_MIGRATIONS_DIR"], "1_floors.sql"),
		[]byte("-- +goose Up\nALTER TABLE units ADD floor integer;"), 0o600))
	migrate := w.Run("migrate")
	harness.Race(18, func(n int) harness.Reply {
		i := n % len(sessions)
		me := w.As(sessions[i])
		for round := range 15 {
			me.Post("/api/units", harness.JSON{"label": fmt.Sprint(n, "-", round), "ownerEmail": address(i)}).Want(201)
			assert.Equal(t, []string{address(i)}, slices.Compact(me.Get("/api/units").OK().Each("items", "ownerEmail")))
		}
		return harness.Reply{}
	})
	require.Zero(t, migrate.ExitCode(), migrate.Output.String())
	for _, session := range sessions {
		assert.EqualValues(t, 46, w.As(session).Get("/api/org").Value("counts.units"))
	}
	assert.Equal(t, 6, w.Count("information_schema.columns WHERE column_name = 'floor'"))

	w.NewPasskey().AddTo(w.As(sessions[0])).SignIn().OK()
	w.Resume(w.SSO("google", address(0)))
	key := w.Operate("keys", "rotate").Text("keyId")
	assert.Len(t, w.Operate("org", "list").Each("", "id"), 6)
	assert.Empty(t, w.Operate("jobs", "list").Each("", "kind"))
	for _, replica := range replicas {
		harness.AwaitWithin(t, 30*time.Second, "the new key", func() bool {
			return strings.Contains(harness.NewVisitor(t, replica.URL()).Get("/.well-known/jwks.json").Body, key)
		})
		assert.Contains(t, replica.Output.String(), `"path":"/api/units"`)
		assert.NotContains(t, replica.Output.String(), `"level":"ERROR"`)
	}
}
