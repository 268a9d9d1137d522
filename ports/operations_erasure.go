package ports

import (
	"context"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// ErrCustomerBusy means that a sync with Stripe is under way, which would store again what has just been erased.
var ErrCustomerBusy = errors.New("a customer is being synced")

// Records finds a person in the shared tables, and removes them. Every method needs a transaction.
type Records interface {
	// Trace completes what is known of a person: their earlier accounts, addresses and names, and where they belonged.
	Trace(ctx context.Context, known operations.Traces) (operations.Traces, error)
	// LockPurchases locks the signups under the addresses, and reports whether any has a payment and no tenant.
	LockPurchases(ctx context.Context, addresses []string) (underWay bool, err error)
	// Erase returns how many records it changed, and the organisations whose billing email was the person's.
	// It gives ErrCustomerBusy if the transaction must be tried again.
	Erase(ctx context.Context, traces operations.Traces, now time.Time) (changed int64, billed []uuid.UUID, err error)
}

// JobRecords removes a person from the jobs, in the caller's transaction.
type JobRecords interface {
	Erase(ctx context.Context, traces operations.Traces) (changed int64, err error)
}
