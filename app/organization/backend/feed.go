package backend

import (
	"cmp"
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Feed gives out the events in an order that never changes.
//
// An event gets its position only after it has committed, from one caller at a time. So a slow transaction's event
// lands after every cursor given so far, and no writer ever waits for another.
type Feed struct {
	DB  ports.Transactions
	Log ports.Events
	Now ports.Clock
}

// Read returns the events after a cursor, and the cursor to go on from.
func (f *Feed) Read(
	ctx context.Context, who organization.Principal, rawCursor string, size *int,
) (entries []organization.FeedEntry, next organization.FeedCursor, _ error) {
	_, err := who.Require(organization.PermissionReadAll)
	page, pageErr := domain.ParsePageRequest("", size)
	if err := cmp.Or(err, pageErr); err != nil {
		return nil, next, err
	}
	if err := f.Place(ctx); err != nil {
		return nil, next, err
	}
	now := f.Now()
	// One snapshot, so that the clean-up cannot delete events between the check and the read.
	err = f.DB.Snapshot(ctx, func(ctx context.Context) error {
		bounds, err := f.Log.Bounds(ctx)
		if err != nil {
			return err
		}
		cursor, err := bounds.Cursor(rawCursor, now)
		if err != nil {
			return err
		}
		if expired := bounds.Check(cursor, now); expired != nil {
			return cmp.Or(f.DB.ConfirmCurrent(ctx), expired)
		}
		next = organization.FeedCursor{After: cursor.After, GivenAt: now}
		if entries, err = f.Log.After(ctx, cursor.After, page.Size); len(entries) > 0 {
			next.After = entries[len(entries)-1].Position
		}
		return err
	})
	return entries, next, err
}

// maxPlacings bounds one call's work, since a busy service may never be without a new event.
const maxPlacings = 3

// Place gives positions to the events that have committed. After a long time with no reader, it may leave some.
func (f *Feed) Place(ctx context.Context) error {
	for range maxPlacings {
		if unplaced, err := f.Log.Unplaced(ctx); err != nil || !unplaced {
			return err
		}
		err := f.DB.Transact(ctx, func(ctx context.Context) error {
			last, err := f.Log.Lock(ctx)
			if err != nil {
				return err
			}
			return f.Log.Place(ctx, organization.NextPositionsFollow(last, f.Now()))
		})
		if err != nil {
			return err
		}
	}
	return nil
}
