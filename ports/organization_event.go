package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// EventEncoder builds an event's body. It is called once, so that the feed and every webhook have the same bytes.
type EventEncoder func(organization.Event) ([]byte, error)

// Events is the log of the changes that other services are told of.
type Events interface {
	// Add needs the transaction of the change. An event has no position in the feed until Place gives it one.
	Add(ctx context.Context, events ...EncodedEvent) error
	// Unplaced reports whether any committed event has no position.
	Unplaced(ctx context.Context) (bool, error)
	// Lock returns the last position, and makes other callers wait for this transaction.
	Lock(ctx context.Context) (last int64, err error)
	// Place gives the next positions to some of the committed events, in the order of their writing. It needs Lock.
	Place(ctx context.Context, after int64) error
	Bounds(ctx context.Context) (organization.FeedBounds, error)
	After(ctx context.Context, position int64, limit int) ([]organization.FeedEntry, error)
}

// EncodedEvent is an event as the feed and the webhooks carry it.
type EncodedEvent struct {
	ID   uuid.UUID
	At   time.Time
	Body []byte
}
