package harness

import (
	"context"
	"log/slog"
	"sync"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/client"
)

// FeedReader follows the event feed from its start, as a backend does, until the test ends.
type FeedReader struct {
	w      *World
	mu     sync.Mutex
	events []client.Event
}

// FollowFeed registers a service, and starts reading at url.
func (w *World) FollowFeed(url string) *FeedReader {
	registered, r := w.AddApplication("Reader", "--service"), &FeedReader{w: w}
	app, err := client.NewApplication(client.ApplicationConfig{
		Issuer: w.URL, URL: url, ClientID: registered.ID, ClientSecret: registered.Secret,
	})
	require.NoError(w.T, err)
	var following sync.WaitGroup
	following.Go(func() {
		feed := client.Feed{Apply: r.apply, Pause: 100 * time.Millisecond, Log: slog.New(slog.DiscardHandler)}
		assert.ErrorIs(w.T, app.Follow(w.T.Context(), feed), context.Canceled, "the feed's reader gave up")
	})
	w.T.Cleanup(following.Wait)
	return r
}

func (r *FeedReader) apply(_ context.Context, page client.EventPage) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.events = append(r.events, page.Items...)
	return nil
}

// CatchUp returns what has been read, which must be every stored event, once each and in order.
func (r *FeedReader) CatchUp() (read []client.Event) {
	r.w.T.Helper()
	stored := Query[[]string](r.w, "SELECT array_agg(id::text) FROM shared.events")
	AwaitWithin(r.w.T, 2*time.Minute, "the feed's reader", func() bool {
		r.mu.Lock()
		defer r.mu.Unlock()
		read = r.events
		return len(read) >= len(stored)
	})
	placed := Query[[]string](r.w,
		"SELECT array_agg(id::text ORDER BY position) FROM shared.events WHERE position IS NOT NULL")
	require.GreaterOrEqual(r.w.T, len(placed), len(read))
	for i, event := range read {
		require.Equal(r.w.T, "msg_"+placed[i], event.ID, "event %d of the feed", i)
	}
	return read
}
