package subscription

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Reminders tells the payers of what is to come. Each mail is sent once, however often it is found due.
type Reminders struct {
	DB            ports.Transactions
	Organizations ports.Organizations
	Subscriptions ports.Subscriptions
	Customers     ports.Customers
	Units         *Units
	Statuses      ports.Statuses
	BillingNow    ports.Clock
}

// SendDue is the scheduled search for reminders that time alone has made due.
func (r *Reminders) SendDue(ctx context.Context) error {
	orgIDs, err := r.Subscriptions.Nearing(ctx, r.BillingNow().Add(billing.RenewalNotice))
	// Each has a transaction of its own, so one failure does not stop the rest.
	for _, orgID := range orgIDs {
		err = errors.Join(err, r.Send(ctx, orgID))
	}
	return err
}

// Send sends one organisation whatever is due.
func (r *Reminders) Send(ctx context.Context, orgID uuid.UUID) error {
	return r.DB.Transact(ctx, func(ctx context.Context) error {
		org, err := r.Organizations.Get(ctx, orgID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		all, err := r.Subscriptions.Of(ctx, orgID)
		if err != nil || len(all) == 0 {
			return err
		}
		return r.afterSync(ctx, org, organization.GoverningSubscription(all), org.Plan)
	})
}

// AfterUnitsChanged warns if the roster has outgrown a plan that is to come. It works in the caller's transaction.
func (r *Reminders) AfterUnitsChanged(ctx context.Context, org organization.Organization) error {
	all, err := r.Subscriptions.Of(ctx, org.ID)
	if err != nil || len(all) == 0 {
		return err
	}
	sub := organization.GoverningSubscription(all)
	return r.warnIfTooSmall(ctx, org, sub, sub.Schedule.Next.Plan, sub.Schedule.StartsAt)
}

func (r *Reminders) afterSync(
	ctx context.Context, org organization.Organization, sub billing.Subscription, formerPlan billing.PlanID,
) error {
	if !org.Provisioned() || !org.ClosedAt.IsZero() || sub.Status.Ended() {
		return nil
	}
	if org.Plan != formerPlan {
		if err := r.warnIfTooSmall(ctx, org, sub, org.Plan, time.Time{}); err != nil {
			return err
		}
	}
	if err := r.warnIfTooSmall(ctx, org, sub, sub.Schedule.Next.Plan, sub.Schedule.StartsAt); err != nil {
		return err
	}
	if now := r.BillingNow(); !sub.RenewalReminderDue(now) && !sub.TrialReminderDue(now) {
		return nil
	}
	customer, err := r.Customers.Get(ctx, org.ID)
	if err != nil {
		return err
	}
	mail := domain.Mail{Template: domain.MailYearlyRenewal, When: org.FormatTime(sub.PeriodEndsAt)}
	switch {
	case sub.Status != billing.SubscriptionTrialing:
		mail.About = customer.DescribeRenewal(sub)
	case customer.ID == "" || customer.Method.Present():
		// The trial runs on into a paid period, for all that we know.
		return nil
	default:
		mail.Template = domain.MailTrialEnding
	}
	mail.DedupKey = fmt.Sprintf("%s %s %d", mail.Template, sub.ID, sub.PeriodEndsAt.Unix())
	return r.Statuses.MailPayers(ctx, org.Summary, mail)
}

// confirmCancellation tells every payer, since Stripe's portal does not say which of them cancelled.
func (r *Reminders) confirmCancellation(
	ctx context.Context, org organization.Organization, earlier, sub billing.Subscription,
) error {
	if !earlier.CancelAt.IsZero() || sub.CancelAt.IsZero() || sub.Status.Ended() || sub.ID != org.SubscriptionID {
		return nil
	}
	return r.Statuses.MailPayers(ctx, org.Summary, domain.Mail{
		Template: domain.MailCancelScheduled,
		When:     org.FormatTime(sub.CancelAt),
		DedupKey: fmt.Sprintf("%s %s %d", domain.MailCancelScheduled, sub.ID, sub.CancelAt.Unix()),
	})
}

// warnIfTooSmall is for a plan that starts at the given time, or has started if that is zero.
func (r *Reminders) warnIfTooSmall(
	ctx context.Context, org organization.Organization, sub billing.Subscription, id billing.PlanID, starts time.Time,
) error {
	plan := id.Plan()
	if plan.UnitLimit == 0 {
		return nil
	}
	units, err := r.Units.lastCounted(ctx, org.Summary)
	if err != nil || plan.Fits(units) {
		return err
	}
	return r.Statuses.MailPayers(ctx, org.Summary, domain.Mail{
		Template: domain.MailPlanTooSmall,
		About:    fmt.Sprintf("The %s plan allows %d units, and you have %d.", plan.Name, plan.UnitLimit, units),
		When:     org.FormatEnd(starts),
		DedupKey: fmt.Sprintf("%s %s %s %d %t",
			domain.MailPlanTooSmall, sub.ID, id, sub.PeriodEndsAt.Unix(), starts.IsZero()),
	})
}
