package postgres_test

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// books returns a function that runs statements in one transaction and names the constraint that
// refused them. @ stands for the schema, so the triggers get no help from the caller's search_path.
func books(t *testing.T) (refusedBy func(sql string) string) {
	t.Helper()
	db := testdb.New(t)
	names := strings.NewReplacer("@", createTenant(t, db)+".",
		":cash", "'00000000-0000-0000-0000-00000000000a'", ":dues", "'00000000-0000-0000-0000-00000000000b'",
		":entry", "'00000000-0000-0000-0000-00000000000c'", ":other", "'00000000-0000-0000-0000-00000000000d'")
	refusedBy = func(sql string) string {
		_, err := db.Pool.Exec(t.Context(), names.Replace(sql))
		if refusal, ok := errors.AsType[*pgconn.PgError](err); ok {
			return cmp.Or(refusal.ConstraintName, refusal.Message)
		}
		require.NoError(t, err)
		return ""
	}
	require.Empty(t,
		refusedBy(`INSERT INTO @accounts (id, number, name, type) VALUES (:cash, '0100', 'Cash', 'asset'), (:dues, '4000', 'Dues', 'income')`))
	return refusedBy
}

const newEntry = `INSERT INTO @journal_entries (id, entry_date) VALUES (:entry, '2026-01-31');`

func line(debit, credit any) string {
	return fmt.Sprintf(
		`INSERT INTO @journal_lines (entry_id, account_id, debit, credit) VALUES (:entry, :cash, %v, %v);`,
		debit, credit)
}

func TestAnEntryCommitsExactlyWhenItsLinesBalance(t *testing.T) {
	t.Parallel()
	refusedBy := books(t)
	cents := rapid.SliceOfN(rapid.IntRange(1, 4), 0, 3)
	rapid.Check(t, func(t *rapid.T) {
		debits, credits := cents.Draw(t, "debits"), cents.Draw(t, "credits")
		sql, difference := "DELETE FROM @journal_entries;"+newEntry, 0
		for _, amount := range debits {
			sql, difference = sql+line(float64(amount)/100, 0), difference+amount
		}
		for _, amount := range credits {
			sql, difference = sql+line(0, float64(amount)/100), difference-amount
		}
		want := "journal_entries_balance"
		if difference == 0 && len(debits) > 0 {
			want = ""
		}
		assert.Equal(t, want, refusedBy(sql))
	})
}

func TestTheBooksRefuseWhatAnAccountantWould(t *testing.T) {
	t.Parallel()
	refusedBy := books(t)
	require.Empty(t, refusedBy(newEntry+line(250, 0)+line(0, 250)+`INSERT INTO @units (label) VALUES ('12a')`))
	const post = `UPDATE @journal_entries SET posted_at = now();`
	const child = `INSERT INTO @accounts (id, name, type, parent_id) VALUES (:other, 'Petty cash', 'asset', :cash);`

	for sql, want := range map[string]string{
		`UPDATE @journal_lines SET debit = 251 WHERE debit > 0`: "journal_entries_balance",
		`DELETE FROM @journal_lines`:                            "journal_entries_balance",
		line(5, 5):                                              "journal_lines_one_positive_side",
		line(0, 0):                                              "journal_lines_one_positive_side",
		line(-5, 0):                                             "journal_lines_one_positive_side",
		line("'NaN'", 0) + line(0, "'NaN'"):                     "journal_lines_one_positive_side",

		post + line(1, 0) + line(0, 1):                        "journal_entries_posted_are_final",
		post + `UPDATE @journal_lines SET account_id = :dues`: "journal_entries_posted_are_final",
		post + `UPDATE @journal_entries SET posted_at = NULL`: "journal_entries_posted_are_final",
		post + `DELETE FROM @journal_entries`:                 "journal_entries_posted_are_final",
		post + `UPDATE @accounts SET fund = 'reserve'`:        "journal_entries_posted_are_final",
		`TRUNCATE @journal_entries CASCADE`:                   "journal_entries_posted_are_final",
		`DELETE FROM @accounts WHERE id = :cash`:              "journal_lines_account_id_fkey",
		`UPDATE @accounts SET number = '0100'`:                "accounts_number_key",
		`UPDATE @accounts SET type = 'other'`:                 "accounts_type_check",
		`UPDATE @accounts SET number = NULL, name = 'Same'`:   "accounts_distinct_siblings",
		`UPDATE @accounts SET parent_id = id`:                 "accounts_form_a_tree",
		`INSERT INTO @units (label) VALUES ('12A')`:           "units_distinct_labels",

		`UPDATE @accounts SET parent_id = :cash WHERE id = :dues`:          "accounts_parent_has_same_type",
		child + `UPDATE @accounts SET parent_id = :other WHERE id = :cash`: "accounts_form_a_tree",
	} {
		assert.Equal(t, want, refusedBy(sql), sql)
	}
	assert.Empty(t, refusedBy(child+post))
}
