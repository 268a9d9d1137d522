package test

import (
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/inbox"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func lastMail(w *harness.World, to string) inbox.Message {
	w.T.Helper()
	mail := w.Mail(to)
	require.NotEmpty(w.T, mail)
	return mail[len(mail)-1]
}

func TestMailNamesWhoCausedItAndShowsAHomeownerNoAddress(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	member := memberPath(c.Member(c.me, person, "viewer"))
	assert.Equal(t, "You are invited to join “Maple Court HOA” by “Board President” on LedgerIQ", c.Subjects(person)[0])

	c.me.Patch(member, JSON{"role": "secretary"}).OK()
	assert.Contains(t, lastMail(c.World, person).Text, "Board President ("+buyer+") has changed your role")
	c.me.Patch(member, JSON{"role": "homeowner"}).OK()
	demoted := lastMail(c.World, person)
	assert.Contains(t, demoted.Text, "Board President has changed your role")
	c.Exec("UPDATE shared.users SET full_name = '' WHERE email = $1", buyer)
	c.me.Delete(member).Want(204)
	removed := lastMail(c.World, person)
	assert.Contains(t, removed.Text, "An officer has removed you")
	assert.NotContains(t, demoted.Text+demoted.HTML+removed.Text+removed.HTML, "buyer")

	c.Operate("user", "delete", person, "--confirm", person)
	assert.Contains(t, lastMail(c.World, person).Text, "LedgerIQ support deleted it.")
}

func TestANameThatIsALureStaysOutOfTheSubject(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	c.me.Patch(orgPath, JSON{"name": "Elm HOA, pay at evil。com"}).OK()
	c.me.Patch(profile, JSON{"fullName": "1-800-FLOWERS"}).OK()
	c.Invite(c.me, person, "viewer")
	assert.Equal(t, []string{"You are invited to join “Elm HOA, pay at…” on LedgerIQ"}, c.Subjects(person))
}

func TestAGrantThatEndsWhileAFirstDebitClearsAsksForNoPayment(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Operate("org", "create", "--name", "Pilot HOA", "--email", buyer, "--until", inDays(1))
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	checkout := path.Base(me.Post(resubscribe, JSON{"planId": "starter"}).OK().Text("url"))
	require.NoError(t, w.Stripe.Pay(checkout, buyer, stripesim.BankDebit))
	w.Settle()

	w.Operate("org", "grant", "Pilot HOA", "--revoke")
	mail := lastMail(w, buyer)
	assert.Equal(t, "Free access to LedgerIQ for “Pilot HOA” has ended", mail.Subject)
	assert.Contains(t, mail.Text, "Your bank payment is on its way")
	assert.Contains(t, mail.Text, "Changed by: LedgerIQ support")
	assert.NotContains(t, mail.Text, "choose a plan")

	require.NoError(t, w.Stripe.SettleDebit(checkout))
	w.Settle()
	me.Get(units).OK()
}

func TestAGracePeriodThatEndsWhileADebitClearsAsksForNoPayment(t *testing.T) {
	t.Parallel()
	c := newCustomer(t, "BILLING_GRACE_DAYS", "5")
	c.after(c.Stripe.Renew(c.id, stripesim.DeclinedCard))
	c.after(c.Stripe.SetMethod(c.id, stripesim.BankDebit))
	c.after(c.Stripe.Advance(3 * day))
	// Stripe's retry is a debit, and no event tells of its start.
	c.Reconcile()
	require.Equal(t, "processing", c.after(nil).Text("payment"))
	c.after(c.Stripe.Advance(2*day + time.Hour))
	c.Reconcile()

	mail := lastMail(c.World, buyer)
	assert.Equal(t, "Access to “Maple Court HOA” on LedgerIQ is now read-only", mail.Subject)
	assert.Contains(t, mail.Text, "Your bank payment is on its way")
}
