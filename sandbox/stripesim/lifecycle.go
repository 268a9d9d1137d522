package stripesim

import (
	"errors"
	"fmt"
	"net/mail"
	"time"
)

const sessionLifetime = 24 * time.Hour

// Method is how a buyer pays.
type Method string

// A card settles at once. A bank debit waits for SettleDebit or FailDebit.
const (
	Card      Method = "card"
	BankDebit Method = "bank"
)

// Pay completes an open checkout. As at Stripe, the buyer cannot change an address that was filled in for them.
func (a *Account) Pay(sessionID, email string, method Method) error {
	return a.changeSession(sessionID, "open", func(l *ledger, s *session) error {
		if s.PrefilledEmail != "" {
			email = s.PrefilledEmail
		}
		if parsed, err := mail.ParseAddress(email); err != nil || parsed.Address != email {
			return errors.New("enter an email address like name@example.com")
		}
		sub := newSubscription(s, method)
		l.Subscriptions[sub.ID] = sub
		s.Status, s.Email, s.Customer, s.Subscription = "complete", email, sub.Customer, sub.ID

		l.emit("customer.subscription.created", sub.render())
		if sub.LatestInvoice.Status == "paid" {
			s.PaymentStatus = "paid"
			l.emitPaid(sub)
		}
		l.emit("checkout.session.completed", s.render(a.config.URL))
		return nil
	})
}

func newSubscription(s *session, method Method) *subscription {
	now := time.Now()
	// With a bank debit too the subscription is active at once, before any money has moved.
	sub := &subscription{
		ID: newID("sub"), Customer: newID("cus"), Status: "active", Price: s.Price, Metadata: s.SubscriptionMetadata,
		Created: now, PeriodEnd: now.AddDate(0, 1, 0),
		LatestInvoice: invoice{ID: newID("in"), Status: "paid", Cents: prices[s.Price].Cents, PaymentIntent: newID("pi"), PaymentStatus: "succeeded"},
	}
	switch {
	case s.TrialDays > 0:
		sub.Status, sub.TrialEnd = "trialing", now.AddDate(0, 0, s.TrialDays)
		sub.PeriodEnd, sub.LatestInvoice = sub.TrialEnd, invoice{ID: newID("in"), Status: "paid"}
	case method == BankDebit:
		sub.LatestInvoice.Status, sub.LatestInvoice.PaymentStatus = "open", "processing"
	}
	return sub
}

// SettleDebit lets a checkout's bank debit arrive.
func (a *Account) SettleDebit(sessionID string) error {
	return a.changeDebit(sessionID, func(l *ledger, s *session, sub *subscription) {
		s.PaymentStatus, sub.LatestInvoice.Status, sub.LatestInvoice.PaymentStatus = "paid", "paid", "succeeded"
		l.emitPaid(sub)
		l.emit("checkout.session.async_payment_succeeded", s.render(a.config.URL))
	})
}

// FailDebit bounces a checkout's bank debit. As at Stripe, the invoice is voided and the subscription stays active.
func (a *Account) FailDebit(sessionID string) error {
	return a.changeDebit(sessionID, func(l *ledger, s *session, sub *subscription) {
		sub.LatestInvoice.Status, sub.LatestInvoice.PaymentStatus = "void", "canceled"
		l.emit("invoice.voided", sub.renderInvoice(false))
		l.emit("checkout.session.async_payment_failed", s.render(a.config.URL))
	})
}

// Expire ends a checkout that nobody paid.
func (a *Account) Expire(sessionID string) error {
	return a.changeSession(sessionID, "open", func(l *ledger, s *session) error {
		s.Status = "expired"
		l.emit("checkout.session.expired", s.render(a.config.URL))
		return nil
	})
}

// Cancel ends a checkout's subscription at once.
func (a *Account) Cancel(sessionID string) error {
	return a.changeSession(sessionID, "complete", func(l *ledger, s *session) error {
		sub := l.Subscriptions[s.Subscription]
		sub.Status, sub.EndedAt = "canceled", time.Now()
		l.emit("customer.subscription.deleted", sub.render())
		return nil
	})
}

func (a *Account) changeDebit(sessionID string, fn func(*ledger, *session, *subscription)) error {
	return a.changeSession(sessionID, "complete", func(l *ledger, s *session) error {
		sub := l.Subscriptions[s.Subscription]
		if sub.LatestInvoice.PaymentStatus != "processing" {
			return errors.New("no bank debit is under way")
		}
		fn(l, s, sub)
		return nil
	})
}

func (a *Account) changeSession(id, status string, fn func(*ledger, *session) error) error {
	return a.change(func(l *ledger) error {
		s, ok := l.Sessions[id]
		if !ok {
			return errors.New("there is no such checkout")
		}
		if s.Status != status {
			return fmt.Errorf("this checkout is %s", s.Status)
		}
		return fn(l, s)
	})
}

func (l *ledger) emitPaid(sub *subscription) {
	l.emit("invoice.paid", sub.renderInvoice(false))
	l.emit("invoice.payment_succeeded", sub.renderInvoice(false))
}
