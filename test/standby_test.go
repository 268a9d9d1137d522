package test

import (
	"net/http"
	"testing"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestAStandbyThatLagsEndsNoSessionAndNoCursor(t *testing.T) {
	t.Parallel()
	server, err := localdb.Start(t.Context(), localdb.Config{Dir: t.TempDir(), Disposable: true})
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, server.Stop()) })
	pool, err := pgxpool.New(t.Context(), server.URL)
	require.NoError(t, err)
	t.Cleanup(pool.Close)
	w := harness.Prepare(t, &testdb.Database{URL: server.URL, Pool: pool})
	w.Start()
	me, app := w.As(w.President(buyer)), w.AddApplication("Books", "--service")
	tokens, service := app.SignIn(me), app.AsService()
	cursor := service.Get(feed).OK().Text("nextCursor")
	statuses := func() []int {
		return []int{
			service.Get(feed + "?cursor=" + cursor).Status, app.Refresh(tokens).Status, me.Post(refresh, nil).Status,
		}
	}

	// What a standby would hold, had it not yet replayed these.
	w.Exec("UPDATE shared.event_feed SET last_position = 0; DELETE FROM shared.refresh_tokens")
	promote := harness.FailOver(t, server)
	harness.Await(t, "reads to work", func() bool {
		return harness.Tally(harness.Race(25, func(int) harness.Reply { return me.Get(profile) }))[http.StatusOK] == 25
	})
	for range 25 {
		assert.Equal(t, []int{503, 503, 503}, statuses())
	}

	promote()
	harness.Await(t, "the refusals to be final", func() bool {
		return assert.ObjectsAreEqual([]int{410, 400, 401}, statuses())
	})
}
