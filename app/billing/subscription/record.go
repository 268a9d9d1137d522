package subscription

import (
	"context"
	"fmt"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Recorder stores a subscription that has just been fetched, and everything that follows from it.
type Recorder struct {
	Subscriptions ports.Subscriptions
	Statuses      ports.Statuses
	History       ports.History
	Alerter       ports.Alerter
	Jobs          ports.CancelJobs
	CustomerJobs  ports.CustomerJobs
	Reminders     *Reminders
	Access        organization.AccessPolicy
	// BillingNow is the clock that Stripe's dates are compared with.
	BillingNow ports.Clock
}

// record is save, and has a job do whatever the news calls for at Stripe.
func (r *Recorder) record(
	ctx context.Context, org organization.Organization, signup billing.Signup, fetched billing.Subscription,
) (changes []string, err error) {
	all, err := r.Subscriptions.Of(ctx, org.ID)
	if err != nil {
		return nil, err
	}
	// A new tenant's customer is synced once it has a president.
	if org.Provisioned() && (!isStored(fetched, all) || fetched.AwaitsWrite()) {
		if err := r.CustomerJobs.SyncCustomer(ctx, org.ID); err != nil {
			return nil, err
		}
	}
	return r.save(ctx, org, signup, fetched, all)
}

func isStored(fetched billing.Subscription, all []billing.Subscription) bool {
	return slices.ContainsFunc(all, func(stored billing.Subscription) bool {
		return stored.ID == fetched.ID && !fetched.DiffersFrom(stored)
	})
}

// save needs the organisation locked. It derives the organisation's billing facts from all of its subscriptions.
func (r *Recorder) save(
	ctx context.Context, org organization.Organization, signup billing.Signup, fetched billing.Subscription,
	all []billing.Subscription,
) (changes []string, err error) {
	i := slices.IndexFunc(all, func(sub billing.Subscription) bool { return sub.ID == fetched.ID })
	if i < 0 {
		// These are used only if Stripe reports a price or a status that we do not know.
		i, all = len(all), append(all, billing.Subscription{Plan: signup.Plan, Status: billing.SubscriptionActive})
	}
	now, earlier := r.BillingNow(), all[i]
	sub := fetched.WithDebt(now).FillUnknownFrom(earlier, now)
	all[i] = sub
	before, formerPlan := r.describe(org), org.Plan
	org.ApplySubscriptions(all)
	if after := r.describe(org); after != before {
		changes = append(changes, fmt.Sprintf("“%s” (%s): %s → %s", org.Name, org.ID, before, after))
	}

	if err := r.Subscriptions.Save(ctx, org.ID, sub, fetched.Digest()); err != nil {
		return nil, err
	}
	if err := r.Statuses.Save(ctx, organization.Stripe, org); err != nil {
		return nil, err
	}
	entries := organization.SubscriptionChanges(org, formerPlan, earlier, sub)
	if err := r.History.Record(ctx, org.ID, entries...); err != nil {
		return nil, err
	}
	if err := r.collectOrCancel(ctx, org, sub); err != nil {
		return nil, err
	}
	if err := r.Reminders.confirmCancellation(ctx, org, earlier, sub); err != nil {
		return nil, err
	}
	if err := r.Reminders.afterSync(ctx, org, organization.GoverningSubscription(all), formerPlan); err != nil {
		return nil, err
	}
	scopes, alerts := operations.SubscriptionAlerts(org, fetched, all)
	alerted, err := r.Alerter.Replace(ctx, scopes, alerts...)
	return append(changes, alerted...), err
}

func (r *Recorder) describe(org organization.Organization) string {
	return fmt.Sprintf("%s on %s", r.Statuses.Of(org.Summary), org.Plan)
}

var mailByState = map[billing.InvoiceState]domain.MailTemplate{
	billing.InvoiceDeclined:    domain.MailPaymentFailed,
	billing.InvoiceNeedsAction: domain.MailPaymentNeedsAction,
	billing.InvoiceOverdue:     domain.MailInvoiceOverdue,
}

// collectOrCancel asks for an unpaid invoice to be paid. It goes by the invoice's state and
// not by an event, so it mails once for each attempt, and never about one that has since been paid.
func (r *Recorder) collectOrCancel(ctx context.Context, org organization.Organization, sub billing.Subscription) error {
	invoice := sub.LatestInvoice
	switch {
	case sub.Status.Ended():
		return nil
	case !org.ClosedAt.IsZero():
		// A closed organisation must stop being billed, even if the first job to cancel gave up.
		return r.Jobs.CancelClosed(ctx, sub.ID)
	case !invoice.Payable():
		return nil
	}
	mail := domain.Mail{
		Template: mailByState[invoice.State],
		Link:     invoice.URL,
		Amount:   billing.Dollars(invoice.DueCents),
		DedupKey: fmt.Sprint(invoice.ID, " ", invoice.Attempts),
	}
	if r.Statuses.Of(org.Summary) == organization.StatusPastDue {
		mail.About = org.FormatTime(r.Access.GraceEnd(org.Summary))
	}
	return r.Statuses.MailPayers(ctx, org.Summary, mail)
}
