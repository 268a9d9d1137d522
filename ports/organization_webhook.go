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
	// Encode builds an event's body. It is called once, so that every attempt sends the same bytes.
	Encode(event organization.WebhookEvent) ([]byte, error)
	// Send fails unless the receiver accepts the event.
	// It gives ErrUndeliverable if the receiver wants no more attempts, and a RetryLaterError if it asks for a delay.
	Send(ctx context.Context, id uuid.UUID, body []byte) error
}
