package stripesim

import (
	"cmp"
	"fmt"
	"slices"
	"time"
)

// Standing is the true state of one checkout, which a test compares with the service's.
type Standing struct {
	// Earned is true once the checkout was paid, free of charge or in trial, or any later invoice has been paid.
	Earned                  bool
	Checkout, Status, Price string
	// EarnedPrice is Price, or the former one while the debit for an upgrade has not arrived.
	EarnedPrice string
	// NextPrice is that of a schedule's next phase. Scheduled is true even of a schedule that has none.
	NextPrice    string
	Scheduled    bool
	DaysUntilDue int
	TrialEnd     time.Time
	Customer     Contact
	// Paid lists what each paid invoice collected, oldest first, and Upgrades counts the paid changes of price.
	Paid     []int64
	Upgrades int
	// Invoices describes each, oldest first, for the message of a test that fails.
	Invoices []string
	// BilledTo is whom the newest invoice is made out to.
	BilledTo Contact
	// UnpaidSince is when the oldest debt fell due.
	UnpaidSince time.Time
	// HiddenDebt is true if there is a debt, and a newer invoice has made the subscription active even so.
	HiddenDebt bool
	// NothingDue is true if there is no debt, and an invoice is open or the newest is paid or void.
	NothingDue bool
	// ResumeFailed is true of a trial without a card that was resumed, and has paid nothing since.
	ResumeFailed bool
}

// Standing looks a checkout up.
func (a *Account) Standing(sessionID string) (standing Standing) {
	a.view(func(l *ledger) {
		s := l.Sessions[sessionID]
		standing = Standing{Checkout: s.Status, Earned: s.PaymentStatus != "unpaid"}
		sub, ok := l.Subscriptions[s.Subscription]
		if !ok {
			return
		}
		standing.Status, standing.Price, standing.EarnedPrice = sub.Status, sub.Price, sub.Price
		standing.DaysUntilDue, standing.TrialEnd = sub.DaysUntilDue, sub.TrialEnd
		standing.Customer, standing.BilledTo = l.Customers[sub.Customer].Contact, sub.latest().BillTo
		if standing.Scheduled = sub.Schedule != nil; standing.Scheduled {
			standing.NextPrice = sub.Schedule.NextPrice
		}
		if in := sub.latest(); in.Optional && in.Status != "paid" {
			standing.EarnedPrice = in.Lines[0].Price
		}
		standing.addInvoices(sub, l.now())
		in := sub.latest()
		abandoned := in.Status == "void" || in.Status == "uncollectible"
		unpaid := sub.Status == "past_due" || sub.Status == "active" && abandoned
		resumed := sub.Pending != nil || sub.PeriodStart.Unix() > sub.TrialEnd.Unix()
		standing.ResumeFailed = sub.CanPause && resumed && unpaid && len(standing.Paid) == 0 && !in.Optional
	})
	return standing
}

func (s *Standing) addInvoices(sub *subscription, now time.Time) {
	var open []*invoice
	for _, in := range sub.Invoices {
		s.Invoices = append(s.Invoices, fmt.Sprintf("%s %s %s, %d attempts, due %s", in.Reason, dollars(in.Cents),
			in.Status, in.Attempts, cmp.Or(in.DueDate, in.FinalizedAt).Format(time.DateOnly)))
		if in.Status == "open" {
			open = append(open, in)
		} else if in.Status == "paid" && in.Cents > 0 {
			s.Earned, s.Paid = true, append(s.Paid, in.Cents)
			open = slices.DeleteFunc(open, func(older *invoice) bool { return older.DueDate.IsZero() })
			if in.Reason == "subscription_update" {
				s.Upgrades++
			}
		}
	}
	for _, in := range open {
		if in.DueDate.After(now) || in.Optional && in == sub.latest() {
			continue
		}
		if due := cmp.Or(in.DueDate, in.FinalizedAt); s.UnpaidSince.IsZero() || due.Before(s.UnpaidSince) {
			s.UnpaidSince = due
		}
		failed := !processing(in) && in.Attempts > 0 || in.Attempts > 1
		hidden := failed && in != sub.latest() || !in.DueDate.IsZero()
		s.HiddenDebt = s.HiddenDebt || hidden && sub.Status == "active"
	}
	settled := sub.latest().Status == "paid" || sub.latest().Status == "void"
	s.NothingDue = (len(open) > 0 || settled) && s.UnpaidSince.IsZero()
}
