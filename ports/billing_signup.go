package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// Signups stores attempts to buy.
type Signups interface {
	// Create does nothing if another signup has the same subscription.
	Create(ctx context.Context, signup billing.Signup) error
	Find(ctx context.Context, ref billing.SignupRef) (billing.Signup, error)
	// Lock returns the signup, and makes other syncs of it wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (billing.Signup, error)
	Update(ctx context.Context, signup billing.Signup) error
}

// Orders finds a buyer's earlier signups, so that nobody pays twice.
type Orders interface {
	// FindOpen returns an unpaid signup for the same order, made since the given time.
	FindOpen(ctx context.Context, orderKey []byte, since time.Time) (billing.Signup, error)
	Renewals(ctx context.Context, orgID uuid.UUID) (billing.Renewals, error)
	// MarkExpired needs no lock, since an expired checkout stays expired.
	MarkExpired(ctx context.Context, signupID uuid.UUID) error
}

// UnfinishedSignups lists the purchases that have no complete tenant.
type UnfinishedSignups interface {
	// Page returns signups in one of the given payment states, ordered by ID.
	Page(ctx context.Context, payments []billing.Payment, after uuid.UUID, size int) ([]billing.Signup, error)
}
