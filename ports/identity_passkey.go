package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// WebAuthn runs passkey ceremonies. Every passkey is discoverable, and verifies its user.
type WebAuthn interface {
	BeginRegistration(user identity.UserRecord, existing []identity.Passkey) (Ceremony, error)
	// RegistrationChallenge returns the challenge in a response, without verifying it.
	// It is empty for a malformed response.
	RegistrationChallenge(response []byte) string
	FinishRegistration(user identity.UserRecord, state, response []byte) (credentialID, record []byte, err error)
	// Usable is false for a passkey that was registered under another relying party ID, such as an earlier domain.
	Usable(passkey identity.Passkey) bool
	BeginSignIn() (Ceremony, error)
	// SignInCredential returns the credential ID in a response, without verifying it.
	// It is nil for a malformed response.
	SignInCredential(response []byte) []byte
	FinishSignIn(
		user identity.UserRecord, passkey identity.Passkey, state, response []byte,
	) (identity.PasskeyUse, error)
}

// Ceremony is a passkey exchange that has begun.
type Ceremony struct {
	Challenge string
	// Options is JSON for the browser; State stays on the server.
	Options, State []byte
}

// Passkeys stores WebAuthn credentials.
type Passkeys interface {
	// Add gives identity.ErrPasskeyExists if anyone has the credential.
	Add(ctx context.Context, passkey identity.Passkey) error
	ByCredential(ctx context.Context, credentialID []byte) (identity.Passkey, error)
	// Of lists a person's passkeys, oldest first.
	Of(ctx context.Context, userID uuid.UUID) ([]identity.Passkey, error)
	RecordUse(ctx context.Context, id uuid.UUID, record []byte, now time.Time) error
	// Rename gives ErrNotFound unless the passkey is this person's.
	Rename(ctx context.Context, userID, id uuid.UUID, name domain.Name) error
	Delete(ctx context.Context, id uuid.UUID) error
}
