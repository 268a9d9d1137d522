package test

import (
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// graceLeft is how long full access has yet to run, to the nearest day.
func (c customer) graceLeft(billing harness.Reply) time.Duration {
	c.T.Helper()
	end, err := time.Parse(time.RFC3339, billing.Text("graceEndsAt"))
	require.NoError(c.T, err, billing.Body)
	return end.Sub(c.Stripe.Now()).Round(day)
}

func TestASentInvoiceHasGraceFromItsDueDateAndALinkToPay(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	assert.Nil(t, c.after(c.Stripe.Renew(c.id, stripesim.SentInvoice)).Value("payment"))
	late := c.after(c.Stripe.Advance(31*day + time.Hour))
	assert.Equal(t, "past_due", late.Text("status"))
	assert.Equal(t, 13*day, c.graceLeft(late))
	assert.Equal(t, []string{"The LedgerIQ invoice for “Maple Court HOA” is overdue"}, c.Subjects(buyer)[2:])
	assert.Equal(t, late.Text("paymentUrl"), c.Mail(buyer)[2].Link)

	harness.NewVisitor(t, late.Text("paymentUrl")).Post("", nil).Want(303)
	assert.Equal(t, "active", c.after(nil).Text("status"))
}

func TestADraftThatIsFinalisedLateHasItsWholeGrace(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.FailToFinalize(c.id))
	c.after(c.Stripe.Advance(20 * day))
	assert.Equal(t, 14*day, c.graceLeft(c.after(c.Stripe.Finalize(c.id, stripesim.DeclinedCard))))
	assert.Empty(t, c.OpenAlerts())
}

func TestAForgivenMonthCostsTheNextNoGrace(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	assert.Equal(t, "active", c.after(c.Stripe.Forgive(c.id)).Text("status"))
	c.after(c.Stripe.Advance(20 * day))
	assert.Equal(t, 14*day, c.graceLeft(c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))))
}

func TestAnInvoiceForNothingHidesNoDebt(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.ChangePrice(c.id, stripesim.PriceEnterprise))
	owed := c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	downgraded := c.after(c.Stripe.ChangePrice(c.id, stripesim.PriceStarter))
	require.Equal(t, "active", c.Stripe.Standing(c.id).Status)
	for _, field := range []string{"status", "graceEndsAt", "paymentUrl"} {
		assert.Equal(t, owed.Text(field), downgraded.Text(field), field)
	}
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(14*day)).Text("status"))

	require.NoError(t, errors.Join(c.Stripe.SetRules(stripesim.Rules{Drop: true}), c.Stripe.PayInvoice(c.id)))
	c.Reconcile()
	assert.Equal(t, "active", c.after(nil).Text("status"), "the list shows no change, and the payment is found even so")
}

func TestAnInvoiceThatIsSkippedIsRaisedUntilItIsPaid(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	assert.Equal(t, "active", c.after(c.Stripe.Renew(c.id, stripesim.Card)).Text("status"))
	assert.Equal(t, []string{"invoice_left_open"}, c.OpenAlerts())
	c.after(c.Stripe.PayInvoice(c.id))
	assert.Empty(t, c.OpenAlerts())
}
