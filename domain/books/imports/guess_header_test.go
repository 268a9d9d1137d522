package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestTheHeaderIsTheFirstRowThatNamesTheMost(t *testing.T) {
	for rows, want := range map[string]int{
		"Unit \n 1": 1,
		"Lot №|Owner(s)|Owner's e-mail \n 1|Ann":        1,
		"Unit:|Owner: \n 1|Ann":                         1,
		"Units \n\n Ｕｎｉｔ (required)|Owner \n 1|Ann":     3,
		"Address:|100 Main St \n Lot|Owner \n 1|Ann":    2,
		"Units \n Door|Owner \n 1A|Ann":                 2,
		"Maple Court \n Huis|Eigenaar \n 1|Ann \n 2|Bo": 2,
		"101|Ann|Condo \n 102|Bo|Condo":                 0,
		"Elm|Ann|ann@b.co \n Oak|Owner|bo@b.co":         0,
	} {
		roster, _ := imports.ReadRoster(sourceOf(rows), noUnits)
		assert.Equal(t, want, roster.Layout.Mapping.HeaderRow, rows)
	}
}

func TestTheMostSpecificHeadingIsRead(t *testing.T) {
	checkCharts(t, []example{{
		name:  "a full name before a name",
		rows:  "Name|Full name|Type \n Water|Utilities:Water|Expense",
		items: []string{"|Utilities|expense", "|Utilities > Water|expense"},
	}, {
		name:  "the first of two alike",
		rows:  "Name|Type|Type \n Checking|Bank|Income",
		items: []string{"|Checking|asset"},
	}})
}

func TestColumnsMayComeInAnyOrder(t *testing.T) {
	header := []string{"Unit", "Address", "Owner name", "Owner email"}
	cells := []string{"101", "1 Elm St", "Ann Ash", "ann@example.com"}
	rapid.Check(t, func(t *rapid.T) {
		var top, row []string
		for _, i := range rapid.Permutation([]int{0, 1, 2, 3}).Draw(t, "order") {
			top, row = append(top, header[i]), append(row, cells[i])
		}
		roster, err := imports.ReadRoster(sourceOf(strings.Join(top, "|")+"\n"+strings.Join(row, "|")), noUnits)
		require.NoError(t, err)
		assert.Equal(t, []string{"101|1 Elm St|Ann Ash|ann@example.com"}, describeUnits(roster))
	})
}
