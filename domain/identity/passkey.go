package identity

import (
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// MaxPasskeys bounds the list that every registration sends to the browser.
const MaxPasskeys = 20

// Refusals that concern a passkey.
var (
	ErrPasskeysNotConfigured = domain.NewError(domain.KindNotFound, "passkeys_not_configured",
		"Passkeys are not set up on this service.")
	ErrPasskeyNotFound = domain.NewError(domain.KindNotFound, "passkey_not_found",
		"You have no such passkey.")
	ErrPasskeyRejected = domain.NewError(domain.KindInvalid, "passkey_rejected",
		"That passkey could not be added. Please try again.")
	ErrPasskeyExists = domain.NewError(domain.KindConflict, "passkey_exists",
		"That passkey has been added already.")
	ErrTooManyPasskeys = domain.NewError(domain.KindConflict, "too_many_passkeys",
		"An account can have at most 20 passkeys. Remove one first.")
	ErrInvalidPasskey = domain.NewError(domain.KindUnauthenticated, "invalid_passkey",
		"That passkey did not work. Try again, or sign in another way.")
	ErrWrongPasskey = domain.NewError(domain.KindForbidden, "wrong_passkey",
		"That passkey did not work for this account. Try again, or use another way.")
)

// Passkey is one WebAuthn credential.
type Passkey struct {
	ID           uuid.UUID
	UserID       uuid.UUID
	CredentialID []byte
	// Record is the credential as the WebAuthn adapter serialises it. The domain does not read it.
	Record     []byte
	Name       domain.Name
	CreatedAt  time.Time
	LastUsedAt time.Time
}

// PasskeyUse is the result of verifying a WebAuthn assertion.
type PasskeyUse struct {
	// Record is the new value for Passkey.Record.
	Record []byte
	// Synced is true if this assertion or the previous one says that the key is backup-eligible, and so
	// may be on several devices.
	Synced bool
	// Moved is true if the backup-eligible flag has changed, as when the key goes to another password manager.
	Moved bool
	// CounterFell is true if the signature counter is in use, and did not rise.
	CounterFell bool
}

// Cloned reports whether a device-bound key seems to have been copied. A synced key is exempt, since
// each of its copies keeps its own counter.
func (u PasskeyUse) Cloned() bool { return u.CounterFell && !u.Synced }
