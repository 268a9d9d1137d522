package postgres_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func TestHangingUpIsNoWrongGuess(t *testing.T) {
	t.Parallel()
	db := testdb.New(t)
	limiter := throttle.Limiter{Counters: postgres.NewStores(db.Pool).Counters, Now: time.Now}
	ctx, hangUp := context.WithCancel(t.Context())
	err := limiter.Guess(ctx, organization.Principal{}, identity.PasswordLimits("buyer@example.com"),
		identity.ErrWrongPassword, func() error {
			assert.Equal(t, 4, count(t, db, "shared.rate_limits WHERE attempts = 1"))
			hangUp()
			return ctx.Err()
		})
	require.ErrorIs(t, err, context.Canceled)
	assert.Zero(t, count(t, db, "shared.rate_limits WHERE attempts > 0"))
}

func TestClearingCountersNeverDeadlocksWithChargingThem(t *testing.T) {
	t.Parallel()
	db, ctx := testdb.New(t), t.Context()
	database := postgres.New(db.Pool)
	counters, direct := organization.Principal{}.Counters(identity.PasswordLimitsForAddress("buyer@example.com")...),
		postgres.NewStores(db.Pool).Counters
	var racers errgroup.Group
	for _, race := range []func() error{
		func() error {
			return database.Transact(ctx, func(ctx context.Context) error { return direct.Clear(ctx, counters...) })
		},
		func() error {
			charged, _, err := direct.Charge(ctx, time.Now(), counters...)
			return errors.Join(err, direct.Refund(ctx, charged...))
		},
	} {
		racers.Go(func() (err error) {
			for i := 0; i < 300 && err == nil; i++ {
				err = race()
			}
			return err
		})
	}
	require.NoError(t, racers.Wait())
}
