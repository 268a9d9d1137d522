package identity

import (
	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// User is a person. A buyer is one before they have a name or a password.
type User struct {
	ID       uuid.UUID
	Email    domain.Email
	FullName domain.Name
	// EmailVerified marks an established account, whose credentials no link may replace.
	EmailVerified bool
	// HasMFA is as it was read. Account.Authenticator is what changes it.
	HasMFA bool
}

// Refusals of a change to an account.
var (
	ErrEmailTaken      = domain.NewError(domain.KindConflict, "email_taken", "That address already has an account. Sign in to it, or reset its password.")
	ErrEmailUnverified = domain.NewError(domain.KindForbidden, "email_unverified", "Confirm your current address first.")
	ErrLastMethod      = domain.NewError(domain.KindConflict, "last_sign_in_method", "This is your only way of signing in. Add a password or another way first.")
)

// UserRecord is a person, with what they sign in by.
type UserRecord struct {
	User
	// PasswordHash is empty for someone who has no password.
	PasswordHash  string
	Authenticator Authenticator
	// PasskeyHandle is what the person's passkeys know them by.
	PasskeyHandle []byte
}

// SignInMethods is what a person can sign in with.
type SignInMethods struct {
	Password bool
	// Passkeys holds only those that work at the service's address.
	Passkeys []Passkey
	// Identities holds only those that are linked, at providers that are set up.
	Identities []ProviderIdentity
	// MFA is no way in by itself.
	MFA bool
}

// CheckRemoval refuses to take away the only way in.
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
