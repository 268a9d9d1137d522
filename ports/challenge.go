package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Challenges stores short-lived steps that work once, by the hash of their key.
type Challenges interface {
	Create(ctx context.Context, challenge domain.Challenge) error
	// Get may return an expired challenge.
	Get(ctx context.Context, keyHash []byte) (domain.Challenge, error)
	// Try is Get, and counts a try. Once the allowed tries are used it gives ErrNotFound.
	Try(ctx context.Context, keyHash []byte, allowed int) (domain.Challenge, error)
	// Spend removes an unexpired challenge. Of any number of concurrent calls at most one reports true.
	Spend(ctx context.Context, keyHash []byte, now time.Time) (bool, error)
	// Void removes all of a person's challenges but those with the given purposes.
	Void(ctx context.Context, userID uuid.UUID, keep ...domain.Purpose) error
}
