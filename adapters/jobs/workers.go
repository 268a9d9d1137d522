package jobs

import (
	"context"
	"errors"
	"log/slog"
	"sync"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivertype"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/checkout"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/activation"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/emailcode"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/password"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/cleanup"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/fleet"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/reconcile"
	"github.com/hoa-ledgeriq/ledgeriq/app/operations/report"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/backend"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/provision"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/tenant"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Workers is the use cases that jobs run.
type Workers struct {
	Mail          *outbox.Sender
	BulkMail      *outbox.Bulk
	EmailCodes    *emailcode.Sender
	Announcer     *activation.Announcer
	Passwords     *password.Changer
	Events        *subscription.Events
	Syncer        *subscription.Syncer
	Adopter       *subscription.Adopter
	Cancellations *subscription.Cancellations
	Reminders     *subscription.Reminders
	Customers     *customer.Syncer
	Renewals      *checkout.Renewals
	Provisioner   *provision.Provisioner
	Placement     *fleet.Placement
	Statuses      *tenant.Statuses
	Lapses        *member.Lapses
	Webhooks      *backend.Events
	Cleanup       *cleanup.Service
	Reports       *report.Service
	Reconciler    *reconcile.Service
	Monitor       ports.Monitor
	// Poll replaces LISTEN with polling, for a database behind a transaction pooler.
	Poll bool
	// ReconcileEvery is zero where the reconciler is not scheduled.
	ReconcileEvery time.Duration
}

// Run works jobs until ctx ends, then lets those under way finish.
func (w Workers) Run(ctx context.Context, pool *pgxpool.Pool, log *slog.Logger) error {
	config := baseConfig(log)
	config.Workers = w.register(log)
	config.ErrorHandler = failureLog{log}
	// A worker holds a database connection while it calls another server, so the workers get about two thirds of
	// the pool in all. Webhook workers hold none, and the newer queues have little work.
	share := int(pool.Config().MaxConns) / 6
	config.Queues = map[string]river.QueueConfig{}
	for _, queue := range queues {
		config.Queues[queue] = river.QueueConfig{MaxWorkers: max(1, share)}
	}
	for _, queue := range newerQueues {
		config.Queues[queue] = river.QueueConfig{MaxWorkers: max(1, share/3)}
	}
	// One worker could not keep the pace with a server that takes a few tenths of a second for each mail.
	config.Queues[QueueBulkMail] = river.QueueConfig{MaxWorkers: max(1, 2*share/3)}
	// A later release's kinds of job are left for its own replicas.
	config.FetchOnlyKnownKinds = true
	if config.PollOnly = w.Poll; w.Poll {
		config.FetchPollInterval = pooledPoll
	}
	config.Middleware = []rivertype.Middleware{river.WorkerMiddlewareFunc(w.monitor)}
	config.PeriodicJobs = []*river.PeriodicJob{
		periodicJob(time.Hour, cleanupArgs{}, river.InsertOpts{MaxAttempts: 3}),
		periodicJob(5*time.Minute, noteLapsesArgs{}, river.InsertOpts{MaxAttempts: 3}),
		periodicJob(time.Hour, remindArgs{}, river.InsertOpts{MaxAttempts: 3}),
	}
	if w.ReconcileEvery > 0 {
		// Once a period at most, so that a crash loop cannot use up Stripe's read allowance.
		opts := reconcileOpts
		opts.UniqueOpts = river.UniqueOpts{ByArgs: true, ByPeriod: w.ReconcileEvery}
		config.PeriodicJobs = append(config.PeriodicJobs, periodicJob(w.ReconcileEvery, reconcileArgs{}, opts))
	}

	var reclaiming sync.WaitGroup
	defer reclaiming.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	reclaiming.Go(func() { reclaimDiscarded(ctx, pool, log) })

	// River survives a database outage once it is running, but cannot start during one.
	for ctx.Err() == nil {
		client, err := river.NewClient(riverpgxv5.New(pool), config)
		if err != nil {
			return err
		}
		if err = client.Start(ctx); err == nil {
			<-client.Stopped()
			break
		}
		select {
		case <-ctx.Done():
		case <-time.After(startRetry):
			log.ErrorContext(ctx, "the workers could not start, and are trying again", "error", err)
		}
	}
	return nil
}

func (w Workers) monitor(ctx context.Context, job *rivertype.JobRow, work func(context.Context) error) error {
	ctx, done := w.Monitor.Job(ctx, job.Kind)
	err := errPanicked
	defer func() { done(err) }()
	err = work(ctx)
	if snooze, ok := errors.AsType[*river.JobSnoozeError](err); ok {
		// A job that waits its turn has not failed.
		err = nil
		return snooze
	}
	return err
}

var errPanicked = errors.New("panicked")

// periodicJob also runs the job whenever a replica becomes leader.
// River restarts its schedule then, so frequent deploys could otherwise keep the job from ever running.
func periodicJob(interval time.Duration, args river.JobArgs, opts river.InsertOpts) *river.PeriodicJob {
	job := func() (river.JobArgs, *river.InsertOpts) { return args, new(opts) }
	return river.NewPeriodicJob(river.PeriodicInterval(interval), job, &river.PeriodicJobOpts{RunOnStart: true})
}

func (w Workers) register(log *slog.Logger) *river.Workers {
	workers := river.NewWorkers()
	addWorker(workers, func(ctx context.Context, job *river.Job[processEventArgs]) error {
		return w.Events.Process(ctx, job.Args.EventID)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[syncSignupArgs]) error {
		_, err := w.Syncer.Sync(ctx, job.Args.SignupID)
		return err
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[provisionArgs]) error {
		_, err := w.Provisioner.Provision(ctx, job.Args.SignupID)
		return err
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[placeTenantArgs]) error {
		return w.Placement.Place(ctx, job.Args.OrgID)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[resendActivationArgs]) error {
		return w.Announcer.Resend(ctx, job.Args.Email)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[passwordResetArgs]) error {
		return w.Passwords.SendReset(ctx, job.Args.Email)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[emailCodeArgs]) error {
		return w.EmailCodes.Send(ctx, job.Args.ChallengeHash)
	})
	river.AddWorker(workers, &mailWorker{outbox: w.Mail})
	river.AddWorker(workers, &bulkMailWorker{outbox: w.BulkMail})
	river.AddWorker(workers, &webhookWorker{webhooks: w.Webhooks})
	addWorker(workers, func(ctx context.Context, job *river.Job[adoptArgs]) error {
		_, err := w.Adopter.Adopt(ctx, job.Args.SubscriptionID)
		return err
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[expireCheckoutArgs]) error {
		return w.Renewals.ExpireCheckout(ctx, job.Args.SignupID)
	})
	addWorker(workers, func(ctx context.Context, _ *river.Job[noteLapsesArgs]) error {
		return errors.Join(w.Statuses.RecordLapses(ctx), w.Lapses.Record(ctx))
	})
	addWorker(workers, func(ctx context.Context, _ *river.Job[cleanupArgs]) error {
		return errors.Join(w.Reports.Note(ctx), w.Cleanup.Run(ctx))
	})
	addWorker(workers, w.syncCustomer)
	addWorker(workers, func(ctx context.Context, _ *river.Job[remindArgs]) error {
		return errors.Join(w.Announcer.Remind(ctx), w.Reminders.SendDue(ctx), w.Customers.SyncStale(ctx))
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[cancelUnpaidArgs]) error {
		return w.Cancellations.CancelUnpaid(ctx, job.Args.SubscriptionID)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[cancelClosedArgs]) error {
		return w.Cancellations.CancelClosed(ctx, job.Args.SubscriptionID)
	})
	addWorker(workers, func(ctx context.Context, job *river.Job[reconcileArgs]) error {
		return w.reconcileStep(ctx, job.Args.Position, log)
	})
	return workers
}

func addWorker[T river.JobArgs](workers *river.Workers, work func(context.Context, *river.Job[T]) error) {
	river.AddWorker(workers, river.WorkFunc(work))
}

// failureLog logs failed attempts at error level, where an operator will see them.
type failureLog struct{ log *slog.Logger }

func (f failureLog) HandleError(ctx context.Context, job *rivertype.JobRow, err error) *river.ErrorHandlerResult {
	f.log.ErrorContext(ctx, "job failed", "kind", job.Kind, "job", job.ID, "attempt", job.Attempt, "error", err)
	return nil
}

func (f failureLog) HandlePanic(
	ctx context.Context, job *rivertype.JobRow, value any, trace string,
) *river.ErrorHandlerResult {
	f.log.ErrorContext(ctx, "job panicked", "kind", job.Kind, "job", job.ID, "panic", value, "stack", trace)
	return nil
}
