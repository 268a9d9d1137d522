package jobs

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// failedCondition selects jobs that have an error and have not succeeded.
// It excludes states rather than listing them, because River marks a retry that is due soon as available.
const failedCondition = "errors IS NOT NULL AND state <> 'completed' AND state <> 'running' AND state <> 'cancelled'"

// List implements ports.FailedJobs.
func (q *Queue) List(ctx context.Context, request domain.PageRequest) (page domain.Page[ports.FailedJob], _ error) {
	after, err := strconv.ParseInt(cmp.Or(request.After, "0"), 10, 64)
	if err != nil {
		return page, domain.ErrBadCursor
	}
	const mostAtOnce = 10_000
	found, err := q.client.JobList(ctx, river.NewJobListParams().
		Where(failedCondition+" AND id > @after", river.NamedArgs{"after": after}).
		First(min(request.Size+1, mostAtOnce)))
	if err != nil {
		return page, domain.ErrUnavailable.Because(err)
	}
	for _, job := range found.Jobs[:min(len(found.Jobs), request.Size)] {
		failed := ports.FailedJob{ID: job.ID, Kind: job.Kind, Attempts: job.Attempt}
		if len(job.Errors) > 0 {
			failed.LastError = job.Errors[len(job.Errors)-1].Error
		}
		if job.State != rivertype.JobStateDiscarded {
			failed.NextTry = job.ScheduledAt
		}
		if page.Items = append(page.Items, failed); len(found.Jobs) > request.Size {
			page.Last = strconv.FormatInt(job.ID, 10)
		}
	}
	return page, nil
}

// Retry implements ports.FailedJobs. River itself would also run a completed job again.
func (q *Queue) Retry(ctx context.Context, id int64) error {
	job, err := q.client.JobGet(ctx, id)
	switch {
	case errors.Is(err, river.ErrNotFound):
		return ports.ErrNotFound
	case err != nil:
		return err
	case len(job.Errors) == 0 || job.State == rivertype.JobStateCompleted:
		return ports.ErrNotFound
	}
	_, err = q.client.JobRetry(ctx, id)
	return err
}

// Lag returns how long each queue's oldest due job has waited, and how many jobs are between attempts or given up.
func (q *Queue) Lag(ctx context.Context) (lag map[string]time.Duration, failing int, err error) {
	lag = map[string]time.Duration{}
	for _, queue := range queues {
		lag[queue] = 0
	}
	// Without a worker nothing moves a due retry to available, so those count too.
	rows, _ := q.pool.Query(ctx, `SELECT queue,
		greatest(extract(epoch FROM now() - min(scheduled_at) FILTER (WHERE state <> 'discarded')), 0)::float8,
		count(*) FILTER (WHERE errors IS NOT NULL)
		FROM `+schema+`.river_job WHERE state IN ('available', 'retryable', 'scheduled', 'discarded') GROUP BY queue`)
	var (
		queue   string
		seconds float64
		count   int
	)
	_, err = pgx.ForEachRow(rows, []any{&queue, &seconds, &count}, func() error {
		lag[queue], failing = time.Duration(seconds*float64(time.Second)), failing+count
		return nil
	})
	return lag, failing, err
}

// ParkedWebhooks implements ports.FailedJobs.
func (q *Queue) ParkedWebhooks(ctx context.Context) (parked int, err error) {
	const query = `SELECT count(*) FROM ` + schema + `.river_job WHERE state = 'discarded' AND queue = $1`
	err = q.pool.QueryRow(ctx, query, queueWebhooks).Scan(&parked)
	return parked, err
}

// StalledAdoptions implements ports.FailedJobs.
func (q *Queue) StalledAdoptions(ctx context.Context) ([]operations.WaitingSubscription, error) {
	rows, _ := q.pool.Query(ctx, `SELECT args->>'subscription_id', min(created_at) FROM `+schema+`.river_job
		WHERE kind = $1 AND errors IS NOT NULL AND state IN ('available', 'retryable', 'scheduled', 'running')
		GROUP BY 1`, adoptArgs{}.Kind())
	return pgx.CollectRows(rows, pgx.RowToStructByPos[operations.WaitingSubscription])
}
