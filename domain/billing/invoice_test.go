package billing_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestAnInvoiceIsPayableWhileItWaitsForTheCustomer(t *testing.T) {
	for state, want := range map[billing.InvoiceState]bool{
		"declined": true, "needs_action": true, "overdue": true,
		"": false, "processing": false, "collected": false, "abandoned": false, "unissued": false,
	} {
		assert.Equal(t, want, billing.Invoice{State: state}.Payable(), state)
	}
}
