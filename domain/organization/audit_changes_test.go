package organization_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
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
