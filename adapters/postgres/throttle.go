package postgres

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

type counters struct{ q *shareddb.Queries }

func (c counters) Charge(
	ctx context.Context, now time.Time, wanted ...domain.Counter,
) (charged []domain.Counter, wait time.Duration, err error) {
	if _, err := Tx(ctx); err == nil {
		return nil, 0, errors.New("an attempt must be counted outside any transaction, whose rollback would undo that")
	}
	if len(wanted) > 1 {
		if charged, err = c.chargeTogether(ctx, wanted, now); err != nil {
			return nil, 0, err
		}
	}
	for _, counter := range wanted {
		if slices.Contains(charged, counter) {
			continue
		}
		if wait, err = c.chargeOne(ctx, counter, now); err != nil || wait > 0 {
			break
		}
		charged = append(charged, counter)
	}
	return charged, wait, err
}

func (c counters) chargeOne(ctx context.Context, counter domain.Counter, now time.Time) (time.Duration, error) {
	key := counterKey(counter)
	charged, err := c.q.ChargeRateLimit(ctx, shareddb.ChargeRateLimitParams{
		Key: key, Allowed: int32(counter.Attempts), Now: now, WindowEndsAt: now.Add(counter.Window),
	})
	if err != nil || charged == 1 {
		return 0, translate(err)
	}
	end, err := c.q.GetRateLimitWindowEnd(ctx, key)
	if errors.Is(err, pgx.ErrNoRows) {
		// The window ended, and was cleaned up, between the two statements.
		return time.Second, nil
	}
	return max(end.Sub(now), time.Second), translate(err)
}

// chargeTogether charges all the counters in one statement, for the usual case that all have room.
// It charges none if it finds any of them full.
func (c counters) chargeTogether(
	ctx context.Context, wanted []domain.Counter, now time.Time,
) ([]domain.Counter, error) {
	params := shareddb.ChargeRateLimitsWithRoomParams{Now: now}
	for _, counter := range wanted {
		params.Keys = append(params.Keys, counterKey(counter))
		params.Allowed = append(params.Allowed, int32(counter.Attempts))
		params.WindowEnds = append(params.WindowEnds, now.Add(counter.Window))
	}
	charged, err := c.q.ChargeRateLimitsWithRoom(ctx, params)
	return slices.DeleteFunc(slices.Clone(wanted), func(counter domain.Counter) bool {
		return !slices.ContainsFunc(charged, func(key []byte) bool { return bytes.Equal(key, counterKey(counter)) })
	}), translate(err)
}

func (c counters) Refund(ctx context.Context, refunded ...domain.Counter) error {
	return translate(c.q.RefundRateLimits(ctx, convertRows(refunded, counterKey)))
}

func (c counters) Clear(ctx context.Context, cleared ...domain.Counter) error {
	return translate(c.q.ClearRateLimits(ctx, convertRows(cleared, counterKey)))
}

func counterKey(counter domain.Counter) []byte {
	return domain.HashToken(counter.Key)
}
