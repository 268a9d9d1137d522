package test

import (
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/oapi-codegen/nullable"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"

	"github.com/hoa-ledgeriq/ledgeriq/client"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

func goApplication(t *testing.T, w *harness.World, registered harness.Application) *client.Application {
	app, err := client.NewApplication(client.ApplicationConfig{
		Issuer:       w.URL + "/",
		ClientID:     registered.ID,
		ClientSecret: registered.Secret,
		RedirectURL:  harness.Callback,
		HTTPClient:   http.DefaultClient,
	})
	require.NoError(t, err)
	return app
}

// browse follows an address of the authorization endpoint, and returns what the browser carries back.
func browse(t *testing.T, w *harness.World, browser harness.Visitor, address string) url.Values {
	page := w.Landing(w.Visitor().Get(strings.TrimPrefix(address, w.URL)))
	back, err := url.Parse(browser.Authorize(strings.TrimPrefix(page, "/authorize?")).OK().Text("url"))
	require.NoError(t, err)
	return back.Query()
}

func refusalCode(err error) string {
	if refused, ok := errors.AsType[*client.RefusedError](err); ok {
		return refused.Code
	}
	return ""
}

func TestTheGoClientSignsAMemberInUntilTheyAreRemoved(t *testing.T) {
	t.Parallel()
	w, me, registered := withApplication(t)
	app, ctx, member := goApplication(t, w, registered), t.Context(), w.Member(me, person, "treasurer")
	orgID := me.Get(orgPath).OK().Text("id")

	address, attempt := app.BeginSignIn(client.SignInOptions{OrgID: orgID, MaxAge: time.Hour})
	signIn, err := app.FinishSignIn(ctx, attempt, browse(t, w, w.As(member), address))
	require.NoError(t, err)
	assert.Equal(t,
		[]string{member.Text("user.id"), orgID, person, "Board Member", "Maple Court HOA", "treasurer"},
		[]string{
			signIn.UserID.String(), signIn.OrgID.String(), signIn.Email, signIn.Name, signIn.OrgName, string(signIn.Role),
		})
	backend := guarded(t, client.GuardConfig{Issuer: w.URL, Fresh: true})
	backend.WithToken(signIn.Token.AccessToken).Get("/").OK()
	backend.WithToken(signIn.IDToken).Get("/").Want(401)

	same, err := app.Refresh(ctx, signIn.Token)
	require.NoError(t, err)
	assert.Equal(t, signIn.Token.RefreshToken, same.RefreshToken)
	signIn.Token.Expiry = time.Now()
	renewed, err := app.Refresh(ctx, signIn.Token)
	require.NoError(t, err)
	assert.NotEqual(t, signIn.Token.RefreshToken, renewed.RefreshToken)
	backend.WithToken(renewed.AccessToken).Get("/").OK()

	me.Delete(memberPath(member)).Want(204)
	backend.WithToken(renewed.AccessToken).Get("/").Want(401)
	renewed.Expiry = time.Now()
	_, err = app.Refresh(ctx, renewed)
	require.ErrorIs(t, err, client.ErrSessionEnded)
	address, attempt = app.BeginSignIn(client.SignInOptions{OrgID: orgID})
	_, err = app.FinishSignIn(ctx, attempt, browse(t, w, w.As(member), address))
	assert.Equal(t, "access_denied", refusalCode(err))

	address, attempt = app.BeginSignIn(client.SignInOptions{})
	signIn, err = app.FinishSignIn(ctx, attempt, browse(t, w, me, address))
	require.NoError(t, err)
	out := w.Visitor().Get(strings.TrimPrefix(app.SignOutURL(signIn.IDToken, harness.Callback), w.URL))
	assert.Equal(t, harness.Callback, out.Want(303).Header.Get("Location"))
	me.Get(profile).Want(401)
}

func TestTheGoClientRefusesASignInThatIsNotTheOneItBegan(t *testing.T) {
	t.Parallel()
	w, me, registered := withApplication(t)
	app := goApplication(t, w, registered)
	for name, c := range map[string]struct {
		alter func(*client.Attempt, url.Values)
		code  string
	}{
		"no attempt":       {func(a *client.Attempt, v url.Values) { a.State = ""; v.Del("state") }, "invalid_request"},
		"another state":    {func(_ *client.Attempt, v url.Values) { v.Set("state", "x") }, "invalid_request"},
		"another issuer":   {func(_ *client.Attempt, v url.Values) { v.Set("iss", "https://x.example") }, "invalid_request"},
		"another verifier": {func(a *client.Attempt, _ url.Values) { a.Verifier = strings.Repeat("x", 43) }, "invalid_grant"},
		"another nonce":    {func(a *client.Attempt, _ url.Values) { a.Nonce = "x" }, "invalid_token"},
		"an old sign-in": {
			func(a *client.Attempt, _ url.Values) { a.SignedInSince = time.Now().Add(time.Minute) }, "login_required",
		},
	} {
		address, attempt := app.BeginSignIn(client.SignInOptions{})
		returned := browse(t, w, me, address)
		c.alter(&attempt, returned)
		_, err := app.FinishSignIn(t.Context(), attempt, returned)
		assert.Equal(t, c.code, refusalCode(err), name)
	}
}

func TestTheGoClientKeepsATokenThatItCouldNotRefresh(t *testing.T) {
	t.Parallel()
	app, err := client.NewApplication(client.ApplicationConfig{
		Issuer: "http://" + harness.FreeAddr(t), ClientID: "books", ClientSecret: "secret",
	})
	require.NoError(t, err)
	expired := &oauth2.Token{AccessToken: "a", RefreshToken: "r", Expiry: time.Now()}
	kept, err := app.Refresh(t.Context(), expired)
	require.ErrorContains(t, err, "connection refused")
	assert.Same(t, expired, kept)

	_, err = app.Refresh(t.Context(), nil)
	require.ErrorIs(t, err, client.ErrSessionEnded)
}

func TestTheGoClientFollowsTheFeedThroughAnOutageAndAnExpiredToken(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	stop := w.Start()
	w.President(buyer)
	app := goApplication(t, w, w.AddApplication("Sync", "--service"))
	cursor, err := app.LatestCursor(t.Context())
	require.NoError(t, err)
	var names []string
	for org, err := range app.Organizations(t.Context()) {
		require.NoError(t, err)
		names = append(names, org.Name)
	}
	assert.Equal(t, []string{"Maple Court HOA"}, names)

	stop()
	log, done, enough := &harness.Log{}, make(chan error), errors.New("enough")
	var seen []string
	go func() {
		done <- app.Follow(t.Context(), client.Feed{
			Cursor: cursor,
			Pause:  10 * time.Millisecond,
			Log:    slog.New(slog.NewTextHandler(log, nil)),
			Apply: func(_ context.Context, page client.EventPage) error {
				for _, event := range page.Items {
					if seen = append(seen, event.Type+" "+event.Data.Organization.Name); event.Data.Member != nil {
						return enough
					}
				}
				return nil
			},
		})
	}()
	harness.Await(t, "a retry", func() bool { return strings.Contains(log.String(), "retry_in") })
	w.Advance(2 * time.Hour)
	w.Start()
	w.Buy(person, "Birch Lane HOA")
	require.ErrorIs(t, <-done, enough)
	assert.Equal(t, []string{"organization.created Birch Lane HOA", "member.joined Birch Lane HOA"}, seen)

	w.Advance(91 * 24 * time.Hour)
	require.ErrorIs(t, app.Follow(t.Context(), client.Feed{Cursor: cursor}), client.ErrCursorExpired)
	w.Operate("client", "rotate", "Sync")
	assert.Equal(t, "invalid_client", refusalCode(app.Follow(t.Context(), client.Feed{})))
}

func TestTheGoClientFollowsTheFeedWhileReplicasDisagreeAboutAKey(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.President(buyer)
	registered, refusals := w.AddApplication("Sync", "--service"), atomic.Int64{}
	behind := httptest.NewServer(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		if strings.HasPrefix(r.URL.Path, "/api/service/") && refusals.Add(1) <= 3 {
			r.Header.Set("Authorization", "Bearer signed-by-a-key-that-is-unknown-here")
		}
		harness.Proxy(w.URL).ServeHTTP(rw, r)
	}))
	defer behind.Close()
	app, err := client.NewApplication(client.ApplicationConfig{
		Issuer: w.URL, URL: behind.URL, ClientID: registered.ID, ClientSecret: registered.Secret,
	})
	require.NoError(t, err)
	enough := errors.New("enough")
	require.ErrorIs(t, app.Follow(t.Context(), client.Feed{
		Pause: time.Millisecond,
		Log:   slog.New(slog.DiscardHandler),
		Apply: func(context.Context, client.EventPage) error { return enough },
	}), enough)
}

func TestTheGoClientsRoleRequestStaysComparableAndCanClearAnEndDate(t *testing.T) {
	t.Parallel()
	// Only a comparable type compiles as a map's key.
	for request, want := range map[client.RoleRequest]string{
		{Role: client.RoleTreasurer}:                         `{"role": "treasurer"}`,
		{EndsAt: new(nullable.NewNullNullable[time.Time]())}: `{"endsAt": null}`,
	} {
		body, err := json.Marshal(request)
		require.NoError(t, err)
		assert.JSONEq(t, want, string(body))
	}
}
