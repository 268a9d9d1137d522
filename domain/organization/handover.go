package organization

import (
	"time"

	"github.com/google/uuid"
)

// HandoverLifetime is how long an offer of the presidency stands.
const HandoverLifetime = 14 * 24 * time.Hour

// Handover is a president's offer of their office.
type Handover struct {
	From, To uuid.UUID
	// NextRole is what the one who offers becomes.
	NextRole  Role
	ExpiresAt time.Time
}
