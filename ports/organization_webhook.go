package ports

import (
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// RetryLaterError is a refusal that says how long to wait.
type RetryLaterError struct {
	Wait  time.Duration
	Cause error
}

func (e *RetryLaterError) Error() string {
	return fmt.Sprintf("%v, and asked us to wait %s", e.Cause, e.Wait)
}

// Webhooks tells the accounting backend of changes.
type Webhooks interface {
	// Encode fixes an event's body, so that every attempt sends the same.
	Encode(event organization.WebhookEvent) ([]byte, error)
	// Send fails unless the receiver accepts it: with ErrUndeliverable if that wants no more, or perhaps a RetryLaterError.
	Send(ctx context.Context, id uuid.UUID, body []byte) error
}
