package jobs

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"
	"github.com/riverqueue/river"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
)

// SyncCustomer implements ports.CustomerJobs.
func (q *Queue) SyncCustomer(ctx context.Context, orgID uuid.UUID) error {
	return q.insert(ctx, syncCustomerArgs{OrgID: orgID}, river.InsertOpts{Queue: queueCustomers})
}

// CheckCustomer implements ports.CustomerJobs.
func (q *Queue) CheckCustomer(ctx context.Context, orgID uuid.UUID) error {
	return q.insert(ctx, syncCustomerArgs{OrgID: orgID, OnlyIfDue: true}, river.InsertOpts{Queue: queueCustomers})
}

// SyncCustomersLater implements ports.CustomerJobs.
func (q *Queue) SyncCustomersLater(ctx context.Context, orgIDs ...uuid.UUID) error {
	tx, err := q.txOf(ctx)
	if err != nil {
		return err
	}
	jobs := make([]river.InsertManyParams, len(orgIDs))
	for i, id := range orgIDs {
		opts := river.InsertOpts{
			Queue: queueCustomers, Priority: river.PriorityDefault + 1, UniqueOpts: whileUnfinished,
		}
		jobs[i] = river.InsertManyParams{Args: syncCustomerArgs{OrgID: id, OnlyIfStale: true}, InsertOpts: &opts}
	}
	_, err = q.client.InsertManyTx(ctx, tx, jobs)
	return err
}

// turnWait is how long a job stands aside for another change to the same organisation.
const turnWait = 250 * time.Millisecond

func (w Workers) syncCustomer(ctx context.Context, job *river.Job[syncCustomerArgs]) error {
	only := customer.Only{IfDue: job.Args.OnlyIfDue, IfStale: job.Args.OnlyIfStale}
	err := w.Customers.Sync(ctx, job.Args.OrgID, only)
	if errors.Is(err, customer.ErrBusy) {
		return river.JobSnooze(turnWait)
	}
	return err
}
