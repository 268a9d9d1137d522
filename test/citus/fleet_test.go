//go:build citus

package citus

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// application uses each thing that the docs allow a migration.
const application = `-- +goose Up
CREATE EXTENSION IF NOT EXISTS citext SCHEMA public;
CREATE SCHEMA IF NOT EXISTS books;
CREATE OR REPLACE FUNCTION books.floor() RETURNS int LANGUAGE sql AS 'SELECT 0';
CREATE TYPE period AS ENUM ('month', 'year');
CREATE TABLE budgets (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, account_id uuid REFERENCES accounts,
    every period, note public.citext DEFAULT 'a; b', amount int);
CREATE INDEX ON budgets (account_id); -- Comments; too.
ALTER TABLE units ADD COLUMN parking int;
CREATE VIEW yearly AS SELECT * FROM budgets WHERE every = 'year';
CREATE FUNCTION ceiling_amount() RETURNS int LANGUAGE sql AS 'SELECT 100';
CREATE FUNCTION check_budget() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF NEW.amount NOT BETWEEN books.floor() AND ceiling_amount() THEN RAISE 'out of bounds'; END IF;
    RETURN NEW;
END $$;
CREATE TRIGGER bounded BEFORE INSERT ON budgets FOR EACH ROW EXECUTE FUNCTION check_budget();
INSERT INTO budgets (every, amount) VALUES ('year', 1);
DO $$ BEGIN EXECUTE format('
  GRANT USAGE ON SCHEMA books, %1$I TO backend;
  GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA %1$I TO backend;
  GRANT USAGE ON ALL SEQUENCES IN SCHEMA %1$I TO backend;
  ALTER DEFAULT PRIVILEGES IN SCHEMA %1$I GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO backend;
  ALTER DEFAULT PRIVILEGES IN SCHEMA %1$I GRANT USAGE ON SEQUENCES TO backend', current_schema());
END $$;
CREATE TABLE notes (id bigserial PRIMARY KEY);
`

func (c *cluster) addMigration(name, text string) {
	if c.Settings["TENANT_MIGRATIONS_DIR"] == "" {
		c.Settings["TENANT_MIGRATIONS_DIR"] = c.T.TempDir()
	}
	text = strings.ReplaceAll(text, "TO backend", "TO "+c.backend)
	require.NoError(c.T, os.WriteFile(filepath.Join(c.Settings["TENANT_MIGRATIONS_DIR"], name), []byte(text), 0o600))
}

func TestTheApplicationsMigrationsWorkBeforeAndAfterATenantIsPlaced(t *testing.T) {
	for name, early := range map[string]bool{"before": true, "after": false} {
		t.Run(name, func(t *testing.T) {
			c := prepare(t)
			if early {
				c.addMigration("00001_budgets.sql", application)
			}
			c.Start()
			tenants := c.onEachWorker()
			c.addMigration("00001_budgets.sql", application)
			c.Operate("migrate")

			address, err := url.Parse(c.DB.URL)
			require.NoError(t, err)
			address.User = url.User(c.backend)
			backend := connect(t, *address)
			cedar := c.buy("Cedar")
			c.Settle()
			for _, each := range append(tenants[:], cedar) {
				require.NoError(t, c.move(each))
				require.NoError(t, inTenant(t.Context(), backend, each, addAccounts, draftEntry, postEntry,
					"INSERT INTO budgets (every, amount) VALUES ('year', 100)", "INSERT INTO notes DEFAULT VALUES"))
				assert.ErrorContains(t,
					inTenant(t.Context(), backend, each, "INSERT INTO budgets (amount) VALUES (101)"), "out of bounds")
				assert.Equal(t, 2, c.Count(each.schema+".yearly"))
				assert.Equal(t, 2, exported(t, each)["budgets.csv"])
			}
		})
	}
}

func TestAMigrationThatFailsOrMeetsADeadWorkerChangesNothingThere(t *testing.T) {
	c := newCluster(t)
	tenants := c.onEachWorker()
	tenants[0].Post("/api/units", harness.JSON{"label": "No owner"}).Want(201)
	c.addMigration("00001_owners.sql", "-- +goose Up\nCREATE TABLE owners ();\nALTER TABLE units ALTER owner_name SET NOT NULL;")
	const migrated = "pg_tables WHERE tablename = 'owners'"

	c.workers[0].down()
	c.buy("Cedar")
	assert.Contains(t, c.Refused("migrate"), "tenants left as they were: 2")
	assert.Equal(t, 1, c.Count(migrated), "the tenant on the coordinator")
	tenants[1].Get("/api/units").OK()

	c.workers[0].up()
	assert.Regexp(t, tenants[0].schema+" .*contains null values", c.Refused("migrate"))
	assert.Equal(t, 2, c.Count(migrated))
	c.write(tenants[0], "DELETE FROM units")

	// The move may come first or second, and the other waits for it.
	moved := make(chan error, 1)
	go func() { moved <- c.move(tenants[0]) }()
	harness.Await(t, "a migration to succeed", func() bool { return c.Run("migrate").ExitCode() == 0 })
	require.NoError(t, <-moved)
	assert.Zero(t, c.Count(tenants[0].schema+".owners"))
	assert.ErrorContains(t, inTenant(t.Context(), c.DB.Pool, tenants[0], "INSERT INTO units (label) VALUES ('1')"), "null value")
}

func TestAPurgeLeavesNothingOnAnyNode(t *testing.T) {
	c := newCluster(t)
	tenants := c.onEachWorker()
	gone, kept := tenants[0], tenants[1]
	c.write(gone, addAccounts, draftEntry, postEntry)
	require.NoError(t, c.Stripe.Cancel(gone.checkout))
	c.Settle()
	purge := []string{"org", "purge", gone.schema, "--confirm", gone.name}

	c.workers[1].down()
	c.Refused(purge...)
	assert.Equal(t, 2, exported(t, gone)["journal_lines.csv"])
	c.workers[1].up()

	// A move leaves its old shards behind for a while.
	require.NoError(t, c.move(gone))
	// A second move races the purge. If it comes too late it fails, and if not, the purge may have to be run again.
	var moving sync.WaitGroup
	back := fmt.Sprintf("SELECT citus_schema_move('%s', '127.0.0.1', %d)", gone.schema, c.workers[0].port)
	moving.Go(func() { _, _ = c.admin.Exec(t.Context(), back) })
	harness.Await(t, "the purge", func() bool { return c.Run(purge...).ExitCode() == 0 })
	moving.Wait()
	assert.Equal(t, 3, c.Count(`run_command_on_all_nodes($$SELECT to_regnamespace('`+gone.schema+`') IS NULL$$)
		WHERE result = 't'`))
	kept.Post("/api/units", harness.JSON{"label": "1"}).Want(201)
}

func TestAMigrationWaitsNoLongerForARowOnAWorker(t *testing.T) {
	c := newCluster(t)
	alder := c.buy("Alder")
	c.Settle()
	c.write(alder, "INSERT INTO units (label) VALUES ('1')")
	held, err := c.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = held.Rollback(t.Context()) }()
	_, err = held.Exec(t.Context(), "UPDATE "+alder.schema+".units SET address = 'Held'")
	require.NoError(t, err)

	c.addMigration("00001_rows.sql", "-- +goose Up\nUPDATE units SET owner_name = 'Filled in';")
	assert.Contains(t, c.Refused("migrate"), "lock timeout")
}
