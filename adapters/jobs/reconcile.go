package jobs

import (
	"context"
	"log/slog"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// A step that keeps failing is dropped, since the next scheduled run starts over anyway.
var reconcileOpts = river.InsertOpts{MaxAttempts: 10}

// reconcileStep does one step of a run, and leaves the next to a job of its own.
func (w Workers) reconcileStep(ctx context.Context, position string, log *slog.Logger) error {
	client := river.ClientFromContext[pgx.Tx](ctx)
	if position == "" {
		if busy, err := runUnderWay(ctx, client); busy || err != nil {
			return err
		}
	}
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
	_, err = client.Insert(ctx, reconcileArgs{report.Next}, new(reconcileOpts))
	return err
}

// runUnderWay keeps runs that outlast their interval from piling up, and slowing each other further.
// A run whose step has failed does not count, since its retry may be hours away.
func runUnderWay(ctx context.Context, client *river.Client[pgx.Tx]) (bool, error) {
	steps, err := client.JobList(ctx, river.NewJobListParams().
		Kinds(reconcileArgs{}.Kind()).
		States(rivertype.JobStateAvailable, rivertype.JobStateRunning).
		Where("args->>'position' <> '' AND errors IS NULL").
		First(1))
	return err == nil && len(steps.Jobs) > 0, err
}
