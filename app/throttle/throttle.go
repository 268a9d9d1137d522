// Package throttle applies rate limits that hold across replicas.
package throttle

import (
	"context"
	"errors"
	"slices"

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

// Guess charges the counters before check runs, so that concurrent guesses cannot outrun
// them, and takes the charge back unless check finds the guess wrong by returning that error.
func (l *Limiter) Guess(ctx context.Context, counters []domain.Counter, wrong error, check func() error) error {
	left, err := l.DB.Stores().Counters.ChargeWithRoom(ctx, counters, l.Now())
	if err != nil {
		return err
	}
	charged := slices.DeleteFunc(slices.Clone(counters), func(c domain.Counter) bool { return slices.Contains(left, c) })
	// Going one by one finds which of them refuses, and for how long.
	for _, counter := range left {
		if err = l.Charge(ctx, counter); err != nil {
			break
		}
		charged = append(charged, counter)
	}
	if err == nil {
		err = check()
	}
	// A guess that was refused unheard is refunded too, or patiently retrying would lengthen the wait.
	if !errors.Is(err, wrong) && len(charged) > 0 {
		// A lost refund costs one attempt, which is no reason to undo what check has committed.
		_ = l.DB.Stores().Counters.Refund(ctx, charged...)
	}
	return err
}
