package client

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"net/http"
	"time"
)

// ErrCursorExpired means that the feed no longer reaches a cursor. Take a new one, and list the associations again.
var ErrCursorExpired = &RefusedError{Code: "cursor_expired", Detail: "The feed no longer reaches this cursor."}

// Feed says where to start reading, and what to do with the events.
type Feed struct {
	// Cursor is the last one stored, or that of [Application.LatestCursor]. Without one, the oldest event is first.
	Cursor string
	// Apply takes each page, in order. It should apply the events and store NextCursor in one transaction.
	// A page may have no events, and its cursor must still be stored, or that cursor would expire in a quiet season.
	Apply func(context.Context, EventPage) error
	// Pause is the wait after an empty page, and the first wait after a failure. It defaults to five seconds.
	Pause time.Duration
	// Log is told of each failure that is retried. It defaults to slog's default logger.
	Log *slog.Logger
}

// longestPause bounds how long a reader can stay behind once an outage is over.
const longestPause = time.Minute

// LatestCursor returns the cursor of this moment. A new backend takes it first, then lists the associations, and then
// follows the feed from it, and so misses nothing.
func (a *Application) LatestCursor(ctx context.Context) (string, error) {
	page, err := a.events(ctx, "latest")
	return page.NextCursor, err
}

// Follow reads the feed until ctx ends, Apply fails, or LedgerIQ gives a [RefusedError] such as [ErrCursorExpired].
// It waits out any other failure.
func (a *Application) Follow(ctx context.Context, feed Feed) error {
	pause, log := cmp.Or(feed.Pause, 5*time.Second), cmp.Or(feed.Log, slog.Default())
	for cursor, backoff := feed.Cursor, pause; ; {
		page, err := a.events(ctx, cursor)
		if _, refused := errors.AsType[*RefusedError](err); refused || ctx.Err() != nil {
			return cmp.Or(ctx.Err(), err)
		}
		wait := pause
		if err != nil {
			log.WarnContext(ctx, "could not read LedgerIQ's feed", "error", err, "retry_in", backoff)
			wait, backoff = backoff, max(pause, min(2*backoff, longestPause))
		} else if err := feed.Apply(ctx, page); err != nil {
			return err
		} else if cursor, backoff = page.NextCursor, pause; len(page.Items) > 0 {
			continue
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(wait):
		}
	}
}

func (a *Application) events(ctx context.Context, cursor string) (EventPage, error) {
	return decode[EventPage](func() (*http.Response, error) {
		return a.service.ListEvents(ctx, &ListEventsParams{Cursor: &cursor})
	})
}
