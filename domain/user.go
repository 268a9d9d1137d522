package domain

import (
	"time"

	"github.com/google/uuid"
)

// Refusals of a mailed link.
var (
	ErrLinkInvalid      = NewError(KindInvalid, "link_invalid", "This link does not work. It may have been used already, or copied in part. Ask for a new one.")
	ErrLinkExpired      = NewError(KindInvalid, "link_expired", "This link has expired. Ask for a new one.")
	ErrLinkForAnother   = NewError(KindForbidden, "link_for_another_account", "This link is for a different account. Sign out, then open it again.")
	ErrAlreadyActivated = NewError(KindConflict, "already_activated", "This link has done its job: the account is already active. Please sign in.")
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

// Activation is a mailed link that lets a buyer claim their account.
type Activation struct {
	TokenHash []byte
	UserID    uuid.UUID
	OrgID     uuid.UUID
	ExpiresAt time.Time
	Used      bool
}

// Check returns nil if the link would activate user now.
func (a Activation) Check(user User, now time.Time) error {
	switch {
	case user.EmailVerified:
		return ErrAlreadyActivated
	case a.Used:
		return ErrLinkInvalid
	case !now.Before(a.ExpiresAt):
		return ErrLinkExpired
	default:
		return nil
	}
}
