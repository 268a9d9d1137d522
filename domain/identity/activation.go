package identity

import (
	"time"

	"github.com/google/uuid"
)

// Activation is a mailed link with which a buyer proves their address and sets up their sign-in.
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
