package domain

import (
	"time"

	"github.com/google/uuid"
)

// MailTemplate names a kind of message.
type MailTemplate string

// The messages that we send.
const (
	MailActivation MailTemplate = "activation"
	MailWelcome    MailTemplate = "welcome"
	// MailSignIn tells a buyer who already has an account that the association is ready.
	MailSignIn MailTemplate = "sign_in"
)

// Mail is a message to one person.
type Mail struct {
	ID       uuid.UUID
	Template MailTemplate
	To       Email
	OrgName  Name
	// Link may hold a token, so it is stored sealed and erased once sent.
	Link string
	// LinkLifetime is zero for a link that does not expire.
	LinkLifetime time.Duration
}
