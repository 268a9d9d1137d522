package operations

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestEachStatusIsExplained(t *testing.T) {
	policy, past := organization.AccessPolicy{Grace: 14 * 24 * time.Hour}, january.AddDate(0, 0, -3)
	type org = organization.Summary
	for want, change := range map[string]func(*org){
		"active: Its subscription is running":               func(*org) {},
		"suspended: An operator suspended it on January 28": func(o *org) { o.SuspendedAt, o.ClosedAt = past, past },
		"provisioning: It is paid for":                      func(o *org) { o.ProvisionedAt = time.Time{} },
		"active: An operator has granted":                   func(o *org) { o.GrantedUntil, o.ClosedAt = january.Add(time.Hour), past },
		"archived: Its last member closed it":               func(o *org) { o.ClosedAt, o.GrantedUntil = past, past },
		"archived: It has no subscription":                  func(o *org) { o.SubscriptionID, o.SubscriptionStatus = "", "canceled" },
		"active: It is in its free trial":                   func(o *org) { o.SubscriptionStatus = "trialing" },
		"past_due: .* full access until February 11":        func(o *org) { o.SubscriptionStatus, o.PastDueSince = "past_due", past },
		"read_only: .* the grace period is over":            func(o *org) { o.SubscriptionStatus, o.PastDueSince = "past_due", past.AddDate(0, -1, 0) },
		"read_only: Stripe has stopped retrying":            func(o *org) { o.SubscriptionStatus = "unpaid" },
		"read_only: Its free trial ended":                   func(o *org) { o.SubscriptionStatus = "paused" },
		"archived: Its subscription has ended":              func(o *org) { o.SubscriptionStatus = "canceled" },
		"read_only: .* as incomplete":                       func(o *org) { o.SubscriptionStatus = "incomplete" },
	} {
		o := org{ProvisionedAt: past, SubscriptionID: "sub_1", SubscriptionStatus: "active"}
		change(&o)
		assert.Regexp(t, "^"+want, fmt.Sprint(policy.Status(o, january), ": ", ExplainStatus(policy, o, january)))
	}
}
