//go:build chaos

package chaos

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

// storm owns the replicas, and everything that goes wrong.
type storm struct {
	*harness.World
	mail     *relay
	replicas [3]*harness.Process
	proxies  [3]atomic.Pointer[http.Handler]

	mu   sync.Mutex
	done map[string]int
}

// fault does harm for about as long as it is told to, and then undoes it.
type fault func(length time.Duration)

func newStorm(w *harness.World) *storm {
	s := &storm{World: w, mail: openRelay(w.T, w.Inbox.Addr()), done: map[string]int{}}
	w.Settings["SMTP_URL"] = "smtp://" + s.mail.Addr().String()
	for i := range s.replicas {
		s.start(i)
	}
	var turn atomic.Int64
	w.Route(http.HandlerFunc(func(rw http.ResponseWriter, r *http.Request) {
		(*s.proxies[int(turn.Add(1))%len(s.proxies)].Load()).ServeHTTP(rw, r)
	}))
	return s
}

var databaseIsOut = regexp.MustCompile(`to connect to|connect to PostgreSQL|read-only transaction|unexpected EOF`)

// start tries again, as a service manager would, since a replica that finds the database down exits.
func (s *storm) start(i int) {
	harness.Await(s.T, "a replica to start", func() bool {
		s.replicas[i] = s.Run("serve")
		running := s.replicas[i].Running()
		if reason := s.lastWords(i); !running {
			if !databaseIsOut.MatchString(reason) {
				s.T.Logf("a replica could not start: %s", reason)
			}
			time.Sleep(250 * time.Millisecond)
		}
		return running
	})
	s.proxies[i].Store(new(harness.Proxy(s.replicas[i].URL())))
}

func (s *storm) survived(i int) bool {
	return assert.True(s.T, s.replicas[i].Running(), "a replica died by itself: %s", s.lastWords(i))
}

func (s *storm) lastWords(i int) string {
	output := s.replicas[i].Output.String()
	if _, trace, panicked := strings.Cut(output, "panic: "); panicked {
		return trace
	}
	return output[strings.LastIndex(strings.TrimSpace(output), "\n")+1:]
}

func (s *storm) kill(i int) fault {
	return func(length time.Duration) {
		if s.survived(i) {
			s.replicas[i].Signal(syscall.SIGKILL).ExitCode()
		}
		time.Sleep(length / 2)
		s.start(i)
	}
}

func (s *storm) failOver(length time.Duration) {
	promote := harness.FailOver(s.T, database)
	time.Sleep(2 * length)
	promote()
}

func (s *storm) stripe(status int) fault {
	return func(length time.Duration) {
		s.StripeAPI.FailWith(status)
		time.Sleep(length)
		s.StripeAPI.FailWith(0)
	}
}

func (s *storm) webhooks(rules stripesim.Rules) fault {
	return func(length time.Duration) {
		assert.NoError(s.T, s.Stripe.SetRules(rules))
		time.Sleep(length)
		// Whatever was held back now goes, newest first.
		assert.NoError(s.T, s.Stripe.SetRules(stripesim.Rules{Reverse: rules.Reverse}))
	}
}

// blow runs each family of faults beside the others, each of its members in turn, until the returned function is called.
func (s *storm) blow(seed uint64, tenant *lockedTenant) (calm func()) {
	families := []struct {
		rest   time.Duration
		faults map[string]fault
	}{
		{
			2 * time.Second, map[string]fault{
				"kills of replica 1": s.kill(0),
				"kills of replica 2": s.kill(1),
				"kills of replica 3": s.kill(2),
			},
		},
		{
			15 * time.Second, map[string]fault{
				"PostgreSQL crashes": func(length time.Duration) {
					assert.NoError(s.T, database.Crash(s.T.Context(), length/2))
				},
				"failovers to a read-only standby": s.failOver,
			},
		},
		{10 * time.Second, map[string]fault{
			"locks on one tenant":            tenant.lock,
			"withdrawals of the signing key": func(time.Duration) { s.Run("keys", "withdraw").Wait() },
		}},
		{4 * time.Second, map[string]fault{
			"spells of a revoked Stripe key":  func(length time.Duration) { s.stripe(http.StatusUnauthorized)(3 * length) },
			"spells of Stripe 429":            s.stripe(http.StatusTooManyRequests),
			"spells of Stripe 500":            s.stripe(http.StatusInternalServerError),
			"spells of Stripe silent":         s.stripe(harness.Silence),
			"spells of Stripe's answers lost": s.stripe(harness.LostAnswer),
		}},
		{
			3 * time.Second, map[string]fault{
				"spells of SMTP gone":                   s.mail.fail(gone),
				"spells of SMTP cut before its receipt": s.mail.fail(cut),
			},
		},
		{time.Second, map[string]fault{
			"spells of webhooks dropped":           s.webhooks(stripesim.Rules{Drop: true}),
			"spells of webhooks repeated":          s.webhooks(stripesim.Rules{Repeat: true}),
			"spells of webhooks late and reversed": s.webhooks(stripesim.Rules{Hold: true, Reverse: true}),
		}},
	}
	var (
		wg   sync.WaitGroup
		over atomic.Bool
	)
	for i, family := range families {
		wg.Go(func() {
			random, names := rand.New(rand.NewPCG(seed, uint64(i+1))), slices.Sorted(maps.Keys(family.faults))
			around := func(d time.Duration) time.Duration { return d/2 + time.Duration(random.Int64N(int64(d))) }
			for !over.Load() {
				for _, n := range random.Perm(len(names)) {
					time.Sleep(around(family.rest))
					family.faults[names[n]](around(2 * time.Second))
					s.mu.Lock()
					s.done[names[n]]++
					s.mu.Unlock()
				}
			}
		})
	}
	return func() { over.Store(true); wg.Wait() }
}

func (s *storm) tally() string {
	var counts []string
	for _, name := range slices.Sorted(maps.Keys(s.done)) {
		counts = append(counts, fmt.Sprint(s.done[name], " ", name))
	}
	return strings.Join(counts, ", ")
}
