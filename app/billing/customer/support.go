package customer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// ErrTrialOver means that the trial has ended in a pause, from which Stripe will not take it back.
var ErrTrialOver = errors.New("the trial is over")

// Support is the operators' changes to an association's billing. Its caller checks that they are an operator.
type Support struct {
	Desk     *Desk
	Trials   *Trials
	Invoices *Invoices
}

func refuse(format string, args ...any) error {
	return domain.ErrInvalidInput.Saying(fmt.Sprintf(format, args...))
}

// ExtendTrial moves the end of a trial to a later time. The trial is then exempt from the rule of one for each person.
func (s *Support) ExtendTrial(ctx context.Context, who organization.Principal, orgID uuid.UUID, until time.Time) error {
	return s.Desk.change(ctx, orgID, func(ctx context.Context, t *turn) error {
		switch {
		case !t.sub.NeverBilled():
			return refuse("It is not in a trial: its subscription is %s. A grant gives free access.", t.sub.Status)
		case until.Equal(t.sub.TrialEndsAt):
			return nil
		case until.Before(t.sub.TrialEndsAt):
			return refuse("Its trial already lasts until %s.", t.sub.TrialEndsAt.UTC().Format(time.DateOnly))
		case t.sub.Status != billing.SubscriptionPaused && until.After(s.Trials.BillingNow().AddDate(2, 0, 0)):
			return refuse("Stripe allows a trial of two years at most. A grant can last longer.")
		}
		if err := s.Trials.exempt(ctx, t); err != nil {
			return err
		}
		err := s.Trials.Stripe.MoveTrialEnd(ctx, t.key, t.sub, until)
		if errors.Is(err, ports.ErrRefusedByStripe) && t.sub.Status == billing.SubscriptionPaused {
			return ErrTrialOver
		} else if err != nil {
			return err
		}
		t.done = append(t.done,
			who.Did(organization.ActionTrialChanged, "Extended the free trial until %s.", t.org.FormatTime(until)))
		return nil
	})
}

// MarkPaid records a check for one of the organisation's own invoices, named by its ID or its number.
func (s *Support) MarkPaid(
	ctx context.Context, who organization.Principal, orgID uuid.UUID, name string,
) (paid billing.IssuedInvoice, err error) {
	err = s.Desk.change(ctx, orgID, func(ctx context.Context, t *turn) error {
		invoices, err := s.Invoices.fetch(ctx, t.org.Summary)
		if err != nil {
			return err
		}
		i := slices.IndexFunc(invoices, func(invoice billing.IssuedInvoice) bool {
			return name != "" && (invoice.ID == name || strings.EqualFold(invoice.Number, name))
		})
		if i < 0 {
			return refuse("It has no such invoice. %s", listUnpaid(invoices))
		}
		switch paid = invoices[i]; {
		case paid.PaidByCheck:
			return nil
		case !paid.Unpaid():
			return refuse("That invoice is %s, so the check is not needed for it. %s",
				paid.Status, listUnpaid(invoices))
		}
		if err := s.Invoices.Stripe.MarkPaid(ctx, t.key, paid.ID); err != nil {
			return err
		}
		t.done = append(t.done, who.Did(organization.ActionInvoiceMarkedPaid,
			"Recorded a payment of %s for invoice %s.", billing.Dollars(paid.Amount.Cents), paid.Number))
		// So that the console no longer shows it as unpaid. If this fails, the job that follows does it.
		_, _ = s.Invoices.fetch(ctx, t.org.Summary)
		return nil
	})
	return paid, err
}

// Sync stores what Stripe says now of the subscription and the invoices. The rest follows, as after any change.
func (s *Support) Sync(ctx context.Context, orgID uuid.UUID) error {
	return s.Desk.change(ctx, orgID, func(ctx context.Context, t *turn) error {
		_, err := s.Invoices.fetch(ctx, t.org.Summary)
		return err
	})
}

func listUnpaid(invoices []billing.IssuedInvoice) string {
	var unpaid []string
	for _, invoice := range invoices {
		if invoice.Unpaid() {
			unpaid = append(unpaid, fmt.Sprintf("%s (%s)", invoice.Number, billing.Dollars(invoice.Amount.Cents)))
		}
	}
	return "Unpaid: " + cmp.Or(strings.Join(unpaid, ", "), "none") + "."
}
