package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Webhooks tells the accounting backend of changes.
type Webhooks interface {
	// Encode fixes an event's body, so that every attempt sends the same.
	Encode(event domain.WebhookEvent) ([]byte, error)
	// Send fails unless the receiver accepts it.
	Send(ctx context.Context, id uuid.UUID, body []byte) error
}
