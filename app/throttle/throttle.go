// Package throttle applies rate limits that hold across replicas.
package throttle

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Limiter counts attempts outside any transaction, so that a refused request still counts.
type Limiter struct {
	DB  ports.Database
	Now ports.Clock
}

// Charge counts an attempt against each counter in turn, and stops at the first that refuses.
// List the client's counters first: a client that is cut off then costs its victim nothing more.
func (l *Limiter) Charge(ctx context.Context, counters ...domain.Counter) error {
	for _, counter := range counters {
		wait, err := l.DB.Stores().Counters.Charge(ctx, counter, l.Now())
		if err != nil {
			return err
		}
		if wait > 0 {
			return domain.Throttled(wait)
		}
	}
	return nil
}

// Refund takes back an attempt that turned out to be legitimate.
func (l *Limiter) Refund(ctx context.Context, counters ...domain.Counter) error {
	return l.DB.Stores().Counters.Refund(ctx, counters...)
}
