package organization_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

var (
	epoch  = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	policy = organization.AccessPolicy{Grace: 14 * 24 * time.Hour}
)

func subscribed(status billing.SubscriptionStatus) organization.Organization {
	org := organization.New("Maple Court", "")
	sub := billing.Subscription{Status: status}.FillUnknownFrom(billing.Subscription{}, epoch)
	org.ApplySubscriptions([]billing.Subscription{sub})
	org.ProvisionedAt = epoch
	return org
}

func TestStatusFollowsTheSubscription(t *testing.T) {
	for status, want := range map[billing.SubscriptionStatus]organization.Status{
		"trialing": "active", "active": "active", "past_due": "past_due", "unpaid": "read_only",
		"paused": "read_only", "canceled": "archived", "incomplete_expired": "archived",
	} {
		org := subscribed(status)
		assert.Equal(t, want, policy.Status(org.Summary, epoch), status)
		org.ProvisionedAt = time.Time{}
		assert.Equal(t, organization.StatusProvisioning, policy.Status(org.Summary, epoch), status)
		org.ProvisionedAt, org.SuspendedAt = epoch, epoch
		assert.Equal(t, organization.StatusSuspended, policy.Status(org.Summary, epoch), status)
	}
}

func TestGraceRunsFromTheFirstFailureByOurOwnClock(t *testing.T) {
	org := subscribed(billing.SubscriptionPastDue)
	first := billing.Subscription{Status: billing.SubscriptionPastDue, PastDueSince: epoch}
	second := billing.Subscription{Status: billing.SubscriptionPastDue}.FillUnknownFrom(first, epoch.Add(time.Hour))
	org.ApplySubscriptions([]billing.Subscription{second})
	assert.Equal(t, organization.StatusPastDue, policy.Status(org.Summary, epoch.Add(policy.Grace-time.Second)))
	assert.Equal(t, organization.StatusReadOnly, policy.Status(org.Summary, epoch.Add(policy.Grace)))
}

func TestOnlyTheLastUnderstoodStateMatters(t *testing.T) {
	statuses := []billing.SubscriptionStatus{"active", "past_due", "unpaid", "canceled", "invented_later"}
	state := rapid.Custom(func(t *rapid.T) billing.Subscription {
		return billing.Subscription{
			Status: rapid.SampledFrom(statuses).Draw(t, "status"),
			Plan:   rapid.SampledFrom([]billing.PlanID{"", "starter", "enterprise"}).Draw(t, "plan"),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		org := subscribed(billing.SubscriptionActive)
		kept := billing.Subscription{Status: billing.SubscriptionActive, Plan: billing.PlanStarter}
		status, plan := kept.Status, kept.Plan
		for _, sub := range rapid.SliceOf(state).Draw(t, "history") {
			kept = sub.FillUnknownFrom(kept, epoch)
			if sub.Status != "invented_later" {
				status = sub.Status
			}
			if sub.Plan != "" {
				plan = sub.Plan
			}
		}
		org.ApplySubscriptions([]billing.Subscription{kept})
		assert.Equal(t, policy.Status(subscribed(status).Summary, epoch), policy.Status(org.Summary, epoch))
		assert.Equal(t, plan, org.Plan)
		assert.Regexp(t, `^tenant_[a-z0-9]{12}$`, org.Schema)
	})
}

func TestSigningInNeedsSomethingToDoOrNoOrganisationAtAll(t *testing.T) {
	roles := []organization.Role{"president", "treasurer", "secretary", "viewer"}
	statuses := []organization.Status{"active", "read_only", "archived", "suspended"}
	access := rapid.Custom(func(t *rapid.T) organization.Access {
		return organization.Access{
			Membership: organization.Membership{
				Org:  organization.Summary{ID: uuid.New()},
				Role: rapid.SampledFrom(roles).Draw(t, "role"),
			},
			Status: rapid.SampledFrom(statuses).Draw(t, "status"),
		}
	})
	open := func(a organization.Access) bool {
		pays := a.Role == "president" || a.Role == "treasurer"
		return a.Status == "active" || a.Status == "read_only" || (a.Status == "archived" && pays)
	}
	rapid.Check(t, func(t *rapid.T) {
		memberships := rapid.SliceOfN(access, 0, 4).Draw(t, "memberships")
		principal, err := organization.Principal{Memberships: memberships}.Resume(uuid.New())
		current, entered := principal.Current()
		shutOut := len(memberships) > 0 && !slices.ContainsFunc(memberships, open)
		assert.Equal(t, shutOut, errors.Is(err, organization.ErrOrganizationSuspended))
		assert.Equal(t, slices.ContainsFunc(memberships, open), entered && open(current))
	})
}

func TestAnyLiveSubscriptionOutweighsEveryEndedOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		subs := []billing.Subscription{{ID: "paying", Status: billing.SubscriptionActive, StartedAt: epoch}}
		worse := rapid.SampledFrom([]billing.SubscriptionStatus{"canceled", "unpaid", "past_due"})
		for _, status := range rapid.SliceOf(worse).Draw(t, "others") {
			started := epoch.AddDate(0, 0, rapid.IntRange(-9, 9).Draw(t, "start"))
			subs = append(subs, billing.Subscription{Status: status, StartedAt: started})
		}
		assert.Equal(t, "paying", organization.GoverningSubscription(rapid.Permutation(subs).Draw(t, "order")).ID)
	})
}

func TestASuspensionOutranksAGrantWhichOutranksAClosure(t *testing.T) {
	org := subscribed(billing.SubscriptionActive).Summary
	org.ClosedAt = epoch
	assert.Equal(t, organization.StatusArchived, policy.Status(org, epoch))
	org.GrantedUntil = epoch.Add(time.Hour)
	assert.Equal(t, organization.StatusActive, policy.Status(org, epoch))
	assert.Equal(t, organization.StatusArchived, policy.Status(org, epoch.Add(time.Hour)))
	org.SuspendedAt = epoch
	assert.Equal(t, organization.StatusSuspended, policy.Status(org, epoch))
}

func TestAMembershipNeedsAVerifiedAddressAndAnyRequiredSecondFactor(t *testing.T) {
	membership := organization.Membership{Org: subscribed(billing.SubscriptionActive).Summary, Role: "president"}
	membership.Org.RequireMFA = true
	memberships := []organization.Membership{membership}
	assert.Empty(t, policy.AccessOf(identity.User{HasMFA: true}, memberships, epoch))
	for hasMFA, due := range map[bool]bool{true: false, false: true} {
		assert.Equal(t, []organization.Access{{Membership: membership, Status: "active", MFADue: due}},
			policy.AccessOf(identity.User{EmailVerified: true, HasMFA: hasMFA}, memberships, epoch))
	}
}

func TestPayersAreMailedWhenAccessIsLost(t *testing.T) {
	unpaid := organization.Summary{SubscriptionID: "sub_1", SubscriptionStatus: "unpaid"}
	paused := organization.Summary{SubscriptionID: "sub_1", SubscriptionStatus: "paused"}
	canceled := organization.Summary{SubscriptionID: "sub_1", SubscriptionStatus: "canceled"}
	closed := organization.Summary{SubscriptionID: "sub_1", ClosedAt: epoch}
	for name, c := range map[string]struct {
		org      organization.Summary
		from, to organization.Status
		want     domain.MailTemplate
	}{
		"grace ends":             {unpaid, "past_due", "read_only", "organization_read_only"},
		"cancelled":              {canceled, "active", "archived", "organization_archived"},
		"cancelled once unpaid":  {canceled, "read_only", "archived", "organization_archived"},
		"a trial ends":           {paused, "active", "read_only", "trial_ended"},
		"a grant ends":           {organization.Summary{}, "active", "read_only", "grant_ended"},
		"grace begins":           {unpaid, "active", "past_due", ""},
		"no change":              {unpaid, "read_only", "read_only", ""},
		"some access returns":    {unpaid, "archived", "read_only", ""},
		"suspended":              {unpaid, "active", "suspended", ""},
		"a suspension is lifted": {canceled, "suspended", "archived", ""},
		"closed":                 {closed, "active", "archived", ""},
	} {
		org := organization.Organization{Summary: c.org, SavedStatus: c.from}
		template, send := organization.AccessLostMail(org, c.to)
		if assert.Equal(t, c.want != "", send, name) && send {
			assert.Equal(t, c.want, template, name)
		}
	}
}
