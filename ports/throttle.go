package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Counters counts attempts for rate limits, across all replicas.
type Counters interface {
	// Charge counts one attempt and returns zero, or refuses it and returns the time to wait.
	Charge(ctx context.Context, counter domain.Counter, now time.Time) (time.Duration, error)
	// ChargeWithRoom is Charge for several at once, in one write. It returns those that it did not charge: all of
	// them if any was full, or a few that filled meanwhile.
	ChargeWithRoom(ctx context.Context, counters []domain.Counter, now time.Time) ([]domain.Counter, error)
	// Refund takes one attempt back from each counter.
	Refund(ctx context.Context, counters ...domain.Counter) error
	// Clear starts each counter afresh.
	Clear(ctx context.Context, counters ...domain.Counter) error
}
