package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

// AccessTokens signs and checks the bearer tokens that other services also trust.
type AccessTokens interface {
	Sign(who organization.Principal) (string, error)
	// Verify gives identity.ErrUnauthenticated for anything but an unexpired access token of a person.
	Verify(token string) (AccessToken, error)
	// PublicKeys lists every key that a live token may be signed with, and those about to sign.
	PublicKeys() []PublicKey
}

// AccessToken is what a token with a valid signature says. It does not show that the session is still live.
type AccessToken struct {
	// OrgID is uuid.Nil for a token without an organisation.
	SessionID, OrgID uuid.UUID
	ExpiresAt        time.Time
	// Visit is true if SessionID names a support visit.
	Visit bool
}

// PublicKey is an elliptic-curve verification key, in the terms of RFC 7517.
type PublicKey struct {
	ID, Algorithm, Curve, X, Y string
}

// StepTokens signs and checks the tokens for one step of signing in: an activation link, or a second-factor challenge.
type StepTokens interface {
	// Sign never returns the same token twice.
	Sign(userID uuid.UUID, expiresAt time.Time) (string, error)
	// Verify gives identity.ErrLinkExpired or identity.ErrLinkInvalid.
	Verify(token string) error
}

// RefreshTokens makes opaque refresh tokens.
type RefreshTokens interface {
	First() string
	// Successor derives the next token from this one with a secret key.
	// A client that lost a refresh reply can then be sent the same token again, although only hashes are stored.
	Successor(token string) string
}

// SigningKeys stores the keys that sign access tokens.
type SigningKeys interface {
	// CreateFirst stores the key unless there is one already, however many replicas race.
	CreateFirst(ctx context.Context, key SigningKey) error
	// Add stores the key as the latest. Of calls that race, all but one may fail.
	Add(ctx context.Context, key SigningKey) error
	// ReplaceAll stores the key, and removes every other with the same write.
	ReplaceAll(ctx context.Context, key SigningKey) error
	// List returns every key, the earliest to sign first.
	List(ctx context.Context) ([]SigningKey, error)
}

// KeyRotation replaces the key that signs access tokens.
type KeyRotation interface {
	// Rotate adds a key that starts to sign once verifiers have had time to learn of it.
	Rotate(ctx context.Context, now time.Time) (SigningKey, error)
	// Withdraw replaces every key with one that signs at once. It returns when replicas have had time to reload.
	Withdraw(ctx context.Context, now time.Time) (SigningKey, error)
}

// SigningKey is a sealed private key.
type SigningKey struct {
	ID     string
	Sealed []byte
	// SignsFrom may be in the future, so that verifiers know the key before any replica uses it.
	SignsFrom time.Time
}
