package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// WebAuthn runs passkey ceremonies. Every passkey is discoverable, and verifies its user.
type WebAuthn interface {
	BeginRegistration(account domain.Account, existing []domain.Passkey) (Ceremony, error)
	// RegistrationChallenge reads, unverified, which ceremony a response answers. It is empty for a malformed one.
	RegistrationChallenge(response []byte) string
	FinishRegistration(account domain.Account, state, response []byte) (credentialID, record []byte, err error)
	// Usable is false for a passkey that was made for another address of the service.
	Usable(passkey domain.Passkey) bool
	BeginSignIn() (Ceremony, error)
	// SignInCredential reads, unverified, which credential a response is from. It is nil for a malformed one.
	SignInCredential(response []byte) []byte
	FinishSignIn(account domain.Account, passkey domain.Passkey, state, response []byte) (domain.PasskeyUse, error)
}

// Ceremony is a passkey exchange that has begun.
type Ceremony struct {
	Challenge string
	// Options is JSON for the browser; State stays on the server.
	Options, State []byte
}

// Passkeys stores WebAuthn credentials.
type Passkeys interface {
	// Add gives domain.ErrPasskeyExists if anyone has the credential.
	Add(ctx context.Context, passkey domain.Passkey) error
	ByCredential(ctx context.Context, credentialID []byte) (domain.Passkey, error)
	// Of lists a person's passkeys, oldest first.
	Of(ctx context.Context, userID uuid.UUID) ([]domain.Passkey, error)
	RecordUse(ctx context.Context, id uuid.UUID, record []byte, now time.Time) error
	// Rename reports false unless the passkey is this person's.
	Rename(ctx context.Context, userID, id uuid.UUID, name domain.Name) (bool, error)
	Delete(ctx context.Context, passkeys ...domain.Passkey) error
}
