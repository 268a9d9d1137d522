package test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/client"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const (
	feed      = "/api/service/events"
	directory = "/api/service/organizations"
)

// reader follows the feed as a backend would.
type reader struct {
	app    harness.Application
	cursor string
}

// drain returns the events since its last call.
func (r *reader) drain() (events []JSON) {
	for service := r.app.AsService(); ; {
		page := service.Get(feed + "?limit=3&cursor=" + r.cursor).OK()
		r.cursor = page.Text("nextCursor")
		items := page.Value("items").([]any)
		if len(items) == 0 {
			return events
		}
		for _, item := range items {
			events = append(events, item.(JSON))
		}
	}
}

func typesOf(events []JSON) (types []string) {
	for _, event := range events {
		types = append(types, event["type"].(string))
	}
	return types
}

func orgIn(event JSON) JSON { return event["data"].(JSON)["organization"].(JSON) }

func TestAServiceTokenOpensOnlyTheServiceAPIAndNoOtherTokenDoes(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--service")
	app.Call("token", "grant_type", "client_credentials", "scope", "service openid").OAuthError(400, "invalid_scope")
	granted := app.Call("token", "grant_type", "client_credentials", "scope", "service").OK()
	assert.Equal(t, []any{nil, nil}, []any{granted.Value("refresh_token"), granted.Value("id_token")})
	service, token, tokens := w.Holding(granted), granted.Text("access_token"), app.SignIn(me)

	eachOperation(func(method, path string, op *openapi3.Operation) {
		if strings.HasPrefix(path, "/api/service/") {
			assert.NotEqual(t, 401, service.Do(method, path, nil).Status)
			for _, other := range []harness.Visitor{me, w.Holding(tokens), me.WithToken(tokens.Text("id_token"))} {
				refusal := other.Do(method, path, nil)
				refusal.Problem(401, "unauthenticated")
				assert.Contains(t, refusal.Text("detail"), "service token")
			}
		} else if op.Security == nil {
			service.Do(method, path, nil).Want(401)
		}
	})
	guarded(t, client.GuardConfig{Issuer: w.URL}).WithToken(token).Get("/").Problem(401, "unauthenticated")

	state := app.Call("introspect", "token", token).OK()
	assert.Equal(t, []any{true, app.ID, "service"}, []any{state.Value("active"), state.Value("sub"), state.Value("scope")})
	w.AddApplication("Other", "--service").Call("revoke", "token", token).OK()
	service.Get(feed).OK()
	kept := app.AsService()
	app.Call("revoke", "token", token).OK()
	service.Get(feed).Problem(401, "unauthenticated")
	kept.Get(feed).OK()
	w.Advance(time.Hour)
	kept.Get(feed).Problem(401, "unauthenticated")
}

func TestANewBackendTakesACursorListsEveryTenantAndMissesNothing(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--service")
	w.Buy(person, "Birch Lane HOA")
	reached, release := w.StallProvisioning()
	w.Pay("third@example.com", "Cedar Row HOA")
	reached()

	service := app.AsService()
	follower := reader{app, service.Get(feed + "?cursor=latest").OK().Text("nextCursor")}
	assert.ElementsMatch(t, []string{"Maple Court HOA", "Birch Lane HOA"}, walk(service, directory+"?limit=1", "name"))
	unfinished := harness.Query[string](w, "SELECT id::text FROM shared.organizations WHERE provisioned_at IS NULL")
	service.Get(directory+"/"+unfinished).Problem(404, "organization_not_found")
	service.Get(directory+"/"+unfinished+"/members").Problem(404, "organization_not_found")
	service.Get(directory + "?cursor=eA").Invalid("cursor")

	release()
	w.Settle()
	org := directory + "/" + me.Patch(orgPath, JSON{"address": "1 Maple Court"}).OK().Text("id")
	events := follower.drain()
	assert.Equal(t, []string{"organization.created", "member.joined", "organization.updated"}, typesOf(events))
	assert.Equal(t, service.Get(org).OK().Value(""), any(orgIn(events[2])))

	w.Member(me, "owner@example.com", "homeowner")
	list := service.Get(org + "/members").OK()
	assert.Equal(t, []string{buyer, "owner@example.com"}, list.Each("items", "email"))
	assert.Equal(t, []string{"president", "homeowner"}, list.Each("items", "role"))
}

func TestTheFeedHasNoGapWhenTransactionsCommitOutOfOrder(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--service")
	neighbour, follower := w.As(w.President(person)), reader{app: app}
	follower.drain()

	// The first change writes its event, and then waits for this lock before it can commit.
	tx, err := w.DB.Pool.Begin(t.Context())
	require.NoError(t, err)
	defer func() { _ = tx.Rollback(context.Background()) }()
	_, err = tx.Exec(t.Context(), "SELECT FROM shared.onboarding_progress WHERE organization_id = $1 FOR UPDATE",
		me.Get(orgPath).Text("id"))
	require.NoError(t, err)
	var slow sync.WaitGroup
	slow.Go(func() { assert.Equal(t, 200, me.Patch(orgPath, JSON{"name": "Slow"}).Status) })
	harness.Await(t, "the first change to wait", func() bool {
		return w.Count("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") > 0
	})
	neighbour.Patch(orgPath, JSON{"name": "Quick"}).OK()
	first := follower.drain()
	require.NoError(t, tx.Rollback(t.Context()))
	slow.Wait()

	all := slices.Concat(first, follower.drain())
	require.Len(t, first, 1, "an open transaction holds nobody up")
	require.Len(t, all, 2)
	assert.Equal(t, []any{"Quick", "Slow"}, []any{orgIn(all[0])["name"], orgIn(all[1])["name"]})
	assert.Contains(t, harness.Query[string](w, "SELECT body FROM shared.events ORDER BY written DESC LIMIT 1"), "Quick")
}

func TestReadersWhoRaceWritersAllSeeEveryEventInOneOrder(t *testing.T) {
	t.Parallel()
	const writers, changes = 4, 15
	w := harness.New(t)
	app := w.AddApplication("Books", "--service")
	var presidents []harness.Visitor
	for i := range writers {
		presidents = append(presidents, w.As(w.President(fmt.Sprintf("buyer%d@example.com", i))))
	}
	start := app.AsService().Get(feed + "?cursor=latest").Text("nextCursor")

	var work sync.WaitGroup
	for _, me := range presidents {
		work.Go(func() {
			for n := range changes {
				assert.Equal(t, 200, me.Patch(orgPath, JSON{"name": fmt.Sprint("Name ", n)}).Status)
			}
		})
	}
	seen := make([][]JSON, 3)
	for i := range seen {
		work.Go(func() {
			follower := reader{app, start}
			harness.Await(t, "every event", func() bool {
				seen[i] = append(seen[i], follower.drain()...)
				return len(seen[i]) >= writers*changes
			})
		})
	}
	work.Wait()

	later := (&reader{app, start}).drain()
	assert.Equal(t, [][]JSON{later, later, later}, seen)
	counts := map[any]int{}
	for _, event := range later {
		org := orgIn(event)
		assert.Equal(t, fmt.Sprint("Name ", counts[org["id"]]), org["name"])
		counts[org["id"]]++
	}
}

func TestTheFeedKeepsNinetyDaysAndRefusesACursorThatWouldSkip(t *testing.T) {
	t.Parallel()
	const day = 24 * time.Hour
	w, me, app := withApplication(t, "--service")
	read := func(cursor string) harness.Reply { return app.AsService().Get(feed + "?limit=1&cursor=" + cursor) }
	polling, away := reader{app: app}, reader{app: app}
	polling.drain()
	away.drain()
	me.Patch(orgPath, JSON{"name": "Renamed"}).OK()
	w.Advance(7 * day)
	assert.Equal(t, []string{"organization.updated"}, typesOf(polling.drain()))

	w.Advance(82 * day)
	halfway := read("").OK().Text("nextCursor")
	read(away.cursor).OK()
	assert.Empty(t, polling.drain())
	w.Advance(2 * day)
	read(away.cursor).Problem(410, "cursor_expired")

	w.Buy(person, "Birch Lane HOA")
	w.Exec("INSERT INTO river.river_job (kind, args, max_attempts, queue) " +
		"SELECT kind, args, 1, queue FROM river.river_job WHERE kind = 'cleanup' LIMIT 1")
	harness.Await(t, "the clean-up", func() bool { return w.Count("shared.events") == 2 })
	read(halfway).Problem(410, "cursor_expired")
	recent := polling.drain()
	assert.Equal(t, []string{"organization.created", "member.joined"}, typesOf(recent))
	assert.Equal(t, recent, (&reader{app: app}).drain())
	read("x").Invalid("cursor")
}

func TestTheFeedOutlivesAPurgeAndHoldsNoChangeThatWasRefused(t *testing.T) {
	t.Parallel()
	w, me, app := withApplication(t, "--service")
	follower := reader{app: app}
	follower.drain()
	me.Patch(orgPath, JSON{"name": "Renamed", "timeZone": "Nowhere"}).Invalid("timeZone")
	me.Post("/api/org/close", nil).Want(204)
	w.Settle()
	w.Operate("org", "purge", "Maple Court HOA", "--confirm", "Maple Court HOA")
	assert.Equal(t, []string{"organization.status_changed", "organization.purged"}, typesOf(follower.drain()))
	assert.Empty(t, walk(app.AsService(), directory+"?", "id"))
}
