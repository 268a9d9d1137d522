package ports

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Sealer encrypts secrets that must be stored and read back.
type Sealer interface {
	// Seal binds the secret to its owner, so that it opens in no other row.
	Seal(secret []byte, owner string) []byte
	Open(sealed []byte, owner string) ([]byte, error)
}

// Secrets is everything stored sealed.
type Secrets interface {
	All(ctx context.Context) ([]domain.SealedSecret, error)
	// Replace does nothing if the secret has changed since it was read.
	Replace(ctx context.Context, secret domain.SealedSecret, resealed []byte) error
}
