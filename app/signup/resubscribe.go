package signup

import (
	"context"
	"errors"
	"fmt"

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
	if !org.SubscriptionStatus.Ended() {
		return "", domain.ErrSubscriptionLive
	}
	earlier, err := c.DB.Stores().Signups.LatestRenewal(ctx, org.ID)
	if err != nil && !errors.Is(err, ports.ErrNotFound) {
		return "", err
	}
	if earlier.Payment == domain.PaymentProcessing {
		return "", domain.ErrPaymentProcessing
	}
	if err := c.Limiter.Charge(ctx, domain.LimitBillingByUser.For(actor.User.ID.String())); err != nil {
		return "", err
	}

	signup := domain.Signup{Plan: plan, Email: actor.User.Email, BusinessName: org.Name, RenewsOrgID: org.ID}
	signup.OrderKey = domain.HashToken(fmt.Sprintln(org.ID, plan))
	return c.open(ctx, client, signup, ports.CheckoutRequest{
		CustomerID: org.CustomerID, SuccessURL: c.AppURL + "/billing", CancelURL: c.AppURL + "/billing",
	})
}
