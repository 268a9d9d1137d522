package postgres

import (
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	// briefLockWait is for work that locks whole tables, since every other query queues behind it while it waits.
	// It is well under PostgreSQL's one-second deadlock timeout, so a deadlock fails this work and not a request.
	briefLockWait    = "SET LOCAL lock_timeout = '200ms'"
	lockRetryPause   = 800 * time.Millisecond
	lockRetryTimeout = time.Minute
)

// retryWhileLocked repeats attempt while it fails on a lock timeout or a deadlock.
// It pauses in between, so that other transactions can run.
func retryWhileLocked(ctx context.Context, attempt func() error) error {
	for deadline := time.Now().Add(lockRetryTimeout); ; {
		err := attempt()
		if !hasCode(err, lockNotAvailable, deadlockDetected) {
			return err
		}
		if time.Now().After(deadline) {
			return fmt.Errorf("another transaction has kept a table locked for a minute, so nothing was changed; "+
				"find it in pg_stat_activity, and run this again: %w", err)
		}
		select {
		case <-ctx.Done():
			return errors.Join(ctx.Err(), err)
		case <-time.After(lockRetryPause):
		}
	}
}
