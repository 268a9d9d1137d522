package billing_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestAnEventNeedsASignupOrAChargeToBeOfInterest(t *testing.T) {
	for name, c := range map[string]struct {
		event billing.Event
		want  bool
	}{
		"a checkout":     {billing.Event{SignupRef: billing.SignupRef{CheckoutID: "cs_1"}}, true},
		"a subscription": {billing.Event{SignupRef: billing.SignupRef{SubscriptionID: "sub_1"}}, true},
		"a charge":       {billing.Event{ChargeID: "ch_1"}, true},
		"only hints":     {billing.Event{ID: "evt_1", CustomerID: "cus_1", NamesOurPrice: true}, false},
	} {
		assert.Equal(t, c.want, c.event.HasReference(), name)
	}
}
