package billing

// Payment is how far a signup's first payment has come.
type Payment string

// The states of a first payment. Only PaymentSettled earns a tenant.
const (
	PaymentOpen       Payment = "open"
	PaymentProcessing Payment = "processing"
	PaymentFailed     Payment = "failed"
	PaymentExpired    Payment = "expired"
	PaymentSettled    Payment = "settled"
)

// Checkout is what Stripe says about a checkout now.
type Checkout struct {
	Expired bool
	// Paid is true once the first invoice has settled, even for a zero amount, or a later one has been collected.
	Paid bool
	// NothingDue is true where a trial or a discount left nothing to pay.
	NothingDue bool
	// Email is the address that the buyer gave to Stripe, unverified.
	Email string
	// Subscription is nil until the buyer completes the checkout.
	Subscription *Subscription
}

// Payment decides whether the checkout has earned a tenant. A subscription's
// status is no proof: with a bank debit it is active before any money arrives,
// and stays active if none does.
func (c Checkout) Payment() Payment {
	sub := c.Subscription
	switch {
	case c.Expired:
		return PaymentExpired
	case sub == nil:
		return PaymentOpen
	case c.Paid, sub.Status == SubscriptionTrialing:
		return PaymentSettled
	case c.NothingDue && sub.Status != SubscriptionIncomplete && sub.Status != SubscriptionIncompleteExpired:
		// This holds even if the subscription has since ended, so that a late webhook gives the same
		// result as a prompt one.
		return PaymentSettled
	case sub.LatestInvoice.State == InvoiceCollected:
		// The first debit failed, and the buyer has paid since.
		return PaymentSettled
	case sub.LatestInvoice.State == InvoiceAbandoned, sub.LatestInvoice.State == InvoiceDeclined, sub.Status.Ended():
		return PaymentFailed
	default:
		return PaymentProcessing
	}
}

// SignupStage is what an anonymous caller may learn about a checkout.
type SignupStage string

// The stages of a signup.
const (
	StageNotConfigured SignupStage = "not_configured"
	StagePending       SignupStage = "pending"
	StageProvisioning  SignupStage = "provisioning"
	StageActive        SignupStage = "active"
)
