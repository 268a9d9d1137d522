package customer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// staleAfter bounds how long a lost event about a customer goes unnoticed. It is also within the ten days for which
// Stripe keeps a fresh link to an invoice working.
const staleAfter = 7 * 24 * time.Hour

// Syncer does at Stripe what an organisation's state calls for, and stores what its billing page shows.
type Syncer struct {
	DB ports.Transactions
	// Stripe and Plans are nil where billing is not set up.
	Stripe        ports.CustomerDetails
	Plans         ports.PlanChanges
	Turns         *Turns
	Contacts      *Contacts
	Trials        *Trials
	Invoices      *Invoices
	Subscriptions *subscription.Syncer
	Reminders     *subscription.Reminders
	Customers     ports.Customers
	Organizations ports.Organizations
	Statuses      ports.Statuses
	Jobs          ports.CustomerJobs
	Now           ports.Clock
}

// SyncStale queues a sync of each customer that needs one, such as those from before we kept their details.
func (s *Syncer) SyncStale(ctx context.Context) error {
	if s.Stripe == nil {
		return nil
	}
	orgIDs, err := s.Customers.Stale(ctx, s.Now().Add(-staleAfter))
	if err != nil || len(orgIDs) == 0 {
		return err
	}
	return s.DB.Transact(ctx, func(ctx context.Context) error { return s.Jobs.SyncCustomersLater(ctx, orgIDs...) })
}

// Only holds the condition of a sync, if it has one.
type Only struct {
	// IfDue syncs only if something on our side has to be passed on.
	IfDue bool
	// IfStale syncs only if no other job has done so since this one was queued.
	IfStale bool
}

// Sync is the job. It gives ErrBusy during another turn.
func (s *Syncer) Sync(ctx context.Context, orgID uuid.UUID, only Only) error {
	org, err := s.Organizations.Get(ctx, orgID)
	if err != nil || s.Stripe == nil || org.SubscriptionID == "" || !org.Provisioned() {
		return ports.OrElse(err, nil)
	}
	err = s.Turns.hold(ctx, orgID, 0, func(ctx context.Context, key string) (err error) {
		t := &turn{key: key}
		if t.org, err = s.Organizations.Get(ctx, orgID); err != nil {
			return err
		}
		if needed, err := s.isNeeded(ctx, t.org, only); err != nil || !needed {
			return err
		}
		if err = s.settle(ctx, t); err == nil {
			_, err = s.Invoices.fetch(ctx, t.org.Summary)
		}
		if err != nil && !errors.Is(err, ports.ErrNotAtStripe) {
			return err
		}
		return s.Customers.MarkSynced(ctx, orgID, s.Now())
	})
	if errors.Is(err, ports.ErrKeyRefused) {
		// The operators have an alert. Retrying for every customer meanwhile would only flood Stripe.
		return nil
	}
	return err
}

func (s *Syncer) isNeeded(ctx context.Context, org organization.Organization, only Only) (bool, error) {
	if only.IfStale {
		stale, err := s.Customers.Stale(ctx, s.Now().Add(-staleAfter), org.ID)
		return len(stale) > 0, err
	} else if !only.IfDue {
		return true, nil
	}
	if due, err := s.Contacts.isDue(ctx, org); err != nil || due {
		return due, err
	}
	_, _, due, err := s.Trials.toCheck(ctx, org)
	return due, err
}

// settle fetches the subscription again after each write, since the next step starts from the result.
func (s *Syncer) settle(ctx context.Context, t *turn) (err error) {
	refreshIf := func(wrote bool, err error) error {
		if err == nil && wrote {
			t.sub, err = s.Subscriptions.Refresh(ctx, t.org.Summary)
		}
		return err
	}
	if err := refreshIf(true, nil); err != nil {
		return err
	}
	if failure := refreshIf(s.mend(ctx, t)); errors.Is(failure, ports.ErrRefusedByStripe) {
		// The job still fails, for an operator to see, but only after the rest has been done.
		defer func() { err = cmp.Or(err, failure) }()
	} else if failure != nil {
		return failure
	}
	record, err := s.Contacts.sync(ctx, t)
	if err != nil {
		return err
	}
	if err := refreshIf(s.Trials.endIfRepeated(ctx, t, record.Method)); err != nil {
		return err
	}
	if err := refreshIf(s.Trials.resume(ctx, t, &record)); err != nil {
		return err
	}
	if record.Next, err = s.Stripe.NextAmount(ctx, t.sub); err != nil {
		return err
	}
	if err := s.Customers.Save(ctx, t.org.ID, record); err != nil {
		return err
	}
	return s.Reminders.Send(ctx, t.org.ID)
}

// mend finishes what a change of plan has left: an upgrade whose payment failed, or a schedule that is in the way.
func (s *Syncer) mend(ctx context.Context, t *turn) (wrote bool, _ error) {
	if t.sub.Schedule.Untidy {
		if err := s.Plans.TidySchedule(ctx, t.key, t.sub); err != nil {
			return false, err
		}
	}
	if !t.sub.Upgrade.Failed() {
		return t.sub.Schedule.Untidy, nil
	}
	err := s.DB.Transact(ctx, func(ctx context.Context) error {
		return s.Statuses.MailPayers(ctx, t.org.Summary, domain.Mail{
			Template: domain.MailUpgradeFailed,
			About:    t.sub.Upgrade.To.Plan.Plan().Name,
			DedupKey: fmt.Sprint(domain.MailUpgradeFailed, " ", t.sub.Upgrade.Invoice.ID),
		})
	})
	if err != nil {
		return false, err
	}
	return true, s.Plans.DropUpgrade(ctx, t.key, t.sub)
}
