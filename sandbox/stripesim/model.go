package stripesim

import (
	"cmp"
	"time"
)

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
	// SentInvoice charges nothing: each invoice is sent, and is due in 30 days.
	SentInvoice Method = "invoice"
)

type price struct {
	ID, Product, Name, LookupKey string
	Cents                        int64
	Archived, NoTaxBehavior      bool
}

type customer struct {
	ID, Email string
	Method    Method
	Deleted   bool
	// OnTestClock keeps their subscriptions out of any list that does not name them.
	OnTestClock bool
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
	// Dashboard marks a stand-in, by which actions name a subscription that had no checkout.
	Dashboard bool
	// Forgotten hides it and its subscription from the API, as deleting the test data would.
	Forgotten bool
}

type subscription struct {
	ID, Customer, Session, Status, Price string
	PercentOff                           int64
	Created, PeriodStart, PeriodEnd      time.Time
	TrialEnd, CanceledAt, EndedAt        time.Time
	CancelAtPeriodEnd                    bool
	Metadata                             map[string]string
	// SecondPrice is that of a second item, if there is one.
	SecondPrice string
	// CollectionPaused keeps new invoices as drafts.
	CollectionPaused bool
	// Invoices is oldest first, and never empty.
	Invoices []*invoice
}

func (s *subscription) latest() *invoice { return s.Invoices[len(s.Invoices)-1] }
func (s *subscription) ended() bool      { return s.Status == "canceled" }

type invoice struct {
	ID, Status, Reason string
	Created, PaidAt    time.Time
	// DueDate is set only on one that was sent.
	FinalizedAt, DueDate time.Time
	Cents                int64
	Attempts             int
	// Intent is the status of its payment, and is empty until there is one.
	Intent string
	// Due is when a debit is decided, a failed payment is retried, or a sent invoice becomes overdue.
	Due                  time.Time
	Bounces, NotFinished bool
	// RefundedAt and DisputedAt concern its charge, whose ID follows from its own.
	RefundedAt, DisputedAt time.Time
}

func (in *invoice) idAs(prefix string) string { return prefix + in.ID[len("in"):] }

// Standing is the true state of one checkout, which a test compares with the service's.
type Standing struct {
	// Earned is true once the checkout was paid, free of charge or in trial, or any later invoice has been paid.
	Earned                  bool
	Checkout, Status, Price string
	// UnpaidSince is when the oldest open invoice since the last payment fell due.
	UnpaidSince time.Time
	// HiddenDebt is true if an invoice since then has failed, and a newer one has made the subscription active even so.
	HiddenDebt bool
}

// Standing looks a checkout up.
func (a *Account) Standing(sessionID string) (standing Standing) {
	a.view(func(l *ledger) {
		s := l.Sessions[sessionID]
		standing = Standing{Checkout: s.Status, Earned: s.PaymentStatus != "unpaid"}
		if sub, ok := l.Subscriptions[s.Subscription]; ok {
			standing.Status, standing.Price = sub.Status, sub.Price
			for _, in := range sub.Invoices {
				if in.Status == "paid" && in.Cents > 0 {
					standing.Earned, standing.UnpaidSince, standing.HiddenDebt = true, time.Time{}, false
				} else if in.Status == "open" {
					standing.UnpaidSince = cmp.Or(standing.UnpaidSince, in.DueDate, in.FinalizedAt)
					failed := !processing(in) && in.Attempts > 0 || in.Attempts > 1
					standing.HiddenDebt = standing.HiddenDebt || failed && in != sub.latest() && sub.Status == "active"
				}
			}
		}
	})
	return standing
}
