//go:build bench

package bench

import (
	"crypto/rand"
	"fmt"
	"path"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

const samplesPerRound = 20

func BenchmarkProvisioning(b *testing.B) {
	f := newFleet(b, sessions/peoplePerTenant)
	b.Run("one", func(*testing.B) {
		m := alternate(func() float64 { return f.timeToActive(95) }, func() float64 {
			return 1000 / f.bareDDL(1, samplesPerRound)
		})
		report("Webhook to `active`, p95, to the bare DDL", m[0]/m[1], atMost(10, "×"), "%.1f ms and %.1f ms", m[0], m[1])
	})

	b.Run("burst", func(*testing.B) {
		burst := harness.Knob("BENCH_BURST", 500)
		m := alternateTimes(min(rounds, 3), func() float64 { return f.burst(burst) },
			func() float64 { return f.bareDDL(runtime.NumCPU(), burst/5) })
		report(fmt.Sprintf("A burst of %d checkouts, to the bare DDL on every processor", burst), 100*m[0]/m[1],
			atLeast(60, "%"), "%.1f/s and %.1f/s", m[0], m[1])
	})
}

// bareDDL makes schemas from the tenant migrations, each in one round trip and one transaction, and returns how many a second.
func (f *fleet) bareDDL(connections, count int) float64 {
	ddl := harness.Query[string](f.World,
		"SELECT string_agg(sql, E';\\n' ORDER BY version) FROM shared.tenant_migrations")
	build := func(int, int) error {
		schema := "bare_" + strings.ToLower(rand.Text())
		_, err := f.DB.Pool.Exec(f.T.Context(),
			fmt.Sprintf("BEGIN; CREATE SCHEMA %s; SET LOCAL search_path = %[1]s; %s; COMMIT", schema, ddl))
		return err
	}
	// Both an old connection and a cold one are slow, which would flatter us.
	f.DB.Pool.Reset()
	inParallel(f.T, connections, connections, build)
	started := time.Now()
	inParallel(f.T, connections, count, build)
	return float64(count) / time.Since(started).Seconds()
}

// pay opens and pays checkouts, and returns every webhook that Stripe has for them, signed and ready to send.
func (f *fleet) pay(count int) (webhooks [][]byte) {
	before := len(f.Stripe.Events())
	for range count {
		f.buyers++
		email := fmt.Sprintf("buyer%d@example.com", f.buyers)
		order := harness.JSON{"planId": "starter", "email": email, "businessName": "Maple Court HOA"}
		reply := f.Visitor().From(fmt.Sprintf("10.9.%d.%d", f.buyers/256, f.buyers%256)).
			Post("/api/billing/create-checkout-session", order)
		require.NoError(f.T, f.Stripe.Pay(path.Base(reply.OK().Text("url")), email, stripesim.Card))
	}
	for _, event := range f.Stripe.Events()[before:] {
		signature := stripesim.Signature(f.Stripe.WebhookSecret(), event.Body, time.Now())
		webhooks = append(webhooks,
			request(0, "POST /api/webhooks/stripe", string(event.Body), "Stripe-Signature: "+signature))
	}
	return webhooks
}

// deliver returns the time from the first webhook until the last tenant is seen to be active.
func (f *fleet) deliver(count, senders int, poll time.Duration) time.Duration {
	webhooks, clients := f.pay(count), make([]*client, senders)
	for i := range clients {
		clients[i] = dial(f.T, f.server)
		defer clients[i].Close()
	}
	emails := make([]string, count)
	for i := range emails {
		emails[i] = fmt.Sprintf("buyer%d@example.com", f.buyers-i)
	}
	defer f.AwaitJobs()

	started := time.Now()
	inParallel(f.T, senders, len(webhooks), func(sender, i int) error {
		_, err := clients[sender].expect(webhooks[i], "")
		return err
	})
	const active = `shared.users u JOIN shared.user_organizations m ON m.user_id = u.id JOIN shared.organizations o ON o.id = m.organization_id
		WHERE u.email = ANY ($1) AND o.status = 'active'`
	for ; f.Count(active, emails) < count; time.Sleep(poll) {
		require.Less(f.T, time.Since(started), 5*time.Minute, "gave up waiting for the tenants")
	}
	return time.Since(started)
}

// timeToActive buys one tenant at a time, and returns a percentile in milliseconds.
func (f *fleet) timeToActive(p int) float64 {
	times := make([]time.Duration, samplesPerRound)
	for i := range times {
		times[i] = f.deliver(1, 1, 2*time.Millisecond)
	}
	return milliseconds(percentile(times, p))
}

func (f *fleet) burst(count int) float64 {
	return float64(count) / f.deliver(count, 8, 100*time.Millisecond).Seconds()
}
