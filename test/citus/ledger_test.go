//go:build citus

package citus

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// breaches each break one rule of a ledger that has one posted entry.
var breaches = []string{
	`INSERT INTO journal_entries (entry_date) VALUES ('2026-01-31')`,
	draftEntry + `; UPDATE journal_lines SET debit = 2 WHERE debit > 0 AND entry_id IN
		(SELECT id FROM journal_entries WHERE posted_at IS NULL)`,
	draftEntry + `; DELETE FROM journal_lines WHERE entry_id IN (SELECT id FROM journal_entries WHERE posted_at IS NULL)`,
	draftEntry + `; UPDATE journal_lines SET debit = 1, credit = 1 WHERE entry_id IN
		(SELECT id FROM journal_entries WHERE posted_at IS NULL)`,
	`INSERT INTO journal_lines (entry_id, account_id, debit) SELECT entry_id, account_id, 1 FROM journal_lines
		RETURNING id`,
	`UPDATE journal_lines SET memo = 'changed'`,
	`DELETE FROM journal_lines`,
	`UPDATE journal_entries SET posted_at = NULL`,
	`DELETE FROM journal_entries`,
	`INSERT INTO journal_entries (entry_date, reverses_entry_id) SELECT entry_date, e.id FROM journal_entries e, accounts
		RETURNING id`,
	`UPDATE accounts SET fund = 'reserve'`,
	`DELETE FROM accounts`,
	`UPDATE accounts SET number = '0100'`,
	`UPDATE accounts SET number = NULL, name = 'Same'`,
	`UPDATE accounts SET parent_id = id`,
	`UPDATE accounts SET parent_id = (SELECT id FROM accounts WHERE type = 'asset') WHERE type = 'income'`,
	`INSERT INTO units (label) VALUES ('12a'), ('12A')`,
	`INSERT INTO unit_former_owners (unit_id, sold_on) VALUES (gen_random_uuid(), '2026-01-31')`,
}

// A truncation takes its locks on every node, and so fails sooner while one is down.
var truncations = []string{`TRUNCATE journal_entries CASCADE`, `TRUNCATE journal_lines`}

var shardOrID = regexp.MustCompile(`_\d{6,}|[0-9a-f-]{36}`)

// refusals tries each breach, and returns what the database said.
func (c *cluster) refusals(of tenant, breaches []string) (said []string) {
	// An entry's balance is checked at the commit. Citus then gives the worker's reason as a warning, and fails.
	var warning *pgconn.Notice
	config := c.DB.Pool.Config()
	config.ConnConfig.OnNotice = func(_ *pgconn.PgConn, notice *pgconn.Notice) {
		if strings.HasPrefix(notice.Code, "23") {
			warning = notice
		}
	}
	pool, err := pgxpool.NewWithConfig(c.T.Context(), config)
	require.NoError(c.T, err)
	defer pool.Close()
	for _, breach := range breaches {
		warning = nil
		refusal, refused := errors.AsType[*pgconn.PgError](inTenant(c.T.Context(), pool, of, breach))
		require.True(c.T, refused, breach)
		refusal = cmp.Or((*pgconn.PgError)(warning), refusal)
		require.Equal(c.T, "23", refusal.Code[:2], "%s: %v", breach, refusal)
		said = append(said, refusal.Code+" "+shardOrID.ReplaceAllString(refusal.Message, ""))
	}
	assert.Equal(c.T, []int{1, 2}, []int{c.Count(of.schema + ".journal_entries"), c.Count(of.schema + ".journal_lines")})
	return said
}

func TestEveryRuleOfTheLedgerHoldsOnAWorkerAsOnOneServer(t *testing.T) {
	c := newCluster(t, "DISTRIBUTE_TENANTS", "false")
	alder := c.buy("Alder")
	c.write(alder, addAccounts, draftEntry, postEntry)
	all := slices.Concat(breaches, truncations)
	want := c.refusals(alder, all)

	c.Operate("distribute")
	assert.Equal(t, want, c.refusals(alder, all))
	require.NoError(t, c.move(alder))
	assert.Equal(t, want, c.refusals(alder, all))
	c.workers[1-c.workerOf(alder)].down()
	assert.Equal(t, want[:len(breaches)], c.refusals(alder, breaches))
	assert.Error(t, inTenant(t.Context(), c.DB.Pool, alder, truncations[0]))
	c.write(alder, draftEntry, postEntry)

	const accounts, units = "/api/accounts", "/api/units"
	alder.Post(accounts, harness.JSON{"number": "0100", "name": "Other", "type": "asset"}).
		Problem(409, "account_number_taken")
	alder.Post(accounts, harness.JSON{"name": "Roofs", "type": "expense"}).Want(201)
	alder.Post(accounts, harness.JSON{"name": "ROOFS", "type": "expense"}).Problem(409, "account_name_taken")
	cash := accounts + "/" + alder.Get(accounts).Text("items.0.id")
	alder.Patch(cash, harness.JSON{"fund": "reserve"}).Problem(409, "account_in_use")
	alder.Delete(cash).Problem(409, "account_in_use")
	alder.Post(units, harness.JSON{"label": "b2"}).Want(201)
	alder.Post(units, harness.JSON{"label": "B2"}).Problem(409, "unit_label_taken")
}

func TestAWaitForARowOnAWorkerEnds(t *testing.T) {
	c := newCluster(t)
	alder := c.buy("Alder")
	c.Settle()
	unit := "/api/units/" + alder.Post("/api/units", harness.JSON{"label": "1"}).Want(201).Text("id")
	holder, err := c.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = holder.Rollback(t.Context()) }()
	_, err = holder.Exec(t.Context(), "UPDATE "+alder.schema+".units SET address = 'held'")
	require.NoError(t, err)

	alder.Patch(unit, harness.JSON{"label": "2"}).Problem(503, "unavailable")
}

func TestAChangeAndItsHistoryCommitInTwoPhases(t *testing.T) {
	c := newCluster(t)
	alder := c.buy("Alder")
	c.Settle()
	unit := "/api/units/" + alder.Post("/api/units", harness.JSON{"label": "1"}).Want(201).Text("id")
	const logged = "SELECT coalesce(array_agg(gid), '{}') FROM pg_dist_transaction"
	for _, change := range []func(label string){
		func(label string) { alder.Post("/api/units", harness.JSON{"label": label}).Want(201) },
		func(label string) { alder.Patch(unit, harness.JSON{"address": label}).OK() },
		func(label string) {
			c.addMigration("0000"+label+"_rows.sql", "-- +goose Up\nUPDATE units SET owner_name = 'Filled in';")
			c.Operate("migrate")
		},
	} {
		// Citus clears its log of such commits now and then, so one look can come too late.
		assert.True(t, slices.ContainsFunc([]string{"2", "3"}, func(label string) bool {
			var before, after []string
			require.NoError(t, c.admin.QueryRow(t.Context(), logged).Scan(&before))
			change(label)
			require.NoError(t, c.admin.QueryRow(t.Context(), logged).Scan(&after))
			return slices.ContainsFunc(after, func(gid string) bool { return !slices.Contains(before, gid) })
		}))
	}
}
