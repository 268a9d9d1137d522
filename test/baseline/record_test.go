//go:build record

package baseline

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// TestRecord builds the commit named, and has that program itself write a database.
func TestRecord(t *testing.T) {
	commit := harness.Shell(t, ".", `git rev-parse --short=7 "$BASELINE_COMMIT^{commit}"`)
	source := build(t, commit)
	w := harness.Prepare(t, testdb.Empty(t))
	// Earlier releases greet with a bare host name.
	w.Inbox.SetRules(inbox.Rules{})
	w.Program = filepath.Join(source, "ledgeriq")
	server := w.Serve()

	session := w.President(president)
	me := w.As(session)
	me.Patch("/api/onboarding/progress", harness.JSON{"step": "profile"}).OK()
	w.Resume(w.SSO("google", president))
	passkey, app := w.NewPasskey().AddTo(me), w.EnrolApp(me)
	w.Exec(strings.ReplaceAll(`INSERT INTO @accounts (number, name, type) VALUES ('0100', 'Café fund', 'asset');
		INSERT INTO @units (label, owner_name) VALUES ('007', 'Unit Owner');
		INSERT INTO @journal_entries (entry_date) VALUES ('2026-01-31');
		INSERT INTO @journal_lines (entry_id, account_id, debit, credit) SELECT e.id, a.id, n, 250 - n FROM @journal_entries e, @accounts a, (VALUES (0), (250)) v (n);
		UPDATE @journal_entries SET posted_at = now()`, "@", me.Get("/api/auth/session").Text("schemaName")+"."))
	if harness.Shell(t, source, `grep -c /api/org/invitations: openapi.yaml || true`) != "0" {
		w.Member(me, "treasurer@example.com", "treasurer")
		w.Invite(me, "invited@example.com", "viewer")
	}

	cancelled := w.Buy(former, "Birch Lane HOA")
	w.Activate(w.LinkToken(former)).OK()
	require.NoError(t, w.Stripe.Cancel(cancelled))
	w.Buy(newcomer, "Cedar Row HOA")
	held := release{
		Migrations:          checksums(t, source),
		RefreshToken:        session.Cookie("ledgeriq_rt").Value,
		AuthenticatorSecret: app.Secret,
		RecoveryCode:        app.RecoveryCodes[0],
		ActivationToken:     w.LinkToken(newcomer), Passkey: passkey.Credential, Authenticator: passkey.Authenticator,
	}

	// One mail is left waiting, with its job.
	w.Inbox.Close()
	w.Visitor().Post("/api/auth/forgot-password", harness.JSON{"email": former}).OK()
	harness.Await(t, "the mail to fail", func() bool {
		return w.Count("shared.email_log WHERE status = 'waiting' AND attempts > 0") == 1
	})
	require.Zero(t, server.Signal(syscall.SIGTERM).ExitCode())
	held.RecordedAt = time.Now().UTC()

	text, err := json.MarshalIndent(held, "", "  ")
	require.NoError(t, err)
	harness.Shell(t, ".", `mkdir -p "$COMMIT"; cp "$SOURCE/openapi.yaml" .; printf '%s\n' "$HELD" > "$COMMIT/held.json"
		pg_dump --inserts --no-owner --no-privileges --file "$SOURCE/dump" "$URL"
		grep -v -E '^(--$|-- (Name:|Data for Name:|PostgreSQL database dump|Dumped )|\\|SET transaction_timeout)' "$SOURCE/dump" |
			sed "s/$(hostname)_20/replica_20/g" > "$COMMIT/database.sql"`,
		"COMMIT="+commit, "SOURCE="+source, "URL="+w.DB.URL, "HELD="+string(text))
}
