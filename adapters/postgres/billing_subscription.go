package postgres

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres/shareddb"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

type subscriptions struct{ q *shareddb.Queries }

func (s subscriptions) Save(ctx context.Context, orgID uuid.UUID, sub billing.Subscription, digest string) error {
	// What is stored of the latest invoice decides whether anyone is asked to pay it.
	latest := sub.LatestInvoice
	if latest.Optional {
		latest = billing.Invoice{}
	}
	return translate(s.q.SaveSubscription(ctx, shareddb.SaveSubscriptionParams{
		ID:               sub.ID,
		OrganizationID:   orgID,
		StripeCustomerID: sub.CustomerID,
		Status:           string(sub.Status),
		PlanLevel:        string(sub.Plan),
		StartedAt:        sub.StartedAt,
		TrialEndsAt:      nullable(sub.TrialEndsAt),
		PeriodEndsAt:     nullable(sub.PeriodEndsAt),
		CancelAt:         nullable(sub.CancelAt),
		EndedAt:          nullable(sub.EndedAt),
		PastDueSince:     nullable(sub.PastDueSince),
		InvoiceState:     string(latest.State),
		InvoiceUrl:       latest.URL,
		Digest:           digest,

		BillingInterval:     string(sub.Interval),
		Collection:          string(sub.Collection),
		CollectedBefore:     sub.Collected,
		ScheduledPlan:       string(sub.Schedule.Next.Plan),
		ScheduledInterval:   string(sub.Schedule.Next.Interval),
		ScheduledAt:         nullable(sub.Schedule.StartsAt),
		UpgradePlan:         string(sub.Upgrade.To.Plan),
		UpgradeInterval:     string(sub.Upgrade.To.Interval),
		UpgradeInvoiceState: string(sub.Upgrade.Invoice.State),
		UpgradeInvoiceUrl:   sub.Upgrade.Invoice.URL,

		PeriodCents:  sub.Recurring.PeriodCents,
		PeriodsAYear: sub.Recurring.PeriodsAYear,
		HasDiscount:  sub.Recurring.HasDiscount,
	}))
}

func (s subscriptions) Of(ctx context.Context, orgID uuid.UUID) ([]billing.Subscription, error) {
	rows, err := s.q.ListSubscriptions(ctx, orgID)
	return convertRows(rows, func(row shareddb.SharedSubscription) billing.Subscription {
		return billing.Subscription{
			ID:            row.ID,
			CustomerID:    row.StripeCustomerID,
			Status:        billing.SubscriptionStatus(row.Status),
			Plan:          billing.PlanID(row.PlanLevel),
			StartedAt:     row.StartedAt,
			TrialEndsAt:   orZero(row.TrialEndsAt),
			PeriodEndsAt:  orZero(row.PeriodEndsAt),
			CancelAt:      orZero(row.CancelAt),
			EndedAt:       orZero(row.EndedAt),
			PastDueSince:  orZero(row.PastDueSince),
			LatestInvoice: toInvoice(row.InvoiceState, row.InvoiceUrl),
			Interval:      billing.Interval(row.BillingInterval),
			Collection:    billing.Collection(row.Collection),
			Collected:     row.CollectedBefore || row.InvoiceState == string(billing.InvoiceCollected),
			SavedDigest:   row.Digest,
			Recurring: billing.Recurring{
				PeriodCents: row.PeriodCents, PeriodsAYear: row.PeriodsAYear, HasDiscount: row.HasDiscount,
			},
			Schedule: billing.Schedule{
				Next:     toPrice(row.ScheduledPlan, row.ScheduledInterval),
				StartsAt: orZero(row.ScheduledAt),
			},
			Upgrade: billing.Upgrade{
				To:      toPrice(row.UpgradePlan, row.UpgradeInterval),
				Invoice: toInvoice(row.UpgradeInvoiceState, row.UpgradeInvoiceUrl),
			},
		}
	}), translate(err)
}

func toPrice(plan, interval string) billing.Price {
	return billing.Price{Plan: billing.PlanID(plan), Interval: billing.Interval(interval)}
}

func toInvoice(state, url string) billing.Invoice {
	return billing.Invoice{State: billing.InvoiceState(state), URL: url}
}

func (s subscriptions) Revision(ctx context.Context, id string) (int64, error) {
	revision, err := s.q.GetSubscriptionRevision(ctx, id)
	return revision, translate(err)
}

func (s subscriptions) Nearing(ctx context.Context, before time.Time) ([]uuid.UUID, error) {
	orgIDs, err := s.q.ListOrganizationsNearingRenewal(ctx, before)
	return orgIDs, translate(err)
}

func (s subscriptions) Digests(ctx context.Context, ids []string) (map[string]string, error) {
	rows, err := s.q.ListSubscriptionDigests(ctx, ids)
	digests := make(map[string]string, len(rows))
	for _, row := range rows {
		digests[row.ID] = row.Digest
	}
	return digests, translate(err)
}

func (s subscriptions) OrgsOfCustomer(ctx context.Context, customerID string) ([]uuid.UUID, error) {
	orgIDs, err := s.q.ListCustomerOrganizations(ctx, customerID)
	return orgIDs, translate(err)
}

func (s subscriptions) HasCollected(ctx context.Context, orgID uuid.UUID) (bool, error) {
	collected, err := s.q.HasCollected(ctx, orgID)
	return collected, translate(err)
}
