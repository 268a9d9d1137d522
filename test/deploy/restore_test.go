//go:build deploy

package deploy

import (
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// The restore is read from the guide, so that what it says is what was tried.
func TestTheGuidesBackupRestoresEverything(t *testing.T) {
	t.Parallel()
	restore := regexp.MustCompile(`(?m)^pg_restore .*`).FindString(guide(t))
	require.NotEmpty(t, restore)

	w, dir := harness.Prepare(t, testdb.New(t)), t.TempDir()
	stop := w.Start()
	session := harness.Journey(t, w.Visitor(), "buyer@example.com")
	app := w.EnrolApp(w.As(session))
	schema := w.As(session).Get("/api/auth/session").Text("schemaName")
	w.Exec(strings.ReplaceAll(`INSERT INTO @journal_entries (entry_date) VALUES ('2026-01-31');
		INSERT INTO @journal_lines (entry_id, account_id, debit, credit) SELECT e.id, a.id, n, 250 - n FROM @journal_entries e, @accounts a, (VALUES (0), (250)) v (n);
		UPDATE @journal_entries SET posted_at = now()`, "@", schema+"."))
	lines := w.Count(schema + ".journal_lines")
	// A backup of a live service holds jobs that are marked as running.
	reached, release := w.StallProvisioning()
	w.Pay("during@example.com", "Bought During The Backup")
	reached()
	dump := newBackups(t).take(settingsFor(w.DB))
	release()
	w.Buy("later@example.com", "Bought After The Backup")
	lostLink := w.LinkToken("during@example.com")
	stop()

	w.DB = testdb.Empty(t)
	w.Settings["DATABASE_URL"] = w.DB.URL
	harness.Shell(t, dir, `cp "$DUMP" ledgeriq.dump; `+restore, "DUMP="+dump, "DATABASE_URL="+w.DB.URL)
	w.Operate("migrate")
	assert.Equal(t, 1, w.Count("river.river_job WHERE kind = 'provision' AND state = 'running'"))
	assert.Equal(t, 1, w.Count("pg_namespace WHERE nspname LIKE 'tenant%'"))
	w.Start()

	assert.Equal(t, []string{"007"}, w.As(w.As(session).Post("/api/auth/refresh", nil).OK()).Get("/api/units").OK().
		Each("items", "label"))
	w.Visitor().Post("/api/auth/mfa/verify", harness.JSON{
		"mfaToken": w.Login("buyer@example.com").Text("mfaToken"),
		"token":    app.NextCode(),
	}).OK()
	assert.Equal(t, lines, w.Count(schema+".journal_lines"))
	_, err := w.DB.Pool.Exec(t.Context(), "DELETE FROM "+schema+".journal_entries")
	require.ErrorContains(t, err, "posted journal entry cannot change")

	w.AwaitJobs()
	w.Activate(lostLink).Want(http.StatusBadRequest)
	w.Activate(w.LinkToken("during@example.com")).OK()
	assert.Equal(t, 2, w.Count("pg_namespace WHERE nspname LIKE 'tenant%'"),
		"the purchase that was under way gets one tenant")
	assert.Contains(t, strings.Join(w.Reconcile(), "\n"), "has no signup in this database",
		"a purchase that the backup lacks is raised")
	harness.Journey(t, w.Visitor(), "next@example.com")
}

func TestTheDoctorNoticesARestoreThatStoppedEarly(t *testing.T) {
	t.Parallel()
	w, dir := harness.New(t), t.TempDir()
	w.Buy("buyer@example.com", "Maple Court HOA")
	verdict := func() string { return w.Run("doctor").Expect(`(\S+) +constraints`) }
	assert.Equal(t, "ok", verdict())

	w.Settings["DATABASE_URL"] = testdb.Empty(t).URL
	harness.Shell(t, dir,
		`pg_dump --format=custom "$FROM" | pg_restore --no-owner --section=pre-data --section=data --dbname="$TO"`,
		"FROM="+w.DB.URL, "TO="+w.Settings["DATABASE_URL"])
	assert.Equal(t, "fault", verdict())
}
