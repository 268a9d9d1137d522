package postgres_test

import (
	"reflect"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// A request reads only some of an organisation's columns. A new fact that it missed would hold at sign-in, and never after.
func TestARequestSeesEveryFactThatASignInDoes(t *testing.T) {
	t.Parallel()
	stores, ctx, now := open(t, testdb.New(t)).Stores(), t.Context(), time.Now()
	org := domain.NewOrganization(domain.Signup{Plan: domain.PlanStarter})
	org.CustomerID, org.SubscriptionID, org.SubscriptionStatus, org.RequireMFA = "cus_1", "sub_1", domain.SubscriptionPastDue, true
	org.ClosedAt, org.ProvisionedAt, org.TrialEndsAt, org.PastDueSince, org.SuspendedAt, org.GrantedUntil = now, now, now, now, now, now
	require.NoError(t, stores.Organizations.Save(ctx, org, domain.StatusSuspended))
	user, err := stores.Users.Ensure(ctx, "buyer@example.com")
	require.NoError(t, err)
	require.NoError(t, stores.Members.Add(ctx, org.ID, user.ID, domain.RoleTreasurer, now))
	session := domain.Session{ID: uuid.New(), UserID: user.ID, CreatedAt: now, ExpiresAt: now.Add(time.Hour), IdleExpiresAt: now.Add(time.Hour)}
	require.NoError(t, stores.Sessions.Create(ctx, session, []byte("hash")))

	atSignIn, err := stores.Organizations.MembershipsOf(ctx, user.ID)
	require.NoError(t, err)
	holder, err := stores.Sessions.Holder(ctx, session.ID, now)
	require.NoError(t, err)
	require.Len(t, holder.Memberships, 1)
	for field, want := range reflect.ValueOf(atSignIn[0].Org).Fields() {
		switch field.Name {
		case "SchemaVersion", "CreatedAt", "NotedStatus", "Workspace":
		default:
			assert.False(t, want.IsZero(), "give %s a value above", field.Name)
			assert.Equal(t, want.Interface(), reflect.ValueOf(holder.Memberships[0].Org).FieldByName(field.Name).Interface(), field.Name)
		}
	}
}

func TestStalledLookupsDoNotHoldUpOthers(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	sessions, ctx := open(t, db).Stores().Sessions, t.Context()
	held, err := db.Pool.Begin(ctx)
	require.NoError(t, err)
	defer func() { _ = held.Rollback(ctx) }()
	_, err = held.Exec(ctx, "LOCK shared.sessions")
	require.NoError(t, err)

	// With the table locked each query stalls, and keeps its connection. The next must still be sent.
	for taken := int32(2); taken <= db.Pool.Config().MaxConns; taken++ {
		go func() { _, _ = sessions.Holder(ctx, uuid.New(), time.Now()) }()
		require.Eventually(t, func() bool { return db.Pool.Stat().AcquiredConns() == taken }, time.Minute, 5*time.Millisecond)
	}
}
