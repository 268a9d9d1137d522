package signup

import (
	"context"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Resubscribe opens a checkout that brings the actor's own organisation back, with its books. It offers no second trial.
func (c *Checkouts) Resubscribe(ctx context.Context, client domain.Client, actor domain.Actor, rawPlan string) (string, error) {
	org, err := actor.Require(domain.PermissionPay)
	if err != nil {
		return "", err
	}
	plan, err := domain.ParseField("planId", rawPlan, domain.ParsePlanID)
	if err != nil {
		return "", err
	}
	if err := c.Limiter.Charge(ctx, domain.LimitBillingByUser.For(actor.User.ID.String())); err != nil {
		return "", err
	}
	if err := c.checkUnsubscribed(ctx, org.ID); err != nil {
		return "", err
	}

	signup := domain.Signup{Plan: plan, Email: actor.User.Email, BusinessName: org.Name, RenewsOrgID: org.ID}
	signup.OrderKey = domain.HashToken(fmt.Sprintln(org.ID, plan))
	return c.open(ctx, client, signup, ports.CheckoutRequest{
		CustomerID: org.CustomerID, SuccessURL: c.AppURL + "/billing", CancelURL: c.AppURL + "/billing",
	})
}

// checkUnsubscribed refuses a second payment. Any earlier attempt may have
// been paid without our hearing of it, so Stripe is asked about each first.
func (c *Checkouts) checkUnsubscribed(ctx context.Context, orgID uuid.UUID) error {
	stores := c.DB.Stores()
	renewals, err := stores.Signups.Renewals(ctx, orgID)
	for _, earlier := range renewals {
		if err == nil && earlier.Undecided() {
			err = c.Billing.Sync(ctx, earlier.ID)
		}
	}
	if err == nil {
		renewals, err = stores.Signups.Renewals(ctx, orgID)
	}
	if err != nil {
		return err
	}
	org, err := stores.Organizations.Get(ctx, orgID)
	switch {
	case err != nil:
		return err
	case !org.SubscriptionStatus.Ended():
		return domain.ErrSubscriptionLive
	case renewals.Current().Payment == domain.PaymentProcessing:
		return domain.ErrPaymentProcessing
	default:
		return nil
	}
}
