package operations_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

func TestOnlyTheWatchsAlertsAreRaisedAgainWhenClosedEarly(t *testing.T) {
	sub, signup := billing.Subscription{ID: "sub_1"}, billing.Signup{Email: "a@b.co"}
	for _, c := range []struct {
		alert   operations.Alert
		kind    operations.AlertKind
		reopens bool
	}{
		{operations.UnprovisionedAlert(signup), "paid_but_unprovisioned", true},
		{operations.ParkedWebhooksAlert(3), "webhook_parked", true},
		{operations.StripeAnswer{Kind: "portal_refused"}.Alert(), "portal_refused", true},
		{operations.UnusableAddressAlert(identity.User{}, "it is taken"), "unusable_address", false},
		{operations.UnknownSubscriptionAlert(sub, "it is unpaid"), "unknown_subscription", false},
		{operations.MissingAtStripeAlert(signup), "missing_at_stripe", false},
	} {
		assert.Equal(t, c.kind, c.alert.Kind)
		assert.Equal(t, c.reopens, c.alert.Reopens(), c.kind)
	}
}

func TestAlertsOfOneKindAndSubjectAreTheSameProblem(t *testing.T) {
	alert := operations.Alert{Kind: "dispute", Subject: "ch_1", Detail: "first"}
	assert.True(t, alert.Same(operations.Alert{Kind: "dispute", Subject: "ch_1", Detail: "second"}))
	assert.False(t, alert.Same(operations.Alert{Kind: "dispute", Subject: "ch_2"}))
	assert.False(t, alert.Same(operations.Alert{Kind: "refund", Subject: "ch_1"}))
}

func TestAnAlertQuotesStripesReason(t *testing.T) {
	answer := operations.StripeAnswer{Kind: "portal_refused", Request: "to open the portal", Reason: "no configuration"}
	assert.Equal(t, "Stripe refuses to open the portal: no configuration", answer.Alert().Detail)
}

func TestAnUnusableAddressIsShownWithItsInvisibleCharacters(t *testing.T) {
	alert := operations.UnusableAddressAlert(identity.User{Email: "a\u200b@b.co"}, "it is taken")
	assert.Contains(t, alert.Detail, `"a\u200b@b.co": it is taken.`)
}
