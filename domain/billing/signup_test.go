package billing_test

import (
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

func TestAPaymentUnderWayOutranksANewerAttemptToResubscribe(t *testing.T) {
	newest := billing.Signup{CheckoutID: "newest", Payment: billing.PaymentOpen}
	paying := billing.Signup{CheckoutID: "paying", Payment: billing.PaymentProcessing}
	assert.Equal(t, paying, billing.Renewals{newest, paying}.Current())
	assert.Equal(t, newest, billing.Renewals{newest, {Payment: billing.PaymentFailed}}.Current())
	assert.Zero(t, billing.Renewals{}.Current())
}

func TestOnlyOpenRenewalsCanStillBePaidAtCheckout(t *testing.T) {
	renewals := billing.Renewals{{Payment: "processing"}, {Payment: "open"}, {Payment: "expired"}}
	assert.Equal(t, billing.Renewals{{Payment: "open"}}, renewals.Open())
	assert.Equal(t, billing.PaymentProcessing, renewals[0].Payment, "the list itself is unchanged")
}

func TestASignupIsUndecidedUntilItsPaymentSettlesOrFails(t *testing.T) {
	for payment, want := range map[billing.Payment]bool{
		"open": true, "processing": true, "failed": false, "expired": false, "settled": false,
	} {
		assert.Equal(t, want, billing.Signup{Payment: payment}.Undecided(), payment)
	}
}

func TestCopiedMetadataDoesNotGiveASignupASecondSubscription(t *testing.T) {
	assert.True(t, billing.Signup{SubscriptionID: "sub_1"}.MayOwn("sub_1"))
	assert.True(t, billing.Signup{Payment: "open"}.MayOwn("sub_1"))
	assert.False(t, billing.Signup{SubscriptionID: "sub_1"}.MayOwn("sub_2"))
	assert.False(t, billing.Signup{Payment: "expired"}.MayOwn("sub_1"))
}

func TestAnAdoptedSubscriptionIsASettledRenewal(t *testing.T) {
	sub := billing.Subscription{ID: "sub_1", Plan: "starter"}
	signup := billing.AdoptedSignup(sub, uuid.New(), "Maple", time.Time{})
	assert.Equal(t, "adopted:sub_1", signup.CheckoutID)
	assert.Equal(t, billing.PaymentSettled, signup.Payment)
	assert.Equal(t, billing.PlanStarter, signup.Plan)
	assert.True(t, signup.Adopted())
	assert.True(t, signup.Renews())
	assert.False(t, signup.HasOrganization())
	assert.False(t, billing.Signup{CheckoutID: "cs_1"}.Adopted())
}

func TestASignupIsDescribedByItsNameAndCorrectedAddress(t *testing.T) {
	signup := billing.Signup{ID: uuid.MustParse("00000000-0000-0000-0000-000000000007")}
	assert.Equal(t, "“My association” (signup 00000000-0000-0000-0000-000000000007, by an unknown buyer)",
		signup.Describe())
	signup.BusinessName, signup.Email, signup.CorrectedEmail = "Maple", "wrong@b.co", "right@b.co"
	assert.Equal(t, "“Maple” (signup 00000000-0000-0000-0000-000000000007, by right@b.co)", signup.Describe())
}

func TestABuyerCanCorrectTheirAddressUntilSomeoneUsesTheAssociation(t *testing.T) {
	const week = 7 * 24 * time.Hour
	joined := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	for name, c := range map[string]struct {
		corrected, member domain.Email
		verified, seen    bool
		after             time.Duration
		want              bool
	}{
		"not activated":       {member: "paid@b.co", after: 2 * week, want: true},
		"activated":           {member: "paid@b.co", verified: true},
		"someone else's":      {member: "other@b.co"},
		"corrected to a user": {corrected: "c@b.co", member: "c@b.co", verified: true, after: week - 1, want: true},
		"who has been seen":   {corrected: "c@b.co", member: "c@b.co", verified: true, seen: true},
		"a week ago":          {corrected: "c@b.co", member: "c@b.co", verified: true, after: week},
	} {
		signup := billing.Signup{Email: "paid@b.co", CorrectedEmail: c.corrected}
		member := identity.User{Email: c.member, EmailVerified: c.verified}
		assert.Equal(t, c.want, signup.MayReplaceBuyer(member, joined, c.seen, joined.Add(c.after)), name)
	}
}
