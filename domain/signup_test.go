package domain_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

func TestOnlyMoneyATrialOrNothingDueEarnsATenant(t *testing.T) {
	sub := func(status domain.SubscriptionStatus, invoice domain.InvoiceState) *domain.Subscription {
		return &domain.Subscription{Status: status, LatestInvoice: domain.Invoice{State: invoice}}
	}
	for name, c := range map[string]struct {
		checkout domain.Checkout
		want     domain.Payment
	}{
		"still open":                 {domain.Checkout{}, domain.PaymentOpen},
		"an open trial":              {domain.Checkout{NothingDue: true}, domain.PaymentOpen},
		"expired":                    {domain.Checkout{Expired: true}, domain.PaymentExpired},
		"paid":                       {domain.Checkout{Paid: true, Subscription: sub("active", domain.InvoiceCollected)}, domain.PaymentSettled},
		"paid, then cancelled":       {domain.Checkout{Paid: true, Subscription: sub("canceled", domain.InvoiceCollected)}, domain.PaymentSettled},
		"in trial":                   {domain.Checkout{NothingDue: true, Subscription: sub("trialing", "")}, domain.PaymentSettled},
		"free of charge":             {domain.Checkout{NothingDue: true, Subscription: sub("active", "")}, domain.PaymentSettled},
		"a trial already cancelled":  {domain.Checkout{NothingDue: true, Subscription: sub("canceled", "")}, domain.PaymentSettled},
		"a debit under way":          {domain.Checkout{Subscription: sub("active", "")}, domain.PaymentProcessing},
		"a debit that bounced":       {domain.Checkout{Subscription: sub("active", domain.InvoiceAbandoned)}, domain.PaymentFailed},
		"bounced, and paid up since": {domain.Checkout{Subscription: sub("active", domain.InvoiceCollected)}, domain.PaymentSettled},
		"never completed":            {domain.Checkout{Subscription: sub("incomplete_expired", "")}, domain.PaymentFailed},
	} {
		assert.Equal(t, c.want, c.checkout.Payment(), name)
	}
}

func TestAPaymentUnderWayOutranksANewerAttemptToResubscribe(t *testing.T) {
	newest, paying := domain.Signup{CheckoutID: "newest", Payment: domain.PaymentOpen}, domain.Signup{CheckoutID: "paying", Payment: domain.PaymentProcessing}
	assert.Equal(t, paying, domain.Renewals{newest, paying}.Current())
	assert.Equal(t, newest, domain.Renewals{newest, {Payment: domain.PaymentFailed}}.Current())
	assert.Zero(t, domain.Renewals{}.Current())
}
