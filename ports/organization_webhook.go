package ports

import (
	"context"
	"fmt"
	"time"

	"github.com/google/uuid"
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
	// Send fails unless the receiver accepts the event.
	// It gives ErrUndeliverable if the receiver wants no more attempts, and a RetryLaterError if it asks for a delay.
	Send(ctx context.Context, id uuid.UUID, body []byte) error
}
