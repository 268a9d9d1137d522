package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Authenticators speaks to authenticator apps.
type Authenticators interface {
	Enrol(email domain.Email) (Enrolment, error)
	// Match returns the time step that the code belongs to, if that is within one step of now.
	Match(secret string, code domain.Code, now time.Time) (step int64, ok bool)
}

// Enrolment is a new secret, in the forms that an app takes.
type Enrolment struct {
	Secret, URI, QRCodeDataURL string
}

// Codes makes second factors work once. Of concurrent calls to spend the same one, at most one reports true.
type Codes interface {
	// SpendStep accepts a time step only if it is later than the last accepted.
	SpendStep(ctx context.Context, userID uuid.UUID, step int64) (bool, error)
	// ForgetSteps is for a new secret, none of whose codes has been used.
	ForgetSteps(ctx context.Context, userID uuid.UUID) error
	SpendRecovery(ctx context.Context, userID uuid.UUID, hash []byte) (bool, error)
	// ReplaceRecovery discards the person's recovery codes, and stores these, which may be none.
	ReplaceRecovery(ctx context.Context, userID uuid.UUID, hashes [][]byte) error
	CountRecovery(ctx context.Context, userID uuid.UUID) (int, error)
}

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
