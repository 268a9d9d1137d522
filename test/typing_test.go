package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/width"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

func TestAnAddressAndACodeAreReadAsTheyLook(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Register("\u200b" + person).OK()
	w.Register(person).Problem(409, "email_taken")
	w.Register("'other@example.com'").Invalid("email")
	app := w.EnrolApp(w.As(w.Login(person + "\ufeff").OK()))

	verify(w, w.Login(person), "\u200b"+width.Widen.String(app.NextCode())).OK()
	verify(w, w.Login(person), width.Widen.String(app.RecoveryCodes[0])).OK()
}

func TestStoredAddressesAreRepairedOrReportedAndNeverMerged(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Buy(buyer, "Maple Court HOA")
	for _, email := range []string{
		"lone@example.com", "twin@example.com", "second@example.com", "quoted@example.com", "name@bücher.example",
	} {
		w.Register(email).OK()
	}
	w.AwaitJobs()
	w.Exec("UPDATE shared.users SET is_email_verified = true WHERE email <> $1", buyer)
	for clean, stored := range map[string]string{
		buyer:                buyer + "\u200b",
		"lone@example.com":   "lo\u200bne@example.com",
		"second@example.com": "twin\u200b@example.com",
		"quoted@example.com": "'quoted@example.com'", "name@bücher.example": "name@xn--bcher-kva.example",
	} {
		w.Exec("UPDATE shared.users SET email = $2 WHERE email = $1", clean, stored)
	}

	assert.Equal(t, []string{"unusable_address", "unusable_address"}, w.Watch())
	assert.Equal(t, 6, w.Count("shared.users"))
	w.Login("lone@example.com").OK()
	w.Login("name@bücher.example").OK()
	assert.Len(t, w.Mail(buyer), 2, "a buyer gets a new link")

	idOf := func(email string) string {
		return harness.Query[string](w, "SELECT id::text FROM shared.users WHERE email = $1", email)
	}
	twin := idOf("twin\u200b@example.com")
	assert.Contains(t, w.Operate("alerts").Body, twin)
	w.Operate("user", "delete", twin, "--confirm", twin)
	w.Operate("user", "correct-email", idOf("'quoted@example.com'"), "quoted@example.com")
	w.Login("quoted@example.com").OK()
	w.Login("twin@example.com").OK()
	assert.Empty(t, w.Watch())
}

func TestADeadCookieDoesNotHideALiveOne(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	cookieOf := func(session harness.Reply) string { return "ledgeriq_rt=" + session.Cookie("ledgeriq_rt").Value }
	old, ended := w.Person(person), w.Login(person).OK()
	w.As(ended).Post("/api/auth/logout", nil).Want(204)
	live := w.As(w.As(old).Post(refresh, nil).OK()).Post(refresh, nil).OK()
	w.Advance(time.Minute)

	for _, dead := range []string{"ledgeriq_rt=", "ledgeriq_rt=junk", cookieOf(ended), cookieOf(old)} {
		live = w.Visitor().With("Cookie", dead+"; "+cookieOf(live)).Post(refresh, nil).OK()
	}
	w.Visitor().With("Cookie", "ledgeriq_rt=junk; "+cookieOf(live)).Post("/api/auth/logout", nil).Want(204)
	w.As(live).Get(profile).Want(401)

	start := w.Visitor().Get("/api/auth/google")
	back := w.AtProvider(start, "email", person, "vouch", "on")
	back.Browser = w.Visitor().
		With("Cookie", "ledgeriq_browser=junk; ledgeriq_browser="+start.Cookie("ledgeriq_browser").Value)
	w.Resume(back.Follow())
}
