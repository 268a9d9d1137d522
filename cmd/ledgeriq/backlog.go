package main

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// runList runs a list command: it calls read as the operator, and prints the view of each item.
func runList[Item, View any](
	ctx context.Context, cli *commands, out printer, read func(console) ([]Item, error), view func(Item) View,
) error {
	return cli.asOperator(ctx, "", func(op console) error {
		items, err := read(op)
		if err != nil {
			return err
		}
		return out.print(convertAll(items, view))
	})
}

// retryFlags holds the flags that choose what to try again.
type retryFlags struct {
	changeFlags
	All bool `help:"Everything that has failed."`
}

// runRetry runs a retry command: it calls retryOne for each ID named or, with --all, for each that failedIDs returns.
func runRetry[ID any](
	ctx context.Context, cli *commands, flags retryFlags, named []ID,
	failedIDs func(console) ([]ID, error), retryOne func(console, ID) error,
) error {
	if flags.All == (len(named) > 0) {
		return errors.New("name what to retry by its ID, or pass --all")
	}
	return cli.asOperator(ctx, flags.Reason, func(op console) (err error) {
		if flags.All {
			if named, err = failedIDs(op); err != nil {
				return err
			}
		}
		for _, id := range named {
			err = errors.Join(err, retryOne(op, id))
		}
		if err != nil {
			return err
		}
		return flags.printDone("Due now: %d.", len(named))
	})
}

const maxRetried = 10_000

type jobsCommand struct {
	List  jobsList  `cmd:"" help:"List the jobs that have failed, and not succeeded since."`
	Retry jobsRetry `cmd:"" help:"Make failed jobs due now, even those that were given up."`
}

type jobsList struct{ listFlags }

type jobView struct {
	ID        int64     `json:"id"`
	Kind      string    `json:"kind"`
	Attempts  int       `json:"attempts"`
	NextTry   time.Time `json:"nextTry,omitzero"`
	LastError string    `json:"lastError"`
}

func (c jobsList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]ports.FailedJob, error) { return op.Backlog.Jobs(ctx, op.who, c.Limit) }
	return runList(ctx, cli, c.printer, read, func(job ports.FailedJob) jobView {
		return jobView{job.ID, job.Kind, job.Attempts, job.NextTry.UTC(), job.LastError}
	})
}

type jobsRetry struct {
	retryFlags
	IDs []int64 `arg:"" optional:"" name:"id" help:"As listed."`
}

func (c jobsRetry) Run(ctx context.Context, cli *commands) error {
	failedIDs := func(op console) ([]int64, error) {
		failed, err := op.Backlog.Jobs(ctx, op.who, maxRetried)
		return convertAll(failed, func(job ports.FailedJob) int64 { return job.ID }), err
	}
	retryOne := func(op console, id int64) error { return op.Backlog.RetryJob(ctx, op.who, id) }
	return runRetry(ctx, cli, c.retryFlags, c.IDs, failedIDs, retryOne)
}

type mailCommand struct {
	List  mailList  `cmd:"" help:"List mail, newest first. Links show only with SMTP_URL=log://."`
	Retry mailRetry `cmd:"" help:"Try unsent mail again now."`
}

type mailList struct {
	listFlags
	To     string `arg:"" optional:"" help:"Only mail to this address."`
	Failed bool   `help:"Only mail that is unsent after an attempt."`
}

type mailView struct {
	ID        uuid.UUID           `json:"id"`
	QueuedAt  time.Time           `json:"queuedAt"`
	To        domain.Email        `json:"to"`
	Template  domain.MailTemplate `json:"template"`
	Status    string              `json:"status"`
	Attempts  int                 `json:"attempts"`
	LastError string              `json:"lastError,omitzero"`
	Link      string              `json:"link,omitzero"`
}

func (c mailList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]ports.MailRecord, error) {
		return op.Backlog.Mail(ctx, op.who, c.To, c.Failed, c.Limit)
	}
	return runList(ctx, cli, c.printer, read, func(mail ports.MailRecord) mailView {
		return mailView{
			mail.ID, mail.QueuedAt.UTC(), mail.To, mail.Template, mail.Status, mail.Attempts, mail.LastError, mail.Link,
		}
	})
}

type mailRetry struct {
	retryFlags
	IDs []uuid.UUID `arg:"" optional:"" name:"id" help:"As listed."`
}

func (c mailRetry) Run(ctx context.Context, cli *commands) error {
	failedIDs := func(op console) ([]uuid.UUID, error) {
		failed, err := op.Backlog.Mail(ctx, op.who, "", true, maxRetried)
		return convertAll(failed, func(mail ports.MailRecord) uuid.UUID { return mail.ID }), err
	}
	retryOne := func(op console, id uuid.UUID) error { return op.Backlog.RetryMail(ctx, op.who, id) }
	return runRetry(ctx, cli, c.retryFlags, c.IDs, failedIDs, retryOne)
}
