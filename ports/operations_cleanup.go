package ports

import (
	"context"
	"time"
)

// Expired removes rows that no rule reads any more.
type Expired interface {
	// Delete removes up to batch rows of each kind, and returns how many went in all.
	Delete(ctx context.Context, before Cutoffs, batch int) (int64, error)
}

// Cutoffs says, for each kind of row, before when it must have ended to be removed.
type Cutoffs struct {
	Sessions, Activations, Invitations, Challenges, Counters, BillingEvents, ExpiredSignups time.Time
	// SigningKeys goes by when a later key began to sign.
	SigningKeys time.Time
}
