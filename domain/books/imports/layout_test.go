package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestAHeaderScoresAPointForEachFieldThatItNames(t *testing.T) {
	for header, want := range map[string]int{
		"Name|Type":                        2,
		"TYPE|acct #|Account Name|Balance": 3,
		"*Code|*Name|*Type|*Tax Code":      4,
		"Ｎａｍｅ (required)|Type":             2,
		"Number|Name":                      0,
		"Number|Type":                      0,
		"1000|Checking|Bank":               0,
	} {
		assert.Equal(t, want, imports.ChartLayout.Score(strings.Split(header, "|")), header)
	}
	for header, want := range map[string]int{
		"Unit":                           1,
		"Lot №|Owner(s)|Owner's e-mail":  3,
		"Unit:|Owner:":                   2,
		"Owner|Email":                    0,
		"Address:|100 Main St":           0,
		"Unit" + strings.Repeat(".", 60): 0,
	} {
		assert.Equal(t, want, imports.RosterLayout.Score(strings.Split(header, "|")), header)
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
		table := imports.Table{Header: imports.Row{Number: 1}, Rows: []imports.Row{{Number: 2}}}
		for _, i := range rapid.Permutation([]int{0, 1, 2, 3}).Draw(t, "order") {
			table.Header.Cells = append(table.Header.Cells, header[i])
			table.Rows[0].Cells = append(table.Rows[0].Cells, cells[i])
		}
		roster, err := imports.ReadRoster(table)
		require.NoError(t, err)
		assert.Equal(t, []string{"101|1 Elm St|Ann Ash|ann@example.com"}, describeUnits(roster))
	})
}
