package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// Customers stores what we know of each organisation's customer at Stripe.
type Customers interface {
	// Get returns the zero record for an organisation that has none.
	Get(ctx context.Context, orgID uuid.UUID) (billing.CustomerRecord, error)
	// Save and MarkSynced need the organisation's turn.
	Save(ctx context.Context, orgID uuid.UUID, record billing.CustomerRecord) error
	MarkSynced(ctx context.Context, orgID uuid.UUID, now time.Time) error
	// Invoices gives ErrNotFound until SaveInvoices has been called.
	Invoices(ctx context.Context, orgID uuid.UUID) ([]billing.IssuedInvoice, error)
	SaveInvoices(ctx context.Context, orgID uuid.UUID, invoices []billing.IssuedInvoice) error
	// Stale lists the organisations that have never been synced or have a trial to check, and those with a live
	// subscription that have not been synced since the given time. With no IDs, it looks at them all.
	Stale(ctx context.Context, since time.Time, among ...uuid.UUID) ([]uuid.UUID, error)
}

// Turns lets one writer at a time change an organisation at Stripe. Unlike a lock, a turn holds no connection.
type Turns interface {
	// Take starts or lengthens a turn. It reports false while another has not run out.
	Take(ctx context.Context, orgID, turnID uuid.UUID, now, until time.Time) (bool, error)
	End(ctx context.Context, orgID, turnID uuid.UUID) error
}

// TrialClaims remembers who has had a trial without a card.
type TrialClaims interface {
	// Claim gives the keys that are still free to the oldest unchecked trial that was bought under the signup's
	// address. It reports whether the signup then holds them all.
	Claim(ctx context.Context, signupID uuid.UUID, keys [][]byte) (first bool, err error)
	MarkChecked(ctx context.Context, signupID uuid.UUID) error
}
