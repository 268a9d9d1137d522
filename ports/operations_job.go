package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// FailedJobs is the background work that has failed at least once, and not succeeded since.
type FailedJobs interface {
	// List returns the oldest first.
	List(ctx context.Context, page domain.PageRequest) (domain.Page[FailedJob], error)
	// Retry makes a job due now, even one that was given up. It gives ErrNotFound for one that has not failed.
	Retry(ctx context.Context, id int64) error
	// ParkedWebhooks counts the webhooks that are no longer retried, and that an operator can still retry.
	ParkedWebhooks(ctx context.Context) (int, error)
	// StalledAdoptions lists the subscriptions whose adoption has failed, and is still being tried.
	StalledAdoptions(ctx context.Context) ([]operations.WaitingSubscription, error)
}

// FailedJob describes a job that has failed.
type FailedJob struct {
	ID        int64
	Kind      string
	Attempts  int
	LastError string
	// NextTry is zero once it has been given up.
	NextTry time.Time
}
