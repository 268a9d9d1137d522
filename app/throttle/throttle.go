// Package throttle applies rate limits that hold across replicas.
package throttle

import (
	"context"
	"errors"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

const refundTimeout = 5 * time.Second

// Limiter counts attempts outside any transaction, so that a refused request still counts.
type Limiter struct {
	DB  ports.Database
	Now ports.Clock
}

// Charge counts an attempt against each counter in turn, and stops at the first that refuses.
// List the client's counters first: a client that is cut off then costs its victim nothing more.
func (l *Limiter) Charge(ctx context.Context, counters ...domain.Counter) error {
	_, err := l.charge(ctx, counters)
	return err
}

func (l *Limiter) charge(ctx context.Context, counters []domain.Counter) ([]domain.Counter, error) {
	charged, wait, err := l.DB.Stores().Counters.Charge(ctx, l.Now(), counters...)
	if err == nil && wait > 0 {
		err = domain.Throttled(wait)
	}
	return charged, err
}

// Guess charges the counters before check runs, so that concurrent guesses cannot outrun
// them, and takes the charge back unless check finds the guess wrong by returning that error.
func (l *Limiter) Guess(ctx context.Context, counters []domain.Counter, wrong error, check func() error) error {
	charged, err := l.charge(ctx, counters)
	if err == nil {
		err = check()
	}
	// A guess that was refused unheard is refunded too, or patiently retrying would lengthen the wait.
	if !errors.Is(err, wrong) && len(charged) > 0 {
		// Someone who tires of waiting, and hangs up, has not guessed wrong.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), refundTimeout)
		defer cancel()
		// A lost refund costs one attempt, which is no reason to undo what check has committed.
		_ = l.DB.Stores().Counters.Refund(ctx, charged...)
	}
	return err
}
