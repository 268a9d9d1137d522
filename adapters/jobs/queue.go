// Package jobs runs background work through River, in the same database as the data it is about.
package jobs

import (
	"context"
	"fmt"
	"log/slog"
	"slices"

	"github.com/google/uuid"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
	"github.com/riverqueue/river/rivertype"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// schema qualifies every job table, because jobs are also added in tenant transactions, which set search_path.
const schema = "river"

// Each outside server has a queue of its own, so that a slow one holds up neither provisioning nor the others.
const (
	queueBilling  = "billing"
	queueMail     = "mail"
	queueWebhooks = "webhooks"
	// queueCodes is for sign-in codes, for which someone is waiting.
	queueCodes = "mail_codes"
	// queueCustomers keeps a sync of every customer from holding up payments.
	queueCustomers = "billing_customers"
	// queuePlacement waits on the workers of a Citus cluster.
	queuePlacement = "placement"
	// QueueBulkMail is paced, so its jobs wait for minutes by design.
	QueueBulkMail = "mail_bulk"
)

var queues = append([]string{river.QueueDefault, queueBilling, queueMail, queueWebhooks}, newerQueues...)

// Migrate brings River's tables up to date. The caller holds the migration lock, and has made the schema.
func Migrate(ctx context.Context, pool *pgxpool.Pool) error {
	migrator, err := rivermigrate.New(riverpgxv5.New(pool), &rivermigrate.Config{
		Schema: schema,
		Logger: slog.New(slog.DiscardHandler),
	})
	if err == nil {
		_, err = migrator.Migrate(ctx, rivermigrate.DirectionUp, nil)
	}
	if err != nil {
		return fmt.Errorf("migrate the job tables: %w", err)
	}
	return nil
}

// Queue adds jobs and reports on them. Workers runs them.
type Queue struct {
	client *river.Client[pgx.Tx]
	pool   *pgxpool.Pool
	txOf   func(context.Context) (pgx.Tx, error)
}

// NewQueue makes no query. txOf finds the transaction that a job is added in.
func NewQueue(pool *pgxpool.Pool, txOf func(context.Context) (pgx.Tx, error), log *slog.Logger) (*Queue, error) {
	client, err := river.NewClient(riverpgxv5.New(pool), baseConfig(log))
	return &Queue{client, pool, txOf}, err
}

func (q *Queue) insert(ctx context.Context, args river.JobArgs, opts river.InsertOpts) error {
	tx, err := q.txOf(ctx)
	if err == nil {
		_, err = q.client.InsertTx(ctx, tx, args, &opts)
	}
	return err
}

// ProcessEvent implements ports.SyncJobs.
func (q *Queue) ProcessEvent(ctx context.Context, eventID string) error {
	return q.insert(ctx, processEventArgs{eventID}, river.InsertOpts{Queue: queueBilling})
}

// whileUnfinished skips a job if an equal one has yet to finish.
var whileUnfinished = river.UniqueOpts{ByArgs: true, ByState: []rivertype.JobState{
	rivertype.JobStateAvailable, rivertype.JobStatePending, rivertype.JobStateRetryable,
	rivertype.JobStateRunning, rivertype.JobStateScheduled,
}}

// SyncSignup implements ports.SyncJobs.
func (q *Queue) SyncSignup(ctx context.Context, signupID uuid.UUID) error {
	return q.insert(ctx, syncSignupArgs{signupID}, river.InsertOpts{Queue: queueBilling, UniqueOpts: whileUnfinished})
}

// Provision implements ports.SyncJobs.
func (q *Queue) Provision(ctx context.Context, signupID uuid.UUID) error {
	return q.insert(ctx, provisionArgs{signupID}, river.InsertOpts{})
}

// PlaceTenant implements ports.PlacementJobs.
func (q *Queue) PlaceTenant(ctx context.Context, orgID uuid.UUID) error {
	return q.insert(ctx, placeTenantArgs{orgID}, river.InsertOpts{Queue: queuePlacement})
}

// AdoptSubscription implements ports.SyncJobs.
func (q *Queue) AdoptSubscription(ctx context.Context, subscriptionID string) error {
	return q.insert(ctx, adoptArgs{subscriptionID}, river.InsertOpts{Queue: queueNewerBilling})
}

// ExpireCheckout implements ports.CancelJobs.
func (q *Queue) ExpireCheckout(ctx context.Context, signupID uuid.UUID) error {
	return q.insert(ctx, expireCheckoutArgs{signupID}, river.InsertOpts{Queue: queueNewerBilling})
}

// CancelUnpaid implements ports.CancelJobs.
func (q *Queue) CancelUnpaid(ctx context.Context, subscriptionID string) error {
	return q.insert(ctx, cancelUnpaidArgs{subscriptionID}, river.InsertOpts{Queue: queueBilling})
}

// CancelClosed implements ports.CancelJobs.
func (q *Queue) CancelClosed(ctx context.Context, subscriptionID string) error {
	return q.insert(ctx, cancelClosedArgs{subscriptionID}, river.InsertOpts{Queue: queueBilling})
}

// ResendActivation implements ports.LinkJobs.
func (q *Queue) ResendActivation(ctx context.Context, email domain.Email) error {
	return q.insert(ctx, resendActivationArgs{email}, river.InsertOpts{})
}

// SendPasswordReset implements ports.LinkJobs.
func (q *Queue) SendPasswordReset(ctx context.Context, email domain.Email) error {
	return q.insert(ctx, passwordResetArgs{email}, river.InsertOpts{})
}

// SendEmailCode implements ports.LinkJobs.
func (q *Queue) SendEmailCode(ctx context.Context, challengeHash []byte) error {
	return q.insert(ctx, emailCodeArgs{challengeHash}, river.InsertOpts{Queue: queueCodes})
}

// DeliverMail implements ports.DeliveryJobs.
func (q *Queue) DeliverMail(ctx context.Context, mailID uuid.UUID, template domain.MailTemplate) error {
	return q.insert(ctx, deliverMailArgs{mailID}, river.InsertOpts{Queue: mailQueue(template)})
}

// bulkSteps are the places in a batch at which its jobs drop to River's next priority, of four.
// So one association's few invitations do not wait behind another's thousands.
var bulkSteps = []int{25, 100, 500}

// DeliverBulkMail implements ports.DeliveryJobs.
func (q *Queue) DeliverBulkMail(ctx context.Context, mailIDs ...uuid.UUID) error {
	tx, err := q.txOf(ctx)
	if err != nil {
		return err
	}
	jobs := make([]river.InsertManyParams, len(mailIDs))
	for i, id := range mailIDs {
		passed, _ := slices.BinarySearch(bulkSteps, i+1)
		opts := river.InsertOpts{Queue: QueueBulkMail, Priority: river.PriorityDefault + passed}
		jobs[i] = river.InsertManyParams{Args: deliverBulkMailArgs{id}, InsertOpts: &opts}
	}
	_, err = q.client.InsertManyTx(ctx, tx, jobs)
	return err
}

// DeliverWebhooks implements ports.DeliveryJobs.
func (q *Queue) DeliverWebhooks(ctx context.Context, events ...ports.EncodedEvent) error {
	tx, err := q.txOf(ctx)
	if err != nil {
		return err
	}
	jobs := make([]river.InsertManyParams, len(events))
	for i, event := range events {
		jobs[i] = river.InsertManyParams{
			Args:       deliverWebhookArgs{event.ID, string(event.Body)},
			InsertOpts: &river.InsertOpts{Queue: queueWebhooks},
		}
	}
	_, err = q.client.InsertManyTx(ctx, tx, jobs)
	return err
}
