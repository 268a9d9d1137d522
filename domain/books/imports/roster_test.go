package imports_test

import (
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestANameWithNoUnitBelongsToTheRowRightAbove(t *testing.T) {
	checkRosters(t, []example{{
		name:  "right below",
		rows:  "Unit|Owner \n 101|Ann \n |Bo \n 102|Cy",
		items: []string{"101||Ann & Bo", "102||Cy"},
		note:  "A person with no unit or address is taken to belong to the unit above (row 3).",
	}, {
		name:     "after a blank row",
		rows:     "Unit|Owner \n 101|Ann \n\n |Bo \n 102|Cy",
		problems: []string{"4: This row names no unit."},
	}, {
		name:     "with an address",
		rows:     "Unit|Address|Owner \n 101|1 Elm St|Ann \n |2 Elm St|Bo",
		problems: []string{"3: This row names no unit."},
	}})
}

func TestANameAloneInItsRowIsAUnitThatMayBeAHeading(t *testing.T) {
	checkRosters(t, []example{{
		name:  "a unit",
		rows:  "Unit|Owner \n 101|Ann \n Clubhouse \n 102|Bo",
		items: []string{"101||Ann", "Clubhouse", "102||Bo"},
		note:  "A name alone in its row is read as a unit. Leave it out if it is a heading (row 3).",
	}, {
		name:  "a heading for tenants",
		rows:  "Unit|Owner \n 101|Ann \n Renters \n 101|Bo",
		items: []string{"101||Ann"},
		note:  "are not imported as owners (row 4).",
	}})
}

func TestAUnitThatExistsInAnyCaseIsLeftAsItIs(t *testing.T) {
	existing := books.Unit{ID: uuid.New(), Label: "1a", OwnerName: "Ann"}
	roster := readRoster(t, "Unit|Owner \n 1A|Bo \n 1B|Cy")
	added, err := roster.Merge([]books.Unit{existing}, billing.PlanStarter.Plan(), false)
	require.NoError(t, err)
	require.Len(t, added, 1)
	assert.Equal(t, domain.Name("1B"), added[0].Label)
	assert.Equal(t, existing, roster.Units[0].Unit)
	assert.True(t, roster.Units[0].Exists)
	assert.Equal(t, []string{
		"Balances and dues are not imported, and nobody is emailed.",
		"The Starter plan allows 50 units, and this makes 2.",
		"Units that you already have keep their address and owner, though the file differs (row 2).",
	}, roster.Notes)
}

func TestThePlansLimitIsReportedOnTheFirstRowTooMany(t *testing.T) {
	existing, plan := []books.Unit{{Label: "1"}, {Label: "2"}}, billing.Plan{Name: "Tiny", UnitLimit: 3}
	roster := readRoster(t, "Unit \n 3 \n 1 \n 4 \n 5")
	_, err := roster.Merge(existing, plan, false)
	assert.ErrorContains(t, err, "unit_limit_reached")
	checkProblems(t, []string{"4: The Tiny plan allows 3 units, and this would make 5."}, roster.Problems)

	plan.UnitLimit = 1
	_, err = readRoster(t, "Unit \n 1 \n 2").Merge(existing, plan, false)
	assert.NoError(t, err, "adding nothing is allowed after a downgrade")
}
