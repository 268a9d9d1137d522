package test

import (
	"encoding/json"
	"maps"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func inDays(n int) string { return time.Now().UTC().AddDate(0, 0, n).Format(time.DateOnly) }

func TestAnOperatorSuspendsRestoresAndGrants(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	checkout := w.Buy(buyer, "Maple Court HOA")
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	id := w.Operate("org", "list", "maple").Text("0.id")
	status := func() string { return me.Get(profile).Text("currentOrg.status") }

	assert.Equal(t, "suspended", w.Operate("org", "suspend", "maple court hoa", "--reason", "a private matter").
		Text("status"))
	me.Get(units).Problem(403, "organization_suspended")
	require.NoError(t, w.Stripe.Renew(checkout, stripesim.Card))
	w.Settle()
	assert.Equal(t, []string{id}, w.Operate("org", "list", "--status", "suspended").Each("", "id"),
		"no payment lifts it")
	w.Operate("org", "restore", id)
	history := me.Get(auditLog + "?category=organization").OK()
	assert.Equal(t, []string{"LedgerIQ support", "The association is now active."}, []string{
		history.Text("items.0.actor"), history.Text("items.0.summary"),
	})
	assert.NotContains(t, history.Body, "private")

	assert.Contains(t, w.Refused("org", "grant", id, "--until", inDays(5), "--plan", "enterprise"),
		"Change it in Stripe")
	require.NoError(t, w.Stripe.Cancel(checkout))
	w.Settle()
	assert.Contains(t, w.Refused("org", "restore", id), "grant it access")
	assert.Contains(t, w.Refused("org", "grant", id, "--until", "2020-01-01"), "a later date")
	assert.Contains(t, w.Refused("org", "grant", id), "give --until=DATE, or --revoke")
	w.Operate("org", "grant", id, "--until", inDays(5), "--plan", "enterprise")
	w.Webhook(strings.Replace(w.Event("customer.subscription.deleted"), `"evt_`, `"evt_again`, 1)).OK()
	w.Settle()
	assert.Equal(t, []string{"active", "enterprise"}, []string{status(), me.Get(orgPath).Text("plan")},
		"no sync undoes it")
	require.NoError(t, w.Stripe.Advance(6*24*time.Hour))
	assert.Equal(t, "archived", status())

	log := w.Operate("log")
	assert.Equal(t, []string{"org restore", "org suspend"}, log.Each("", "command")[1:])
	assert.Regexp(t, `^org grant --until \d{4}-\d\d-\d\d --plan enterprise$`, log.Text("0.command"))
	assert.Equal(t, "a private matter", log.Text("2.reason"))
	table := w.Run("org", "show", id)
	require.Zero(t, table.ExitCode())
	assert.Regexp(t,
		`(?s)NAME +Maple Court HOA\n.*MEMBERS\nID +EMAIL.*buyer@example.com +Board President +yes +no +president`,
		table.Output.String())
}

func TestAnOrganisationMadeWithoutStripeWorksAndCanLaterSubscribe(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	assert.Contains(t, w.Refused("org", "create", "--name", " ", "--email", "nobody", "--until", inDays(1)),
		"Enter a name. Enter an email")
	w.Operate("org", "create", "--name", "Pilot HOA", "--email", buyer, "--plan", "professional", "--until", inDays(1))
	assertTenants(t, w, 1)
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	me.Post(units, JSON{"label": "1"}).Want(201)
	assert.Equal(t, inDays(1)+"T23:59:59Z", me.Get("/api/billing/subscription").OK().Text("grantedUntil"))
	assert.Empty(t, w.Reconcile())
	me.Delete(profile).Problem(409, "last_president")

	w.Operate("org", "grant", "Pilot HOA", "--revoke")
	me.Get(units).Problem(403, "organization_suspended")
	assert.Equal(t, []string{"Free access to LedgerIQ for “Pilot HOA” has ended"}, w.Subjects(buyer)[2:])
	ended := me.Get("/api/billing/subscription").OK()
	assert.Equal(t, []any{nil, nil}, []any{ended.Value("currentPeriodEnd"), ended.Value("endedAt")},
		"the page knows by these that it never subscribed")
	require.NoError(t, w.Stripe.Pay(path.Base(me.Post("/api/billing/resubscribe", JSON{"planId": "starter"}).OK().
		Text("url")), buyer, stripesim.Card))
	w.Settle()
	assert.Equal(t, []string{"1"}, me.Get(units).OK().Each("items", "label"))
	assert.Equal(t, "starter", me.Get(orgPath).Text("plan"))
}

func TestOnlyAnArchivedOrganisationIsPurgedAndOnlyWhenNamed(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	checkout := w.Buy(buyer, "Birch Lane HOA")
	me, neighbour := w.As(w.Activate(w.LinkToken(buyer)).OK()), w.As(w.President(person))
	post(w, me, me.Post(units, JSON{"label": "007"}).Text("id"))
	w.Invite(me, "other@example.com", "viewer")
	id, schema := me.Get(orgPath).Text("id"), schemaOf(me)
	purge := []string{"org", "purge", id, "--confirm", "Birch Lane HOA"}
	assert.Contains(t, w.Refused(purge...), "Only an archived")

	require.NoError(t, w.Stripe.Cancel(checkout))
	w.Settle()
	renewal := path.Base(me.Post("/api/billing/resubscribe", JSON{"planId": "starter"}).OK().Text("url"))
	assert.Contains(t, w.Refused(purge...), "begun to pay")
	require.NoError(t, w.Stripe.Expire(renewal))
	w.Settle()
	assert.Contains(t, w.Refused("org", "purge", id), "nothing was deleted")

	file := filepath.Join(t.TempDir(), "export.zip")
	w.Operate("org", "export", id, file)
	content, err := os.ReadFile(file)
	require.NoError(t, err)
	assert.Contains(t, unzip(t, string(content))["units.csv"], "007")
	assert.Contains(t, w.Refused("org", "export", id, file), "exists")

	w.Operate(purge...)
	assert.Zero(t, w.Count("pg_namespace WHERE nspname = $1", schema))
	w.Webhook(strings.Replace(w.Event("customer.subscription.deleted"), `"evt_`, `"evt_again`, 1)).OK()
	assert.Empty(t, w.Reconcile(), "nothing builds it again")
	assert.Equal(t, 1, w.Count("shared.organizations"))
	assert.Empty(t, w.Login(buyer).OK().Value("organizations"))
	neighbour.Get(units).OK()
	assert.Equal(t, "Birch Lane HOA ("+id+")", w.Operate("log").Text("0.subject"))
}

func TestAMistypedBuyerIsMovedAndTheStrangersLinkDies(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Buy("buyre@example.com", "Maple Court HOA")
	w.Operate("user", "resend-activation", "buyre@example.com")
	require.Len(t, w.Mail("buyre@example.com"), 2)
	strangers := w.LinkToken("buyre@example.com")

	w.Operate("user", "correct-email", "buyre@example.com", buyer)
	w.Activate(strangers).Problem(400, "link_invalid")
	assert.Equal(t, "president", w.Activate(w.LinkToken(buyer)).OK().Text("currentOrg.role"))
	assert.Contains(t, w.Refused("user", "correct-email", buyer, person), "has been activated")
	assert.Contains(t, w.Refused("user", "end-sessions", "buyre@example.com"), "Nobody has that address")

	checkout := w.Checkout("starter", "", "No Address HOA")
	require.NoError(t, w.Stripe.Pay(checkout, "someone@nowhere", stripesim.Card))
	w.Settle()
	assert.Equal(t, "no_buyer_address", w.Operate("alerts").Text("0.kind"))
	w.Operate("signup", "set-email", w.Operate("signup", "list").Text("0.id"), person)
	assert.Equal(t, "No Address HOA", w.Activate(w.LinkToken(person)).OK().Text("currentOrg.name"))
}

func TestAnOperatorGetsPeopleBackInAndOut(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	member := w.As(w.Member(me, person, "viewer"))
	w.EnrolApp(me)
	found := w.Operate("user", "find", "BUYER")
	assert.Equal(t, []any{true, 1.0, "president"}, []any{
		found.Value("0.mfa"), found.Value("0.sessions"), found.Value("0.organizations.0.role"),
	})

	w.Operate("user", "reset-mfa", buyer)
	me.Get(profile).Want(401)
	me = w.As(w.Login(buyer).OK())
	assert.EqualValues(t, 0, me.Get(mfaStatus).OK().Value("recoveryCodesRemaining"))
	assert.Contains(t, w.Subjects(buyer), "Your two-step verification was reset")
	w.Operate("user", "end-sessions", buyer)
	me.Get(profile).Want(401)

	assert.NotContains(t, w.Refused("user", "delete", "nobody@example.com"), "To go on", "there is nothing to confirm")
	remove := []string{"user", "delete", buyer, "--confirm", buyer}
	assert.Contains(t, w.Refused(remove...), "last president")
	assert.Contains(t, w.Refused("user", "delete", buyer), "last president", "before it asks")
	assert.Contains(t, w.Refused("user", "delete", buyer, "--erase"), "last president", "before it asks")
	w.Operate("org", "appoint", "Maple Court HOA", person)
	history := w.Count("shared.audit_log")
	assert.Contains(t, w.Refused("user", "delete", buyer, "--confirm", "other"), "nothing was deleted")
	assert.Len(t, member.Get(members).OK().Each("items", "role"), 2)
	assert.Equal(t, history, w.Count("shared.audit_log"))
	w.Operate(remove...)
	w.Login(buyer).Want(401)
	assert.Equal(t, []string{"president"}, member.Get(members).OK().Each("items", "role"))

	w.Operate("org", "appoint", "Maple Court HOA", "new@example.com")
	assert.Equal(t, "president", w.Activate(w.LinkToken("new@example.com")).OK().Text("currentOrg.role"))
}

func TestFailedJobsAndMailAreListedAndRetried(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	working := w.Settings["SMTP_URL"]
	closed := httptest.NewServer(nil)
	closed.Close()
	w.Settings["SMTP_URL"] = strings.Replace(closed.URL, "http", "smtp", 1)
	stop := w.Start()
	w.Pay(buyer, "Maple Court HOA")
	harness.Await(t, "the mail to fail", func() bool {
		return w.Count("river.river_job WHERE errors IS NOT NULL AND state <> 'running'") > 0
	})
	stop()
	w.Exec("UPDATE river.river_job SET state = 'discarded', finalized_at = now(), " +
		"max_attempts = attempt WHERE errors IS NOT NULL; UPDATE shared.email_log SET status = 'failed'")
	w.Settings["SMTP_URL"] = working
	w.Start()

	jobs, mail := w.Operate("jobs", "list"), w.Operate("mail", "list", "--failed")
	assert.Equal(t, []any{"deliver_mail", nil}, []any{jobs.Value("0.kind"), jobs.Value("0.nextTry")})
	assert.Contains(t, mail.Text("0.lastError"), "refused")
	assert.NotContains(t, mail.Body, "token=")
	assert.Contains(t, w.Refused("jobs", "retry", "1"), "not among those that have failed")

	w.Operate("mail", "retry", mail.Text("0.id"))
	w.Operate("jobs", "retry", "--all")
	assert.Len(t, w.Mail(buyer), 1)
	w.Activate(w.LinkToken(buyer)).OK()
	assert.Empty(t, w.Operate("jobs", "list").Each("", "kind"))
	assert.Contains(t, w.Refused("mail", "retry", mail.Text("0.id")), "No unsent mail")
}

func TestRotatingKeysSignsNobodyOutAndFreesTheOldEncryptionKey(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	stop := w.Start()
	before := w.President(buyer)
	app := w.EnrolApp(w.As(before))
	restart := func() { stop(); stop = w.Start() }
	kid := func(session harness.Reply) string { return strings.Split(session.Text("accessToken"), ".")[0] }

	const next = "the-next-encryption-key-that-the-tests-use"
	w.Settings["ENCRYPTION_KEY"] = next + "," + w.Settings["ENCRYPTION_KEY"]
	assert.Contains(t, w.Run("doctor").Expect(`(?s)(encryption key.*?\n.*?\n)`), "keys rotate")
	assert.EqualValues(t, 2, w.Operate("keys", "rotate").Value("secretsResealed"))
	w.StopClock()
	w.Settings["ENCRYPTION_KEY"] = next
	restart()
	assert.Len(t, w.Visitor().Get("/.well-known/jwks.json").Each("keys", "kid"), 2)
	// Some verifiers keep the keys for two hours, and do not look again for one that they have not seen.
	w.Advance(150 * time.Minute)
	between := w.As(before).Post(refresh, nil).OK()
	assert.Equal(t, kid(before), kid(between), "the new key is published before it signs")

	w.Advance(31 * time.Minute)
	after := w.As(between).Post(refresh, nil).OK()
	assert.NotEqual(t, kid(before), kid(after))
	w.As(between).Get(profile).OK()
	w.As(after).Get(profile).OK()
	verify(w, w.Login(buyer), app.NextCode()).OK()

	w.Advance(3 * time.Hour)
	restart()
	harness.Await(t, "the old key to go", func() bool { return w.Count("shared.signing_keys") == 1 })
	w.As(w.As(after).Post(refresh, nil).OK()).Get(profile).OK()
}

func TestTheDoctorNamesEachFaultAndItsMend(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	examine := func() (faults map[string]string) {
		p := w.Run("doctor", "--json")
		code := p.ExitCode()
		var findings []struct{ Verdict, Subject, Detail, Mend string }
		require.NoError(t, json.Unmarshal([]byte(p.Stdout.String()), &findings), p.Output.String())
		faults = map[string]string{}
		for _, finding := range findings {
			if assert.Equal(t, finding.Verdict != "ok", finding.Mend != "", finding); finding.Verdict == "fault" {
				faults[finding.Subject] = finding.Detail
			}
		}
		assert.Equal(t, min(len(faults), 1), code)
		assert.NotContains(t, p.Output.String(), "hunter2")
		return faults
	}
	assert.ElementsMatch(t, []string{"stripe endpoint", "stripe portal"}, slices.Collect(maps.Keys(examine())))
	assert.Zero(t, w.StripeAPI.Writes())
	w.Settings["STRIPE_PORTAL_CONFIGURATION_ID"] = w.Run("stripe", "setup").
		Expect(`CONFIGURATION_ID=(\S+)\n(?s:.*)WEBHOOK`)
	assert.Empty(t, examine())

	closed := httptest.NewServer(nil)
	closed.Close()
	good := maps.Clone(w.Settings)
	maps.Copy(w.Settings, map[string]string{
		"SMTP_URL":                strings.Replace(closed.URL, "http://", "smtp://user:hunter2@", 1),
		"STRIPE_STARTER_PRICE_ID": "price_gone",
		"GOOGLE_CLIENT_SECRET":    "hunter2",
		"AZURE_AUTHORITY_URL":     closed.URL,
		"WEBAUTHN_RP_ORIGIN":      "https://elsewhere.example.com",
		"ENCRYPTION_KEY":          strings.Repeat("hunter2", 5),
		"TENANT_MIGRATIONS_DIR":   migrationsDir(t, "1_budgets.sql", budgets),
	})
	assert.ElementsMatch(t, []string{
		"mail", "stripe price", "stripe portal", "google", "microsoft", "passkeys", "encryption key", "migrations",
	}, slices.Collect(maps.Keys(examine())))

	w.Settings = good
	w.Settings["DATABASE_URL"] = strings.Replace(closed.URL, "http://", "postgres://user:hunter2@", 1)
	assert.Contains(t, examine()["database"], "refused")
	w.Settings["JWT_SECRET"] = "hunter2"
	assert.Contains(t, examine()["settings"], "JWT_SECRET")
}
