package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// placedAtOnce keeps the feed's lock brief.
const placedAtOnce = 5000

type events struct{ q *shareddb.Queries }

func (events) Add(ctx context.Context, added ...ports.EncodedEvent) error {
	return translate(inTx.AddEvents(ctx,
		convertRows(added, func(event ports.EncodedEvent) uuid.UUID { return event.ID }),
		convertRows(added, func(event ports.EncodedEvent) time.Time { return event.At }),
		convertRows(added, func(event ports.EncodedEvent) string { return string(event.Body) })))
}

func (e events) Unplaced(ctx context.Context) (bool, error) {
	unplaced, err := e.q.HasUnplacedEvents(ctx)
	return unplaced, translate(err)
}

func (events) Lock(ctx context.Context) (int64, error) {
	last, err := inTx.LockEventFeed(ctx)
	return last, translate(err)
}

func (events) Place(ctx context.Context, after int64) error {
	return translate(inTx.PlaceEvents(ctx, placedAtOnce, after))
}

func (e events) Bounds(ctx context.Context) (organization.FeedBounds, error) {
	row, err := e.q.GetEventFeed(ctx)
	return organization.FeedBounds{DeletedThrough: row.DeletedThrough, Last: row.LastPosition}, translate(err)
}

func (e events) After(ctx context.Context, position int64, limit int) ([]organization.FeedEntry, error) {
	rows, err := e.q.ListEventsAfter(ctx, position, int32(limit))
	return convertRows(rows, func(row shareddb.ListEventsAfterRow) organization.FeedEntry {
		return organization.FeedEntry{ID: row.ID, Position: orZero(row.Position), Body: []byte(row.Body)}
	}), translate(err)
}
