//go:build chaos

// Package chaos holds the promise to account: many checkouts on three real replicas, while everything around them fails.
package chaos

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/client"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/localdb"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

const (
	shoppers = 8
	// recovery only bounds a failing run. It allows for a rescued job, and for two runs of the reconciler.
	recovery = 6 * time.Minute
)

var database *localdb.Server

func TestMain(m *testing.M) {
	os.Exit(harness.MainOnOwnServer(m, localdb.Config{Disposable: true}, &database))
}

// The seed decides what each buyer does, and each fault's order and length. How they interleave is the machine's doing.
func TestWhoeverPaysGetsExactlyOneWorkingTenant(t *testing.T) {
	seed, count := uint64(harness.Knob("CHAOS_SEED", 1)), harness.Knob("CHAOS_CHECKOUTS", 1000)
	w := harness.Prepare(t, testdb.New(t), "RECONCILE_MINUTES", "1", "STRIPE_INVOICE_DAYS", "30")
	storm := newStorm(w)
	buyers := drawBuyers(seed, count)

	boards, tenant, feed := seatBoards(w, count), newLockedTenant(w), w.FollowFeed(w.URL)

	calm := storm.blow(seed, tenant)
	var changing sync.WaitGroup
	inTurn(buyers, func(b *buyer) {
		if b.number%checkoutsPerRound == 0 {
			for _, board := range boards[b.number/checkoutsPerRound*boardsPerRound:][:boardsPerRound] {
				changing.Go(func() { board.changeEverything(w) })
			}
		}
		// Spread out, so that even a short run meets every kind of fault.
		time.Sleep(max(400*time.Millisecond, 30*time.Second*shoppers/time.Duration(count)))
		b.shop(w)
	})
	changing.Wait()
	calm()
	t.Logf("seed %d: %d checkouts met %s", seed, count, storm.tally())

	payers, bounced, calmed := len(boards)+1, 0, time.Now()
	for _, b := range buyers {
		require.Equal(t, b.pays(), b.checkout != "" && w.Stripe.Standing(b.checkout).Earned,
			"Stripe's view of %s", b.email)
		if b.pays() {
			payers++
		}
		if b.pays() && b.bounces {
			bounced++
		}
	}
	// From here the replicas are on their own: the test neither reconciles nor retries for them.
	for time.Since(calmed) < recovery && !recovered(w, payers, bounced) {
		time.Sleep(time.Second)
	}
	t.Logf("%d paid, %d of them with no mailbox; the replicas took %.0f s to catch up", payers, bounced,
		time.Since(calmed).Seconds())

	for i := range storm.replicas {
		require.True(t, storm.survived(i))
	}
	assert.Zero(t, w.Count(unfinishedJobs))
	assert.Equal(t, slices.Repeat([]string{"activation_undelivered"}, bounced), alerts(w))
	for _, rows := range []string{
		"shared.organizations",
		"shared.organizations WHERE status = 'active' AND to_regnamespace(schema_name) IS NOT NULL",
		"pg_namespace WHERE nspname LIKE 'tenant%'",
		"shared.users",
		"shared.user_organizations",
		"shared.onboarding_progress",
		"shared.audit_log WHERE action = 'organization.created'",
		"shared.email_log WHERE template = 'activation'",
	} {
		assert.Equal(t, payers, w.Count(rows), rows)
	}
	assert.Equal(t,
		1, w.Count(`(SELECT DISTINCT count(c.oid) FROM pg_namespace n LEFT JOIN pg_class c ON c.relnamespace = n.oid
		WHERE nspname LIKE 'tenant%' GROUP BY n.oid) sizes`), "every schema is as complete as every other")
	inTurn(buyers, func(b *buyer) { b.check(w) })
	for _, b := range boards {
		b.check(w)
	}
	tenant.check()
	checkFeed(w, feed.CatchUp())
	assert.Empty(t, internalErrors(w.Log.String()), "a fault outside the service is never answered with 500")
}

// checkFeed replays the events, which must end at the stored state of every association.
func checkFeed(w *harness.World, events []client.Event) {
	replayed, created := map[string]string{}, 0
	for _, event := range events {
		org := event.Data.Organization
		replayed[org.ID.String()] = fmt.Sprint(org.Name, " ", org.Plan, " ", org.Status)
		if event.Type == "organization.created" {
			created++
		}
	}
	stored := harness.Query[map[string]string](w,
		"SELECT json_object_agg(id, concat_ws(' ', name, plan_level, status)) FROM shared.organizations")
	assert.Equal(w.T, stored, replayed)
	assert.Len(w.T, stored, created)
	w.T.Logf("the feed's reader got all %d events", len(events))
}

func internalErrors(log string) (first []string) {
	for line := range strings.Lines(log) {
		if strings.Contains(line, `"status":500`) && len(first) < 10 {
			first = append(first, line)
		}
	}
	return first
}

const unfinishedJobs = "river.river_job WHERE state NOT IN ('completed', 'cancelled') AND kind <> 'reconcile'"

// alerts lists the kinds of those that are open, but for mail that arrived and was never acknowledged. The service
// rightly cannot tell that from mail that was lost.
func alerts(w *harness.World) []string {
	return harness.Query[[]string](w, `SELECT coalesce(array_agg(kind), '{}') FROM shared.billing_alerts
		WHERE closed_at IS NULL AND detail NOT LIKE '%(unconfirmed: %'`)
}

func recovered(w *harness.World, payers, bounced int) bool {
	return w.Count("shared.organizations WHERE provisioned_at IS NOT NULL") >= payers && w.Count(unfinishedJobs) == 0 &&
		w.Delivered() && len(alerts(w)) == bounced
}

func inTurn(buyers []*buyer, do func(*buyer)) {
	var wg sync.WaitGroup
	for first := range shoppers {
		wg.Go(func() {
			for i := first; i < len(buyers); i += shoppers {
				do(buyers[i])
			}
		})
	}
	wg.Wait()
}

func address(n int) string { return fmt.Sprintf("10.0.%d.%d", n/256%256, n%256) }
