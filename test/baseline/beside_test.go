//go:build upgrade

package baseline

import (
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// lastRelease is built from the repository's history, which a shallow clone lacks.
const lastRelease = "f32459f"

// upgrade is a service in the middle of a rolling restart: the last release made its database, and still leads.
type upgrade struct {
	*harness.World
	old            *harness.Process
	oldProgram     string
	me             harness.Visitor
	checkout, name string
}

func beginUpgrade(t *testing.T, oldProgram string) *upgrade {
	u := &upgrade{
		World:      harness.Prepare(t, testdb.Empty(t), "OPERATOR_EMAIL", "operator@example.com"),
		oldProgram: oldProgram,
		name:       "Maple Court HOA",
	}
	// The last release greets with a bare host name.
	u.Inbox.SetRules(inbox.Rules{})
	u.Program = oldProgram
	u.old = u.Serve()
	u.Program = ""
	u.checkout = u.Buy(president, u.name)
	u.me = u.As(u.Activate(u.LinkToken(president)).OK())
	return u
}

func TestBesideTheLastRelease(t *testing.T) {
	oldProgram := filepath.Join(build(t, lastRelease), "ledgeriq")
	for name, run := range map[string]func(*testing.T, *upgrade){
		"both serve the migrated database":                       bothServe,
		"both serve under load, with every newer feature in use": rollingRestart,
		"it loses no newer job or mail":                          nothingNewerIsLost,
		"a shared migration holds up no request":                 migrationGivesWay,
		"it honours a corrected address":                         correctionHolds,
		"a debt that it overlooked is found":                     hiddenDebtIsFound,
		"what it stored wrongly is put right":                    storedFaultsAreMended,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			run(t, beginUpgrade(t, oldProgram))
		})
	}
}

func bothServe(t *testing.T, u *upgrade) {
	current := u.Serve()
	u.Operate("migrate")
	for i, replicas := range [][]*harness.Process{{u.old, current}, {current, u.old}, {u.old}} {
		u.Balance(replicas...)
		harness.Journey(t, u.Visitor(), fmt.Sprint(i, newcomer))
	}

	// It can also be restarted, or gone back to, and its commands still work.
	require.Zero(t, current.Signal(syscall.SIGTERM).ExitCode())
	require.Zero(t, u.old.Signal(syscall.SIGTERM).ExitCode())
	u.Program = u.oldProgram
	u.Serve()
	harness.Journey(t, u.Visitor(), former)
	require.NoError(t, u.Stripe.Dispute(u.checkout))
	u.Settle()
	u.Operate("stripe", "reconcile")
	assert.Equal(t, []string{"dispute"}, u.Operate("alerts").Each("", "kind"))
}

func nothingNewerIsLost(t *testing.T, u *upgrade) {
	const unfinished = "river.river_job WHERE finalized_at IS NULL"
	u.Balance(u.Run("serve", "--only=http"))
	u.me.Post("/api/org/invitations", harness.JSON{"email": newcomer, "role": "treasurer"}).Want(201)
	require.NoError(t, u.Stripe.Cancel(u.checkout))
	_, err := u.Stripe.Remake(u.checkout, stripesim.PriceEnterprise, stripesim.Card, 0)
	require.NoError(t, err)
	harness.Await(t, "the last release to do all that it knows", func() bool {
		return u.Delivered() && u.Count(unfinished+" AND queue IN ('default', 'billing', 'mail', 'webhooks')") == 0
	})
	assert.Len(t, u.Inbox.Messages(newcomer), 1)
	assert.Positive(t, u.Count(unfinished+" AND kind = 'deliver_mail'"))
	assert.Zero(t, u.Count("river.river_job WHERE errors IS NOT NULL"))

	// As if a current replica had died at these. The leader finds them abandoned, and does not know their kind.
	u.Exec("UPDATE river.river_job SET state = 'running', attempt = 1, " +
		"attempted_at = now() - interval '1 hour' WHERE kind = 'adopt_subscription'")
	harness.AwaitWithin(t, harness.Rescue, "the leader to discard them", func() bool {
		return u.Count("river.river_job WHERE kind = 'adopt_subscription' AND state <> 'discarded'") == 0
	})

	u.Serve()
	harness.Await(t, "the adoption", func() bool {
		return u.me.Get("/api/billing/subscription").Text("plan") == "enterprise"
	})
	assert.Contains(t, u.Subjects(president), "Please check the new treasurer of “Maple Court HOA” on LedgerIQ")
}

func correctionHolds(t *testing.T, u *upgrade) {
	const mistyped = "mistyped@example.com"
	u.Balance(u.Run("serve", "--only=http"))
	opened := u.Visitor().
		Post("/api/billing/create-checkout-session", harness.JSON{"planId": "starter", "email": mistyped}).OK()
	id := path.Base(opened.Text("url"))
	require.NoError(t, u.Stripe.Pay(id, mistyped, stripesim.BankDebit))
	browser := u.Visitor().With("Cookie", "ledgeriq_checkout="+opened.Cookie("ledgeriq_checkout").Value)
	browser.Post("/api/billing/correct-email", harness.JSON{"sessionId": id, "email": newcomer}).OK()
	require.NoError(t, u.Stripe.SettleDebit(id))
	u.Settle()
	assert.Empty(t, u.Inbox.Messages(mistyped))
	u.Activate(u.LinkToken(newcomer)).OK()
}

func migrationGivesWay(t *testing.T, u *upgrade) {
	reader, err := u.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = reader.Rollback(t.Context()) }()
	_, err = reader.Exec(t.Context(), "SELECT FROM shared.signups")
	require.NoError(t, err)

	migrate := u.Run("migrate")
	harness.Await(t, "the migration to wait", func() bool {
		return u.Count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") > 0
	})
	u.President(newcomer)
	require.NoError(t, reader.Rollback(t.Context()))
	assert.Zero(t, migrate.ExitCode(), migrate.Output.String())
}

func storedFaultsAreMended(t *testing.T, u *upgrade) {
	const hidden = "\u200b"
	u.Register(hidden + former).OK()
	u.me.Post("/api/units", harness.JSON{"label": "1", "ownerEmail": "owner" + hidden + "@example.com"}).Want(201)
	u.me.Post("/api/org/invitations", harness.JSON{"email": hidden + "guest@example.com", "role": "viewer"}).Want(201)
	stale := u.Invite(u.me, newcomer, "viewer")
	u.Program = u.oldProgram
	u.Operate("org", "appoint", u.name, newcomer)
	u.me.Delete("/api/org/members/" + u.Activate(u.LinkToken(newcomer)).OK().Text("user.id")).Want(204)
	require.NoError(t, errors.Join(u.Stripe.Refund(u.checkout), u.Stripe.FailToFinalize(u.checkout)))
	u.Settle()

	u.Program = ""
	require.Zero(t, u.old.Signal(syscall.SIGTERM).ExitCode())
	u.Operate("migrate")
	u.Start()
	assert.Equal(t, []string{"invoice_not_issued", "refund"}, u.Watch())
	u.Login(former).OK()
	assert.Equal(t, []string{"owner@example.com"}, u.me.Get("/api/units").Each("items", "ownerEmail"))
	assert.Equal(t, []string{"guest@example.com"}, u.me.Get("/api/org/invitations").Each("items", "email"))
	u.As(u.Login(newcomer)).Post("/api/invitations/accept", harness.JSON{"token": stale}).Problem(400, "link_invalid")
	require.NoError(t, u.Stripe.Finalize(u.checkout, stripesim.Card))
	u.Settle()
	assert.Equal(t, []string{"refund"}, u.OpenAlerts())
}

func hiddenDebtIsFound(t *testing.T, u *upgrade) {
	require.NoError(t, errors.Join(
		u.Stripe.ChangePrice(u.checkout, stripesim.PriceEnterprise),
		u.Stripe.Renew(u.checkout, stripesim.DeclinedCard),
		u.Stripe.ChangePrice(u.checkout, stripesim.PriceStarter),
	))
	u.Settle()
	require.Equal(t, "active", u.me.Get("/api/billing/subscription").Text("status"))

	require.Zero(t, u.old.Signal(syscall.SIGTERM).ExitCode())
	u.Start()
	u.Reconcile()
	assert.Equal(t, "past_due", u.me.Get("/api/billing/subscription").Text("status"))
}
