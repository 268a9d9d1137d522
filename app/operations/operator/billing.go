package operator

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/billing/customer"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Billing is the operators' changes to an organisation's subscription.
type Billing struct {
	Log           *Log
	Safeguards    *Safeguards
	Support       *customer.Support
	Organizations *Organizations
	Store         ports.Organizations
}

// change is for a change that Stripe makes, and so has no transaction. write returns what to tell the payers, if
// anything.
func (b *Billing) change(
	ctx context.Context, who organization.Principal, command string, id uuid.UUID,
	write func(organization.Organization) (deed string, err error),
) error {
	if err := who.RequireDeliberate(b.Log.Now()); err != nil {
		return err
	}
	org, err := b.Store.Get(ctx, id)
	if err != nil {
		return ports.OrElse(err, errNoSuchOrg)
	}
	if err := b.Safeguards.refuseOwnOrg(ctx, who, id); err != nil {
		return err
	}
	deed, err := write(org)
	if err != nil {
		return withStripesReason(err)
	}
	if err := b.Log.Add(ctx, who, command, logSubject(org.Summary)); err != nil || deed == "" {
		return err
	}
	told := notice{deed: deed, to: thePayers, once: fmt.Sprint(domain.MailSupportActed, id, deed)}
	return b.Safeguards.tell(context.WithoutCancel(ctx), org.Summary, told)
}

// withStripesReason replaces the apology that a customer would get. The adapter has taken our key out of the cause.
func withStripesReason(err error) error {
	if errors.Is(err, billing.ErrNoCustomer) {
		return billing.ErrNoCustomer.Saying("It has no customer at Stripe.")
	}
	for _, refused := range []error{ports.ErrRefusedByStripe, ports.ErrKeyRefused, ports.ErrNotAtStripe} {
		if refusal := domain.AsError(err); errors.Is(refusal.Unwrap(), refused) {
			return refusal.Saying(fmt.Sprint("This failed: ", refusal.Unwrap()))
		}
	}
	return err
}

// ExtendTrial moves the end of a trial. Stripe cannot restart one that has paused, so that gets a grant instead.
func (b *Billing) ExtendTrial(ctx context.Context, who organization.Principal, id uuid.UUID, until time.Time) error {
	command := "org extend-trial" + grantFlags(until, "")
	return b.change(ctx, who, command, id, func(org organization.Organization) (string, error) {
		err := b.Support.ExtendTrial(ctx, who, id, until)
		if errors.Is(err, customer.ErrTrialOver) {
			return "", b.Organizations.Grant(ctx, who, id, until, "")
		}
		return "extended its free trial until " + org.FormatTime(until), err
	})
}

// MarkPaid records a check.
func (b *Billing) MarkPaid(ctx context.Context, who organization.Principal, id uuid.UUID, invoice string) error {
	return b.change(ctx, who, "org mark-paid "+invoice, id, func(organization.Organization) (string, error) {
		paid, err := b.Support.MarkPaid(ctx, who, id, invoice)
		return "recorded its payment of " + billing.Dollars(paid.Amount.Cents) + " for invoice " + paid.Number, err
	})
}

// Sync fetches one organisation's subscription, customer and invoices from Stripe now.
func (b *Billing) Sync(ctx context.Context, who organization.Principal, id uuid.UUID) error {
	if err := requireOperator(who); err != nil {
		return err
	}
	org, err := b.Store.Get(ctx, id)
	if err != nil {
		return ports.OrElse(err, errNoSuchOrg)
	}
	if err := b.Support.Sync(ctx, id); err != nil {
		return withStripesReason(err)
	}
	return b.Log.Add(ctx, who, "org sync", logSubject(org.Summary))
}
