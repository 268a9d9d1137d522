package ports

import (
	"context"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Sealer encrypts secrets that must be stored and read back.
type Sealer interface {
	// Seal encrypts the secret and binds it to its owner, so that a copy in another row cannot be opened.
	Seal(secret []byte, owner string) []byte
	Open(sealed []byte, owner string) ([]byte, error)
}

// Secrets lists and replaces every sealed value in the database, for key rotation.
type Secrets interface {
	All(ctx context.Context) ([]domain.SealedSecret, error)
	// Replace does nothing if the secret has changed since it was read.
	Replace(ctx context.Context, secret domain.SealedSecret, resealed []byte) error
}
