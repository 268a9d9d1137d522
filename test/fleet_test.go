package test

import (
	"context"
	"crypto/rand"
	"fmt"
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

const budgets = "-- +goose Up\nCREATE TABLE budgets (account_id uuid REFERENCES accounts);\n-- +goose Down\nDROP " +
	"TABLE budgets;\n"

// migrationsDir takes pairs of name and text.
func migrationsDir(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	for i := 0; i < len(files); i += 2 {
		require.NoError(t, os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o600))
	}
	return dir
}

func withTenants(t *testing.T, n int) (w *harness.World, schemas []string) {
	t.Helper()
	w = harness.New(t)
	for i := range n {
		w.Pay(fmt.Sprint(i, buyer), fmt.Sprint("Association ", i))
	}
	w.Settle()
	return w, harness.Query[[]string](w,
		"SELECT array_agg(schema_name ORDER BY created_at, id) FROM shared.organizations")
}

func TestOneFailingTenantIsReportedAndLeftWholeWhileTheRestMigrate(t *testing.T) {
	t.Parallel()
	w, schemas := withTenants(t, 4)
	w.Exec("INSERT INTO " + schemas[1] + ".units (label) VALUES ('No owner')")
	w.Settings = map[string]string{
		"DATABASE_URL": w.DB.URL,
		"TENANT_MIGRATIONS_DIR": migrationsDir(t, "00001_budgets.sql", budgets, "00002_owners.sql",
			"-- +goose Up\nALTER TABLE units ALTER owner_name SET NOT NULL;"),
	}
	assert.Regexp(t, schemas[1]+` +apply 00002_owners.sql: .*contains null values`, w.Refused("migrate"))
	assert.Equal(t, 3, w.Count("pg_tables WHERE tablename = 'budgets'"))
	assert.Zero(t, w.Count("pg_tables WHERE tablename = 'budgets' AND schemaname = $1", schemas[1]))

	w.Exec("DELETE FROM " + schemas[1] + ".units")
	assert.EqualValues(t, 1, w.Operate("migrate").Value("migrated"))
	assert.JSONEq(t, `{"migrated": 0, "failed": []}`, w.Operate("migrate").Body)
}

func TestAKilledMigrationResumesAndTenantsBuiltMeanwhileAreCurrent(t *testing.T) {
	t.Parallel()
	w, schemas := withTenants(t, 6)
	busy, err := w.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = busy.Rollback(context.Background()) }()
	_, err = busy.Exec(t.Context(), "LOCK "+schemas[3]+".accounts")
	require.NoError(t, err)

	// The replica that is running has never seen this folder.
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "1_budgets.sql", budgets, "2_seed.sql",
		"-- +goose Up\nINSERT INTO budgets VALUES (NULL);")
	first := w.Run("migrate", "--parallel", "1")
	first.Expect(`(3 of 6) tenants`)
	w.Buy(buyer, "Built Meanwhile")
	first.Signal(syscall.SIGKILL).ExitCode()
	require.NoError(t, busy.Rollback(t.Context()))
	assert.Equal(t, 4, w.Count("pg_tables WHERE tablename = 'budgets'"))

	again, atOnce := w.Run("migrate"), w.Run("migrate")
	assert.Equal(t, []int{0, 0}, []int{again.ExitCode(), atOnce.ExitCode()})
	for _, schema := range harness.Query[[]string](w, "SELECT array_agg(schema_name) FROM shared.organizations") {
		assert.Equal(t, 1, w.Count(schema+".budgets"), "each migration is applied once")
	}
}

func TestAMigrationWaitsForATenantThatIsBeingBuilt(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	reached, release := w.StallProvisioning()
	w.Pay(buyer, "Maple Court HOA")
	reached()
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "1_budgets.sql", budgets)
	migrate := w.Run("migrate")
	harness.Await(t, "it to wait", func() bool {
		return w.Count("pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'") > 0
	})
	release()
	assert.Zero(t, migrate.ExitCode())
	assert.Equal(t, 1, w.Count("pg_tables WHERE tablename = 'budgets'"))
}

func TestABadMigrationIsRefusedBeforeItCanReachAnyTenant(t *testing.T) {
	t.Parallel()
	w, _ := withTenants(t, 1)
	windows := "\ufeff" + strings.ReplaceAll(budgets, "\n", "\r\n")
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "5_budgets.sql", windows, "README.md", "Not SQL")
	w.Operate("migrate")

	for want, files := range map[string][]string{
		"fail on an empty tenant":        {"6_broken.sql", "-- +goose Up\nALTER TABLE nothing ADD x int;"},
		"numbered below 5":               {"4_late.sql", "-- +goose Up\nSELECT 1;"},
		"have the same number":           {"05_again.sql", "-- +goose Up\nSELECT 1;"},
		"has no `-- +goose Up`":          {"6_bare.sql", "SELECT 1;"},
		"has `-- +goose NO TRANSACTION`": {"6_index.sql", "-- +goose NO TRANSACTION\n-- +goose Up\nSELECT 1;"},
		"has `COMMIT`":                   {"6_commit.sql", "-- +goose Up\nSELECT 1; -- done\nCOMMIT;"},
		"has `SET search_path`":          {"6_path.sql", "-- +goose Up\nSET search_path = public;"},
		"transaction commands":           {"6_end.sql", "-- +goose Up\nCREATE TABLE a (); END; CREATE TABLE b ();"},
		"changes search_path": {
			"6_dump.sql", "-- +goose Up\nSELECT set_config('search_path', 'public', false);",
		},
		"would put an extension": {"6_text.sql", "-- +goose Up\nCREATE EXTENSION IF NOT EXISTS citext;"},
		`"once" already exists`:  {"6_once.sql", "-- +goose Up\nCREATE TABLE public.once ();"},
		"at `CREATE TABEL b ();`": {
			"6_typo.sql", "-- +goose Up\n-- é\nCREATE TABLE a ();\nCREATE TABEL b ();\nSELECT 1;",
		},
		"changes the type of units.label": {
			"6_type.sql", "-- +goose Up\nALTER TABLE units ALTER label TYPE varchar(3);",
		},
		"drops or renames units.address":   {"6_name.sql", "-- +goose Up\nALTER TABLE units RENAME address TO street;"},
		"must be named like 00001_budgets": {"budgets.sql", budgets},
	} {
		w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, append(files, "5_budgets.sql", windows)...)
		assert.Contains(t, w.Refused("migrate"), want)
	}
	w.Settings["TENANT_MIGRATIONS_DIR"] = t.TempDir()
	assert.Contains(t, w.Refused("migrate"), "tenants have had 5_budgets.sql")
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "5_other.sql", "-- +goose Up\nSELECT 1;")
	assert.Contains(t, w.Refused("migrate"), "tenants have had 5_budgets.sql")

	w.Buy(buyer, "Maple Court HOA")
	assertTenants(t, w, 2)
	assert.Equal(t, 2, w.Count("pg_tables WHERE tablename = 'budgets'"))
}

func TestTenantsThatMakeTheSameSharedObjectAtOnceAreAllMigrated(t *testing.T) {
	t.Parallel()
	w, _ := withTenants(t, 4)
	var files []string
	for i, shared := range []string{
		"CREATE EXTENSION IF NOT EXISTS citext SCHEMA public",
		"CREATE SCHEMA IF NOT EXISTS accounting",
		"CREATE OR REPLACE FUNCTION accounting.one() RETURNS int RETURN 1",
		"CREATE OR REPLACE FUNCTION accounting.one() RETURNS int RETURN 2 - 1",
	} {
		// The pause keeps the first tenant's transaction open until the others have reached the statement.
		files = append(files, fmt.Sprint(i+1, "_shared.sql"), "-- +goose Up\n"+shared+"; SELECT pg_sleep(0.1);")
		w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, files...)
		assert.JSONEq(t, `{"migrated": 4, "failed": []}`, w.Operate("migrate").Body, shared)
	}
	assert.Equal(t, "Tenants migrated: 4.", w.Operate("log").Text("0.subject"))
}

func TestAMigrationsExtensionAndSettingsStayOutOfEveryTenant(t *testing.T) {
	t.Parallel()
	w, schemas := withTenants(t, 2)
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "1_vendors.sql", `-- +goose Up
		CREATE EXTENSION IF NOT EXISTS citext SCHEMA public;
		CREATE TABLE vendors (email public.citext, zone text DEFAULT current_setting('timezone'));
		INSERT INTO vendors DEFAULT VALUES;
		SET timezone = 'Asia/Tokyo';`)
	w.Operate("migrate", "--parallel", "1")
	assert.Zero(t, w.Count(schemas[1]+".vendors WHERE zone = 'Asia/Tokyo'"))
	assert.Equal(t, "migrate", w.Operate("log").Text("0.command"))

	w.Exec("UPDATE shared.organizations SET subscription_status = 'canceled'")
	w.Exec("CREATE VIEW public.report AS TABLE " + schemas[0] + ".vendors")
	assert.Contains(t, w.Refused("org", "purge", schemas[0], "--confirm", "Association 0"), "public.report")
	assertTenants(t, w, 2)
}

func TestTheGuidesGrantsLetABackendIntoEveryTenantAndNoFurther(t *testing.T) {
	t.Parallel()
	guide, err := os.ReadFile("../docs/backend.md")
	require.NoError(t, err)
	grants := regexp.MustCompile(`(?s)-- \+goose Up.*?StatementEnd`).Find(guide)

	w, _ := withPresident(t)
	// Roles belong to the whole server.
	role := "backend_" + strings.ToLower(rand.Text())
	w.Exec("CREATE ROLE " + role)
	defer w.Exec("DROP OWNED BY " + role + "; DROP ROLE " + role)
	w.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "1_grants.sql", strings.ReplaceAll(string(grants), "backend",
		role), "2_notes.sql", "-- +goose Up\nCREATE TABLE notes (id bigserial);")
	w.Operate("migrate")
	w.Buy("later@example.com", "Bought Later")

	asBackend := func(sql string) error {
		_, err := w.DB.Pool.Exec(t.Context(), "SET LOCAL ROLE "+role+"; "+sql)
		return err
	}
	schemas := harness.Query[[]string](w, "SELECT array_agg(schema_name) FROM shared.organizations")
	require.Len(t, schemas, 2)
	for _, schema := range schemas {
		require.NoError(t, asBackend("SET LOCAL search_path = "+schema+`; INSERT INTO notes DEFAULT VALUES;
			INSERT INTO accounts (name, type, fund) VALUES ('Cash', 'asset', 'operating');
			INSERT INTO journal_entries (entry_date) VALUES ('2026-01-31');
			INSERT INTO journal_lines (entry_id, account_id, debit, credit) SELECT e.id, a.id, n, 250 - n FROM journal_entries e, accounts a, (VALUES (0), (250)) v (n);
			UPDATE journal_entries SET posted_at = now()`))
		require.ErrorContains(t, asBackend("ALTER TABLE "+schema+".journal_lines DISABLE TRIGGER USER"),
			"must be owner")
	}
	require.ErrorContains(t, asBackend("SELECT FROM shared.users"), "permission denied")
}

func TestARuleThatTheBackendAddsToOurTablesRefusesPlainly(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.Settings["TENANT_MIGRATIONS_DIR"] = migrationsDir(t, "1_rules.sql",
		"-- +goose Up\nALTER TABLE units ALTER owner_name SET NOT NULL; "+
			"ALTER TABLE accounts ADD CHECK (name <> 'Petty cash');")
	c.Operate("migrate")
	assert.Contains(t, c.me.Post(units, JSON{"label": "1"}).Problem(400, "invalid_input").Text("detail"), "owner name")
	c.me.Post("/api/accounts", JSON{"name": "Petty cash", "type": "asset"}).Problem(400, "invalid_input")
}
