package stripe

import (
	"testing"

	"github.com/stretchr/testify/assert"
	stripego "github.com/stripe/stripe-go/v76"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestAnUpgradeMadeBetweenTwoFetchesIsNoDebt(t *testing.T) {
	paid := []*stripego.Invoice{{ID: "in_paid", Status: stripego.InvoiceStatusPaid}}
	for _, c := range []struct {
		reason stripego.InvoiceBillingReason
		latest string
		owed   int
	}{
		{stripego.InvoiceBillingReasonSubscriptionUpdate, "in_paid", 0},
		{stripego.InvoiceBillingReasonSubscriptionUpdate, "in_open", 1},
		{stripego.InvoiceBillingReasonSubscriptionCycle, "in_paid", 1},
	} {
		open := []*stripego.Invoice{{ID: "in_open", Status: stripego.InvoiceStatusOpen, BillingReason: c.reason}}
		owed, _ := sortOpen(open, paid, billing.Invoice{ID: c.latest})
		assert.Len(t, owed, c.owed, "%+v", c)
	}
}
