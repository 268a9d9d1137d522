package organization_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestACursorIsHonouredOnlyWhereTheFeedHasNoGapAfterIt(t *testing.T) {
	now, bounds := time.Unix(2_000_000_000, 0), organization.FeedBounds{DeletedThrough: 10, Last: 20}
	at := func(position int64, age time.Duration) string {
		return organization.FeedCursor{After: position, GivenAt: now.Add(-age)}.String()
	}
	for raw, want := range map[string]any{
		"":                              int64(10),
		"latest":                        int64(20),
		at(10, 0):                       int64(10),
		at(20, organization.EventsKept): int64(20),
		at(9, 0):                        organization.ErrCursorExpired,
		at(21, 0):                       organization.ErrCursorExpired,
		at(20, organization.EventsKept+time.Second): organization.ErrCursorExpired,
		at(15, 0) + "AA": domain.ErrBadCursor,
		"15":             domain.ErrBadCursor,
	} {
		cursor, err := bounds.Cursor(raw, now)
		if err == nil {
			err = bounds.Check(cursor, now)
		}
		if err != nil {
			assert.Equal(t, want, err, raw)
		} else {
			assert.Equal(t, want, cursor.After, raw)
		}
	}
}

func TestPositionsNeverGoBack(t *testing.T) {
	now := time.Unix(2_000_000_000, 0)
	given := organization.NextPositionsFollow(0, now) + 5000
	assert.Equal(t, given, organization.NextPositionsFollow(given, now.Add(-time.Hour)), "when the clock does")
	assert.Greater(t, organization.NextPositionsFollow(0, now.Add(time.Minute)), given, "after a restore")
}
