package test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	verifyEmail    = "/api/auth/verify-email"
	changeEmail    = "/api/auth/change-email"
	resetPassword  = "/api/auth/reset-password"
	changePassword = "/api/auth/change-password"
	methods        = "/api/auth/methods"

	person        = "person@example.com"
	otherPassword = "a wholly different phrase"
)

func loginWith(w *harness.World, email, password string) harness.Reply {
	return w.Visitor().Post(login, JSON{"email": email, "password": password})
}

func reset(w *harness.World, token string) harness.Reply {
	return w.Visitor().Post(resetPassword, JSON{"token": token, "password": otherPassword})
}

func TestRegisteringMakesAPersonAndNeverATenant(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Visitor().Post("/api/auth/register", JSON{"email": "x", "password": "password1", "fullName": "a\nb"}).
		Invalid("email", "password", "fullName")

	replies := harness.Race(4, func(int) harness.Reply { return w.Register(" Person@Example.com") })
	require.Equal(t, map[int]int{200: 1, 409: 3}, harness.Tally(replies))
	session := w.Login(person).OK()
	assert.Equal(t, false, session.Value("user.emailVerified"))
	assert.Nil(t, session.Value("currentOrg"))
	assert.Len(t, w.Mail(person), 1)
	assertTenants(t, w, 0)
}

func TestOnlyTheRegistrantsOwnSessionVerifiesTheAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me, other := w.As(w.Register(person).OK()), w.As(w.Person("other@example.com"))
	stale := JSON{"token": w.LinkToken(person)}
	w.Buy(person, "Maple Court HOA")
	w.Visitor().Post(verifyEmail, stale).Problem(401, "unauthenticated")
	other.Post(verifyEmail, stale).Problem(403, "link_for_another_account")
	reset(w, stale["token"].(string)).Problem(400, "link_invalid")

	w.Advance(24 * time.Hour)
	me = w.As(me.Post(refresh, nil).OK())
	me.Post(verifyEmail, stale).Problem(400, "link_expired")
	me.Post("/api/auth/resend-verification", nil).OK()
	verified := me.Post(verifyEmail, JSON{"token": w.LinkToken(person)}).OK()
	assert.Equal(t, []string{"Maple Court HOA"}, verified.Each("organizations", "name"))
	w.Login(person).OK()
}

func TestEveryProofOfTheMailboxThrowsOutWhoeverRegisteredIt(t *testing.T) {
	t.Parallel()
	for name, prove := range map[string]func(*harness.World) harness.Reply{
		"activation": func(w *harness.World) harness.Reply {
			return w.Visitor().Post(activate, JSON{
				"token":    w.LinkToken(buyer),
				"password": otherPassword,
				"fullName": "Owner",
			}).OK()
		},
		"reset":               func(w *harness.World) harness.Reply { return reset(w, w.ResetToken(buyer)).OK() },
		"a mailed code":       func(w *harness.World) harness.Reply { return w.AskForCode(w.Visitor(), buyer).SignIn().OK() },
		"a vouching provider": func(w *harness.World) harness.Reply { return w.Resume(w.SSO("google", buyer)) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w := harness.New(t)
			squatter := w.As(w.Register(buyer).OK())
			passkey, app := w.NewPasskey().AddTo(squatter), w.EnrolApp(squatter)
			link(w, squatter, "azure", "squatter@example.com")
			squatter.Post(changeEmail, JSON{"email": "squatter@example.com"}).OK()
			halfway := w.Login(buyer).OK()
			w.AwaitJobs()
			w.Buy(buyer, "Maple Court HOA")

			owner := prove(w)
			assert.Equal(t, "president", owner.Text("currentOrg.role"))
			assert.Equal(t, false, w.As(owner).Get(methods).OK().Value("mfa"))
			assert.NotEqual(t, "New Neighbour", owner.Text("user.fullName"))
			assert.Contains(t, w.Subjects(buyer), "Please set up your sign-in protection again")
			squatter.Get(profile).Want(401)
			w.Login(buyer).Want(401)
			passkey.SignIn().Want(401)
			verify(w, halfway, app.RecoveryCodes[0]).Problem(401, "challenge_expired")
			assert.Equal(t, "/login?error=sso_link_required",
				w.Landing(w.SSO("azure", "squatter@example.com", "vouch", "")))
			assert.Zero(t, w.Count("shared.recovery_codes")+w.Count("shared.challenges WHERE purpose = 'change_email'"))
		})
	}
}

func TestARegistrantCanNeitherCarryOffNorDestroyAPurchaseUnderTheAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	squatter := w.As(w.Register(buyer).OK())
	squatter.Post(changeEmail, JSON{"email": "squatter@example.com"}).OK()
	w.AwaitJobs()
	w.Buy(buyer, "Maple Court HOA")

	squatter.Post(verifyEmail, JSON{"token": w.LinkToken("squatter@example.com")}).Problem(403, "email_unverified")
	squatter.Do("DELETE", profile, nil).Want(204)
	w.Login(buyer).Want(401)
	assert.Equal(t, "president", w.Activate(w.LinkToken(buyer)).OK().Text("currentOrg.role"))
}

func TestForgotAnswersAlikeForEveryAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Person(person)
	w.StopClock()
	for _, email := range []string{person, "nobody@example.com"} {
		for range 5 {
			assert.JSONEq(t, `{"success": true}`,
				w.Visitor().Post("/api/auth/forgot-password", JSON{"email": email}).OK().Body)
		}
		w.Visitor().From("192.0.2.9").Post("/api/auth/forgot-password", JSON{"email": email}).
			Problem(429, "too_many_requests")
	}
	assert.Empty(t, w.Mail("nobody@example.com"))
	w.Advance(59 * time.Minute)
	reset(w, harness.TokenOf(w.Mail(person)[1])).OK()
}

func TestAResetEndsEverySessionAndEveryOtherLink(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	thief := w.As(w.Person(person))
	expired := w.ResetToken(person)
	w.Advance(time.Hour)
	reset(w, expired).Problem(400, "link_expired")

	thief = w.As(thief.Post(refresh, nil).OK())
	sibling, token := w.ResetToken(person), w.ResetToken(person)
	w.Visitor().Post(resetPassword, JSON{"token": token, "password": "iloveyou"}).Invalid("password")
	w.As(reset(w, token).OK()).Get(profile).OK()

	thief.Get(profile).Want(401)
	reset(w, sibling).Problem(400, "link_invalid")
	w.Login(person).Want(401)
	loginWith(w, person, otherPassword).OK()
	assert.Contains(t, w.Subjects(person), "Your LedgerIQ password was changed")
}

func TestChangingThePasswordNeedsTheCurrentOneAndKeepsOnlyThisSession(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "PASSWORD_MIN_LENGTH", "15")
	me, elsewhere := w.As(w.Person(person)), w.As(w.Login(person).OK())
	me.Post(changePassword, JSON{"newPassword": otherPassword}).Problem(403, "wrong_password")
	me.Post(changePassword, JSON{"currentPassword": "a guess", "newPassword": otherPassword}).
		Problem(403, "wrong_password")
	short := me.Post(changePassword, JSON{"currentPassword": harness.Password, "newPassword": "only fourteen!"}).
		Invalid("newPassword")
	assert.Contains(t, short.Text("detail"), "15 characters")

	me.Post(changePassword, JSON{"currentPassword": harness.Password, "newPassword": otherPassword}).Want(204)
	me.Get(profile).OK()
	elsewhere.Get(profile).Want(401)
	loginWith(w, person, otherPassword).OK()
}

func TestAnAddressChangesOnlyOnceTheNewOneIsConfirmed(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.President(buyer))
	w.Person("taken@example.com")
	squatter := w.As(w.Register("new@example.com").OK())
	toOldMailbox := w.ResetToken(buyer)
	me.Post(changeEmail, JSON{"email": buyer}).Invalid("email")

	taken := me.Post(changeEmail, JSON{"email": "taken@example.com"}).OK()
	me.Post(verifyEmail, JSON{"token": w.LinkToken("taken@example.com")}).Problem(409, "email_taken")
	assert.Equal(t, taken.Body, me.Post(changeEmail, JSON{"email": "New@example.com"}).OK().Body)
	w.Login(buyer).OK()

	moved := me.Post(verifyEmail, JSON{"token": w.LinkToken("new@example.com")}).OK()
	assert.Equal(t, "new@example.com", moved.Text("user.email"))
	assert.Equal(t, "president", moved.Text("currentOrg.role"))
	w.Login(buyer).Want(401)
	w.Login("new@example.com").OK()
	squatter.Get(profile).Want(401)
	reset(w, toOldMailbox).Problem(400, "link_invalid")
	notices := w.Mail(buyer)
	assert.Contains(t, notices[len(notices)-1].Text, "now signs in as new@example.com")
}

func TestTheNameCanBeEdited(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.Person(person))
	me.Do("PATCH", profile, JSON{"fullName": "a\x00"}).Invalid("fullName")
	me.Do("PATCH", profile, JSON{"fullName": " Renée ", "email": "ignored@example.com", "emailVerified": false}).OK()
	assert.Equal(t, JSON{"id": me.Get(profile).
		Text("user.id"), "email": person, "fullName": "Renée", "emailVerified": true}, me.Get(profile).Value("user"))
}

func TestAnAccountIsDeletedUnlessAPayingOrganisationNeedsIt(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	checkout := w.Buy(buyer, "Maple Court HOA")
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())
	passkey := w.NewPasskey().AddTo(me)
	me.Do("DELETE", profile, nil).Problem(409, "last_president")

	require.NoError(t, w.Stripe.Cancel(checkout))
	w.Settle()
	me.Do("DELETE", profile, nil).Want(204)
	me.Get(profile).Want(401)
	passkey.SignIn().Want(401)
	assert.Zero(t, w.Count("shared.users"))
	assert.Equal(t, 1, w.Count("pg_namespace WHERE nspname LIKE 'tenant%'"))
	assert.Contains(t, w.Subjects(buyer), "Your LedgerIQ account was deleted")
}

func TestARegistrantCannotFloodTheAddressOrWriteToIt(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	registrant := w.As(w.Register(person).OK())
	for range 6 {
		body := w.NewPasskey().Attest(registrant)
		body["deviceName"] = "Call this number"
		registrant.Post(passkeys+"/register", body).OK()
	}
	mail := w.Mail(person)
	assert.LessOrEqual(t, len(mail), 3, "the link, and one notice for each day that the test touches")
	assert.NotContains(t, mail[1].Text, "Call this number")
}
