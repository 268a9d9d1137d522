package harness

import (
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
)

// FailOver crashes a server, which comes back as a standby. It takes reads, and no writes until it is promoted.
func FailOver(t testing.TB, server *localdb.Server) (promote func()) {
	run := func(sql string) {
		conn, err := pgx.Connect(t.Context(), server.URL)
		if assert.NoError(t, err) {
			defer conn.Close(t.Context())
			_, err = conn.Exec(t.Context(), sql)
			assert.NoError(t, err)
		}
	}
	run(`DO $$ BEGIN
		EXECUTE format('COPY (SELECT) TO %L', current_setting('data_directory') || '/standby.signal');
	END $$`)
	assert.NoError(t, server.Crash(t.Context(), 0))
	return func() { run("SELECT pg_promote()") }
}
