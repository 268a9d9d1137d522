package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Figures counts what the report is made of.
type Figures interface {
	// Census takes Stripe's time for subscriptions and invoices, and ours for checkouts.
	Census(ctx context.Context, now, billingNow time.Time) (operations.Census, error)
	// Note saves a month's figures, in place of any earlier ones.
	Note(ctx context.Context, month operations.Month) error
}
