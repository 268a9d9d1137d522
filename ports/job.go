package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// A job is added in the caller's transaction, and starts once that commits.
// It runs at least once and is retried until it succeeds, so each must be safe to repeat.

// LinkJobs looks an address up in the background, and mails it a link or a code if it is entitled to one.
type LinkJobs interface {
	ResendActivation(ctx context.Context, email domain.Email) error
	SendPasswordReset(ctx context.Context, email domain.Email) error
	SendEmailCode(ctx context.Context, challengeHash []byte) error
}

// SyncJobs brings our records in step with Stripe's.
type SyncJobs interface {
	ProcessEvent(ctx context.Context, eventID string) error
	// SyncSignup does nothing while an earlier job for the same signup is unfinished.
	SyncSignup(ctx context.Context, signupID uuid.UUID) error
	AdoptSubscription(ctx context.Context, subscriptionID string) error
	Provision(ctx context.Context, signupID uuid.UUID) error
}

// CustomerJobs brings an organisation's customer at Stripe, and what we show of it, up to date.
type CustomerJobs interface {
	SyncCustomer(ctx context.Context, orgID uuid.UUID) error
	// CheckCustomer is for a change on our side. It asks Stripe nothing unless that change concerns the customer.
	CheckCustomer(ctx context.Context, orgID uuid.UUID) error
	// SyncCustomersLater yields to the other two, and skips an organisation whose earlier job is unfinished.
	SyncCustomersLater(ctx context.Context, orgIDs ...uuid.UUID) error
}

// CancelJobs expires checkouts and cancels subscriptions at Stripe, so that they can no longer be paid.
type CancelJobs interface {
	ExpireCheckout(ctx context.Context, signupID uuid.UUID) error
	// CancelUnpaid leaves the subscription alone if it has been paid by the time the job runs.
	CancelUnpaid(ctx context.Context, subscriptionID string) error
	// CancelClosed cancels the subscription of a closed organisation, paid or not.
	CancelClosed(ctx context.Context, subscriptionID string) error
}

// DeliveryJobs sends what a transaction has queued for other servers.
type DeliveryJobs interface {
	DeliverMail(ctx context.Context, mailID uuid.UUID, template domain.MailTemplate) error
	// DeliverBulkMail uses workers of its own, so that no other mail waits for it.
	DeliverBulkMail(ctx context.Context, mailIDs ...uuid.UUID) error
	DeliverWebhooks(ctx context.Context, events ...EncodedEvent) error
}
