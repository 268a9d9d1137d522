package billing

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Sync locks the signup, then asks Stripe, then writes. In that order the last
// writer always holds the newest answer, however events are shuffled or repeated.
func (s *Service) Sync(ctx context.Context, signupID uuid.UUID) error {
	if s.Payments == nil {
		return domain.ErrBillingNotConfigured
	}
	return s.DB.Transact(ctx, func(tx ports.Tx) error {
		signup, err := tx.Signups.Lock(ctx, signupID)
		if err != nil {
			return err
		}
		if signup.HasOrganization() {
			return s.syncSubscription(ctx, tx, signup.OrgID)
		}
		return s.syncCheckout(ctx, tx, signup)
	})
}

// syncCheckout records how the first payment stands, and starts the tenant once it has settled.
func (s *Service) syncCheckout(ctx context.Context, tx ports.Tx, signup domain.Signup) error {
	checkout, err := s.Payments.Checkout(ctx, signup.CheckoutID)
	if err != nil {
		return err
	}
	signup.Payment = checkout.Payment()
	if checkout.Subscription != nil {
		signup.SubscriptionID = checkout.Subscription.ID
	}
	if email, err := domain.ParseEmail(checkout.Email); err == nil {
		signup.Email = email
	}
	if signup.Payment != domain.PaymentSettled {
		return tx.Signups.Update(ctx, signup)
	}
	if signup.Email == "" {
		s.Log.ErrorContext(ctx, "a checkout is paid but has no usable email address; set one on its signup", "signup", signup.ID)
		return tx.Signups.Update(ctx, signup)
	}

	now := s.Now()
	s.reportSurprises(ctx, *checkout.Subscription)
	org := domain.NewOrganization(signup, *checkout.Subscription, now)
	if err := tx.Organizations.Save(ctx, org, s.Access.Status(org, now)); err != nil {
		return err
	}
	signup.OrgID = org.ID
	if err := tx.Signups.Update(ctx, signup); err != nil {
		return err
	}
	return tx.Jobs.Provision(ctx, signup.ID)
}

func (s *Service) syncSubscription(ctx context.Context, tx ports.Tx, orgID uuid.UUID) error {
	org, err := tx.Organizations.Lock(ctx, orgID)
	if err != nil {
		return err
	}
	sub, err := s.Payments.Subscription(ctx, org.SubscriptionID)
	if err != nil {
		return err
	}
	now := s.Now()
	s.reportSurprises(ctx, sub)
	org.Follow(sub, now)
	return tx.Organizations.Save(ctx, org, s.Access.Status(org, now))
}

// reportSurprises tells the operator of what Organization.Follow will pass over.
func (s *Service) reportSurprises(ctx context.Context, sub domain.Subscription) {
	if sub.Plan == "" {
		s.Log.ErrorContext(ctx, "subscription is on an unknown price; its plan is unchanged", "subscription", sub.ID)
	}
	if !sub.Status.Known() {
		s.Log.ErrorContext(ctx, "subscription has an unknown status; its access is unchanged", "subscription", sub.ID, "status", sub.Status)
	}
}
