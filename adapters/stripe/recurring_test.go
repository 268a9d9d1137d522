package stripe

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func item(cents int, interval, more string) string {
	return fmt.Sprintf(`{"quantity": 1, "price": {"id": "price_1", "currency": "usd", "unit_amount": %d, "recurring": {%s}}%s}`,
		cents, interval, more)
}

// The sandbox has only lasting percentages, so the other shapes are written out as stripe-go describes them.
func TestWhatASubscriptionBillsAgainAndAgain(t *testing.T) {
	const month, year = `"interval": "month", "interval_count": 1`, `"interval": "year", "interval_count": 1`
	const tenth, fiveOff = `{"id": "di_1", "coupon": {"percent_off": 10, "duration": "repeating"}}`,
		`{"id": "di_2", "coupon": {"amount_off": 500, "duration": "forever"}}`
	plain := item(2900, month, "")
	for name, c := range map[string]struct {
		items, fields string
		// expanded replaces the two for a request that expands the discounts.
		expanded [2]string
		want     billing.Recurring
	}{
		"a year":    {items: item(29000, year, ""), want: billing.Recurring{PeriodCents: 29000, PeriodsAYear: 1}},
		"a quarter": {items: item(8000, `"interval": "month", "interval_count": 3`, ""), want: billing.Recurring{PeriodCents: 8000, PeriodsAYear: 4}},
		"an add-on": {items: plain + "," + item(500, month, `, "quantity": 3`), want: billing.Recurring{PeriodCents: 4400, PeriodsAYear: 12}},
		"in euros":  {items: strings.Replace(plain, "usd", "eur", 1), want: billing.Recurring{PeriodsAYear: 12}},
		"an amount off": {
			items: plain, fields: `, "discounts": ["di_2"], "discount": ` + fiveOff,
			want: billing.Recurring{PeriodCents: 2400, PeriodsAYear: 12, HasDiscount: true},
		},
		"a coupon for one invoice": {
			items: plain, fields: `, "discount": {"id": "di_3", "coupon": {"percent_off": 100, "duration": "once"}}`,
			want: billing.Recurring{PeriodCents: 2900, PeriodsAYear: 12, HasDiscount: true},
		},
		"two discounts, in their order": {
			items: plain, fields: `, "discounts": ["di_2", "di_1"]`,
			expanded: [2]string{plain, `, "discounts": [` + fiveOff + "," + tenth + "]"},
			want:     billing.Recurring{PeriodCents: 2160, PeriodsAYear: 12, HasDiscount: true},
		},
		"an item's discount": {
			items:    item(2900, month, `, "discounts": ["di_1"]`),
			expanded: [2]string{item(2900, month, `, "discounts": [`+tenth+"]")},
			want:     billing.Recurring{PeriodCents: 2610, PeriodsAYear: 12},
		},
		"discounts that Stripe will not expand": {
			items: plain, fields: `, "discounts": ["di_2", "di_1"]`,
			want: billing.Recurring{PeriodCents: 2900, PeriodsAYear: 12, HasDiscount: true},
		},
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			items, fields := c.items, c.fields
			if strings.Contains(r.URL.RawQuery, "discounts") {
				if items, fields = c.expanded[0], c.expanded[1]; items == "" {
					http.Error(w, `{"error": {"type": "invalid_request_error"}}`, http.StatusBadRequest)
					return
				}
			}
			_, _ = fmt.Fprintf(w, `{"id": "sub_1", "status": "trialing", "items": {"data": [%s]}%s}`, items, fields)
		}))
		sub, err := New(Config{SecretKey: "sk_test_x", BaseURL: server.URL}).Subscription(t.Context(), "sub_1")
		server.Close()
		require.NoError(t, err, name)
		assert.Equal(t, c.want, sub.Recurring, name)
	}
}
