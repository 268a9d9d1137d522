package test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestTheHistoryKeepsTheNamesThatPeopleHadThen(t *testing.T) {
	t.Parallel()
	c := newCustomer(t)
	session := c.Member(c.me, person, "secretary")
	c.As(session).Patch(profile, JSON{"fullName": "Ann Lee"}).OK()
	c.me.Patch(memberPath(session), JSON{"role": "manager"}).OK()
	c.me.Post(handover, JSON{"userId": session.Text("user.id")}).OK()
	c.Operate("user", "end-sessions", person)
	c.me.Delete(memberPath(session)).Want(204)
	c.me.Patch(profile, JSON{"fullName": "Somebody Else"}).OK()

	read := func() (lines []string) {
		for _, item := range c.me.Get(auditLog).OK().Value("items").([]any) {
			entry := item.(map[string]any)
			name, _ := entry["actorName"].(string)
			lines = append(lines, name+"|"+entry["actor"].(string)+"|"+entry["summary"].(string))
		}
		slices.Reverse(lines)
		return lines
	}
	const president = "Board President|" + buyer + "|"
	assert.Equal(t, []string{
		"|Stripe|The subscription to Starter began.",
		"|LedgerIQ|The association “Maple Court HOA” was set up.",
		"|LedgerIQ|" + buyer + " joined as president.",
		president + "Invited " + person + " as secretary.",
		"Board Member|" + person + "|Board Member joined as secretary.",
		president + "Changed Ann Lee from secretary to manager.",
		president + "Offered the presidency to Ann Lee.",
		"|LedgerIQ support|Signed Ann Lee out everywhere.",
		president + "Removed Ann Lee, who was manager.",
	}, read())
	archived := rowsOf(t, unzip(t, c.me.Get(export).OK().Body)["audit_log.csv"])
	assert.Equal(t, []string{"at", "category", "action", "actor", "summary", "actor_name"}, archived[0])
	assert.True(t, slices.ContainsFunc(archived, func(row []string) bool { return row[5] == "Board President" }))

	// This is how the last release writes an entry.
	c.Exec("UPDATE shared.audit_log SET actor_name = NULL")
	c.Operate("user", "delete", person, "--confirm", person)
	assert.Equal(t, []string{
		"Somebody Else|" + buyer + "|Invited " + person + " as secretary.",
		"|" + person + "|Board Member joined as secretary.",
	}, read()[3:5])
}

func TestEachChangeToAUnitIsRecordedOnce(t *testing.T) {
	t.Parallel()
	w, me := withPresident(t)
	unit := units + "/" + me.Post(units, JSON{"label": "12"}).Want(201).Text("id")
	me.Post(units, JSON{"label": "12"}).Problem(409, "unit_label_taken")
	me.Patch(unit, JSON{"label": "12", "ownerName": ""}).OK()
	me.Patch(unit, JSON{"ownerName": "Ann Lee"}).OK()
	me.Patch(unit, JSON{"label": "12A", "ownerEmail": "ann@example.com"}).OK()
	me.Delete(unit).Want(204)

	history := me.Get(auditLog + "?category=organization").OK()
	assert.Equal(t, []string{"unit.removed", "unit.updated", "unit.updated", "unit.added", "organization.created"},
		history.Each("items", "action"))
	assert.Equal(t, []string{
		"Removed unit 12A.", "Renamed unit 12 to 12A and changed its contact email.",
		"Changed the owner of unit 12 to Ann Lee.", "Added unit 12.",
	}, history.Each("items", "summary")[:4])

	w.Exec("CREATE FUNCTION public.down() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE connection_failure; END';" +
		"CREATE TRIGGER down BEFORE INSERT ON shared.audit_log FOR EACH ROW EXECUTE FUNCTION public.down()")
	me.Post(units, JSON{"label": "14"}).Want(503)
	assert.Empty(t, me.Get(units).OK().Value("items"), "no change without its entry")
}

func TestABuyerLearnsNoNameByGivingSomeoneElsesAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.As(w.Person(person)).Patch(profile, JSON{"fullName": "Ann Lee"}).OK()
	o := paidOrder(w, mistyped, stripesim.BankDebit)
	o.correct(person).OK()
	require.NoError(t, w.Stripe.SettleDebit(o.id))
	w.Settle()
	for _, email := range []string{mistyped, person, buyer} {
		o.correct(email).OK()
	}
	history := w.As(w.Activate(w.LinkToken(buyer)).OK()).Get(auditLog).OK().Body
	assert.Contains(t, history, person+" joined as president.")
	assert.NotContains(t, history, "Ann Lee")
}
