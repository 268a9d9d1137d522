//go:build citus

package citus

import (
	"archive/zip"
	"context"
	"encoding/csv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// keepPosting posts entries, and tries to change them, until it is stopped. It then says how many it posted.
func (c *cluster) keepPosting(of tenant) (stop func() (posted int)) {
	var (
		over    atomic.Bool
		posted  int
		posting sync.WaitGroup
	)
	posting.Go(func() {
		for first := true; first || !over.Load(); first = false {
			ctx := c.T.Context()
			if !assert.NoError(c.T, inTenant(ctx, c.DB.Pool, of, draftEntry, postEntry)) {
				return
			}
			posted++
			assert.ErrorContains(c.T, inTenant(ctx, c.DB.Pool, of, "DELETE FROM journal_lines"), "cannot change")
		}
	})
	return func() int { over.Store(true); posting.Wait(); return posted }
}

// exported counts the rows in each CSV file of the tenant's export.
func exported(t *testing.T, of tenant) map[string]int {
	body := of.Get("/api/org/export").OK().Body
	archive, err := zip.NewReader(strings.NewReader(body), int64(len(body)))
	require.NoError(t, err)
	counts := map[string]int{}
	for _, file := range archive.File {
		if strings.HasSuffix(file.Name, ".csv") {
			content, err := file.Open()
			require.NoError(t, err)
			rows, err := csv.NewReader(content).ReadAll()
			require.NoError(t, err)
			counts[file.Name] = len(rows) - 1
		}
	}
	return counts
}

func TestATenantIsMovedWhileItPostsAndExportsAndOthersAreBought(t *testing.T) {
	c := newCluster(t)
	tenants := c.onEachWorker()
	moving, other := tenants[0], tenants[1]
	c.write(moving, addAccounts)
	stop := c.keepPosting(moving)
	moved := make(chan error, 1)
	go func() { moved <- c.move(moving) }()

	newcomer := c.buy("Cedar")
	for range 5 {
		files := exported(t, moving)
		assert.Equal(t, 2*files["journal_entries.csv"], files["journal_lines.csv"])
		other.Get("/api/units").OK()
	}
	require.NoError(t, <-moved)
	posted := stop()
	c.Settle()

	assert.Equal(t, 1, c.workerOf(moving))
	assert.NotEqual(t, coordinator, c.workerOf(newcomer))
	assert.Equal(t, posted, c.Count(moving.schema+".journal_entries WHERE posted_at IS NOT NULL"))
	assert.Equal(t, 2*posted, c.Count(moving.schema+".journal_lines"))
}

func TestAMoveWaitsForAnExportsSnapshot(t *testing.T) {
	c := newCluster(t)
	alder := c.buy("Alder")
	c.Settle()
	moved := make(chan error, 1)

	require.NoError(t, postgres.New(c.DB.Pool).Snapshot(t.Context(), func(ctx context.Context) error {
		books, err := postgres.NewStores(c.DB.Pool).Tenants.Open(ctx, organization.SchemaName(alder.schema))
		require.NoError(t, err)
		_, err = books.Tables(ctx)
		require.NoError(t, err)
		before, err := books.Units.Count(ctx)
		require.NoError(t, err)

		alder.Post("/api/units", harness.JSON{"label": "1"}).Want(201)
		go func() { moved <- c.move(alder) }()
		harness.Await(t, "the move to wait or to end", func() bool {
			return len(moved) > 0 || c.Count(`pg_locks WHERE NOT granted AND locktype = 'advisory'
				AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`) > 0
		})
		after, err := books.Units.Count(ctx)
		assert.Equal(t, before, after)
		return err
	}))
	require.NoError(t, <-moved)
}
