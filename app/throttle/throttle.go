// Package throttle applies rate limits that hold across replicas.
package throttle

import (
	"context"
	"errors"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const refundTimeout = 5 * time.Second

// Limiter counts attempts. Charge and Guess belong outside any transaction, so that a refused request still counts.
type Limiter struct {
	Counters ports.Counters
	Now      ports.Clock
}

// Charge counts an attempt against each limit in turn, and stops at the first that refuses.
// List the per-client limits first: a client that is cut off then uses up no more of its victim's.
func (l *Limiter) Charge(ctx context.Context, who organization.Principal, limits ...domain.Limit) error {
	_, err := l.charge(ctx, who.Counters(limits...))
	return err
}

func (l *Limiter) charge(ctx context.Context, counters []domain.Counter) ([]domain.Counter, error) {
	charged, wait, err := l.Counters.Charge(ctx, l.Now(), counters...)
	if err == nil && wait > 0 {
		err = domain.Throttled(wait)
	}
	return charged, err
}

// Guess counts only the attempts for which check returns the error wrong. It charges before check
// runs, so that concurrent guesses cannot outrun the limits, and refunds any other outcome.
func (l *Limiter) Guess(
	ctx context.Context, who organization.Principal, limits []domain.Limit, wrong error, check func() error,
) error {
	charged, err := l.charge(ctx, who.Counters(limits...))
	if err == nil {
		err = check()
	}
	// A throttled guess is refunded too, or retrying would lengthen the wait.
	if !errors.Is(err, wrong) && len(charged) > 0 {
		// The refund must happen even if the client has disconnected.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), refundTimeout)
		defer cancel()
		// A lost refund costs one attempt, which is no reason to fail what check has committed.
		_ = l.Counters.Refund(ctx, charged...)
	}
	return err
}

// Reset starts the limits afresh.
func (l *Limiter) Reset(ctx context.Context, who organization.Principal, limits ...domain.Limit) error {
	return l.Counters.Clear(ctx, who.Counters(limits...)...)
}
