package stripe

import (
	"cmp"
	"context"
	"slices"

	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func invoiceList(list stripego.ListParams) *stripego.InvoiceListParams {
	params := &stripego.InvoiceListParams{ListParams: list}
	params.AddExpand("data.payment_intent")
	return params
}

// splitInvoices lists a subscription's invoices, newest first, and splits them at the latest one that collected money.
// That invoice is earlier[0]. If none has collected any, earlier is empty.
func (c *Client) splitInvoices(
	ctx context.Context, subscriptionID string,
) (later, earlier []*stripego.Invoice, err error) {
	params := invoiceList(allPages(ctx))
	params.Subscription = &subscriptionID
	invoices := c.api.Invoices.List(params)
	for invoices.Next() {
		if invoice := invoices.Invoice(); len(earlier) > 0 || invoiceState(invoice) == billing.InvoiceCollected {
			earlier = append(earlier, invoice)
		} else {
			later = append(later, invoice)
		}
	}
	if err := invoices.Err(); err != nil {
		return nil, nil, c.wrapError("list a subscription's invoices", err)
	}
	return later, earlier, nil
}

// sortOpen takes what splitInvoices gives, and returns the open invoices that are owed, and those that a later payment
// has passed over. That never happens to a sent invoice, since each has its own due date, and checks come in any order.
func sortOpen(later, earlier []*stripego.Invoice, latest billing.Invoice) (owed, leftOpen []billing.Invoice) {
	all := slices.Concat(later, earlier)
	newer := slices.IndexFunc(all, func(fetched *stripego.Invoice) bool { return fetched.ID == latest.ID })
	for i, fetched := range all {
		invoice := toInvoice(fetched)
		invoice.Optional = latest.Optional && invoice.ID == latest.ID
		switch {
		case fetched.Status != stripego.InvoiceStatusOpen:
		case i < newer && fetched.BillingReason == stripego.InvoiceBillingReasonSubscriptionUpdate:
			// The plan was changed after the subscription was fetched, so nothing here says whether this invoice is
			// optional. Its own event brings another sync.
		case i < len(later), invoice.Sent:
			owed = append(owed, invoice)
		default:
			leftOpen = append(leftOpen, invoice)
		}
	}
	return owed, leftOpen
}

// PaymentOf implements ports.Payments.
func (c *Client) PaymentOf(ctx context.Context, sub billing.Subscription) (billing.Checkout, error) {
	later, earlier, err := c.splitInvoices(ctx, sub.ID)
	collected := len(earlier) > 0
	firstWasFree := len(later) > 0 && later[len(later)-1].Status == stripego.InvoiceStatusPaid
	return billing.Checkout{Paid: collected, NothingDue: !collected && firstWasFree, Subscription: &sub}, err
}

func toInvoice(fetched *stripego.Invoice) billing.Invoice {
	if fetched == nil {
		return billing.Invoice{}
	}
	invoice := billing.Invoice{
		ID:       fetched.ID,
		State:    invoiceState(fetched),
		Attempts: int(fetched.AttemptCount),
		URL:      fetched.HostedInvoiceURL,
		DueCents: fetched.AmountDue,
		Settled:  fetched.Status == stripego.InvoiceStatusPaid || fetched.Status == stripego.InvoiceStatusVoid,
	}
	moments := cmp.Or(fetched.StatusTransitions, &stripego.InvoiceStatusTransitions{})
	invoice.Sent = fetched.DueDate != 0
	// A draft may wait for days, and nothing is owed until it is finalised.
	invoice.DueAt = fromUnix(cmp.Or(fetched.DueDate, moments.FinalizedAt, fetched.Created))
	if invoice.State == billing.InvoiceCollected {
		invoice.PaidAt = fromUnix(moments.PaidAt)
	}
	return invoice
}

func invoiceState(invoice *stripego.Invoice) billing.InvoiceState {
	intent := cmp.Or(invoice.PaymentIntent, &stripego.PaymentIntent{})
	switch {
	case invoice.Status == stripego.InvoiceStatusPaid && (invoice.AmountPaid > 0 || invoice.PaidOutOfBand):
		return billing.InvoiceCollected
	case invoice.Status == stripego.InvoiceStatusVoid, invoice.Status == stripego.InvoiceStatusUncollectible:
		return billing.InvoiceAbandoned
	case invoice.Status == stripego.InvoiceStatusDraft && invoice.LastFinalizationError != nil:
		return billing.InvoiceUnissued
	case invoice.Status != stripego.InvoiceStatusOpen:
		return ""
	case intent.Status == stripego.PaymentIntentStatusProcessing:
		return billing.InvoiceProcessing
	case intent.Status == stripego.PaymentIntentStatusRequiresAction:
		return billing.InvoiceNeedsAction
	case intent.LastPaymentError != nil,
		invoice.AttemptCount > 0 && intent.Status != "" && intent.Status != stripego.PaymentIntentStatusSucceeded:
		return billing.InvoiceDeclined
	case invoice.AttemptCount > 0 && invoice.NextPaymentAttempt != 0:
		return billing.InvoiceDeclined
	default:
		return ""
	}
}
