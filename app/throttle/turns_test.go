package throttle_test

import (
	"context"
	"testing"
	"testing/synctest"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestTurnsAreBoundedForEachOrganisationAndInAll(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		turns, first, second, third := throttle.NewTurns(1, 2), uuid.New(), uuid.New(), uuid.New()
		take := func(orgID uuid.UUID) (func(), error) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			return turns.Take(ctx, orgID)
		}
		release, err := take(first)
		require.NoError(t, err)
		_, err = take(first)
		assert.ErrorIs(t, err, domain.ErrUnavailable)
		_, err = take(second)
		require.NoError(t, err, "the first one's queue has taken no turn of the others")
		_, err = take(third)
		assert.ErrorIs(t, err, domain.ErrUnavailable)

		time.AfterFunc(time.Millisecond, release)
		_, err = take(third)
		assert.NoError(t, err)
	})
}
