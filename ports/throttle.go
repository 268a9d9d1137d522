package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Counters counts attempts for rate limits, across all replicas.
type Counters interface {
	// Charge counts an attempt against each counter in turn, and returns those that it charged.
	// It stops at the first that is full, and then also returns the time to wait.
	Charge(
		ctx context.Context, now time.Time, counters ...domain.Counter,
	) (charged []domain.Counter, wait time.Duration, err error)
	// Refund takes one attempt back from each counter.
	Refund(ctx context.Context, counters ...domain.Counter) error
	// Clear starts each counter afresh.
	Clear(ctx context.Context, counters ...domain.Counter) error
}
