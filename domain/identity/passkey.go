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
	ErrPasskeysNotConfigured = domain.NewError(domain.KindNotFound, "passkeys_not_configured", "Passkeys are not set up on this service.")
	ErrPasskeyNotFound       = domain.NewError(domain.KindNotFound, "passkey_not_found", "You have no such passkey.")
	ErrPasskeyRejected       = domain.NewError(domain.KindInvalid, "passkey_rejected", "That passkey could not be added. Please try again.")
	ErrPasskeyExists         = domain.NewError(domain.KindConflict, "passkey_exists", "That passkey has been added already.")
	ErrTooManyPasskeys       = domain.NewError(domain.KindConflict, "too_many_passkeys", "An account can have at most 20 passkeys. Remove one first.")
	ErrInvalidPasskey        = domain.NewError(domain.KindUnauthenticated, "invalid_passkey", "That passkey did not work. Try again, or sign in another way.")
	ErrWrongPasskey          = domain.NewError(domain.KindForbidden, "wrong_passkey", "That passkey did not work for this account. Try again, or use another way.")
)

// Passkey is one WebAuthn credential.
type Passkey struct {
	ID           uuid.UUID
	UserID       uuid.UUID
	CredentialID []byte
	// Record is the WebAuthn adapter's own account of the credential.
	Record     []byte
	Name       domain.Name
	CreatedAt  time.Time
	LastUsedAt time.Time
}

// PasskeyUse is what a verified assertion shows.
type PasskeyUse struct {
	// Record replaces the passkey's.
	Record []byte
	// Synced is true of a key that may be copied between devices, by this assertion's word or the last one's.
	Synced bool
	// Moved is true if that word has changed, as when the key goes to another password manager.
	Moved bool
	// CounterFell is true if the signature counter is in use, and did not rise.
	CounterFell bool
}

// Cloned is true only of a key that is bound to one device: copies of a synced key count apart by design.
func (u PasskeyUse) Cloned() bool { return u.CounterFell && !u.Synced }
