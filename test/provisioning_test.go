package test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/sandbox/stripesim"
	"github.com/hoa-ledgeriq/ledgeriq/test/harness"
	"github.com/hoa-ledgeriq/ledgeriq/test/testdb"
)

// crashOnce ends the database connection that first makes the given write, and so its whole transaction.
func crashOnce(w *harness.World, write string) {
	w.Exec(`
		CREATE SEQUENCE public.crashes;
		CREATE FUNCTION public.crash() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			IF nextval('public.crashes') = 1 THEN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); END IF;
			RETURN NULL;
		END $$;
		CREATE TRIGGER crash AFTER ` + write + ` EXECUTE FUNCTION public.crash()`)
}

func TestWorkersThatLoseTheDatabaseAsTheyStartTryAgain(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	// Each queue registers itself as its workers start.
	crashOnce(w, "INSERT ON river.river_queue")
	w.Start()
	harness.Await(t, "another try", func() bool {
		return strings.Contains(w.Log.String(), "the workers could not start")
	})
	w.Buy(buyer, "Maple Court HOA")
	assertTenants(t, w, 1)
}

func TestProvisioningFinishesOnceWhereverItIsCutOff(t *testing.T) {
	t.Parallel()
	for name, write := range map[string]string{
		"organisation":    "INSERT ON shared.organizations",
		"signup":          "UPDATE ON shared.signups",
		"provision job":   "INSERT ON river.river_job FOR EACH ROW WHEN (NEW.kind = 'provision')",
		"event's record":  "UPDATE ON shared.stripe_events",
		"schema":          "UPDATE OF schema_version ON shared.organizations",
		"user":            "INSERT ON shared.users",
		"membership":      "INSERT ON shared.user_organizations",
		"link":            "INSERT ON shared.invite_tokens",
		"mail":            "INSERT ON shared.email_log",
		"onboarding":      "INSERT ON shared.onboarding_progress",
		"becoming active": "UPDATE ON shared.organizations FOR EACH ROW WHEN (NEW.status = 'active')",
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			w, _ := paidInSilence(t)
			crashOnce(w, write)
			w.Webhook(w.Event("checkout.session.completed")).OK()

			require.Len(t, w.Mail(buyer), 1)
			assert.Equal(t, 1, w.Count("river.river_job WHERE attempt = 2"), "one job crashed, and ran again")
			assertTenants(t, w, 1)
			w.Activate(w.LinkToken(buyer)).OK()
		})
	}
}

func TestARepeatedProvisioningJobDoesNothing(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	w.Buy(buyer, "Maple Court HOA")
	w.Exec("UPDATE river.river_job SET state = 'available', finalized_at = NULL")
	assert.Len(t, w.Mail(buyer), 1)
	assertTenants(t, w, 1)
}

func TestTheOrganisationBecomesActiveLast(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	reached, release := w.StallProvisioning()
	id := w.Pay(buyer, "Maple Court HOA")
	reached()
	assert.Equal(t, "provisioning", w.Status(id).Text("status"))
	assert.Zero(t, w.Count("shared.email_log"))

	release()
	w.Settle()
	assert.Equal(t, "active", w.Status(id).Text("status"))
	assert.Equal(t, "active", harness.Query[string](w, "SELECT status FROM shared.organizations"))
}

func TestProvisioningWaitsOutAStripeOutage(t *testing.T) {
	t.Parallel()
	w, _ := paidInSilence(t)
	w.StripeAPI.FailWith(429)
	w.Webhook(w.Event("checkout.session.completed")).OK()
	harness.Await(t, "a failed attempt", func() bool { return w.Count("river.river_job WHERE errors IS NOT NULL") > 0 })
	assertTenants(t, w, 0)

	w.StripeAPI.FailWith(0)
	w.AwaitJobs()
	assertTenants(t, w, 1)
}

func TestThePlanSurvivesAPriceThatWeNoLongerKnow(t *testing.T) {
	t.Parallel()
	w := harness.Prepare(t, testdb.New(t))
	stop := w.Start()
	id := w.Checkout("professional", buyer, "Maple Court HOA")
	stop()
	w.Settings["STRIPE_PROFESSIONAL_PRICE_ID"] = "price_raised"
	w.Start()

	require.NoError(t, w.Stripe.Pay(id, buyer, stripesim.Card))
	w.Settle()
	assert.Equal(t, "professional", w.Activate(w.LinkToken(buyer)).OK().Text("currentOrg.plan"))
	assert.Contains(t, w.Log.String(), "unknown price")
}

func TestOneBuyersSimultaneousPurchasesShareOneAccount(t *testing.T) {
	t.Parallel()
	w := harness.New(t)
	for i := range 5 {
		w.Pay(buyer, fmt.Sprint("Association ", i))
	}
	w.Settle()
	assertTenants(t, w, 5)
	assert.Equal(t, 1, w.Count("shared.users"))
	assert.Len(t, w.Activate(w.LinkToken(buyer)).OK().Value("organizations"), 5)
}
