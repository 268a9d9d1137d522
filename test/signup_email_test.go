package test

import (
	"fmt"
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	correctEmail = "/api/billing/correct-email"
	mistyped     = "buyre@example.com"
)

// order is a checkout, and a visitor with the cookie that opening it set.
type order struct {
	harness.Visitor
	id string
}

func placeOrder(from harness.Visitor, email string) order {
	reply := from.Post(createCheckout, JSON{
		"planId":       "starter",
		"email":        email,
		"businessName": "Maple Court HOA",
	}).OK()
	return order{
		from.With("Cookie", "ledgeriq_checkout="+reply.Cookie("ledgeriq_checkout").Value), path.Base(reply.Text("url")),
	}
}

func paidOrder(w *harness.World, email string, method stripesim.Method) order {
	o := placeOrder(w.Visitor(), email)
	require.NoError(w.T, w.Stripe.Pay(o.id, email, method))
	w.Settle()
	return o
}

func (o order) correct(email string) harness.Reply {
	return o.Post(correctEmail, JSON{"sessionId": o.id, "email": email})
}

func TestABuyerCorrectsTheirAddressUntilTheyActivate(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	o := paidOrder(w, mistyped, stripesim.Card)
	astray := w.LinkToken(mistyped)

	o.correct("not an address").Invalid("email")
	o.correct(buyer).OK()
	w.Activate(astray).Problem(400, "link_invalid")
	assert.Zero(t, w.Count("shared.users WHERE email = $1", mistyped))
	assert.Equal(t, "president", w.Activate(w.LinkToken(buyer)).OK().Text("currentOrg.role"))

	o.correct("thief@example.com").Problem(409, "already_activated")
	assert.Empty(t, w.Mail("thief@example.com"))
}

func TestACorrectionMovesOnlyItsOwnCheckout(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	const stranger = "stranger@example.com"
	w.Buy(stranger, "Birch Lane HOA")
	theirLink := w.LinkToken(stranger)
	paidOrder(w, stranger, stripesim.Card).correct(buyer).OK()

	assert.Equal(t, []string{"Maple Court HOA"}, w.Activate(w.LinkToken(buyer)).OK().Each("organizations", "name"))
	assert.Equal(t, []string{"Birch Lane HOA"}, w.Activate(theirLink).OK().Each("organizations", "name"))
}

func TestACorrectionAnswersAlikeForAnyAddressAndIsLimited(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Person(person)
	o := paidOrder(w, mistyped, stripesim.Card)
	unknown := o.correct("new@example.com").OK()
	assert.Equal(t, unknown.Body, o.correct("new@example.com").OK().Body)
	assert.Equal(t, unknown.Body, o.correct(person).OK().Body)
	assert.Contains(t, w.Subjects(person), "Your new association “Maple Court HOA” is ready on LedgerIQ")
	assert.Len(t, w.Login(person).OK().Value("organizations"), 1, "its password stands")

	other := paidOrder(w, "another@example.com", stripesim.Card)
	for i := range 5 {
		other.correct(fmt.Sprint(i, buyer)).OK()
	}
	other.correct(buyer).Problem(429, "too_many_requests")
}

func TestOnlyTheBrowserThatOrderedCanCorrect(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	browser := w.Visitor().With("Origin", w.URL)
	first := placeOrder(browser, mistyped)
	assert.Equal(t, first.id, placeOrder(first.Visitor, mistyped).id, "its own repeat finds the checkout")
	neighbour := placeOrder(browser, mistyped)
	assert.NotEqual(t, first.id, neighbour.id, "nobody pays a checkout that another browser can correct")

	program, repeat := placeOrder(w.Visitor(), mistyped), placeOrder(w.Visitor(), mistyped)
	require.Equal(t, program.id, repeat.id)
	for _, o := range []order{
		{w.Visitor(), first.id}, {neighbour.Visitor, first.id}, repeat, {first.Visitor, "cs_unknown"},
	} {
		o.correct(buyer).Problem(403, "not_your_checkout")
	}
	program.correct(buyer).OK()
}

func TestACorrectionWhileADebitIsUnderWayHoldsWhenItArrives(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	o := paidOrder(w, mistyped, stripesim.BankDebit)
	o.correct(buyer).OK()
	require.NoError(t, w.Stripe.SettleDebit(o.id))
	w.Settle()
	assert.Empty(t, w.Mail(mistyped))
	w.Activate(w.LinkToken(buyer)).OK()
}

func TestOfACorrectionAndAnActivationAtOnceOnlyOneGetsTheAssociation(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	for i := range 4 {
		wrong := fmt.Sprint(i, mistyped)
		o, link := paidOrder(w, wrong, stripesim.Card), w.LinkToken(wrong)
		replies := harness.Race(2, func(n int) harness.Reply {
			if n == 0 {
				return w.Activate(link)
			}
			// About as long as the activation's password takes to hash.
			time.Sleep(time.Duration(i) * 15 * time.Millisecond)
			return o.correct(fmt.Sprint(i, buyer))
		})
		assert.Equal(t, 1, harness.Tally(replies)[200])
	}
	assert.Equal(t, 4, w.Count("shared.user_organizations"))
}

func TestACorrectionToSomebodysAccountCanBeCorrectedUntilTheyComeIn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Person(person)
	w.Advance(time.Minute)
	o := paidOrder(w, mistyped, stripesim.Card)
	o.correct(person).OK()
	o.correct(buyer).OK()
	assert.Empty(t, w.Login(person).OK().Value("organizations"), "their account stands")

	w.Advance(time.Minute)
	o.correct(person).OK()
	w.Login(person).OK()
	o.correct(buyer).Problem(409, "already_activated")
}

func TestAnOldCookieTakesNothingFromALaterPresident(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	o := paidOrder(w, mistyped, stripesim.Card)
	w.Activate(w.LinkToken(mistyped)).OK()
	require.NoError(t, w.Stripe.Cancel(o.id))
	w.Settle()
	w.Operate("user", "delete", mistyped, "--confirm", mistyped)
	w.Operate("org", "appoint", "Maple Court HOA", person)
	o.correct("thief@example.com").Problem(409, "already_activated")

	late := paidOrder(w, "late@example.com", stripesim.Card)
	w.Advance(31 * 24 * time.Hour)
	late.correct(buyer).Problem(403, "not_your_checkout")
}
