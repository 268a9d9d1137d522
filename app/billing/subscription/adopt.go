package subscription

import (
	"context"
	"errors"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Adopter deals with subscriptions that no checkout of ours started, such as those made in Stripe's dashboard.
type Adopter struct {
	DB ports.Transactions
	// Stripe is nil where billing is not set up.
	Stripe        ports.Payments
	Syncer        *Syncer
	Signups       ports.Signups
	Subscriptions ports.Subscriptions
	Organizations ports.Organizations
	Alerter       ports.Alerter
	Now           ports.Clock
}

// Adopt gives the subscription to its customer's one organisation, once it has been paid as a
// checkout must be. For any other that is live, and on one of our plans, it raises an alert.
func (a *Adopter) Adopt(ctx context.Context, subscriptionID string) (changes []string, err error) {
	if a.Stripe == nil {
		return nil, billing.ErrNotConfigured
	}
	err = a.DB.Transact(ctx, func(ctx context.Context) error {
		changes, err = a.examine(ctx, subscriptionID)
		return err
	})
	return changes, err
}

func (a *Adopter) examine(ctx context.Context, subscriptionID string) ([]string, error) {
	sub, err := a.Stripe.Subscription(ctx, subscriptionID)
	if errors.Is(err, ports.ErrNotAtStripe) {
		return a.ReplaceAlerts(ctx, subscriptionID)
	} else if err != nil {
		return nil, err
	}
	signup, err := a.Signups.Find(ctx, billing.SignupRef{SubscriptionID: sub.ID, SignupID: sub.SignupID})
	switch {
	case err == nil && signup.MayOwn(sub.ID):
		return a.Syncer.Sync(ctx, signup.ID)
	case ports.OrElse(err, nil) != nil:
		return nil, err
	case sub.Status.Ended(), sub.Plan == "" && sub.SignupID == uuid.Nil:
		return a.ReplaceAlerts(ctx, sub.ID)
	}

	raise := func(why string) ([]string, error) {
		return a.ReplaceAlerts(ctx, sub.ID, operations.UnknownSubscriptionAlert(sub, why))
	}
	orgIDs, err := a.Subscriptions.OrgsOfCustomer(ctx, sub.CustomerID)
	switch {
	case err != nil:
		return nil, err
	case len(orgIDs) == 0:
		return raise("that customer has no association")
	case len(orgIDs) > 1:
		return raise("that customer has several associations")
	case sub.Plan == "":
		return raise("its price is not one of ours")
	}
	checkout, err := a.Stripe.PaymentOf(ctx, sub)
	switch {
	case err != nil:
		return nil, err
	case checkout.Payment() == billing.PaymentSettled:
		return a.attach(ctx, sub, orgIDs[0])
	case sub.Status == billing.SubscriptionIncomplete, sub.LatestInvoice.State == billing.InvoiceProcessing:
		// The payment is under way, and its event will have this run again.
		return nil, nil
	default:
		return raise("it has not been paid. It will be adopted once it is")
	}
}

func (a *Adopter) attach(ctx context.Context, sub billing.Subscription, orgID uuid.UUID) ([]string, error) {
	org, err := a.Organizations.Get(ctx, orgID)
	if err != nil {
		return nil, err
	}
	if err := a.Signups.Create(ctx, billing.AdoptedSignup(sub, org.ID, org.Name, a.Now())); err != nil {
		return nil, err
	}
	// Another job may have created the signup first, so it is looked up, and the sync fetches again under its lock.
	signup, err := a.Signups.Find(ctx, billing.SignupRef{SubscriptionID: sub.ID})
	if err != nil {
		return nil, err
	}
	changes, err := a.Syncer.Sync(ctx, signup.ID)
	return append([]string{fmt.Sprintf("subscription %s: adopted for “%s”", sub.ID, org.Name)}, changes...), err
}

// ReplaceAlerts makes these the only open alerts about a subscription that has no signup.
func (a *Adopter) ReplaceAlerts(
	ctx context.Context, subscriptionID string, alerts ...operations.Alert,
) ([]string, error) {
	return a.Alerter.Replace(ctx, []operations.AlertScope{operations.SubscriptionScope(subscriptionID)}, alerts...)
}
