package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Jobs schedules work to start once the caller's transaction commits.
// A job runs at least once and is retried until it succeeds, so each must be safe to repeat.
type Jobs interface {
	ProcessBillingEvent(ctx context.Context, eventID string) error
	// SyncSignup does nothing while an earlier request for the same signup is unfinished.
	SyncSignup(ctx context.Context, signupID uuid.UUID) error
	Provision(ctx context.Context, signupID uuid.UUID) error
	// CancelSubscription spares one that has been paid meanwhile. EndSubscription spares none.
	CancelSubscription(ctx context.Context, subscriptionID string) error
	EndSubscription(ctx context.Context, subscriptionID string) error
	ResendActivation(ctx context.Context, email domain.Email) error
	SendPasswordReset(ctx context.Context, email domain.Email) error
	DeliverMail(ctx context.Context, mailID uuid.UUID) error
	DeliverWebhook(ctx context.Context, eventID uuid.UUID, body []byte) error
}

// Expired removes rows that no rule reads any more.
type Expired interface {
	// Delete removes up to batch rows of each kind, and returns how many went in all.
	Delete(ctx context.Context, before Cutoffs, batch int) (int64, error)
}

// Cutoffs says, for each kind of row, before when it must have ended to be removed.
type Cutoffs struct {
	Sessions, Activations, Invitations, Challenges, Counters, BillingEvents, ExpiredSignups time.Time
	// SigningKeys goes by when a later key began to sign.
	SigningKeys time.Time
}
