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

func (c counters) Charge(ctx context.Context, counter domain.Counter, now time.Time) (time.Duration, error) {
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

func (c counters) ChargeWithRoom(ctx context.Context, wanted []domain.Counter, now time.Time) ([]domain.Counter, error) {
	params := shareddb.ChargeRateLimitsWithRoomParams{Now: now}
	for _, counter := range wanted {
		params.Keys = append(params.Keys, counterKey(counter))
		params.Allowed = append(params.Allowed, int32(counter.Attempts))
		params.WindowEnds = append(params.WindowEnds, now.Add(counter.Window))
	}
	charged, err := c.q.ChargeRateLimitsWithRoom(ctx, params)
	return slices.DeleteFunc(slices.Clone(wanted), func(counter domain.Counter) bool {
		return slices.ContainsFunc(charged, func(key []byte) bool { return bytes.Equal(key, counterKey(counter)) })
	}), translate(err)
}

func (c counters) Refund(ctx context.Context, refunded ...domain.Counter) error {
	keys := make([][]byte, len(refunded))
	for i, counter := range refunded {
		keys[i] = counterKey(counter)
	}
	return translate(c.q.RefundRateLimits(ctx, keys))
}

func (c counters) Clear(ctx context.Context, cleared ...domain.Counter) error {
	for _, counter := range cleared {
		if err := c.q.ClearRateLimit(ctx, counterKey(counter)); err != nil {
			return translate(err)
		}
	}
	return nil
}

func counterKey(counter domain.Counter) []byte {
	return domain.HashToken(counter.Name + " " + counter.Subject)
}
