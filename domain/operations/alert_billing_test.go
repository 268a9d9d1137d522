package operations_test

import (
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

const mapleID = "00000000-0000-0000-0000-000000000007"

var maple = organization.Organization{
	Summary: organization.Summary{ID: uuid.MustParse(mapleID), Name: "Maple Court", SubscriptionID: "sub_1"},
}

// raised gives each alert's kind and subject, which are stored and identify it.
func raised(alerts []operations.Alert) string {
	var list []string
	for _, alert := range alerts {
		list = append(list, string(alert.Kind)+" "+alert.Subject)
	}
	return strings.Join(list, "; ")
}

func TestWhatIsOddAboutASubscriptionIsRaised(t *testing.T) {
	type sub = billing.Subscription
	for name, c := range map[string]struct {
		change func(*sub)
		want   string
	}{
		"nothing":        {func(*sub) {}, ""},
		"unknown price":  {func(s *sub) { s.Plan = "" }, "unknown_price sub_1"},
		"unknown status": {func(s *sub) { s.Status = "frozen" }, "unknown_status sub_1 frozen"},
		"several plans":  {func(s *sub) { s.SeveralPlans = true }, "several_plans sub_1"},
		"not issued":     {func(s *sub) { s.LatestInvoice.State = "unissued" }, "invoice_not_issued in_3"},
		"written off":    {func(s *sub) { s.LatestInvoice.State = "abandoned" }, "invoice_abandoned in_3"},
		"voided by a pause": {
			func(s *sub) { s.CollectionPaused, s.LatestInvoice.State = true, "abandoned" }, "collection_paused sub_1",
		},
		"left open, unless being paid": {
			func(s *sub) { s.LeftOpen = []billing.Invoice{{ID: "in_1"}, {ID: "in_2", State: "processing"}} },
			"invoice_left_open in_1",
		},
		"odd, but over":    {func(s *sub) { s.Status, s.Plan, s.SeveralPlans = "canceled", "", true }, ""},
		"paid, then ended": {func(s *sub) { s.Status, s.EndedAt = "canceled", time.Unix(300, 0) }, ""},
		"ended, then paid": {
			func(s *sub) { s.Status, s.EndedAt = "canceled", time.Unix(100, 0) }, "paid_after_end in_3",
		},
	} {
		fetched := sub{ID: "sub_1", Status: "active", Plan: "starter"}
		fetched.LatestInvoice = billing.Invoice{ID: "in_3", State: "collected", PaidAt: time.Unix(200, 0)}
		c.change(&fetched)
		_, alerts := operations.SubscriptionAlerts(maple, fetched, []sub{fetched})
		assert.Equal(t, c.want, raised(alerts), name)
	}
}

func TestTwoLiveSubscriptionsAreRaised(t *testing.T) {
	first := billing.Subscription{ID: "sub_1", Status: "active", Plan: "starter"}
	for status, want := range map[billing.SubscriptionStatus]string{
		"past_due": "double_subscription sub_1",
		"canceled": "",
	} {
		stored := []billing.Subscription{first, {ID: "sub_2", Status: status}}
		scopes, alerts := operations.SubscriptionAlerts(maple, first, stored)
		assert.Equal(t, want, raised(alerts), status)
		assert.Equal(t, []operations.AlertScope{"subscription sub_1", "organization " + mapleID}, scopes)
	}
}

func TestADuplicateCanBeClosedOnceItsSubscriptionEnds(t *testing.T) {
	ended := billing.Subscription{ID: "sub_1", Status: "canceled"}
	scopes, _ := operations.SubscriptionAlerts(maple, ended, []billing.Subscription{ended})
	assert.Contains(t, scopes, operations.AlertScope("duplicate "+mapleID))
}

func TestASecondAssociationOfTheSameNameIsALikelyDuplicate(t *testing.T) {
	for name, want := range map[domain.Name]string{
		"Maple Court":   "likely_duplicate " + mapleID,
		"maple-court.":  "likely_duplicate " + mapleID,
		"Maple Court 2": "",
	} {
		earlier := []organization.Membership{{Org: organization.Summary{Name: name}}}
		assert.Equal(t, want, raised(operations.DuplicateAlerts(maple, earlier)), name)
	}
}

func TestDisputesAndRefundsWaitForAnOperator(t *testing.T) {
	assert.Empty(t, operations.ChargeAlerts(maple, billing.Charge{ID: "ch_1"}))

	alerts := operations.ChargeAlerts(maple, billing.Charge{ID: "ch_1", Disputed: true, RefundedCents: 1205})
	require.Equal(t, "dispute ch_1; refund ch_1 1205", raised(alerts))
	assert.Equal(t, operations.ScopeNone, alerts[0].Scope)
	assert.Equal(t, operations.ScopeNone, alerts[1].Scope)
	assert.Equal(t,
		"$12.05 of payment ch_1 has been refunded to “Maple Court”. A refund does not cancel the subscription.",
		alerts[1].Detail)
}
