// Package checkout sends a buyer to Stripe's page, and reports how far their purchase has come.
package checkout

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Service opens checkouts and reports on them.
type Service struct {
	DB ports.Transactions
	// Stripe is nil where billing is not set up.
	Stripe        ports.Checkouts
	Signups       ports.Signups
	Orders        ports.Orders
	Organizations ports.Organizations
	Jobs          ports.SyncJobs
	Limiter       *throttle.Limiter
	TrialDays     int
	// TrialWithoutCard is false where there is no trial.
	TrialWithoutCard bool
	AppURL           string
	Now              ports.Clock
}

// Offer is what is on sale.
type Offer struct {
	Plans []billing.Plan
	// YearlyCents has the plans that are sold by the year.
	YearlyCents                 map[billing.PlanID]int
	TrialDays                   int
	TrialWithoutCard, Available bool
}

// Offer lists the plans.
func (s *Service) Offer(ctx context.Context) Offer {
	offer := Offer{Plans: billing.Plans(), TrialDays: s.TrialDays, TrialWithoutCard: s.TrialWithoutCard}
	if s.Stripe != nil {
		offer.Available, offer.YearlyCents = true, s.Stripe.YearlyCents(ctx)
	}
	return offer
}

// Order is what a visitor asks for. Only the plan is required.
type Order struct {
	PlanID, Interval, Email, BusinessName string
	// Secrets is what the visitor will show to correct their address. It has at least one value.
	Secrets domain.BrowserSecrets
}

// Start opens a checkout, and returns the address at which to pay.
// A visitor who is signed in buys for their own account, unless they give another address.
func (s *Service) Start(ctx context.Context, visitor organization.Principal, order Order) (string, error) {
	var (
		signup billing.Signup
		form   domain.Validation
	)
	price := billing.ParsePrice(&form, order.PlanID, order.Interval)
	if !domain.IsBlank(order.Email) {
		signup.Email = domain.Parse(&form, "email", order.Email, domain.ParseEmail)
	} else if visitor.User.EmailVerified && !visitor.InApplication() {
		signup.Email = visitor.User.Email
	}
	if strings.Trim(order.BusinessName, " ") != "" {
		signup.BusinessName = domain.Parse(&form, "businessName", order.BusinessName, domain.ParseName)
	}
	if err := form.Err(); err != nil {
		return "", err
	}
	if s.Stripe == nil {
		return "", billing.ErrNotConfigured
	} else if !s.Stripe.Sells(price) {
		return "", billing.ErrNotSold
	}
	if err := s.Limiter.Charge(ctx, visitor, billing.LimitRequestsByClient); err != nil {
		return "", err
	}
	if signup.Email != "" {
		// The client is part of the key, so that knowing someone's order does not fetch their checkout.
		key := fmt.Sprintln(visitor.Client.Key(), price.Key(), signup.Email, signup.BusinessName)
		if !visitor.Client.Program {
			// So is the browser. Otherwise a neighbour could start the checkout, and later redirect the purchase.
			key += order.Secrets[0]
		}
		signup.OrderKey = domain.HashToken(key)
	}
	signup.BrowserHash, signup.TrialUnchecked = order.Secrets.Hash(), s.TrialWithoutCard
	return s.open(ctx, signup, ports.CheckoutRequest{
		Price:       price,
		TrialDays:   s.TrialDays,
		WithoutCard: s.TrialWithoutCard,
		SuccessURL:  s.AppURL + "/onboarding/pending",
		CancelURL:   s.AppURL + "/pricing",
	})
}

// open returns the order's earlier checkout if it is still open, and otherwise makes one.
// It passes over those that are spent, which our records may still show as open.
func (s *Service) open(
	ctx context.Context, signup billing.Signup, request ports.CheckoutRequest, spent ...uuid.UUID,
) (string, error) {
	earlier, err := s.Orders.FindOpen(ctx, signup.OrderKey, s.Now().Add(-billing.RepeatWindow))
	if !errors.Is(err, ports.ErrNotFound) && !slices.Contains(spent, earlier.ID) {
		return earlier.CheckoutURL, err
	}

	signup.ID, signup.Payment, signup.CreatedAt = uuid.New(), billing.PaymentOpen, s.Now()
	signup.Plan = request.Price.Plan
	request.SignupID, request.Name, request.Email = signup.ID, signup.BusinessName, signup.Email
	if signup.CheckoutID, signup.CheckoutURL, err = s.Stripe.StartCheckout(ctx, request); err != nil {
		return "", err
	}
	// The address is given out only once the signup is stored, so nobody can pay for one that we do not know.
	if err := s.Signups.Create(ctx, signup); err != nil {
		return "", err
	}
	return signup.CheckoutURL, nil
}

// Progress is how far a checkout has come. Payment is set only while it is pending.
type Progress struct {
	Stage   billing.SignupStage
	Payment billing.Payment
}

// Progress answers from the database. In case the webhook is lost, it also asks for a sync now and then.
func (s *Service) Progress(ctx context.Context, visitor organization.Principal, checkoutID string) (Progress, error) {
	if s.Stripe == nil {
		return Progress{Stage: billing.StageNotConfigured}, nil
	}
	if err := s.Limiter.Charge(ctx, visitor, billing.LimitStatusPolls); err != nil {
		return Progress{}, err
	}
	signup, err := s.Signups.Find(ctx, billing.SignupRef{CheckoutID: checkoutID})
	if err != nil {
		return Progress{}, ports.OrElse(err, billing.ErrCheckoutNotFound)
	}
	if !signup.HasOrganization() {
		return Progress{Stage: billing.StagePending, Payment: signup.Payment}, s.requestSync(ctx, visitor, signup)
	}
	org, err := s.Organizations.Get(ctx, signup.OrgID)
	if err != nil || !org.Provisioned() {
		return Progress{Stage: billing.StageProvisioning}, err
	}
	return Progress{Stage: billing.StageActive}, nil
}

func (s *Service) requestSync(ctx context.Context, visitor organization.Principal, signup billing.Signup) error {
	if signup.Payment == billing.PaymentExpired {
		return nil
	}
	err := s.Limiter.Charge(ctx, visitor, billing.LimitSyncs.For(signup.ID.String()))
	if errors.Is(err, domain.ErrThrottled) {
		return nil
	} else if err != nil {
		return err
	}
	return s.DB.Transact(ctx, func(ctx context.Context) error { return s.Jobs.SyncSignup(ctx, signup.ID) })
}
