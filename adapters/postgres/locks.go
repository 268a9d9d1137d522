package postgres

import (
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	// briefLockWait is for work that takes whole tables, behind which everyone else queues while it waits.
	// It is well under the second after which PostgreSQL ends a deadlock, perhaps by failing a request.
	briefLockWait    = "SET LOCAL lock_timeout = '200ms'"
	lockRetryPause   = 800 * time.Millisecond
	lockRetryTimeout = time.Minute
)

// retryWhileLocked repeats a transaction that gives way, with pauses in which the others get on.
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
