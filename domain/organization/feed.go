package organization

import (
	"encoding/base64"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// EventsKept is how long the feed keeps an event, and so how long a cursor lasts.
const EventsKept = 90 * 24 * time.Hour

// LatestCursor asks for the feed from now on.
const LatestCursor = "latest"

// ErrCursorExpired refuses a cursor from which the feed would have a gap.
var ErrCursorExpired = domain.NewError(domain.KindGone, "cursor_expired",
	"The feed no longer reaches this cursor. Take a new one, then list the associations again.")

// FeedEntry is an event as the feed holds it.
type FeedEntry struct {
	ID       uuid.UUID
	Position int64
	// Body is what its webhook carries.
	Body []byte
}

// FeedBounds is the part of the feed that is kept: the positions after DeletedThrough, up to Last.
type FeedBounds struct{ DeletedThrough, Last int64 }

// FeedCursor is a reader's place in the feed.
type FeedCursor struct {
	After   int64
	GivenAt time.Time
}

func (c FeedCursor) String() string {
	return base64.RawURLEncoding.EncodeToString(fmt.Appendf(nil, "%d.%d", c.After, c.GivenAt.Unix()))
}

// Cursor reads a cursor that String wrote. The empty one starts at the oldest event, and LatestCursor after the newest.
func (b FeedBounds) Cursor(raw string, now time.Time) (FeedCursor, error) {
	switch raw {
	case "":
		return FeedCursor{b.DeletedThrough, now}, nil
	case LatestCursor:
		return FeedCursor{b.Last, now}, nil
	}
	var after, seconds int64
	text, _ := base64.RawURLEncoding.DecodeString(raw)
	_, err := fmt.Sscanf(string(text), "%d.%d", &after, &seconds)
	cursor := FeedCursor{after, time.Unix(seconds, 0)}
	if err != nil || cursor.String() != raw {
		return FeedCursor{}, domain.ErrBadCursor
	}
	return cursor, nil
}

// Check refuses a cursor that is too old. It also refuses one that is past the end, as after a backup was restored.
func (b FeedBounds) Check(cursor FeedCursor, now time.Time) error {
	if now.Sub(cursor.GivenAt) > EventsKept || cursor.After < b.DeletedThrough || cursor.After > b.Last {
		return ErrCursorExpired
	}
	return nil
}

// NextPositionsFollow returns the position after which to place new events. Positions keep up with the clock, so that
// none is given out twice after a backup has been restored.
func NextPositionsFollow(last int64, now time.Time) int64 { return max(last, now.UnixMicro()) }
