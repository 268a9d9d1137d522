package domain

import (
	"time"

	"github.com/google/uuid"
)

// Refusals of an activation link.
var (
	ErrLinkInvalid      = NewError(KindInvalid, "link_invalid", "This link is not valid. Check that you copied all of it, or ask for a new one.")
	ErrLinkExpired      = NewError(KindInvalid, "link_expired", "This link has expired. Ask for a new one.")
	ErrAlreadyActivated = NewError(KindConflict, "already_activated", "This link has done its job: the account is already active. Please sign in.")
)

// User is a person. A buyer is one before they have a name or a password.
type User struct {
	ID       uuid.UUID
	Email    Email
	FullName Name
	// EmailVerified marks an established account, whose credentials no link may replace.
	EmailVerified bool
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
