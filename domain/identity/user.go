package identity

import (
	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// User is a person. A buyer becomes a user before they have a name or a password.
type User struct {
	ID       uuid.UUID
	Email    domain.Email
	FullName domain.Name
	// EmailVerified is true once the user has proved their mailbox. From then on, an activation or invitation link
	// cannot replace their credentials.
	EmailVerified bool
	// HasMFA is read-only. Saving UserRecord.Authenticator is what changes it.
	HasMFA bool
	// Operator is true of someone who may open the console. It is read-only too.
	Operator bool
}

// Refusals of a change to a user's address or sign-in methods.
var (
	ErrEmailTaken = domain.NewError(domain.KindConflict, "email_taken",
		"That address already has an account. Sign in to it, or reset its password.")
	ErrEmailUnverified = domain.NewError(domain.KindForbidden, "email_unverified",
		"Confirm your current address first.")
	ErrLastMethod = domain.NewError(domain.KindConflict, "last_sign_in_method",
		"This is your only way of signing in. Add a password or another way first.")
)

// UserRecord is a user with their credentials.
type UserRecord struct {
	User
	// PasswordHash is empty for someone who has no password.
	PasswordHash  string
	Authenticator Authenticator
	// PasskeyHandle is the WebAuthn user handle, which the user's passkeys store.
	PasskeyHandle []byte
}

// SignInMethods is what a person can sign in with.
type SignInMethods struct {
	Password bool
	// Passkeys holds only those that were registered for the service's current host.
	Passkeys []Passkey
	// Identities holds only those that are linked, at providers that are set up.
	Identities []ProviderIdentity
	// MFA is true if an authenticator app is enrolled. It is not a sign-in method by itself.
	MFA bool
}

// CheckRemoval refuses to remove a passkey or a linked provider if it is the user's only sign-in method.
func (m SignInMethods) CheckRemoval() error {
	if m.Password || len(m.Passkeys)+len(m.Identities) > 1 {
		return nil
	}
	return ErrLastMethod
}

// UserRef names a user, by their ID or else by their address.
type UserRef struct {
	ID    uuid.UUID
	Email domain.Email
}

// ByID refers to the user with this ID.
func ByID(id uuid.UUID) UserRef { return UserRef{ID: id} }

// ByEmail refers to the user with this address.
func ByEmail(email domain.Email) UserRef { return UserRef{Email: email} }
