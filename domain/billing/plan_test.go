package billing_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestThreePlansAreOnSale(t *testing.T) {
	assert.Equal(t, []billing.Plan{
		{ID: "starter", Name: "Starter", MonthlyCents: 2900, UnitLimit: 50},
		{ID: "professional", Name: "Professional", MonthlyCents: 7900, UnitLimit: 200},
		{ID: "enterprise", Name: "Enterprise", MonthlyCents: 19900},
	}, billing.Plans())

	id, err := billing.ParsePlanID("professional")
	require.NoError(t, err)
	assert.Equal(t, billing.PlanProfessional, id)
	for _, raw := range []string{"", "Starter", "platinum"} {
		_, err := billing.ParsePlanID(raw)
		assert.EqualError(t, err, "invalid_input: Choose one of the plans: starter, professional or enterprise.", raw)
	}
}

func TestUnitsCanBeAddedUpToThePlansLimit(t *testing.T) {
	for _, c := range []struct {
		plan         billing.PlanID
		have, adding int
		allowed      bool
	}{
		{"starter", 49, 1, true},
		{"starter", 49, 2, false},
		{"starter", 120, 0, true},
		{"professional", 0, 200, true},
		{"professional", 200, 1, false},
		{"enterprise", 100_000, 1, true},
		{"invented_later", 24_999, 1, true},
		{"invented_later", 25_000, 1, false},
	} {
		assert.Equal(t, c.allowed, c.plan.Plan().CheckUnits(c.have, c.adding) == nil, "%+v", c)
	}
	assert.EqualError(t, billing.PlanStarter.Plan().CheckUnits(49, 2),
		"unit_limit_reached: The Starter plan allows 50 units, and this would make 51. "+
			"Your president or treasurer can upgrade under Billing.")
}
