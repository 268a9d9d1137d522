package jobs

import (
	"context"
	"log/slog"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
)

// A step that keeps failing is dropped, since the next scheduled run starts over anyway.
var reconcileOpts = river.InsertOpts{MaxAttempts: 10}

// reconcileStep does one step of a run, and leaves the next to a job of its own.
func (w Workers) reconcileStep(ctx context.Context, position string, log *slog.Logger) error {
	report, err := w.Reconciler.Step(ctx, position, false)
	for _, change := range report.Changes {
		log.WarnContext(ctx, "reconciled", "change", change)
	}
	for _, failure := range report.Failures {
		log.ErrorContext(ctx, "could not reconcile", "error", failure)
	}
	if err != nil || report.Next == "" {
		return err
	}
	_, err = river.ClientFromContext[pgx.Tx](ctx).Insert(ctx, reconcileArgs{report.Next}, new(reconcileOpts))
	return err
}
