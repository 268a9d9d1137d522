package main

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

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
	read := func(op console) ([]ports.FailedJob, error) { return itemsOf(op.Backlog.Jobs(ctx, op.who, c.page())) }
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
		failed, err := itemsOf(op.Backlog.Jobs(ctx, op.who, mostAtOnce))
		return convertAll(failed, func(job ports.FailedJob) int64 { return job.ID }), err
	}
	retryOne := func(op console, id int64) error { return op.Backlog.RetryJob(ctx, op.who, id) }
	return runRetry(ctx, cli, c.retryFlags, c.IDs, failedIDs, retryOne)
}
