package test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/postgres"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
)

var (
	histories   = flag.Int("histories", harness.Knob("HISTORIES", 60), "how many subscription histories to generate")
	historySeed = flag.Uint64("history-seed", 1, "the seed of those histories")
)

const (
	largestBatch = 50
	// fewestBatches lets even a short run meet each kind of Stripe account.
	fewestBatches = 4
	rounds        = 8
	day           = 24 * time.Hour
)

// history is one association's life at Stripe: its first checkout, then any by which it came back.
type history struct {
	email     string
	checkouts []string
	me        *harness.Visitor
}

func (h *history) current() string { return h.checkouts[len(h.checkouts)-1] }

// simulation is a batch of histories that share a Stripe account, a clock and a bad network.
type simulation struct {
	*harness.World
	rng       *rand.Rand
	histories []*history
	// seen counts the events taken from Stripe; late holds those that have yet to arrive.
	seen int
	late []string
}

func pick[T any](rng *rand.Rand, choices ...T) T { return choices[rng.IntN(len(choices))] }

// The seed fixes what happens at Stripe and which events are lost. The order in which the rest are worked is up to the machine.
func TestAnyHistoryEndsInTheAccessAndPlanThatItImplies(t *testing.T) {
	t.Parallel()
	var outcomes sync.Map
	t.Cleanup(func() {
		for _, status := range []string{"no tenant", "active", "past_due", "read_only", "archived", "came back", "upgraded", "yearly", "by invoice", "scheduled"} {
			count, _ := outcomes.LoadOrStore(status, new(atomic.Int64))
			t.Logf("%s: %d", status, count.(*atomic.Int64).Load())
			if *histories >= 200 {
				assert.Positive(t, count.(*atomic.Int64).Load(), "no history ended as %s", status)
			}
		}
	})
	tally := func(outcome string) {
		count, _ := outcomes.LoadOrStore(outcome, new(atomic.Int64))
		count.(*atomic.Int64).Add(1)
	}

	size := max(1, min(largestBatch, *histories/fewestBatches))
	for batch := range (*histories + size - 1) / size {
		t.Run(fmt.Sprint("batch ", batch), func(t *testing.T) {
			t.Parallel()
			s := newSimulation(t, batch, size)
			for range rounds {
				for _, h := range s.histories {
					s.act(h)
				}
				require.NoError(t, s.Stripe.Advance(time.Duration(1+s.rng.IntN(15))*day+5*time.Hour))
				s.deliver()
			}
			s.Reconcile()
			s.check(t, tally)

			// Stragglers from long ago, and a second run, must change nothing.
			s.send(s.late)
			assert.Empty(t, s.Reconcile())
			s.check(t, func(string) {})
		})
	}
}

func newSimulation(t *testing.T, batch, size int) *simulation {
	s := &simulation{
		World: harness.New(t, "STRIPE_TRIAL_DAYS", []string{"0", "0", "10"}[batch%3], "SMTP_URL", "log://",
			"STRIPE_TRIAL_WITHOUT_CARD", "true", "STRIPE_INVOICE_DAYS", "20"),
	}
	s.rng = rand.New(rand.NewPCG(*historySeed, uint64(batch)))
	require.NoError(t, s.Stripe.SetRules(stripesim.Rules{
		Drop:         true,
		NewShapes:    batch%2 == 1,
		AfterRetries: []string{"past_due", "unpaid", "canceled", "past_due"}[batch%4],
	}))
	for i := range size {
		h := &history{email: fmt.Sprintf("buyer%d@example.com", i)}
		h.checkouts = []string{
			s.Checkout(pick(s.rng, "starter", "professional", "enterprise"), h.email, fmt.Sprint("Association ", i)),
		}
		s.pay(h)
		s.histories = append(s.histories, h)
	}
	return s
}

func (s *simulation) pay(h *history) {
	method := pick(s.rng, stripesim.Card, stripesim.Card, stripesim.Card, stripesim.Card, stripesim.BankDebit,
		stripesim.BouncingDebit, stripesim.DeclinedCard)
	if s.Settings["STRIPE_TRIAL_DAYS"] != "0" && s.rng.IntN(2) == 0 {
		method = stripesim.NoMethod
	}
	err := s.Stripe.PayWithCode(h.current(), h.email, method, pick(s.rng, "", "", "", "", "", "HALF", "FREE"))
	require.Equal(s.T, method == stripesim.DeclinedCard, err != nil, err)
}

// act does one thing that a customer, a bank or the dashboard might. Stripe refuses those that make no sense just then.
func (s *simulation) act(h *history) {
	id, rng := h.current(), rand.New(rand.NewPCG(s.rng.Uint64(), 0))
	method := pick(rng, stripesim.Card, stripesim.DeclinedCard, stripesim.DeclinedCard, stripesim.ConfirmedCard,
		stripesim.BankDebit, stripesim.BouncingDebit, stripesim.NoMethod)
	switch standing := s.Stripe.Standing(id); {
	case !standing.Earned && len(h.checkouts) == 1:
	case standing.Status == "canceled" && rng.IntN(2) == 0:
		s.comeBack(h, rng)
	case slices.Index(s.histories, h)%4 == 0 && rng.IntN(3) > 0 && s.signIn(h):
		s.useTheApp(h, rng)
	default:
		_ = pick(rng,
			func() error { return nil },
			func() error { return nil },
			func() error { return s.Stripe.SetMethod(id, method) },
			func() error { return s.Stripe.SetMethod(id, method) },
			func() error { return s.Stripe.Renew(id, method) },
			func() error { return pick(rng, s.Stripe.PayInvoice, s.Stripe.PayInvoice, s.Stripe.Forgive)(id) },
			func() error {
				return s.Stripe.ChangePrice(id,
					pick(rng, stripesim.PriceStarter, stripesim.PriceProfessional, stripesim.PriceEnterprise))
			},
			func() error { return s.Stripe.ScheduleCancel(id, rng.IntN(2) == 0) },
			func() error { return pick(rng, s.Stripe.Cancel, s.Stripe.Refund, s.Stripe.Dispute)(id) },
		)()
	}
}

// signIn reports false until the service has heard of the purchase.
func (s *simulation) signIn(h *history) bool {
	if h.me == nil {
		link := harness.Query[string](s.World,
			"SELECT coalesce(max(metadata->>'activationUrl'), '') FROM shared.email_log WHERE to_email = $1", h.email)
		if _, token, mailed := strings.Cut(link, "token="); mailed {
			h.me = new(s.As(s.Activate(token).OK()).From("2001:db8:" + fmt.Sprint(slices.Index(s.histories, h)) + "::1"))
		}
	}
	return h.me != nil
}

// useTheApp does one thing on the billing page, with a double click, or has an operator do one. Either may be refused.
func (s *simulation) useTheApp(h *history, rng *rand.Rand) {
	wanted := choice(pick(rng, "starter", "professional", "enterprise"), pick(rng, "month", "month", "month", "year"))
	collection := pick(rng, byInvoice, byInvoice, automatically)
	before := s.Stripe.Standing(h.current())
	org := h.me.Get(profile).Text("currentOrg.id")
	if before.DaysUntilDue > 0 && !before.UnpaidSince.IsZero() {
		s.Run("org", "mark-paid", org, h.me.Get(invoices).OK().Text("items.0.id")).ExitCode()
		return
	}
	if before.Status == "trialing" && rng.IntN(3) == 0 {
		s.Operate("org", "extend-trial", org, "--until", before.TrialEnd.AddDate(0, 0, 9).Format(time.DateOnly))
		return
	}
	change := func(int) harness.Reply { return h.me.Post(changePlan, wanted) }
	click := pick(rng, change, change, change, change,
		func(int) harness.Reply { return h.me.Delete(changePlan) },
		func(int) harness.Reply { return h.me.Patch(subscription, collection) },
		func(int) harness.Reply { return h.me.Patch(subscription, collection) })
	for _, reply := range harness.Race(2, click) {
		assert.Contains(s.T, []int{200, 204, 409}, reply.Status, reply.Body)
	}
	assert.LessOrEqual(s.T, s.Stripe.Standing(h.current()).Upgrades-before.Upgrades, 1, "%s was charged twice", h.email)
}

// checkArrangements compares all else that the billing page shows with Stripe's side.
func (s *simulation) checkArrangements(t *testing.T, h *history, tally func(string)) {
	standing := s.Stripe.Standing(h.current())
	if h.me == nil || !standing.Earned || standing.Status == "canceled" {
		return
	}
	billing := h.me.Get(subscription).OK()
	priceAt := func(plan, interval string) string {
		if billing.Text(plan) == "" {
			return ""
		}
		return "price_" + billing.Text(plan) + map[string]string{"year": stripesim.Yearly}[billing.Text(interval)]
	}
	assert.Equal(t, standing.EarnedPrice, priceAt("plan", "interval"), h.email)
	assert.Equal(t, standing.NextPrice, priceAt("scheduledChange.planId", "scheduledChange.interval"), h.email)
	assert.Equal(t, standing.NextPrice != "", standing.Scheduled, "%s has a spent schedule", h.email)
	assert.Equal(t, standing.DaysUntilDue > 0, billing.Text("collection") == "invoice", h.email)
	if standing.Price != standing.EarnedPrice {
		assert.Equal(t, standing.Price, priceAt("pendingUpgrade.planId", "pendingUpgrade.interval"), h.email)
	}
	for outcome, met := range map[string]bool{
		"upgraded": standing.Upgrades > 0, "yearly": billing.Text("interval") == "year",
		"by invoice": standing.DaysUntilDue > 0, "scheduled": standing.Scheduled,
	} {
		if met {
			tally(outcome)
		}
	}
}

// comeBack resubscribes through the API, which is possible only if the service has heard of the tenant and of its end.
func (s *simulation) comeBack(h *history, rng *rand.Rand) {
	if !s.signIn(h) {
		return
	}
	if reply := h.me.Post(resubscribe, JSON{"planId": pick(rng, "starter", "enterprise")}); reply.Status != 409 {
		h.checkouts = append(h.checkouts, path.Base(reply.OK().Text("url")))
		method := pick(rng, stripesim.Card, stripesim.Card, stripesim.BankDebit, stripesim.BouncingDebit)
		require.NoError(s.T, s.Stripe.Pay(h.current(), "", method))
	}
}

// deliver loses a third of the new events, delays some to a later round, repeats some, and sends the rest shuffled and at once.
func (s *simulation) deliver() {
	events := s.Stripe.Events()
	rng := rand.New(rand.NewPCG(s.rng.Uint64(), 0))
	var now, later []string
	for _, event := range events[s.seen:] {
		s.late = append(s.late, string(event.Body))
	}
	for _, body := range s.late {
		switch fate := rng.IntN(12); {
		case fate < 4:
		case fate < 7:
			later = append(later, body)
		case fate < 8:
			now = append(now, body, body)
		default:
			now = append(now, body)
		}
	}
	s.seen, s.late = len(events), later
	rng.Shuffle(len(now), func(i, j int) { now[i], now[j] = now[j], now[i] })
	s.send(now)
}

func (s *simulation) send(bodies []string) {
	for some := range slices.Chunk(bodies, 8) {
		harness.Race(len(some), func(i int) harness.Reply { return s.Webhook(some[i]).OK() })
	}
	s.AwaitJobs()
}

// implied is the contract's rule, written again from Stripe's side alone.
func (s *simulation) implied(h *history) (status, plan string) {
	status = "no tenant"
	for _, id := range h.checkouts {
		standing := s.Stripe.Standing(id)
		if !standing.Earned {
			continue
		}
		plan = strings.TrimSuffix(strings.TrimPrefix(standing.EarnedPrice, "price_"), stripesim.Yearly)
		status = map[string]string{
			"trialing": "active",
			"active":   "active",
			"past_due": "past_due",
			"unpaid":   "read_only",
			"paused":   "read_only",
			"canceled": "archived",
		}[standing.Status]
		if standing.HiddenDebt {
			status = "past_due"
		} else if standing.NothingDue && status == "past_due" {
			status = "active"
		}
		if standing.ResumeFailed || status == "past_due" && s.Stripe.Now().Sub(standing.UnpaidSince) >= 14*day {
			status = "read_only"
		}
	}
	return status, plan
}

func (s *simulation) check(t *testing.T, tally func(string)) {
	tenants := 0
	for _, h := range s.histories {
		status, plan := s.implied(h)
		tally(status)
		if len(h.checkouts) > 1 && status != "archived" {
			tally("came back")
		}
		if standing := s.Stripe.Standing(h.current()); !standing.Earned && s.Status(h.current()).
			Text("payment") == "failed" {
			assert.Equal(t, "canceled", standing.Status,
				"%s: a subscription that was never paid is still live", h.email)
		}
		if status == "no tenant" {
			assert.Zero(t, s.Count("shared.users WHERE email = $1", h.email), h.email)
			continue
		}
		tenants++
		s.checkArrangements(t, h, tally)
		got := s.access(h)
		assert.Equal(t, []string{status, plan}, got, "%s on %s: %+v", h.email, s.Stripe.Now(), s.Stripe.Standing(h.current()))
	}
	assertTenants(t, s.World, tenants)
}

// access applies the service's own rule to what it has stored. Signing every buyer in would spend the run on password hashes.
func (s *simulation) access(h *history) []string {
	if h.me != nil {
		reply := h.me.Get(subscription).OK()
		return []string{reply.Text("status"), reply.Text("plan")}
	}
	stores := postgres.NewStores(s.DB.Pool)
	user, err := stores.Users.Find(s.T.Context(), identity.ByEmail(domain.Email(h.email)))
	require.NoError(s.T, err, h.email)
	memberships, err := stores.Memberships.Of(s.T.Context(), user.ID)
	require.NoError(s.T, err)
	require.Len(s.T, memberships, 1)
	org := memberships[0].Org
	return []string{string(organization.AccessPolicy{Grace: 14 * day}.Status(org, s.Stripe.Now())), string(org.Plan)}
}
