package test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const activate = "/api/auth/activate"

func resend(v harness.Visitor, email string) harness.Reply {
	return v.Post("/api/auth/resend-activation", JSON{"email": email})
}

func awaitingActivation(t *testing.T) (w *harness.World, token string) {
	t.Helper()
	w = harness.New(t)
	w.Buy(buyer, "Maple Court HOA")
	return w, w.LinkToken(buyer)
}

func TestOpeningALinkChecksItAndOnlyPostingSpendsIt(t *testing.T) {
	t.Parallel()
	w, token := awaitingActivation(t)
	for range 2 {
		assert.Equal(t, buyer, w.Visitor().Get(activate+"?token="+token).OK().Text("email"))
	}
	w.Login(buyer).Problem(401, "invalid_credentials")

	w.Activate(token).OK()
	w.Visitor().Get(activate+"?token="+token).Problem(409, "already_activated")
	w.Visitor().Post(activate, JSON{"token": token, "password": "an entirely different one", "fullName": "Else"}).
		Problem(409, "already_activated")
	assert.Equal(t, "Board President", w.Login(buyer).OK().Text("user.fullName"))
	assert.Equal(t, "Board|President",
		harness.Query[string](w, "SELECT first_name || '|' || last_name FROM shared.users"))
}

func TestARejectedNameOrPasswordLeavesTheLinkUnspent(t *testing.T) {
	t.Parallel()
	w, token := awaitingActivation(t)
	submit := func(name, password string) harness.Reply {
		return w.Visitor().Post(activate, JSON{"token": token, "fullName": name, "password": password})
	}
	for _, password := range []string{
		"", "seven77", "password123", "Maple Court HOA 2026", buyer, strings.Repeat("ab", 129),
	} {
		reply := submit("Board President", password).Invalid("password")
		assert.False(t, password != "" && strings.Contains(reply.Body, password), "the reply echoes %q", password)
	}
	for _, name := range []string{"", " ", "a\x00b", "a\nb", strings.Repeat("n", 201)} {
		submit(name, harness.Password).Invalid("fullName")
	}
	submit("", "short").Invalid("fullName", "password")
	assert.Zero(t, w.Count("shared.sessions"))

	composed := " café " + strings.Repeat("鍵と庭", 83) + " "
	submit("Président", composed).OK()
	login := func(password string) harness.Reply {
		return w.Visitor().Post("/api/auth/login", JSON{"email": buyer, "password": password})
	}
	login(strings.Replace(composed, "é", "e\u0301", 1)).OK()
	login(strings.TrimSpace(composed)).Problem(401, "invalid_credentials")
}

func TestOfConcurrentActivationsExactlyOneWins(t *testing.T) {
	t.Parallel()
	w, first := awaitingActivation(t)
	resend(w.Visitor(), buyer).OK()
	tokens := []string{first, w.LinkToken(buyer)}
	require.NotEqual(t, tokens[0], tokens[1])

	replies := harness.Race(10, func(i int) harness.Reply { return w.Activate(tokens[i%2]) })
	assert.Equal(t, map[int]int{200: 1, 409: 9}, harness.Tally(replies))
	assert.Equal(t, 1, w.Count("shared.sessions"))
	assert.Equal(t, 1, w.Count("shared.email_log WHERE template = 'welcome'"))
	assert.Zero(t, w.Count("shared.invite_tokens WHERE used_at IS NULL"))
}

func TestAnExpiredLinkIsReplacedByAResend(t *testing.T) {
	t.Parallel()
	w, token := awaitingActivation(t)
	w.Advance(72*time.Hour - time.Minute)
	w.Visitor().Get(activate + "?token=" + token).OK()
	w.Advance(time.Minute)
	w.Visitor().Get(activate+"?token="+token).Problem(400, "link_expired")
	w.Activate(token).Problem(400, "link_expired")

	resend(w.Visitor(), " Buyer@Example.com").OK()
	w.Activate(w.LinkToken(buyer)).OK()
}

func TestOnlyALinkThatWeMailedActivates(t *testing.T) {
	t.Parallel()
	w, token := awaitingActivation(t)
	accessToken := w.President("other@example.com").Text("accessToken")
	_, elsewhere := awaitingActivation(t)
	for _, wrong := range []string{"x", "a.b.c", "\x00", token[:len(token)-4], accessToken, elsewhere} {
		w.Activate(wrong).Problem(400, "link_invalid")
		w.Visitor().Get(activate+"?token="+url.QueryEscape(wrong)).Problem(400, "link_invalid")
	}
	w.Visitor().WithToken(token).Get("/api/auth/profile").Problem(401, "unauthenticated")
}

func TestAnEstablishedBuyerIsToldToSignInAndKeepsTheirPassword(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President(buyer)
	w.Buy("BUYER@example.com", "Birch Lane HOA")

	mail := w.Mail(buyer)
	require.Len(t, mail, 3)
	assert.Equal(t, w.URL+"/login?org="+w.Login(buyer).OK().Text("organizations.0.id"), mail[2].Link)
	assert.Contains(t, mail[2].Text, "Birch Lane HOA")
	assert.Equal(t, 1, w.Count("shared.invite_tokens"))
	assert.Equal(t, []string{"Birch Lane HOA", "Maple Court HOA"}, w.Login(buyer).OK().Each("organizations", "name"))
}

func TestAnUnverifiedHolderOfTheAddressGainsNothingAndIsThrownOut(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President("squatter@example.com")
	w.Exec("UPDATE shared.users SET email = $1, is_email_verified = false", buyer)
	w.Buy(buyer, "Birch Lane HOA")

	squatter := w.Login(buyer).OK()
	assert.Empty(t, squatter.Value("organizations"))
	w.As(squatter).Get("/api/onboarding/progress").Problem(403, "no_organization")

	w.Visitor().Post(activate, JSON{
		"token":    w.LinkToken(buyer),
		"password": "the owner's own choice",
		"fullName": "Owner",
	}).OK()
	w.As(squatter).Get("/api/auth/profile").Problem(401, "unauthenticated")
	w.Login(buyer).Problem(401, "invalid_credentials")
}

func TestResendAnswersAlikeForEveryAddress(t *testing.T) {
	t.Parallel()
	w, first := awaitingActivation(t)
	w.President("active@example.com")
	before := len(w.Mail(""))

	for _, email := range []string{buyer, "active@example.com", "nobody@example.com"} {
		for range 5 {
			assert.JSONEq(t, `{"success": true}`, resend(w.Visitor(), email).OK().Body)
		}
		resend(w.Visitor().From("192.0.2.9"), email).Problem(429, "too_many_requests")
	}
	assert.Len(t, w.Mail(""), before+5)
	assert.Len(t, w.Mail(buyer), 6)
	w.Activate(first).OK()
}
