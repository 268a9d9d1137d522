package checkout

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/subscription"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Renewals brings back an organisation whose subscription has ended, and keeps it from paying twice.
// It runs in requests, so it holds no transaction while it asks Stripe, and leaves what it learns to a job to record.
type Renewals struct {
	DB        ports.Transactions
	Checkouts *Service
	Units     *subscription.Units
	// Stripe is nil where billing is not set up.
	Stripe        ports.Checkouts
	Signups       ports.Signups
	Orders        ports.Orders
	Organizations ports.Organizations
	Subscriptions ports.Subscriptions
	Jobs          ports.SyncJobs
	Limiter       *throttle.Limiter
	AppURL        string
	Now           ports.Clock
}

// Resubscribe opens a checkout for the current organisation, which keeps its books. It offers no second trial.
func (r *Renewals) Resubscribe(
	ctx context.Context, who organization.Principal, planID, interval string,
) (string, error) {
	org, err := who.Require(organization.PermissionPay)
	if err != nil {
		return "", err
	}
	var form domain.Validation
	price := billing.ParsePrice(&form, planID, interval)
	if err := form.Err(); err != nil {
		return "", err
	} else if r.Stripe != nil && !r.Stripe.Sells(price) {
		return "", billing.ErrNotSold
	}
	if err := r.Limiter.Charge(ctx, who, billing.LimitRequestsByClient, billing.LimitRequestsByUser); err != nil {
		return "", err
	}

	if org.SubscriptionStatus.Ended() {
		units, err := r.Units.Count(ctx, org)
		if err := cmp.Or(err, price.Plan.Plan().CheckChoice(units)); err != nil {
			return "", err
		}
	}
	signup := billing.Signup{Email: who.User.Email, BusinessName: org.Name, RenewsOrgID: org.ID}
	signup.OrderKey = domain.HashToken(fmt.Sprintln(org.ID, price.Key()))
	spent, err := r.refuseSecondPayment(ctx, signup)
	if err != nil {
		return "", err
	}
	page := r.AppURL + "/billing"
	request := ports.CheckoutRequest{Price: price, CustomerID: org.CustomerID, SuccessURL: page, CancelURL: page}
	if _, err := r.Checkouts.open(ctx, signup, request, spent...); err != nil {
		return "", err
	}
	return r.keepNewestCheckout(ctx, org.ID)
}

// refuseSecondPayment asks Stripe, since an earlier checkout may have been paid, or a subscription made in the
// dashboard, without our hearing of it. It also expires each open checkout that the order does not repeat.
// It returns the signups that it found can no longer be paid.
func (r *Renewals) refuseSecondPayment(ctx context.Context, order billing.Signup) (spent []uuid.UUID, _ error) {
	// In this order, a renewal that settles in between is seen by one read or the other.
	renewals, err := r.Orders.Renewals(ctx, order.RenewsOrgID)
	if err != nil {
		return nil, err
	}
	org, err := r.Organizations.Get(ctx, order.RenewsOrgID)
	switch {
	case err != nil:
		return nil, ports.OrElse(err, organization.ErrNoOrganization)
	case !org.SubscriptionStatus.Ended():
		return nil, billing.ErrSubscriptionLive
	case r.Stripe == nil:
		return nil, billing.ErrNotConfigured
	}
	for _, earlier := range renewals {
		if !earlier.Undecided() {
			continue
		}
		recent := earlier.CreatedAt.After(r.Now().Add(-billing.RepeatWindow))
		repeated := recent && bytes.Equal(earlier.OrderKey, order.OrderKey)
		payment, err := r.requireUnpaid(ctx, earlier, !repeated)
		if err != nil {
			return nil, err
		}
		if payment != billing.PaymentOpen {
			spent = append(spent, earlier.ID)
		}
	}
	if org.CustomerID == "" {
		return spent, nil
	}
	return spent, r.requireNoLiveSubscription(ctx, org.CustomerID)
}

// requireNoLiveSubscription also has a job adopt one that we did not know of.
func (r *Renewals) requireNoLiveSubscription(ctx context.Context, customerID string) error {
	live, err := r.Stripe.LiveSubscriptions(ctx, customerID)
	i := slices.IndexFunc(live, func(sub billing.Subscription) bool { return sub.Plan != "" })
	if err != nil || i < 0 {
		return err
	}
	err = r.DB.Transact(ctx, func(ctx context.Context) error {
		if known, err := r.Subscriptions.Digests(ctx, []string{live[i].ID}); err != nil || len(known) > 0 {
			return err
		}
		return r.Jobs.AdoptSubscription(ctx, live[i].ID)
	})
	return cmp.Or(err, error(billing.ErrSubscriptionLive))
}

// keepNewestCheckout returns the address of the organisation's newest open checkout.
// It expires any other, which a concurrent request has opened, so that only one can be paid.
func (r *Renewals) keepNewestCheckout(ctx context.Context, orgID uuid.UUID) (string, error) {
	renewals, err := r.Orders.Renewals(ctx, orgID)
	if err != nil {
		return "", err
	}
	open := renewals.Open()
	if len(open) == 0 {
		// Another request has expired ours, and is about to open its own.
		return "", domain.ErrUnavailable
	}
	for _, older := range open[1:] {
		if _, err := r.requireUnpaid(ctx, older, true); err != nil {
			return "", err
		}
	}
	return open[0].CheckoutURL, nil
}

// requireUnpaid refuses a checkout that has been paid, or is being paid. With expire, it also makes it unpayable.
func (r *Renewals) requireUnpaid(ctx context.Context, signup billing.Signup, expire bool) (billing.Payment, error) {
	fetch := r.Stripe.Checkout
	if expire && signup.Payment == billing.PaymentOpen {
		fetch = r.Stripe.ExpireCheckout
	}
	checkout, err := fetch(ctx, signup.CheckoutID)
	if errors.Is(err, ports.ErrNotAtStripe) {
		checkout, err = billing.Checkout{Expired: true}, nil
	}
	payment := checkout.Payment()
	switch {
	case err != nil:
	case payment == billing.PaymentExpired:
		err = r.Orders.MarkExpired(ctx, signup.ID)
	case payment != signup.Payment:
		err = r.DB.Transact(ctx, func(ctx context.Context) error { return r.Jobs.SyncSignup(ctx, signup.ID) })
	}
	switch {
	case err != nil:
		return payment, err
	case payment == billing.PaymentProcessing:
		return payment, billing.ErrPaymentProcessing
	case payment == billing.PaymentSettled && !checkout.Subscription.Status.Ended():
		return payment, billing.ErrSubscriptionLive
	default:
		return payment, nil
	}
}

// ExpireCheckout is the job that closes an open checkout, once its organisation has come back another way.
func (r *Renewals) ExpireCheckout(ctx context.Context, signupID uuid.UUID) error {
	if r.Stripe == nil {
		return billing.ErrNotConfigured
	}
	signup, err := r.Signups.Find(ctx, billing.SignupRef{SignupID: signupID})
	if err != nil {
		return ports.OrElse(err, nil)
	}
	_, err = r.requireUnpaid(ctx, signup, true)
	if errors.Is(err, billing.ErrPaymentProcessing) || errors.Is(err, billing.ErrSubscriptionLive) {
		// It has been paid meanwhile. Its sync will raise an alert about the second subscription.
		return nil
	}
	return err
}
