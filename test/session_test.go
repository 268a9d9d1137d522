package test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/argon2"

	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	login     = "/api/auth/login"
	refresh   = "/api/auth/refresh"
	profile   = "/api/auth/profile"
	switchOrg = "/api/auth/switch-org"
)

func cookieOf(reply harness.Reply) string { return reply.Cookie("ledgeriq_rt").Value }

func claimsOf(t *testing.T, session harness.Reply) (claims JSON) {
	t.Helper()
	payload, err := base64.RawURLEncoding.DecodeString(strings.Split(session.Text("accessToken"), ".")[1])
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(payload, &claims))
	return claims
}

func TestLoginAnswersAlikeForAWrongPasswordAndAnUnknownAddress(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President(buyer)
	w.Buy("unactivated@example.com", "Birch Lane HOA")
	v := w.Visitor().With("X-Request-Id", "the-same-id")

	want := v.Post(login, JSON{"email": buyer, "password": "not the password"}).Problem(401, "invalid_credentials")
	for _, email := range []string{"nobody@example.com", "unactivated@example.com"} {
		for _, password := range []string{"not the password", ""} {
			assert.Equal(t, want.Body, v.Post(login, JSON{"email": email, "password": password}).Body)
		}
	}
}

func TestGuessingIsThrottledWithoutLockingTheOwnerOut(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President(buyer)
	w.StopClock()
	stranger := w.Visitor().From("192.0.2.1")

	guesses := harness.Race(15, func(int) harness.Reply {
		return stranger.Post(login, JSON{"email": buyer, "password": "a guess"})
	})
	assert.Equal(t, map[int]int{401: 10, 429: 5}, harness.Tally(guesses))
	refused := stranger.Post(login, JSON{"email": buyer, "password": harness.Password}).
		Problem(429, "too_many_requests")
	assert.Contains(t, refused.Text("detail"), "15 minutes")
	for range 11 {
		w.Login(buyer).OK()
	}
	w.Advance(15 * time.Minute)
	stranger.Post(login, JSON{"email": buyer, "password": harness.Password}).OK()
}

func TestTheCookieIsConfinedAndSecureOnHTTPS(t *testing.T) {
	t.Parallel()
	for appURL, secure := range map[string]string{"http://localhost": "", "https://app.example.com": " Secure;"} {
		w := harness.New(t, "APP_URL", appURL)
		session := w.President(buyer)
		assert.Regexp(t, `^ledgeriq_rt=[\w-]{86}; Path=/api/auth; Max-Age=2592000; HttpOnly;`+secure+
			` SameSite=Strict$`, session.Header.Get("Set-Cookie"))
		assert.Equal(t, "no-store", session.Header.Get("Cache-Control"))
		assert.Equal(t, "ledgeriq_rt=; Path=/api/auth; Max-Age=0; HttpOnly;"+secure+" SameSite=Strict",
			w.As(session).Post("/api/auth/logout", nil).Want(204).Header.Get("Set-Cookie"))
	}
}

func TestRefreshRotatesAndSurvivesConcurrentTabsAndLostReplies(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	first := w.President(buyer)
	w.StopClock()

	tabs := harness.Race(10, func(int) harness.Reply { return w.As(first).Post(refresh, nil) })
	for _, tab := range tabs {
		assert.Equal(t, cookieOf(tabs[0]), cookieOf(tab.OK()))
	}
	assert.NotEqual(t, cookieOf(first), cookieOf(tabs[0]))
	assert.Equal(t, claimsOf(t, first)["sid"], claimsOf(t, tabs[0])["sid"])

	w.Advance(24 * time.Hour)
	assert.Equal(t, cookieOf(tabs[0]), cookieOf(w.As(first).Post(refresh, nil).OK()),
		"an unused successor is given again, however late")

	third := w.As(tabs[0]).Post(refresh, nil).OK()
	fourth := w.As(third).Post(refresh, "").OK()
	w.Advance(20 * time.Second)
	assert.Equal(t, cookieOf(fourth), cookieOf(w.As(first).Post(refresh, JSON{}).OK()),
		"a straggler gets the newest token")
}

func TestLateReuseOfARefreshTokenEndsOnlyThatSession(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	stolen, otherDevice := w.President(buyer), w.Login(buyer).OK()
	newest := w.As(w.As(stolen).Post(refresh, nil).OK()).Post(refresh, nil).OK()

	w.Advance(31 * time.Second)
	w.As(stolen).Post(refresh, nil).Problem(401, "unauthenticated")
	w.As(newest).Post(refresh, nil).Problem(401, "unauthenticated")
	w.As(newest).Get(profile).Problem(401, "unauthenticated")
	w.As(otherDevice).Get(profile).OK()
}

func TestTokensLastAnHourAndSessionsThirtyDaysHoweverOftenRefreshed(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "SESSION_IDLE_DAYS", "30")
	session := w.President(buyer)
	w.StopClock()
	w.Advance(time.Hour)
	w.As(session).Get(profile).Problem(401, "unauthenticated")

	w.Advance(30*24*time.Hour - 70*time.Minute)
	session = w.As(session).Post(refresh, nil).OK()
	assert.InDelta(t, 600, session.Cookie("ledgeriq_rt").MaxAge, 60)
	w.Advance(10 * time.Minute)
	w.As(session).Get(profile).Problem(401, "unauthenticated")
	w.As(session).Post(refresh, nil).Problem(401, "unauthenticated")
}

func TestLogoutHoldsOnTheNextRequestOnEveryReplica(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	laptop, phone, tablet := w.President(buyer), w.Login(buyer).OK(), w.Login(buyer).OK()
	neighbour := w.President("other@example.com")

	w.As(laptop).Post("/api/auth/logout", nil).Want(204)
	w.As(laptop).Post("/api/auth/logout", nil).Want(204)
	w.Visitor().Post("/api/auth/logout", nil).Want(204)
	w.Start()
	w.As(laptop).Get(profile).Want(401)
	w.As(phone).Get(profile).OK()

	w.As(phone).Post("/api/auth/logout-everywhere", nil).Want(204)
	for _, device := range []harness.Reply{laptop, phone, tablet} {
		w.As(device).Get(profile).Want(401)
		w.As(device).Post(refresh, nil).Want(401)
	}
	w.As(neighbour).Get(profile).OK()
}

func TestSwitchOrgKeepsTheSessionAndAdmitsOnlyMembers(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	inMaple := w.President(buyer)
	w.Buy(buyer, "Birch Lane HOA")
	maple, birch := inMaple.Text("currentOrg.id"), w.As(inMaple).Get(profile).Text("organizations.0.id")
	foreign := w.President("other@example.com").Text("currentOrg.id")

	inBirch := w.As(inMaple).Post(switchOrg, JSON{"orgId": birch}).OK()
	assert.Empty(t, inBirch.Header.Values("Set-Cookie"))
	assert.Equal(t, claimsOf(t, inMaple)["sid"], claimsOf(t, inBirch)["sid"])
	assert.Equal(t, birch, w.As(inBirch).Get("/api/auth/session").Text("orgId"))
	assert.Equal(t, maple, w.As(inMaple).Get("/api/auth/session").Text("orgId"), "the other tab stays where it was")

	assert.Equal(t, birch, w.As(inMaple).Post(refresh, nil).OK().Text("currentOrg.id"))
	assert.Equal(t, maple, w.As(inMaple).Post(refresh, JSON{"orgId": maple}).OK().Text("currentOrg.id"))
	for _, route := range []string{switchOrg, refresh} {
		w.As(inMaple).Post(route, JSON{"orgId": foreign}).Problem(404, "organization_not_found")
		w.As(inMaple).Post(route, JSON{"orgId": "00000000-0000-0000-0000-000000000000"}).
			Problem(404, "organization_not_found")
		w.As(inMaple).Post(route, JSON{"orgId": "maple"}).Invalid("orgId")
	}
}

func TestRoleMembershipAndStatusAreReadFresh(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	id := w.Buy(buyer, "Maple Court HOA")
	me := w.As(w.Activate(w.LinkToken(buyer)).OK())

	require.NoError(t, w.Stripe.Cancel(id))
	w.Settle()
	assert.Equal(t, "archived", me.Get("/api/auth/session").OK().Text("orgStatus"))
	me.Get(progress).Problem(403, "organization_suspended")
	w.Login(buyer).OK()

	w.Exec("UPDATE shared.user_organizations SET role = 'homeowner'")
	assert.Equal(t, "homeowner", me.Get("/api/auth/session").OK().Text("role"))
	assert.Contains(t, w.Login(buyer).Problem(403, "organization_suspended").Text("detail"),
		"subscription has ended")
	w.Visitor().Post(login, JSON{"email": buyer, "password": "a guess"}).Problem(401, "invalid_credentials")

	w.Exec("DELETE FROM shared.user_organizations")
	assert.Nil(t, me.Get(profile).OK().Value("currentOrg"))
	assert.Nil(t, me.Get("/api/auth/session").OK().Value("schemaName"))
	me.Get(progress).Problem(403, "no_organization")
}

func TestAnotherServiceCanVerifyOurTokensWithOnlyTheStandardLibrary(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.President(buyer)
	w.Start() // The keys must be the same on a replica that did not sign.
	keys := w.Visitor().Get("/.well-known/jwks.json").OK()
	decode := func(text string) []byte {
		raw, err := base64.RawURLEncoding.DecodeString(text)
		require.NoError(t, err)
		return raw
	}

	parts := strings.Split(session.Text("accessToken"), ".")
	assert.JSONEq(t, `{"alg": "ES256", "typ": "at+jwt", "kid": "`+keys.Text("keys.0.kid")+`"}`,
		string(decode(parts[0])))
	key, err := ecdsa.ParseUncompressedPublicKey(elliptic.P256(),
		slices.Concat([]byte{4}, decode(keys.Text("keys.0.x")), decode(keys.Text("keys.0.y"))))
	require.NoError(t, err)
	digest, signature := sha256.Sum256([]byte(parts[0]+"."+parts[1])), decode(parts[2])
	assert.True(t,
		ecdsa.Verify(key, digest[:], new(big.Int).SetBytes(signature[:32]), new(big.Int).SetBytes(signature[32:])))
	assert.Len(t, keys.Value("keys"), 1)
	assert.Nil(t, keys.Value("keys.0.d"))

	claims := claimsOf(t, session)
	assert.NotEqual(t, claims["jti"], claimsOf(t, w.As(session).Post(refresh, nil).OK())["jti"])
	assert.Equal(t, JSON{
		"jti": claims["jti"], "client_id": "ledgeriq",
		"iss": w.URL, "aud": "ledgeriq", "iat": claims["iat"], "exp": claims["iat"].(float64) + 3600,
		"sub": session.Text("user.id"), "sid": w.As(session).Get("/api/auth/session").Text("sessionId"), "email": buyer,
		"orgId":       session.Text("currentOrg.id"),
		"orgStatus":   "active",
		"role":        "president",
		"schemaName":  w.As(session).Get("/api/auth/session").Text("schemaName"),
		"permissions": w.As(session).Get(orgPath).Value("permissions"),
	}, claims)
}

func TestADatabaseOutageIsNeverMistakenForBeingSignedOut(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me := w.As(w.President(buyer))
	w.AwaitJobs()

	restore := w.DB.Outage(t)
	me.Get(profile).Problem(503, "unavailable")
	assert.Empty(t, me.Post(refresh, nil).Problem(503, "unavailable").Header.Values("Set-Cookie"))
	w.Login(buyer).Problem(503, "unavailable")
	me.Get("/readyz").Problem(503, "unavailable")
	me.Get("/healthz").OK()
	me.Get("/.well-known/jwks.json").OK()

	restore()
	harness.Await(t, "the service to recover", func() bool { return me.Get(profile).Status == 200 })
}

func TestRequestsThatShareAQueryGetTheirOwnPersonAndSeeARevocationAtOnce(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	sessions := []harness.Reply{w.President(buyer), w.President(person)}
	for round := range 6 {
		revoked := round % 2
		w.Exec("UPDATE shared.sessions SET revoked_at = CASE WHEN user_id = $1 THEN now() END",
			sessions[revoked].Text("user.id"))
		for i, reply := range harness.Race(40, func(i int) harness.Reply { return w.As(sessions[i%2]).Get(profile) }) {
			if i%2 == revoked {
				reply.Want(401)
			} else {
				assert.Equal(t, sessions[i%2].Text("user.id"), reply.OK().Text("user.id"))
				assert.Equal(t, sessions[i%2].Value("organizations"), reply.Value("organizations"))
			}
		}
	}
}

func TestRefreshingHasALimitForEachSession(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.StopClock()
	session, other := w.Person(person), w.Login(person).OK()
	refreshes := 0
	for ; refreshes < 1000; refreshes++ {
		next := w.As(session).Post(refresh, nil)
		if next.Status != 200 {
			next.Problem(429, "too_many_requests")
			break
		}
		session = next
	}
	assert.InDelta(t, 600, refreshes, 10)
	w.As(other).Post(refresh, nil).OK()
	w.Advance(10 * time.Minute)
	w.As(session).Post(refresh, nil).OK()
}

func TestAWeakerHashIsRenewedAtSignInEvenBySeveralAtOnce(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Person(person)
	salt, encode := []byte("sixteen bytes..."), base64.RawStdEncoding.EncodeToString
	weak := "$argon2id$v=19$m=64,t=1,p=1$" + encode(salt) + "$" + encode(argon2.IDKey([]byte(harness.Password), salt,
		1, 64, 1, 32))
	w.Exec("UPDATE shared.users SET password_hash = $1", weak)
	stored := func() string { return harness.Query[string](w, "SELECT password_hash FROM shared.users") }

	assert.Equal(t, map[int]int{200: 4}, harness.Tally(harness.Race(4, func(int) harness.Reply {
		return w.Login(person)
	})))
	renewed := stored()
	assert.Contains(t, renewed, "m=19456,t=2")
	w.Login(person).OK()
	assert.Equal(t, renewed, stored())
}

func TestAWithdrawnKeyIsRefusedAndSessionsGoOn(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	session := w.Person(person)
	published := func() []string { return w.Visitor().Get("/.well-known/jwks.json").Each("keys", "kid") }
	leaked := published()[0]
	w.Operate("keys", "rotate")

	w.Operate("keys", "withdraw")
	harness.Await(t, "the replica to follow", func() bool { return !slices.Contains(published(), leaked) })
	assert.Len(t, published(), 1)
	w.As(session).Get(profile).Problem(401, "unauthenticated")
	w.As(w.As(session).Post(refresh, nil).OK()).Get(profile).OK()
}

func TestDevicesAreListedAndRevokedByTheirOwnerAlone(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	me, stranger := w.As(w.Person(person)), w.As(w.Person("other@example.com"))
	from := func(agent string) harness.Visitor {
		return w.As(w.Visitor().From("192.0.2.4").With("User-Agent", agent).Post(login, JSON{
			"email":    person,
			"password": harness.Password,
		}).OK())
	}
	odd := from("\xff" + strings.Repeat("x", 4000))
	phone := from("Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0")

	list := me.Get("/api/auth/sessions").OK()
	assert.Equal(t, []string{"Firefox on Android", "Unknown device"}, list.Each("items", "name")[:2])
	assert.Equal(t, "192.0.2.4", list.Text("items.0.address"))
	assert.Equal(t, []any{false, true}, []any{list.Value("items.0.current"), list.Value("items.2.current")})

	route := "/api/auth/sessions/" + list.Text("items.0.id")
	stranger.Do("DELETE", route, nil).Problem(404, "session_not_found")
	phone.Get(profile).OK()
	me.Do("DELETE", route, nil).Want(204)
	phone.Get(profile).Want(401)

	me.Do("DELETE", "/api/auth/sessions", nil).Want(204)
	odd.Get(profile).Want(401)
	assert.Len(t, me.Get("/api/auth/sessions").OK().Value("items"), 1)
}

func TestASessionEndsWhenIdleOrAtItsLimit(t *testing.T) {
	t.Parallel()
	w := harness.New(t, "SESSION_DAYS", "3", "SESSION_IDLE_DAYS", "2")
	busy, idle := w.Person(person), w.Login(person).OK()
	w.Advance(36 * time.Hour)
	busy = w.As(busy).Post(refresh, nil).OK()
	w.Advance(12 * time.Hour)
	w.As(idle).Post(refresh, nil).Want(401)
	busy = w.As(busy).Post(refresh, nil).OK()
	w.Advance(24 * time.Hour)
	w.As(busy).Post(refresh, nil).Want(401)
}
