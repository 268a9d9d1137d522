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
	for name, c := range map[string]struct {
		checkout billing.Checkout
		want     billing.Payment
	}{
		"still open":                 {billing.Checkout{}, billing.PaymentOpen},
		"an open trial":              {billing.Checkout{NothingDue: true}, billing.PaymentOpen},
		"expired":                    {billing.Checkout{Expired: true}, billing.PaymentExpired},
		"paid":                       {billing.Checkout{Paid: true, Subscription: sub("active", billing.InvoiceCollected)}, billing.PaymentSettled},
		"paid, then cancelled":       {billing.Checkout{Paid: true, Subscription: sub("canceled", billing.InvoiceCollected)}, billing.PaymentSettled},
		"in trial":                   {billing.Checkout{NothingDue: true, Subscription: sub("trialing", "")}, billing.PaymentSettled},
		"free of charge":             {billing.Checkout{NothingDue: true, Subscription: sub("active", "")}, billing.PaymentSettled},
		"a trial already cancelled":  {billing.Checkout{NothingDue: true, Subscription: sub("canceled", "")}, billing.PaymentSettled},
		"a debit under way":          {billing.Checkout{Subscription: sub("active", "")}, billing.PaymentProcessing},
		"a debit that bounced":       {billing.Checkout{Subscription: sub("active", billing.InvoiceAbandoned)}, billing.PaymentFailed},
		"bounced, and paid up since": {billing.Checkout{Subscription: sub("active", billing.InvoiceCollected)}, billing.PaymentSettled},
		"never completed":            {billing.Checkout{Subscription: sub("incomplete_expired", "")}, billing.PaymentFailed},
	} {
		assert.Equal(t, c.want, c.checkout.Payment(), name)
	}
}

func TestAPaymentUnderWayOutranksANewerAttemptToResubscribe(t *testing.T) {
	newest, paying := billing.Signup{CheckoutID: "newest", Payment: billing.PaymentOpen}, billing.Signup{CheckoutID: "paying", Payment: billing.PaymentProcessing}
	assert.Equal(t, paying, billing.Renewals{newest, paying}.Current())
	assert.Equal(t, newest, billing.Renewals{newest, {Payment: billing.PaymentFailed}}.Current())
	assert.Zero(t, billing.Renewals{}.Current())
}
