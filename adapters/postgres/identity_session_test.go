package postgres_test

import (
	"crypto/rand"
	"sync"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// addSessions gives each session its own ID as the hash of its first token.
func addSessions(t *testing.T, stores postgres.Stores, count int, under identity.Delegation) (added []identity.Session) {
	user, err := stores.Users.Create(t.Context(), domain.Email(uuid.NewString()+"@example.com"), "", "")
	require.NoError(t, err)
	for now := time.Now(); len(added) < count; {
		session := identity.Session{ID: uuid.New(), UserID: user.ID, CreatedAt: now, Delegation: under}
		session.ExpiresAt, session.IdleExpiresAt = now.Add(time.Hour), now.Add(time.Minute)
		require.NoError(t, stores.Sessions.Create(t.Context(), session, session.ID[:]))
		added = append(added, session)
	}
	return added
}

func rotate(t *testing.T, stores postgres.Stores, session identity.Session) bool {
	rotated, err := stores.Sessions.Rotate(t.Context(), session, []byte(rand.Text()), time.Now(), session.ExpiresAt)
	assert.NoError(t, err)
	return rotated
}

func TestCallsThatShareAStatementEachGetTheirOwnAnswer(t *testing.T) {
	t.Parallel()
	stores, ctx := postgres.NewStores(testdb.New(t).Pool), t.Context()
	app := identity.Application{ID: "books", Name: "Books", SecretHash: []byte("right"), Service: true}
	_, err := stores.Applications.Add(ctx, app)
	require.NoError(t, err)
	parents := addSessions(t, stores, 20, identity.Delegation{})
	sessions := parents
	for _, parent := range parents {
		under := identity.Delegation{Application: app.ID, Scope: "openid", ParentID: parent.ID}
		under.ParentAuthenticatedAt = time.Now()
		sessions = append(sessions, addSessions(t, stores, 2, under)...)
	}

	var all sync.WaitGroup
	for _, session := range sessions {
		all.Go(func() {
			for generation := range 5 {
				found, _, err := stores.Sessions.ByToken(ctx, session.ID[:])
				assert.NoError(t, err)
				assert.Equal(t, []any{session.ID, generation}, []any{found.ID, found.Generation})
				// A child's rotation may hold its parent for a moment.
				assert.Eventually(t, func() bool { return rotate(t, stores, found) }, time.Minute, time.Millisecond)
				assert.False(t, rotate(t, stores, found), "a generation is rotated once")
			}
		})
		all.Go(func() {
			_, _, err := stores.Sessions.ByToken(ctx, []byte("unknown"))
			assert.ErrorIs(t, err, ports.ErrNotFound)
			_, err = stores.Applications.Get(ctx, "books\x00")
			assert.ErrorIs(t, err, ports.ErrNotFound)
			token := identity.ServiceToken{ID: uuid.New(), Application: app.ID}
			assert.ErrorIs(t, stores.ServiceTokens.Create(ctx, token, []byte("wrong")), ports.ErrNotFound)
		})
		all.Go(func() {
			_, err := stores.Applications.Get(ctx, app.ID)
			assert.NoError(t, err)
			token := identity.ServiceToken{ID: uuid.New(), Application: app.ID}
			assert.NoError(t, stores.ServiceTokens.Create(ctx, token, app.SecretHash))
		})
	}
	all.Wait()
}

func TestALockedSessionHoldsUpOnlyItsOwnRotation(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	stores, ctx := postgres.NewStores(db.Pool), t.Context()
	sessions := addSessions(t, stores, 30, identity.Delegation{})
	revoking, err := db.Pool.Begin(ctx)
	require.NoError(t, err)
	defer func() { _ = revoking.Rollback(ctx) }()
	_, err = revoking.Exec(ctx, "UPDATE shared.sessions SET revoked_at = now() WHERE id = $1", sessions[15].ID)
	require.NoError(t, err)

	var others sync.WaitGroup
	locked := make(chan bool, 1)
	for i, session := range sessions {
		if i == 15 {
			go func() { locked <- rotate(t, stores, session) }()
		} else {
			others.Go(func() { assert.True(t, rotate(t, stores, session)) })
		}
	}
	others.Wait()
	assert.Empty(t, locked, "it waits for the outcome")
	require.NoError(t, revoking.Commit(ctx))
	assert.False(t, <-locked)
}

func TestAServiceTokenWaitsToSeeWhetherItsSecretIsReplaced(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	stores, ctx := postgres.NewStores(db.Pool), t.Context()
	app := identity.Application{ID: "books", Name: "Books", SecretHash: []byte("right"), Service: true}
	_, err := stores.Applications.Add(ctx, app)
	require.NoError(t, err)

	for _, outcome := range []error{nil, ports.ErrNotFound} {
		replacing, err := db.Pool.Begin(ctx)
		require.NoError(t, err)
		_, err = replacing.Exec(ctx, "UPDATE shared.applications SET secret_hash = 'other'")
		require.NoError(t, err)
		created := make(chan error)
		go func() {
			created <- stores.ServiceTokens.Create(ctx, identity.ServiceToken{ID: uuid.New(), Application: app.ID}, app.SecretHash)
		}()
		require.Eventually(t, func() (waiting bool) {
			_ = db.Pool.QueryRow(ctx, `SELECT count(*) > 0 FROM pg_stat_activity
				WHERE datname = current_database() AND wait_event_type = 'Lock'`).Scan(&waiting)
			return waiting
		}, time.Minute, 5*time.Millisecond)
		if outcome == nil {
			require.NoError(t, replacing.Rollback(ctx))
		} else {
			require.NoError(t, replacing.Commit(ctx))
		}
		assert.Equal(t, outcome, <-created)
	}
}
