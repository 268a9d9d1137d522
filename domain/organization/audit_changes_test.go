package organization_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestTheHistoryGivesDeadlinesInTheAssociationsTimeZone(t *testing.T) {
	t.Parallel()
	end := time.Date(2027, time.March, 6, 4, 53, 0, 0, time.UTC)
	for zone, want := range map[string]string{
		"America/Denver": "March 5, 2027 at 9:53 PM MST.",
		"":               "March 6, 2027 at 4:53 AM UTC.",
	} {
		org := organization.Organization{Workspace: organization.Workspace{TimeZone: zone}}
		granted := org
		granted.GrantedUntil = end
		changes := organization.DetailChanges(organization.Operator("", ""), org, granted)
		assert.Equal(t, "Granted full access until "+want, changes[0].Summary)

		ending := organization.SubscriptionChanges(org, org.Plan,
			billing.Subscription{ID: "sub"}, billing.Subscription{ID: "sub", CancelAt: end})
		assert.Equal(t, "The subscription was set to end on "+want, ending[0].Summary)
	}
}

func history(entries []organization.AuditEntry) string {
	var lines []string
	for _, entry := range entries {
		lines = append(lines, string(entry.Action)+": "+entry.Summary)
	}
	return strings.Join(lines, "\n")
}

func TestEachEditedDetailIsRecorded(t *testing.T) {
	type org = organization.Organization
	for want, change := range map[string]func(before, after *org){
		"": func(_, _ *org) {},
		"organization.updated: Renamed the association from “Maple” to “Oak”.": func(_, o *org) { o.Name = "Oak" },
		"organization.updated: Set the address to “1 Elm”.":                    func(_, o *org) { o.Address = "1 Elm" },
		"organization.updated: Set the time zone to New York time.": func(_, o *org) {
			o.TimeZone = "America/New_York"
		},
		"organization.updated: Set the fiscal year to start in July.": func(_, o *org) { o.FiscalYearStart = 7 },
		"security.mfa_requirement_changed: Required two-step verification of every member.": func(_, o *org) {
			o.RequireMFA = true
		},
		"security.mfa_requirement_changed: Stopped requiring two-step verification.": func(before, _ *org) {
			before.RequireMFA = true
		},
		"subscription.plan_changed: Changed the plan from Starter to Enterprise.": func(_, o *org) {
			o.Plan = "enterprise"
		},
		"subscription.access_granted: Took back the access that had been granted.": func(before, _ *org) {
			before.GrantedUntil = epoch
		},
	} {
		before := organization.New("Maple", "starter")
		after := before
		change(&before, &after)
		assert.Equal(t, want, history(organization.DetailChanges(operator, before, after)))
	}
}

func TestAChangeOfStatusIsRecordedOnceProvisioningIsOver(t *testing.T) {
	assert.Equal(t, "organization.status_changed: The association is now read-only.",
		history(organization.StatusChanges(organization.System, "past_due", "read_only")))
	assert.Empty(t, organization.StatusChanges(organization.System, "active", "active"))
	assert.Empty(t, organization.StatusChanges(organization.System, "provisioning", "active"))
}

func TestWhatASyncFindsIsRecorded(t *testing.T) {
	type sub = billing.Subscription
	for _, c := range []struct {
		change func(before, after *sub)
		want   string
	}{
		{func(_, _ *sub) {}, ""},
		{func(before, _ *sub) { *before = sub{} }, "subscription.started: The subscription to Starter began."},
		{
			func(before, after *sub) { *before, after.Status = sub{}, "trialing" },
			"subscription.started: The subscription to Starter began.\n" +
				"subscription.status_changed: The subscription is now in its free trial.",
		},
		{
			func(_, after *sub) { after.PeriodEndsAt = epoch.AddDate(0, 1, 0) },
			"subscription.renewed: The subscription renewed.",
		},
		{
			func(_, after *sub) {
				after.PeriodEndsAt = epoch.AddDate(0, 1, 0)
				after.Status, after.LatestInvoice.State = "past_due", "declined"
			},
			"subscription.payment_failed: A payment did not go through.\n" +
				"subscription.status_changed: The subscription is now overdue.",
		},
		{func(before, after *sub) {
			before.LatestInvoice.State, after.LatestInvoice.State = "declined", "declined"
		}, ""},
		{
			func(before, _ *sub) { before.CancelAt = epoch },
			"subscription.cancellation_withdrawn: The cancellation was withdrawn.",
		},
		{
			func(before, after *sub) { before.CancelAt, after.Status = epoch, "canceled" },
			"subscription.status_changed: The subscription is now over.",
		},
	} {
		before := sub{ID: "sub_1", Status: "active", Plan: "starter", PeriodEndsAt: epoch}
		after := before
		c.change(&before, &after)
		org := organization.New("Maple", "starter")
		assert.Equal(t, c.want, history(organization.SubscriptionChanges(org, "starter", before, after)))
	}
}

func TestAChangeOfPlanIsRecordedOnceProvisioningIsOver(t *testing.T) {
	org, sub := organization.New("Maple", "enterprise"), billing.Subscription{ID: "sub_1"}
	assert.Empty(t, organization.SubscriptionChanges(org, "starter", sub, sub))
	org.ProvisionedAt = epoch
	assert.Equal(t, "subscription.plan_changed: The plan changed from Starter to Enterprise.",
		history(organization.SubscriptionChanges(org, "starter", sub, sub)))
}

func TestOnlyAVerifiedUsersCompletedSignInChangesAreRecorded(t *testing.T) {
	entry, record := organization.SignInChange(ann, domain.NoticePasskeyAdded)
	assert.True(t, record)
	assert.Equal(t, organization.AuditEntry{
		Action:  "security.sign_in_changed",
		Summary: "Added a passkey.",
		By:      organization.Author{UserID: ann.ID, Name: "ann@b.co", FullName: "Ann"},
		UserID:  ann.ID,
	}, entry)

	_, record = organization.SignInChange(ann, domain.NoticeEmailChangeAsked)
	assert.False(t, record)
	_, record = organization.SignInChange(identity.User{}, domain.NoticePasskeyAdded)
	assert.False(t, record)
}
