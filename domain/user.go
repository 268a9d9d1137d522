package domain

import (
	"github.com/google/uuid"
)

// User is a person. A buyer is one before they have a name or a password.
type User struct {
	ID       uuid.UUID
	Email    Email
	FullName Name
	// EmailVerified marks an established account, whose credentials no link may replace.
	EmailVerified bool
	// HasMFA is as it was read. Account.Authenticator is what changes it.
	HasMFA bool
}

// Refusals of a change to an account.
var (
	ErrEmailTaken      = NewError(KindConflict, "email_taken", "That address already has an account. Sign in to it, or reset its password.")
	ErrEmailUnverified = NewError(KindForbidden, "email_unverified", "Confirm your current address first.")
	ErrLastMethod      = NewError(KindConflict, "last_sign_in_method", "This is your only way of signing in. Add a password or another way first.")
)

// Account is a person, with what they sign in by.
type Account struct {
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
	Identities []Identity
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
