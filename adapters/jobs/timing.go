package jobs

import (
	"log/slog"
	"math/rand/v2"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/rivertype"
)

// A job interrupted by a crash resumes within two minutes: rescueAfter or mailTimeout, plus the 30 s between River's
// rescue runs, plus at most quickRetryCap, plus the 5 s between its scheduler's runs.
const (
	jobTimeout = 30 * time.Second
	// mailTimeout allows for a server that delays its greeting on purpose.
	mailTimeout = time.Minute
	rescueAfter = 35 * time.Second
	stopTimeout = 10 * time.Second
	startRetry  = time.Second
)

// Retries are quick for the first quarter of an hour, then slow for three days, as long as Stripe's own.
const (
	quickRetries  = 50
	quickRetryCap = 20 * time.Second
	slowRetry     = 5 * time.Minute
	maxAttempts   = 920
)

// pooledPoll is how often workers poll for jobs behind a transaction pooler, where LISTEN does not work.
const pooledPoll = 200 * time.Millisecond

type backoff struct{}

func (backoff) NextRetry(job *rivertype.JobRow) time.Time {
	return time.Now().Add(retryDelay(job.Attempt))
}

func retryDelay(attempt int) time.Duration {
	delay := slowRetry
	if attempt <= quickRetries {
		delay = min(time.Second<<min(max(attempt-1, 0), 5), quickRetryCap)
	}
	// Jitter keeps the jobs that failed in one outage from all retrying at once.
	return delay - rand.N(delay/10) //nolint:gosec // Jitter is no secret.
}

func baseConfig(log *slog.Logger) *river.Config {
	return &river.Config{
		Schema:      schema,
		Logger:      log,
		MaxAttempts: maxAttempts,
		// River also sends at most one wake-up per cooldown, and a job that misses it waits for the poll.
		FetchCooldown:               5 * time.Millisecond,
		FetchPollInterval:           500 * time.Millisecond,
		JobTimeout:                  jobTimeout,
		RescueStuckJobsAfter:        rescueAfter,
		CompletedJobRetentionPeriod: 24 * time.Hour,
		CancelledJobRetentionPeriod: 24 * time.Hour,
		DiscardedJobRetentionPeriod: 30 * 24 * time.Hour,
		RetryPolicy:                 backoff{},
		SoftStopTimeout:             stopTimeout,
	}
}
