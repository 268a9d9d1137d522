package imports_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
)

func TestAnOwnersNameIsPutTogetherFromItsColumns(t *testing.T) {
	for cells, want := range map[string]string{
		"|Ann|Ash":          "Ann Ash",
		"Ash, Ann|Ann|Ash":  "Ash, Ann",
		"Ann||Ash":          "Ann Ash",
		"Leena||Lee":        "Leena Lee",
		"Elm Trust|Ann|Ash": "Elm Trust",
		"annash|Ann|Ash":    "Ann Ash",
	} {
		roster := readRoster(t, "Unit|Name|First name|Last name \n 7|"+cells)
		assert.Equal(t, []string{"7||" + want}, describeUnits(roster), cells)
	}
}

func TestAUnitKeepsItsFirstEmailAddress(t *testing.T) {
	const note = "A unit keeps one email address, so only the first is imported (row 2)."
	for cell, noted := range map[string]bool{
		"Ann@B.co":            false,
		"mailto:ann@b.co":     false,
		"Ann Ash <ann@b.co>":  false,
		"ann@b.co; ANN@b.co":  false,
		"ann@b.co; bo@b.co":   true,
		"ann@b.co¶bo@b.co":    true,
		"ann@b.co or bo@b.co": true,
		"ann@b.co bo@b.co":    true,
	} {
		roster := readRoster(t, "Unit|Email \n 7|"+cell)
		_, err := roster.Merge(nil, billing.Plan{}, false)
		require.NoError(t, err)
		assert.Equal(t, []string{"7|||ann@b.co"}, describeUnits(roster), cell)
		assert.Equal(t, noted, slices.Contains(roster.Notes, note), cell)
	}
	checkProblems(t, []string{"2: “ann at b.co” is not an email address."},
		readRoster(t, "Unit|Email \n 7|ann at b.co").Problems)
}

func TestFurtherRowsForAUnitAddItsOwners(t *testing.T) {
	checkRosters(t, []example{{
		name:  "filling what the first lacks",
		rows:  "Unit|Address|Owner|Email \n 7a||Ann| \n 7A|1 Elm St|Bo|bo@b.co \n 7a||Ann|ann@b.co",
		items: []string{"7a|1 Elm St|Ann & Bo|bo@b.co"},
		note:  "Further rows for the same unit are joined to the first, with any more owners (rows 3, 4).",
	}, {
		name:     "too many to fit",
		rows:     "Unit|Owner \n 7|" + strings.Repeat("a", 100) + "\n 7|" + strings.Repeat("b", 100),
		problems: []string{"3: The unit “7” has too many owners"},
	}})
}
