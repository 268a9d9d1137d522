package stripe

import (
	"cmp"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

// fetchOverdue reads a past-due subscription with these invoices, newest first. The sandbox does not reach all their states.
func fetchOverdue(t *testing.T, invoices ...string) billing.Subscription {
	t.Helper()
	mux := http.NewServeMux()
	mux.HandleFunc("GET /v1/subscriptions/sub_1", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintf(w, `{"id": "sub_1", "status": "past_due", "latest_invoice": %s}`, invoices[0])
	})
	mux.HandleFunc("GET /v1/invoices", func(w http.ResponseWriter, _ *http.Request) {
		_, _ = fmt.Fprintf(w, `{"object": "list", "has_more": false, "data": [%s]}`, strings.Join(invoices, ","))
	})
	server := httptest.NewServer(mux)
	defer server.Close()
	sub, err := New(Config{SecretKey: "sk_test_x", BaseURL: server.URL}).Subscription(t.Context(), "sub_1")
	require.NoError(t, err)
	return sub
}

func TestWhatHasComeOfAnInvoice(t *testing.T) {
	for fields, want := range map[string]billing.InvoiceState{
		`"status": "paid", "amount_paid": 2900`:                        billing.InvoiceCollected,
		`"status": "paid", "amount_paid": 0, "paid_out_of_band": true`: billing.InvoiceCollected,
		`"status": "paid", "amount_paid": 0`:                           "",
		`"status": "void"`:                                             billing.InvoiceAbandoned,
		`"status": "uncollectible", "attempt_count": 4`:                billing.InvoiceAbandoned,
		`"status": "draft"`:                                            "",
		`"status": "draft", "last_finalization_error": {"code": "customer_tax_location_invalid"}`: billing.InvoiceUnissued,
		`"status": "open"`: "",
		`"status": "open", "attempt_count": 1, "payment_intent": {"status": "processing"}`:                billing.InvoiceProcessing,
		`"status": "open", "attempt_count": 1, "payment_intent": {"status": "requires_action"}`:           billing.InvoiceNeedsAction,
		`"status": "open", "attempt_count": 1, "payment_intent": {"status": "requires_payment_method"}`:   billing.InvoiceDeclined,
		`"status": "open", "attempt_count": 1, "payment_intent": null, "next_payment_attempt": 180000000`: billing.InvoiceDeclined,
	} {
		assert.Equal(t, want, fetchOverdue(t, `{"id": "in_1", `+fields+`}`).LatestInvoice.State, fields)
	}
}

func TestGraceRunsFromTheOldestDebtSinceTheLastPayment(t *testing.T) {
	fields := map[string]string{
		"paid":    `"status": "paid", "amount_paid": 2900`,
		"nothing": `"status": "paid", "amount_paid": 0`,
	}
	// Invoices are newest first, and the answer counts from the newest.
	for kinds, want := range map[string]int{
		"open paid":               0,
		"open open paid":          1,
		"open uncollectible paid": 0,
		"open void paid":          0,
		"draft open paid":         1,
		"open paid uncollectible": 0,
		"open void open":          2,
		"open nothing open paid":  2,
	} {
		finalized := func(age int) time.Time { return time.Date(2026, time.Month(12-age), 9, 0, 0, 0, 0, time.UTC) }
		var invoices []string
		for age, kind := range strings.Fields(kinds) {
			invoices = append(invoices,
				fmt.Sprintf(`{"id": "in_%d", %s, "created": 1, "status_transitions": {"finalized_at": %d}}`,
					age, cmp.Or(fields[kind], `"status": "`+kind+`"`), finalized(age).Unix()))
		}
		assert.Equal(t, finalized(want), fetchOverdue(t, invoices...).WithDebt(finalized(0)).PastDueSince.UTC(), kinds)
	}
}
