package ports

import (
	"context"
	"time"
)

// Expired deletes rows that are no longer needed.
type Expired interface {
	// Delete removes up to batch rows of each kind, and returns how many went in all.
	Delete(ctx context.Context, before Cutoffs, batch int) (int64, error)
}

// Cutoffs holds a time for each kind of row. Rows that ended before it are deleted.
type Cutoffs struct {
	Sessions, Activations, Invitations, Challenges, Counters, BillingEvents, ExpiredSignups time.Time
	AuthorizationCodes, ServiceTokens, Events                                               time.Time
	KnownDevices, RememberedDevices, Mail, Visits                                           time.Time
	// A signing key ends when a later key begins to sign.
	SigningKeys time.Time
}
