package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Activations stores activation links, by the hash of their token.
type Activations interface {
	Create(ctx context.Context, activation identity.Activation) error
	Get(ctx context.Context, tokenHash []byte) (identity.Activation, error)
	// Spend uses up the link and the person's other links. Of any number of concurrent
	// calls at most one succeeds. The others, and any call for an expired link, give ErrNotFound.
	Spend(ctx context.Context, tokenHash []byte, now time.Time) error
	// Void removes the links that were mailed to a person for one organisation.
	Void(ctx context.Context, userID, orgID uuid.UUID) error
	// Expiring lists the buyers who have not activated, and whose one and only link expires between these times.
	Expiring(ctx context.Context, from, until time.Time) ([]domain.Email, error)
}
