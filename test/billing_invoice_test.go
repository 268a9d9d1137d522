package test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
)

var byInvoice, automatically = JSON{"collection": "invoice"}, JSON{"collection": "automatic"}

func (c customer) orgID() string { return c.me.Get(profile).Text("currentOrg.id") }

func TestAnAssociationPaysByCheckWithGraceFromTheDueDate(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_INVOICE_DAYS", "10")
	neighbour := c.As(c.President("neighbour@example.com"))
	for range 2 {
		assert.Equal(t, "invoice", c.me.Patch(subscription, byInvoice).OK().Text("collection"))
	}
	assert.Equal(t, 10, c.standing().DaysUntilDue)
	assert.Equal(t, 1, strings.Count(c.history(), "Switched to paying by invoice."))

	assert.Equal(t, []string{"active", "<nil>"}, fields(c.after(c.Stripe.Advance(32*day)), "status", "payment"))
	sent := c.me.Get(invoices).OK()
	graceEnd := c.timeOf(sent, "items.0.dueAt").Add(14 * day).Format(time.RFC3339)
	assert.Equal(t, []string{"past_due", graceEnd}, fields(c.after(c.Stripe.Advance(10*day)), "status", "graceEndsAt"))
	assert.Len(t, c.MailAbout(buyer, "overdue"), 1)
	c.choose("professional").Problem(409, "payment_outstanding")
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(14*day)).Text("status"))

	require.NoError(t, c.Stripe.SetRules(stripesim.Rules{Drop: true}))
	number := sent.Text("items.0.number")
	assert.Contains(t, c.Refused("org", "mark-paid", neighbour.Get(profile).Text("currentOrg.id"), number), "no such invoice")
	assert.Contains(t, c.Refused("org", "mark-paid", c.orgID(), sent.Text("items.1.id")), "Unpaid: "+number+" ($29.00).")
	for _, name := range []string{strings.ToLower(number), sent.Text("items.0.id")} {
		assert.Equal(t, "active", c.Operate("org", "mark-paid", c.orgID(), name, "--reason", "check 1042").Text("status"))
	}
	assert.Equal(t, 1, strings.Count(c.history(), "Recorded a payment of $29.00 for invoice "+number))
	assert.Equal(t, "check 1042", c.Operate("log").Text("0.reason"))

	c.me.Patch(subscription, automatically).OK()
	assert.Equal(t, []string{"active", "automatic"}, fields(c.after(c.Stripe.Advance(10*day)), "status", "collection"))
	assert.Len(t, c.standing().Paid, 3)
}

func TestALateCheckForAnOlderInvoiceEndsTheGracePeriod(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_INVOICE_DAYS", "40")
	c.me.Patch(subscription, byInvoice).OK()
	c.after(c.Stripe.Advance(32 * day))
	sent := c.me.Get(invoices).OK().Text("items.0.id")
	c.me.Patch(subscription, automatically).OK()
	assert.Equal(t, "past_due", c.after(c.Stripe.Advance(41*day)).Text("status"))
	require.Len(t, c.standing().Paid, 2, "the card has paid a newer invoice")

	assert.Equal(t, "active", c.Operate("org", "mark-paid", c.orgID(), sent).Text("status"))
	assert.Equal(t, "past_due", c.standing().Status, "only the newest invoice would have made it active at Stripe")
	assert.Equal(t, "active", c.after(c.Stripe.Advance(15*day)).Text("status"))
}

func TestInvoicesAreOfferedOnlyWhereSetAndAfterAFirstPayment(t *testing.T) {
	t.Parallel()
	newCustomer(t).me.Patch(subscription, byInvoice).Invalid("collection")

	c := newCustomer(t, "STRIPE_INVOICE_DAYS", "30", "STRIPE_TRIAL_DAYS", "10")
	assert.Equal(t, []string{"30", "<nil>"}, fields(c.me.Get(subscription), "invoiceDays", "canPayByInvoice"))
	c.me.Patch(subscription, JSON{"collection": "invoice", "billingEmail": person}).Problem(409, "first_payment_required")
	assert.Equal(t, buyer, c.atStripe().Email, "nothing is half done")
	c.me.Patch(subscription, JSON{"collection": "cash"}).Invalid("collection")

	assert.Equal(t, true, c.after(c.Stripe.Advance(11*day)).Value("canPayByInvoice"))
	c.me.Patch(subscription, byInvoice).OK()
	c.after(c.Stripe.SetMethod(c.id, stripesim.NoMethod))
	c.me.Patch(subscription, automatically).Problem(409, "no_payment_method")
}

func TestPayingForAnUpgradeDoesNotHideTheInvoiceForTheYear(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_INVOICE_DAYS", "30")
	c.me.Patch(subscription, byInvoice).OK()
	c.choose("starter", "year").OK()
	assert.Nil(t, c.choose("professional").OK().Value("pending"))
	assert.Equal(t, []string{"professional", "active"}, fields(c.after(c.Stripe.PayInvoice(c.id)), "plan", "status"))
	assert.Empty(t, c.alerts())
	c.choose("enterprise", "month").Problem(409, "payment_outstanding")
	assert.Equal(t, "read_only", c.after(c.Stripe.Advance(45*day)).Text("status"))
}

func TestALaterCheckDoesNotExcuseAnEarlierInvoice(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "STRIPE_INVOICE_DAYS", "45")
	c.me.Patch(subscription, byInvoice).OK()
	c.after(c.Stripe.Advance(63 * day))
	assert.Equal(t, "active", c.after(c.Stripe.PayInvoice(c.id)).Text("status"))
	assert.Empty(t, c.alerts())
	skipped := c.me.Get(invoices)
	billing := c.after(c.Stripe.Advance(20 * day))
	assert.Equal(t, skipped.Text("items.1.url"), billing.Text("paymentUrl"))
	assert.Equal(t, c.timeOf(skipped, "items.1.dueAt").Add(14*day), c.timeOf(billing, "graceEndsAt"))
}

func TestAScheduledChangeKeepsALaterChangeInHowTheyPay(t *testing.T) {
	t.Parallel()
	c := largeCustomer(t, "STRIPE_INVOICE_DAYS", "30")
	c.choose("starter").OK()
	c.me.Patch(subscription, byInvoice).OK()
	c.after(c.Stripe.SetMethod(c.id, stripesim.BankDebit))
	assert.Equal(t, []string{"starter", "invoice", "6789"},
		fields(c.after(c.Stripe.Advance(32*day)), "plan", "collection", "paymentMethod.last4"))
}
