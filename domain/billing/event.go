package billing

// Charge is one payment, as far as money has gone back.
type Charge struct {
	ID, CustomerID string
	RefundedCents  int64
	Disputed       bool
}

// Event is a notice from Stripe. It only says where to look: each
// reference is optional, and none is taken as a fact about the subscription.
type Event struct {
	ID   string
	Type string
	SignupRef
	ChargeID string
	// CustomerID and NamesOurPrice hint that a subscription with no signup may be ours. Neither is stored.
	CustomerID    string
	NamesOurPrice bool
}

// HasReference is false for an event that cannot concern a customer of ours.
func (e Event) HasReference() bool { return e.SignupRef != SignupRef{} || e.ChargeID != "" }
