package ports

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Alerts is the record of what has been raised to the operator.
type Alerts interface {
	// Record reports false if that kind was raised for that subject before.
	Record(ctx context.Context, alert domain.Alert, now time.Time) (bool, error)
}
