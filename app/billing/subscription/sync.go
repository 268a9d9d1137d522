// Package subscription keeps our records in step with what Stripe says now, and shows them to members.
// Methods that return changes describe what they did, in words for an operator.
package subscription

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Syncer brings one signup, and the organisation that it paid for, up to date.
type Syncer struct {
	DB ports.Transactions
	// Stripe is nil where billing is not set up.
	Stripe        ports.Payments
	Recorder      *Recorder
	Signups       ports.Signups
	Orders        ports.Orders
	Subscriptions ports.Subscriptions
	Organizations ports.Organizations
	Statuses      ports.Statuses
	History       ports.History
	Alerter       ports.Alerter
	SyncJobs      ports.SyncJobs
	CancelJobs    ports.CancelJobs
	Mail          *outbox.Queue
	AppURL        string
}

// Sync locks the signup, then asks Stripe, then writes. In that order the last writer always holds
// the newest answer, however events are shuffled or repeated. It changes nothing outside its transaction.
func (s *Syncer) Sync(ctx context.Context, signupID uuid.UUID) (changes []string, err error) {
	if s.Stripe == nil {
		return nil, billing.ErrNotConfigured
	}
	err = s.DB.Transact(ctx, func(ctx context.Context) error {
		signup, err := s.Signups.Lock(ctx, signupID)
		if err != nil {
			return err
		}
		if signup.HasOrganization() || signup.Adopted() {
			changes, err = s.syncSubscription(ctx, signup)
		} else {
			changes, err = s.syncCheckout(ctx, signup)
		}
		var alerts []operations.Alert
		if errors.Is(err, ports.ErrNotAtStripe) {
			// Asking again would not help, and a missing subscription is never taken for a cancelled one.
			alerts = append(alerts, operations.MissingAtStripeAlert(signup))
		} else if err != nil {
			return err
		}
		alerted, err := s.Alerter.Replace(ctx, []operations.AlertScope{operations.SignupScope(signup.ID)}, alerts...)
		changes = append(changes, alerted...)
		return err
	})
	return changes, err
}

func (s *Syncer) syncSubscription(ctx context.Context, signup billing.Signup) ([]string, error) {
	sub, err := s.Stripe.Subscription(ctx, signup.SubscriptionID)
	if err != nil {
		return nil, err
	}
	if !signup.HasOrganization() {
		changes, err := s.fulfil(ctx, &signup, sub)
		if err != nil {
			return nil, err
		}
		return changes, s.Signups.Update(ctx, signup)
	}
	org, err := s.Organizations.Lock(ctx, signup.OrgID)
	if err != nil {
		return nil, err
	}
	return s.Recorder.record(ctx, org, signup, sub)
}

// syncCheckout records the state of the first payment, and acts once that has settled or failed.
func (s *Syncer) syncCheckout(ctx context.Context, signup billing.Signup) (changes []string, err error) {
	checkout, err := s.Stripe.Checkout(ctx, signup.CheckoutID)
	if err != nil {
		return nil, err
	}
	if payment := checkout.Payment(); payment != signup.Payment {
		changes = append(changes, fmt.Sprintf("checkout %s: %s → %s", signup.CheckoutID, signup.Payment, payment))
		signup.Payment = payment
	}
	if checkout.Subscription != nil {
		signup.SubscriptionID = checkout.Subscription.ID
	}
	signup.TakeEmail(checkout.Email)

	var more []string
	switch {
	case signup.Payment == billing.PaymentFailed && !checkout.Subscription.Status.Ended():
		more, err = s.cancelUnpaid(ctx, signup)
	case signup.Payment == billing.PaymentSettled && signup.Buyer() == "" && !signup.Renews():
		if signup.Abandoned = checkout.Subscription.Status.Ended(); !signup.Abandoned {
			more, err = s.Alerter.Raise(ctx, operations.UnprovisionedAlert(signup))
		}
	case signup.Payment == billing.PaymentSettled:
		more, err = s.fulfil(ctx, &signup, *checkout.Subscription)
	}
	if err != nil {
		return nil, err
	}
	return append(changes, more...), s.Signups.Update(ctx, signup)
}

// cancelUnpaid ends a subscription whose first payment failed. Stripe would leave it active, and bill it next month.
func (s *Syncer) cancelUnpaid(ctx context.Context, signup billing.Signup) ([]string, error) {
	if signup.Buyer() != "" {
		if err := s.mailFirstPaymentFailed(ctx, signup); err != nil {
			return nil, err
		}
	}
	change := "subscription " + signup.SubscriptionID + ": never paid, so canceling it"
	return []string{change}, s.CancelJobs.CancelUnpaid(ctx, signup.SubscriptionID)
}

func (s *Syncer) mailFirstPaymentFailed(ctx context.Context, signup billing.Signup) error {
	mail := domain.Mail{
		Template: domain.MailFirstPaymentFailed,
		To:       signup.Buyer(),
		OrgID:    signup.RenewsOrgID,
		OrgName:  signup.BusinessName,
		Link:     s.AppURL + "/pricing",
		DedupKey: signup.ID.String(),
	}
	if signup.Renews() {
		// If we hear of the failure late, they may already have paid again.
		renewals, err := s.Orders.Renewals(ctx, signup.RenewsOrgID)
		if err != nil {
			return err
		}
		mail.Paying = slices.ContainsFunc(renewals, func(other billing.Signup) bool {
			return other.ID != signup.ID && other.Paying()
		})
		mail.Link = domain.OrgLink(s.AppURL, "/billing", signup.RenewsOrgID)
	}
	return s.Mail.Add(ctx, mail)
}

// fulfil gives a paid signup its organisation: the one that it renews, or a new one.
func (s *Syncer) fulfil(ctx context.Context, signup *billing.Signup, sub billing.Subscription) (_ []string, err error) {
	var org organization.Organization
	if signup.Renews() {
		org, err = s.reopenOrg(ctx, *signup, sub)
	} else {
		org, err = s.createOrg(ctx, *signup)
	}
	if err != nil {
		return nil, err
	}
	signup.OrgID = org.ID
	return s.Recorder.record(ctx, org, *signup, sub)
}

func (s *Syncer) createOrg(ctx context.Context, signup billing.Signup) (organization.Organization, error) {
	org := organization.New(signup.OrgName(), signup.Plan)
	if err := s.Statuses.Save(ctx, organization.Stripe, org); err != nil {
		return org, err
	}
	return org, s.SyncJobs.Provision(ctx, signup.ID)
}

func (s *Syncer) reopenOrg(
	ctx context.Context, signup billing.Signup, sub billing.Subscription,
) (organization.Organization, error) {
	org, err := s.Organizations.Lock(ctx, signup.RenewsOrgID)
	if err != nil {
		return org, err
	}
	if !org.ClosedAt.IsZero() {
		org.ClosedAt = time.Time{}
		entry := organization.Stripe.Did(organization.ActionOrgReopened, "A new subscription reopened the association.")
		if err := s.History.Record(ctx, org.ID, entry); err != nil {
			return org, err
		}
	}
	if sub.Status.Ended() {
		return org, nil
	}
	return org, s.expireOtherCheckouts(ctx, signup)
}

// expireOtherCheckouts keeps an organisation that has come back from paying again at a page that is still open.
func (s *Syncer) expireOtherCheckouts(ctx context.Context, paid billing.Signup) error {
	renewals, err := s.Orders.Renewals(ctx, paid.RenewsOrgID)
	if err != nil {
		return err
	}
	for _, open := range renewals.Open() {
		if open.ID == paid.ID {
			continue
		}
		if err := s.CancelJobs.ExpireCheckout(ctx, open.ID); err != nil {
			return err
		}
	}
	return nil
}
