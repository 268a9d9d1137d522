package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Payments is the payment provider. A failure to reach it is
// domain.ErrUnavailable, and never means that something does not exist.
type Payments interface {
	// StartCheckout opens a hosted checkout and returns its ID and address.
	StartCheckout(ctx context.Context, request CheckoutRequest) (id, url string, err error)
	// Checkout fetches the current state of a checkout and of its subscription.
	Checkout(ctx context.Context, id string) (domain.Checkout, error)
	// Subscription fetches the current state of a subscription.
	Subscription(ctx context.Context, id string) (domain.Subscription, error)
	// ReadEvent checks a webhook's signature against its raw body. An event of a kind
	// that we do not follow, or from the provider's other mode, points nowhere.
	ReadEvent(body []byte, signature string) (domain.BillingEvent, error)
}

// CheckoutRequest describes a checkout to open.
type CheckoutRequest struct {
	SignupID uuid.UUID
	Plan     domain.PlanID
	// Email, if any, is filled in for the buyer.
	Email     domain.Email
	TrialDays int
	// SuccessURL gains the checkout's ID as its session_id parameter.
	SuccessURL string
	CancelURL  string
}

// Signups stores attempts to buy.
type Signups interface {
	Create(ctx context.Context, signup domain.Signup) error
	// Find returns the signup that any of the event's references points to.
	Find(ctx context.Context, event domain.BillingEvent) (domain.Signup, error)
	ByCheckout(ctx context.Context, checkoutID string) (domain.Signup, error)
	// Lock returns the signup, and makes other syncs of it wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.Signup, error)
	Update(ctx context.Context, signup domain.Signup) error
}

// BillingEvents is the ledger of webhook events.
type BillingEvents interface {
	// Record stores the event, and reports false if its ID was there already.
	Record(ctx context.Context, event domain.BillingEvent, now time.Time) (bool, error)
	Get(ctx context.Context, id string) (domain.BillingEvent, error)
	MarkProcessed(ctx context.Context, id string, now time.Time) error
}
