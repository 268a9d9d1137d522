package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// IdentityProvider is one OpenID Connect provider. An outage gives identity.ErrSSOUnavailable.
type IdentityProvider interface {
	ID() identity.Provider
	// Name is shown to users.
	Name() string
	// Begin returns the provider's page, and a record of the attempt to keep for Finish.
	// With forceLogin, it asks the provider not to rely on a session that it already has.
	Begin(ctx context.Context, state string, forceLogin bool) (url string, attempt []byte, err error)
	// Finish redeems the code, and gives identity.ErrSSOFailed unless its ID token passes every check.
	Finish(ctx context.Context, code string, attempt []byte) (identity.Assertion, error)
}

// IdentityProviders lists the providers that are set up, in the order in which they are offered.
type IdentityProviders []IdentityProvider

// Find is nil for a provider that is not set up.
func (p IdentityProviders) Find(id identity.Provider) IdentityProvider {
	for _, provider := range p {
		if provider.ID() == id {
			return provider
		}
	}
	return nil
}

// Identities stores which user each identity at a provider belongs to.
type Identities interface {
	Owner(ctx context.Context, linked identity.ProviderIdentity) (userID uuid.UUID, err error)
	// At returns the user's identity at the provider. After an unlinking, that is a record with no subject.
	At(ctx context.Context, userID uuid.UUID, provider identity.Provider) (identity.ProviderIdentity, error)
	// Save replaces the user's identity at that provider. It gives identity.ErrIdentityTaken if another user has it.
	Save(ctx context.Context, userID uuid.UUID, linked identity.ProviderIdentity) error
}
