//go:build chaos

package chaos

import (
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// lockedTenant is a customer whose tables are locked from time to time, as a migration or a stuck backend would.
type lockedTenant struct {
	*customer
	schema string

	mu     sync.Mutex
	tried  int
	stored []string
}

func newLockedTenant(w *harness.World) *lockedTenant {
	l := &lockedTenant{customer: seat(w, "enterprise", "Locked")}
	l.schema = l.me().Get("/api/auth/session").OK().Text("schemaName")
	return l
}

// lock holds the tenant while more of its writes arrive than a replica has connections, and Stripe has news of it.
func (l *lockedTenant) lock(length time.Duration) {
	ctx := l.w.T.Context()
	// This fails while PostgreSQL is down or read-only, and the writes then meet that fault instead.
	if tx, err := l.w.DB.Pool.Begin(ctx); err == nil {
		_, _ = tx.Exec(ctx, fmt.Sprintf("SELECT FROM shared.organizations WHERE schema_name = '%s' FOR UPDATE; "+
			"LOCK %[1]s.units", l.schema))
		time.AfterFunc(3*length, func() { _ = tx.Rollback(ctx) })
	}
	assert.NoError(l.w.T, l.w.Stripe.Renew(l.checkout, stripesim.Card))
	var writes sync.WaitGroup
	for range 75 {
		writes.Go(l.write)
	}
	writes.Wait()
}

func (l *lockedTenant) write() {
	l.mu.Lock()
	l.tried++
	label := fmt.Sprint(l.tried)
	l.mu.Unlock()
	if reply, err := l.try(http.MethodPost, "/api/units", harness.JSON{"label": label}); err == nil &&
		reply.Status == http.StatusCreated {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.stored = append(l.stored, label)
	}
}

func (l *lockedTenant) check() {
	require.NotEmpty(l.w.T, l.stored)
	assert.Equal(l.w.T, len(l.stored), l.w.Count(l.schema+".units WHERE label = ANY ($1)", l.stored),
		"every write that was acknowledged is there")
}
