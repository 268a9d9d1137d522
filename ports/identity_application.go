package ports

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// Applications stores the operator's applications.
type Applications interface {
	// Add reports false if the name is taken, whatever its case.
	Add(ctx context.Context, app identity.Application) (bool, error)
	Get(ctx context.Context, id identity.ApplicationID) (identity.Application, error)
	// List returns them all, oldest first.
	List(ctx context.Context) ([]identity.Application, error)
	// SaveSecret needs a transaction. It also ends the service tokens that the old secret bought.
	SaveSecret(ctx context.Context, app identity.Application) error
	// Remove also removes its sessions, codes and service tokens.
	Remove(ctx context.Context, id identity.ApplicationID) error
}

// AuthorizationCodes stores the codes that applications trade for sessions.
type AuthorizationCodes interface {
	// Create gives ErrNotFound if the application or the parent session has gone.
	Create(ctx context.Context, hash []byte, code identity.AuthorizationCode) error
	// Use marks one of the application's codes as presented, and makes any other use wait for this transaction.
	Use(ctx context.Context, app identity.ApplicationID, hash []byte) (identity.AuthorizationCode, error)
}

// ServiceTokens stores the service tokens that have not been revoked.
type ServiceTokens interface {
	// Create gives ErrNotFound unless the application still has the secret with this hash.
	Create(ctx context.Context, token identity.ServiceToken, secretHash []byte) error
	Get(ctx context.Context, id uuid.UUID) (identity.ServiceToken, error)
	Delete(ctx context.Context, id uuid.UUID) error
}

// ApplicationTokens signs and checks the tokens that only applications get. Neither kind passes for an access token.
type ApplicationTokens interface {
	// SignID makes the ID token of a user in an application.
	SignID(who organization.Principal, nonce string) (string, error)
	// ReadID accepts an ID token of ours that has expired, and gives identity.ErrInvalidRequest for anything else.
	ReadID(token string) (IDToken, error)
	SignService(token identity.ServiceToken) (string, error)
	// VerifyService gives identity.ErrUnauthenticated for anything but an unexpired service token of ours.
	VerifyService(token string) (id uuid.UUID, err error)
}

// IDToken is whom an ID token was about, and for.
type IDToken struct {
	UserID, SessionID uuid.UUID
	Application       identity.ApplicationID
}
