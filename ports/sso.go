package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// IdentityProvider is one OpenID Connect provider. An outage gives domain.ErrSSOUnavailable.
type IdentityProvider interface {
	// Begin returns the provider's page, and a record of the attempt to keep for Finish.
	// With again, it asks the provider not to rely on a session that it already has.
	Begin(ctx context.Context, state string, again bool) (url string, attempt []byte, err error)
	// Finish redeems the code, and gives domain.ErrSSOFailed unless its ID token passes every check.
	Finish(ctx context.Context, code string, attempt []byte) (domain.Assertion, error)
}

// Identities stores which account at each provider is whose.
type Identities interface {
	Owner(ctx context.Context, identity domain.Identity) (userID uuid.UUID, err error)
	// Of lists a person's identities, the records of unlinkings included.
	Of(ctx context.Context, userID uuid.UUID) ([]domain.Identity, error)
	// Save replaces the person's identity at that provider. It gives domain.ErrIdentityTaken for someone else's.
	Save(ctx context.Context, userID uuid.UUID, identity domain.Identity) error
	DeleteAll(ctx context.Context, userID uuid.UUID) error
}
