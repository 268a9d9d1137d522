package ports

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Payments is the payment provider. A failure to reach it is an error of
// domain.KindUnavailable, and never means that something does not exist.
type Payments interface {
	// StartCheckout opens a hosted checkout and returns its ID and address.
	StartCheckout(ctx context.Context, request CheckoutRequest) (id, url string, err error)
	// Checkout fetches the current state of a checkout and of its subscription.
	Checkout(ctx context.Context, id string) (domain.Checkout, error)
	// Subscription fetches the current state of a subscription.
	Subscription(ctx context.Context, id string) (domain.Subscription, error)
	// CancelUnpaid ends a subscription now, unless it has ended, or has been or is being paid meanwhile.
	CancelUnpaid(ctx context.Context, id string) error
	// Cancel ends a subscription now, with no refund, unless it has ended.
	Cancel(ctx context.Context, id string) error
	// IssueInvoice makes the subscription's latest invoice payable, if it is still a draft.
	IssueInvoice(ctx context.Context, subscriptionID string) error
	Charge(ctx context.Context, id string) (domain.Charge, error)
	// Portal returns a short-lived address at which a customer manages their billing.
	Portal(ctx context.Context, customerID, returnURL string) (string, error)
	// ReadEvent checks a webhook's signature against its raw body. An event of a kind
	// that we do not follow, or from the provider's other mode, points nowhere.
	ReadEvent(body []byte, signature string) (domain.BillingEvent, error)
}

// PaymentLists pages through the provider's account, other products' objects included.
// The first page's cursor is empty, and so is the one returned with the last.
type PaymentLists interface {
	// Subscriptions includes ended ones, and leaves PastDueSince unset.
	Subscriptions(ctx context.Context, cursor string) (page []domain.Subscription, next string, err error)
	DisputedCharges(ctx context.Context, since time.Time, cursor string) (page []domain.Charge, next string, err error)
	RefundedCharges(ctx context.Context, since time.Time, cursor string) (page []domain.Charge, next string, err error)
}

// CheckoutRequest describes a checkout to open.
type CheckoutRequest struct {
	SignupID uuid.UUID
	Plan     domain.PlanID
	// Email, if any, is filled in for the buyer.
	Email domain.Email
	// CustomerID is set only for a signed-in member who resubscribes, never from a typed address.
	CustomerID string
	TrialDays  int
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
	// OpenByOrder returns an unpaid signup for the same order, made since the given time.
	OpenByOrder(ctx context.Context, orderKey []byte, since time.Time) (domain.Signup, error)
	// LatestRenewal returns an organisation's attempt to resubscribe: one whose payment is under way, or else the newest.
	LatestRenewal(ctx context.Context, orgID uuid.UUID) (domain.Signup, error)
	// Renewing reports whether any attempt to resubscribe may still be paid.
	Renewing(ctx context.Context, orgID uuid.UUID) (bool, error)
	// Unfinished pages, by ID, through the signups that may still come to a complete tenant and have not.
	Unfinished(ctx context.Context, after uuid.UUID, batch int) ([]domain.Signup, error)
	// Lock returns the signup, and makes other syncs of it wait for this transaction.
	Lock(ctx context.Context, id uuid.UUID) (domain.Signup, error)
	Update(ctx context.Context, signup domain.Signup) error
}

// Subscriptions stores the subscriptions that have been paid for.
type Subscriptions interface {
	// Save needs the organisation locked. digest is that of the subscription as it was fetched.
	Save(ctx context.Context, orgID uuid.UUID, sub domain.Subscription, digest string) error
	Of(ctx context.Context, orgID uuid.UUID) ([]domain.Subscription, error)
	// Digests leaves out the IDs that are not stored.
	Digests(ctx context.Context, ids []string) (map[string]string, error)
	OrgOfCustomer(ctx context.Context, customerID string) (uuid.UUID, error)
}

// BillingEvents is the ledger of webhook events.
type BillingEvents interface {
	// Record stores the event, and reports false if its ID was there already.
	Record(ctx context.Context, event domain.BillingEvent, now time.Time) (bool, error)
	Get(ctx context.Context, id string) (domain.BillingEvent, error)
	MarkProcessed(ctx context.Context, id string, now time.Time) error
	// Claim marks an event processed, with every other that points to its locked signup. It reports whether any was waiting.
	Claim(ctx context.Context, event domain.BillingEvent, signup domain.Signup, now time.Time) (bool, error)
}

// Alerts is the record of what has been raised to the operator.
type Alerts interface {
	// Record reports false if that kind was raised for that subject before.
	Record(ctx context.Context, alert domain.Alert, now time.Time) (bool, error)
}
