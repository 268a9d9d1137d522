package stripesim

import "time"

// Method is how a customer pays, and so what becomes of their next payment.
type Method string

// The ways to pay. A bank debit is decided four days after it starts.
const (
	Card          Method = "card"
	DeclinedCard  Method = "declined"
	ConfirmedCard Method = "confirm"
	BankDebit     Method = "bank"
	BouncingDebit Method = "bouncing"
	// NoMethod makes a trial end in a paused subscription.
	NoMethod Method = "none"
)

type price struct {
	ID, Product, Name, LookupKey string
	Cents                        int64
}

type customer struct {
	ID, Email string
	Method    Method
	Deleted   bool
}

type session struct {
	ID, Status, PaymentStatus string
	Created                   time.Time
	Price                     string
	TrialDays                 int
	AllowsCodes               bool
	SuccessURL, CancelURL     string
	ClientReferenceID         string
	// PrefilledEmail is the merchant's; Email is the one that the buyer paid with.
	PrefilledEmail, Email          string
	Metadata, SubscriptionMetadata map[string]string
	Customer, Subscription         string
}

type subscription struct {
	ID, Customer, Session, Status, Price string
	PercentOff                           int64
	Created, PeriodStart, PeriodEnd      time.Time
	TrialEnd, CanceledAt, EndedAt        time.Time
	CancelAtPeriodEnd                    bool
	Metadata                             map[string]string
	// Invoices is oldest first, and never empty.
	Invoices []*invoice
}

func (s *subscription) latest() *invoice { return s.Invoices[len(s.Invoices)-1] }
func (s *subscription) ended() bool      { return s.Status == "canceled" }

type invoice struct {
	ID, Status, Reason string
	Created, PaidAt    time.Time
	Cents              int64
	Attempts           int
	// Intent is the status of its payment, and is empty until there is one.
	Intent string
	// Due is when a debit is decided, or a failed payment is retried.
	Due                  time.Time
	Bounces, NotFinished bool
	// RefundedAt and DisputedAt concern its charge, whose ID follows from its own.
	RefundedAt, DisputedAt time.Time
}

func (in *invoice) idAs(prefix string) string { return prefix + in.ID[len("in"):] }

// Standing is the truth about one checkout, for a test to hold the service to.
type Standing struct {
	// Earned is true once the checkout was paid, free of charge or in trial, or any later invoice has been paid.
	Earned                  bool
	Checkout, Status, Price string
	// UnpaidSince is when the oldest open invoice since the last paid one was issued.
	UnpaidSince time.Time
}

// Standing looks a checkout up.
func (a *Account) Standing(sessionID string) (standing Standing) {
	a.view(func(l *ledger) {
		s := l.Sessions[sessionID]
		standing = Standing{Checkout: s.Status, Earned: s.PaymentStatus != "unpaid"}
		if sub, ok := l.Subscriptions[s.Subscription]; ok {
			standing.Status, standing.Price = sub.Status, sub.Price
			for _, in := range sub.Invoices {
				if in.Status == "paid" {
					standing.Earned, standing.UnpaidSince = true, time.Time{}
				} else if in.Status == "open" && standing.UnpaidSince.IsZero() {
					standing.UnpaidSince = in.Created
				}
			}
		}
	})
	return standing
}
