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
}

func TestTheLimitsRefusalNamesTheSmallestPlanThatFits(t *testing.T) {
	for _, c := range []struct {
		plan         billing.PlanID
		have, adding int
		want         string
	}{
		{"starter", 50, 1, "Starter plan allows 50 units, and this would make 51. The Professional plan allows 200."},
		{"starter", 0, 200, "Starter plan allows 50 units, and this would make 200. The Professional plan allows 200."},
		{"starter", 1, 200, "Starter plan allows 50 units, and this would make 201. The Enterprise plan has no limit."},
		{
			"professional", 200, 1,
			"Professional plan allows 200 units, and this would make 201. The Enterprise plan has no limit.",
		},
	} {
		assert.EqualError(t, c.plan.Plan().CheckUnits(c.have, c.adding),
			"unit_limit_reached: The "+c.want+" Your president or treasurer can upgrade under Billing.")
	}
}
