package subscription

import (
	"context"
	"log/slog"
	"slices"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Viewer shows members their organisation's billing.
type Viewer struct {
	DB ports.Transactions
	// Stripe is nil where billing is not set up.
	Stripe        ports.BillingPortal
	Subscriptions ports.Subscriptions
	Orders        ports.Orders
	Customers     ports.Customers
	Units         *Units
	// InvoiceDays is zero where paying by invoice is not offered.
	InvoiceDays int
	Access      organization.AccessPolicy
	Limiter     *throttle.Limiter
	AppURL      string
	BillingNow  ports.Clock
	Log         *slog.Logger
}

// Overview is an organisation's billing, as one of its members may see it.
type Overview struct {
	Access organization.Access
	// Subscription is the one that decides the organisation's status.
	Subscription billing.Subscription
	// Each is zero where it does not apply.
	GraceEndsAt, GrantedUntil time.Time
	UnitsUsed                 int
	CanManage                 bool
	// Outstanding is the state of the latest invoice or, if the subscription has ended, of the attempt to renew.
	Outstanding billing.InvoiceState
	// PaymentURL opens the invoice to anyone who has it, so it is set only for those who can manage.
	PaymentURL string
	// Payer is nil for a member who cannot manage.
	Payer *PayerOverview
}

// PayerOverview is what only those who can pay see. Its record is zero until the customer has been synced.
type PayerOverview struct {
	billing.CustomerRecord
	CardExpiring bool
	// InvoiceDays is zero where paying by invoice is not offered. CanPayByInvoice also needs a first payment.
	InvoiceDays     int
	CanPayByInvoice bool
}

// Overview answers from our own records, so it works while Stripe is down.
func (v *Viewer) Overview(ctx context.Context, who organization.Principal) (Overview, error) {
	_, mayNotPay := who.Require(organization.PermissionPay)
	// Once it is archived, only the payers and the accountant see it. They are those who can export.
	if _, err := who.RequireAny(organization.PermissionView, organization.PermissionExport); err != nil {
		return Overview{}, err
	}
	access, _ := who.Current()
	org := access.Org
	if access.Visit {
		// A visit is always read-only, which here would read as an unpaid bill.
		access.Status = v.Access.Status(org, v.BillingNow())
	}
	overview := Overview{Access: access, CanManage: mayNotPay == nil, GraceEndsAt: v.Access.GraceEnd(org)}
	if org.HasGrant(v.BillingNow()) {
		overview.GrantedUntil = org.GrantedUntil
	}

	err := v.DB.ForOrg(org.ID).Transact(ctx, func(ctx context.Context) error {
		all, err := v.Subscriptions.Of(ctx, org.ID)
		if err != nil {
			return err
		}
		if len(all) > 0 {
			overview.Subscription = organization.GoverningSubscription(all)
		}
		if overview.UnitsUsed, err = v.Units.countInTransaction(ctx, org); err != nil {
			return err
		}
		if overview.CanManage {
			if overview.Payer, err = v.payerOverview(ctx, org, overview.Subscription, all); err != nil {
				return err
			}
		}
		if invoice := overview.Subscription.LatestInvoice; !org.SubscriptionStatus.Ended() {
			if overview.Outstanding = invoice.State; overview.CanManage && invoice.Payable() {
				overview.PaymentURL = invoice.URL
			}
			return nil
		}
		renewals, err := v.Orders.Renewals(ctx, org.ID)
		overview.Outstanding = outstandingByPayment[renewals.Current().Payment]
		return err
	})
	return overview, err
}

func (v *Viewer) payerOverview(
	ctx context.Context, org organization.Summary, sub billing.Subscription, all []billing.Subscription,
) (*PayerOverview, error) {
	record, err := v.Customers.Get(ctx, org.ID)
	if record.ID != org.CustomerID {
		record = billing.CustomerRecord{}
	}
	if !sub.Renews() {
		record.Next = billing.Amount{}
	}
	hasPaid := slices.ContainsFunc(all, func(each billing.Subscription) bool { return each.Collected })
	charged := sub.Renews() && sub.Collection == billing.CollectAutomatically
	return &PayerOverview{
		CustomerRecord:  record,
		CardExpiring:    charged && record.Method.Expiring(v.BillingNow()),
		InvoiceDays:     v.InvoiceDays,
		CanPayByInvoice: v.InvoiceDays > 0 && hasPaid && !sub.Status.Ended(),
	}, err
}

var outstandingByPayment = map[billing.Payment]billing.InvoiceState{
	billing.PaymentProcessing: billing.InvoiceProcessing,
	billing.PaymentFailed:     billing.InvoiceDeclined,
}

// Portal returns the address of Stripe's portal. The customer comes from the organisation, never from the request.
func (v *Viewer) Portal(ctx context.Context, who organization.Principal) (string, error) {
	org, err := who.Require(organization.PermissionPay)
	switch {
	case err != nil:
		return "", err
	case v.Stripe == nil:
		return "", billing.ErrNotConfigured
	case org.CustomerID == "":
		return "", billing.ErrNoCustomer
	}
	if err := v.Limiter.Charge(ctx, who, billing.LimitRequestsByClient, billing.LimitRequestsByUser); err != nil {
		return "", err
	}
	if org.SubscriptionStatus == billing.SubscriptionUnpaid {
		// Only paying the latest invoice restores an unpaid subscription, and Stripe leaves its new invoices as drafts.
		if err := v.Stripe.IssueInvoice(ctx, org.SubscriptionID); err != nil {
			v.Log.ErrorContext(ctx, "could not issue an unpaid subscription's invoice",
				"subscription", org.SubscriptionID, "error", err)
		}
	}
	return v.Stripe.Portal(ctx, org.CustomerID, v.AppURL+"/billing")
}
