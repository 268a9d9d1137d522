package organization

import (
	"time"

	"github.com/google/uuid"
)

// HandoverLifetime is how long an offer of the presidency stands.
const HandoverLifetime = 14 * 24 * time.Hour

// Handover is a president's offer of the presidency to another member.
type Handover struct {
	From, To uuid.UUID
	// NextRole is the role that the outgoing president takes.
	NextRole  Role
	ExpiresAt time.Time
}
