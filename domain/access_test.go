package domain_test

import (
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	epoch  = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	policy = domain.AccessPolicy{Grace: 14 * 24 * time.Hour}
)

func subscribed(status domain.SubscriptionStatus) domain.Organization {
	org := domain.NewOrganization(domain.Signup{})
	org.Follow([]domain.Subscription{domain.Subscription{Status: status}.Over(domain.Subscription{}, epoch)})
	org.ProvisionedAt = epoch
	return org
}

func TestStatusFollowsTheSubscription(t *testing.T) {
	for status, want := range map[domain.SubscriptionStatus]domain.OrgStatus{
		"trialing": "active", "active": "active", "past_due": "past_due", "unpaid": "read_only",
		"paused": "read_only", "canceled": "archived", "incomplete_expired": "archived",
	} {
		org := subscribed(status)
		assert.Equal(t, want, policy.Status(org, epoch), status)
		org.ProvisionedAt = time.Time{}
		assert.Equal(t, domain.StatusProvisioning, policy.Status(org, epoch), status)
		org.ProvisionedAt, org.SuspendedAt = epoch, epoch
		assert.Equal(t, domain.StatusSuspended, policy.Status(org, epoch), status)
	}
}

func TestGraceRunsFromTheFirstFailureByOurOwnClock(t *testing.T) {
	org := subscribed(domain.SubscriptionPastDue)
	first := domain.Subscription{Status: domain.SubscriptionPastDue, PastDueSince: epoch}
	org.Follow([]domain.Subscription{domain.Subscription{Status: domain.SubscriptionPastDue}.Over(first, epoch.Add(time.Hour))})
	assert.Equal(t, domain.StatusPastDue, policy.Status(org, epoch.Add(policy.Grace-time.Second)))
	assert.Equal(t, domain.StatusReadOnly, policy.Status(org, epoch.Add(policy.Grace)))
}

func TestOnlyTheLastUnderstoodStateMatters(t *testing.T) {
	state := rapid.Custom(func(t *rapid.T) domain.Subscription {
		return domain.Subscription{
			Status: rapid.SampledFrom([]domain.SubscriptionStatus{"active", "past_due", "unpaid", "canceled", "invented_later"}).Draw(t, "status"),
			Plan:   rapid.SampledFrom([]domain.PlanID{"", "starter", "enterprise"}).Draw(t, "plan"),
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		org := subscribed(domain.SubscriptionActive)
		kept := domain.Subscription{Status: domain.SubscriptionActive, Plan: domain.PlanStarter}
		status, plan := kept.Status, kept.Plan
		for _, sub := range rapid.SliceOf(state).Draw(t, "history") {
			kept = sub.Over(kept, epoch)
			if sub.Status != "invented_later" {
				status = sub.Status
			}
			if sub.Plan != "" {
				plan = sub.Plan
			}
		}
		org.Follow([]domain.Subscription{kept})
		assert.Equal(t, policy.Status(subscribed(status), epoch), policy.Status(org, epoch))
		assert.Equal(t, plan, org.Plan)
		assert.Regexp(t, `^tenant_[a-z0-9]{12}$`, org.Schema)
	})
}

func TestSigningInNeedsSomethingToDoOrNoOrganisationAtAll(t *testing.T) {
	grant := rapid.Custom(func(t *rapid.T) domain.Grant {
		return domain.Grant{
			Membership: domain.Membership{
				Org:  domain.Organization{ID: uuid.New()},
				Role: rapid.SampledFrom([]domain.Role{"president", "treasurer", "secretary", "viewer"}).Draw(t, "role"),
			},
			Status: rapid.SampledFrom([]domain.OrgStatus{"active", "read_only", "archived", "suspended"}).Draw(t, "status"),
		}
	})
	open := func(g domain.Grant) bool {
		pays := g.Role == "president" || g.Role == "treasurer"
		return g.Status == "active" || g.Status == "read_only" || (g.Status == "archived" && pays)
	}
	rapid.Check(t, func(t *rapid.T) {
		grants := rapid.SliceOfN(grant, 0, 4).Draw(t, "grants")
		actor, err := domain.Actor{Grants: grants}.Resume(uuid.New())
		current, entered := actor.Current()
		assert.Equal(t, len(grants) > 0 && !slices.ContainsFunc(grants, open), errors.Is(err, domain.ErrOrganizationSuspended))
		assert.Equal(t, slices.ContainsFunc(grants, open), entered && open(current))
	})
}

func TestAnyLiveSubscriptionOutweighsEveryEndedOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		subs := []domain.Subscription{{ID: "paying", Status: domain.SubscriptionActive, StartedAt: epoch}}
		for _, status := range rapid.SliceOf(rapid.SampledFrom([]domain.SubscriptionStatus{"canceled", "unpaid", "past_due"})).Draw(t, "others") {
			subs = append(subs, domain.Subscription{Status: status, StartedAt: epoch.AddDate(0, 0, rapid.IntRange(-9, 9).Draw(t, "start"))})
		}
		assert.Equal(t, "paying", domain.Governing(rapid.Permutation(subs).Draw(t, "order")).ID)
	})
}
