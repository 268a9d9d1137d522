package billing_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestOnlyMoneyATrialOrNothingDueEarnsATenant(t *testing.T) {
	sub := func(status billing.SubscriptionStatus, invoice billing.InvoiceState) *billing.Subscription {
		return &billing.Subscription{Status: status, LatestInvoice: billing.Invoice{State: invoice}}
	}
	for _, c := range []struct {
		name     string
		checkout billing.Checkout
		want     billing.Payment
	}{
		{"still open", billing.Checkout{}, "open"},
		{"an open trial", billing.Checkout{NothingDue: true}, "open"},
		{"expired", billing.Checkout{Expired: true}, "expired"},
		{"paid", billing.Checkout{Paid: true, Subscription: sub("active", "collected")}, "settled"},
		{"paid, then cancelled", billing.Checkout{Paid: true, Subscription: sub("canceled", "collected")}, "settled"},
		{"in trial", billing.Checkout{NothingDue: true, Subscription: sub("trialing", "")}, "settled"},
		{"free of charge", billing.Checkout{NothingDue: true, Subscription: sub("active", "")}, "settled"},
		{"a trial already cancelled", billing.Checkout{NothingDue: true, Subscription: sub("canceled", "")}, "settled"},
		{"a debit under way", billing.Checkout{Subscription: sub("active", "")}, "processing"},
		{"a debit that bounced", billing.Checkout{Subscription: sub("active", "abandoned")}, "failed"},
		{"bounced, and paid up since", billing.Checkout{Subscription: sub("active", "collected")}, "settled"},
		{"never completed", billing.Checkout{Subscription: sub("incomplete_expired", "")}, "failed"},
	} {
		assert.Equal(t, c.want, c.checkout.Payment(), c.name)
	}
}
