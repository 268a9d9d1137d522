package test

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestTheConsoleFindsAnAssociationByAnythingThatItHas(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.me.Patch(orgPath, JSON{"address": "14 Orchard Row, Springfield"}).OK()
	d.As(d.Member(d.me, "treasurer@example.org", "treasurer")).Patch(profile, JSON{"fullName": "Renée O’Brien"}).OK()
	d.Invite(d.me, "invited@example.org", "viewer")
	d.Buy("other@example.com", "100%_Birch")
	d.after(d.Stripe.Refund(d.id))
	search := func(words string) []string {
		return d.op.Get(console+"/organizations?q="+url.QueryEscape(words)).OK().Each("items", "name")
	}
	sub, invoice := d.op.Get(d.org).OK(), d.me.Get(invoices).OK()
	payment := strings.TrimPrefix(invoice.Text("items.0.id"), "in")
	event := harness.Query[string](d.World, "SELECT min(id) FROM shared.stripe_events WHERE stripe_checkout_session_id = $1", d.id)
	method := harness.Query[string](d.World, "SELECT method_id FROM shared.billing_customers WHERE organization_id = $1", d.orgID())

	calls := d.StripeAPI.Calls()
	for _, words := range []string{
		"MAPLE", " court hoa\u200b ", "orchard row", d.orgID(), sub.Text("schemaName"), "renée o’b", "Treasurer@Example.org",
		"invited@example.org",
		sub.Text("subscription.id"), sub.Text("subscription.customerId"), d.id, event,
		invoice.Text("items.0.id"), strings.ToLower(invoice.Text("items.0.number")),
	} {
		assert.Equal(t, []string{"Maple Court HOA"}, search(words), words)
	}
	assert.Equal(t, calls, d.StripeAPI.Calls(), "what we store is found without Stripe")
	for _, id := range []string{"ch" + payment, "pi" + payment, "re" + payment, method} {
		assert.Equal(t, []string{"Maple Court HOA"}, search(id), id)
	}
	assert.Equal(t, []string{"100%_Birch"}, search("%_"))
	for _, words := range []string{"ch_NoSuchCharge1", "pi_../../customers", "' OR 1=1 --", "nobody"} {
		assert.Empty(t, search(words), words)
	}
	d.op.Get(console + "/organizations?q=" + strings.Repeat("x", 201)).Invalid("q")

	people := d.op.Get(console + "/users?q=REN").OK()
	assert.Equal(t, []string{"1", "treasurer@example.org"}, fields(people, "total", "items.0.email"))
	assert.Equal(t, people.Body, d.op.Get(console+"/users?q="+people.Text("items.0.id")).OK().Body)
}

func TestEveryListOfTheConsoleIsPaged(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	for _, name := range []string{"birch", "Aspen", "Cedar"} {
		d.Buy(name+"@example.com", name)
		d.Member(d.me, strings.ToLower(name)+"@example.org", "homeowner")
	}
	d.Member(d.me, "z@example.org", "treasurer")
	d.Operate("org", "suspend", "Cedar")
	d.Exec(`INSERT INTO shared.billing_alerts (kind, subject, detail, created_at)
		SELECT CASE n WHEN 1 THEN 'dispute' WHEN 2 THEN 'schema_missing' ELSE 'refund' END, n::text, n::text, now() FROM generate_series(1, 8) n`)
	// Mail that is queued together has one time, and an earlier release's names no association.
	d.Exec("UPDATE shared.email_log SET created_at = now(), organization_id = CASE WHEN template <> 'activation' THEN organization_id END")

	orgs := console + "/organizations?limit=3"
	assert.Equal(t, []string{"Cedar", "Aspen", "birch", "Maple Court HOA"}, walk(d.op, orgs, "name"))
	assert.Equal(t, []string{"Aspen", "birch", "Cedar", "Maple Court HOA"}, walk(d.op, orgs+"&sort=name", "name"))
	assert.Equal(t, []string{"cedar@example.com"}, walk(d.op, orgs+"&status=suspended", "president"))
	assert.EqualValues(t, 4, d.op.Get(orgs).OK().Value("total"))
	assert.Equal(t, []string{buyer, "z@example.org", "aspen@example.org", "birch@example.org", "cedar@example.org"},
		walk(d.op, d.org+"/members?limit=2", "email"))
	assert.Equal(t, []string{"2", "8", "7", "6", "5"}, d.op.Get(console+"/overview").OK().Each("alerts", "detail"),
		"a critical alert leads, however old")
	mail := walk(d.op, d.org+"/mail?limit=2", "template")
	assert.Equal(t, []int{1, 4}, []int{countOf(slices.Clone(mail), "activation"), countOf(mail, "invite_member")})

	for path, field := range map[string]string{
		console + "/users": "id", console + "/alerts": "detail", console + "/mail": "id", console + "/log": "command",
		d.org + "/history": "id",
	} {
		whole := d.op.Get(path).OK().Each("items", field)
		assert.Greater(t, len(whole), 2, path)
		assert.Equal(t, whole, walk(d.op, path+"?limit=2", field), path)
		d.op.Get(path + "?cursor=%25").Invalid("cursor")
	}
}
