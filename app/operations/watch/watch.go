// Package watch checks that everyone who has paid can sign in, or is named by an open alert.
package watch

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service is the periodic check. Every replica runs it by its own clock and not as a
// job, so that it also notices a queue that is stuck, or led by an older release.
type Service struct {
	DB           ports.Transactions
	Survey       ports.Survey
	Alerter      ports.Alerter
	ActiveAlerts ports.ActiveAlerts
	Users        ports.Users
	Jobs         ports.LinkJobs
	// Stripe is nil where billing is not set up.
	Stripe       ports.StripeAnswers
	FailedJobs   ports.FailedJobs
	LinkLifetime time.Duration
	Now          ports.Clock
	Log          *slog.Logger
}

const (
	roundTimeout = time.Minute
	// restFactor keeps the watch to a fiftieth of one connection, however large the database grows.
	restFactor  = 50
	longestRest = 5 * time.Minute
	// stripeFactor spares Stripe, which is asked again only at every fourth round.
	stripeFactor = 4
)

// Run checks at the interval until ctx ends.
func (s *Service) Run(ctx context.Context, interval time.Duration) {
	var loops sync.WaitGroup
	loops.Go(func() { s.repeat(ctx, interval, s.Check) })
	// A loop of its own, so that a slow Stripe cannot delay an alert.
	loops.Go(func() { s.repeat(ctx, stripeFactor*interval, s.RetryStripe) })
	loops.Wait()
}

func (s *Service) repeat(ctx context.Context, interval time.Duration, round func(context.Context) error) {
	// One slow round says nothing of the database's size, so the pace follows the quicker of the last two.
	var before time.Duration
	for {
		started := time.Now()
		limited, cancel := context.WithTimeout(ctx, roundTimeout)
		if err := round(limited); err != nil && ctx.Err() == nil {
			s.Log.ErrorContext(ctx, "the watch could not finish a check", "error", err)
		}
		cancel()
		took := time.Since(started)
		select {
		case <-ctx.Done():
			return
		case <-time.After(max(interval, min(restFactor*min(took, before), longestRest))):
			before = took
		}
	}
}

// Check does one round. Its parts have transactions of their own, so that one which fails hides no other.
func (s *Service) Check(ctx context.Context) error {
	return errors.Join(s.reportStripe(ctx), s.checkPayers(ctx), s.checkWebhooks(ctx), s.repairAddresses(ctx))
}

// checkScope replaces a scope's alerts with those that find returns, unless another replica is checking.
// The lock keeps a slow replica from raising an alert whose cause a quicker one has seen go.
func (s *Service) checkScope(
	ctx context.Context, scope operations.AlertScope, find func(context.Context) ([]operations.Alert, error),
) error {
	return s.DB.Transact(ctx, func(ctx context.Context) error {
		if mine, err := s.Survey.TryLock(ctx); err != nil || !mine {
			return err
		}
		current, err := find(ctx)
		if err == nil {
			_, err = s.Alerter.Replace(ctx, []operations.AlertScope{scope}, current...)
		}
		return err
	})
}

func (s *Service) checkPayers(ctx context.Context) error {
	unchecked, err := s.FailedJobs.StalledAdoptions(ctx)
	if err != nil {
		return err
	}
	return s.checkScope(ctx, operations.ScopePayers, func(ctx context.Context) ([]operations.Alert, error) {
		waiting, err := s.Survey.WaitingPayers(ctx)
		waiting.Unchecked = unchecked
		return waiting.Alerts(s.Now(), s.LinkLifetime), err
	})
}

func (s *Service) checkWebhooks(ctx context.Context) error {
	parked, err := s.FailedJobs.ParkedWebhooks(ctx)
	if err != nil {
		return err
	}
	return s.checkScope(ctx, operations.ScopeWebhooks, func(context.Context) ([]operations.Alert, error) {
		if parked == 0 {
			return nil, nil
		}
		return []operations.Alert{operations.ParkedWebhooksAlert(parked)}, nil
	})
}
