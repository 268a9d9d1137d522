package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestTotalsAndFootersBelowTheListAreLeftOut(t *testing.T) {
	for _, footer := range []string{
		"Total||300", "Grand total", "|Totals:|300", "||$1,300.00", "2 units", "Units:|2", "Page 1 of 1",
		"Printed by the office", "As of March 3, 2027", "Tuesday 9:41 AM", "* Paid in advance",
		"Please tell us of any changes", "Please tell us of any changes|thank you",
	} {
		checkRosters(t, []example{{
			name:  footer,
			rows:  "Unit|Owner|Dues \n 101|Ann|100 \n 102|Bo|200 \n" + footer,
			items: []string{"101||Ann", "102||Bo"},
			note:  "Totals and footers are left out (row 4).",
		}})
	}
}

func TestTitlesAndPageBreaksAreLeftOut(t *testing.T) {
	checkRosters(t, []example{{
		name: "a printed report",
		rows: `Maple Court
			Unit|Owner
			----|-----
			101|Ann
			Page 1
			Maple Court
			UNIT|OWNER
			102|Bo`,
		items: []string{"101||Ann", "102||Bo"},
		note:  "Rows above the header, and repeats of them, are left out (rows 1, 6).",
	}})
}

func TestAnItemThatReadsLikeATotalOrAFooterIsKept(t *testing.T) {
	checkCharts(t, []example{{
		name:  "accounts",
		rows:  "Name|Type \n Total Lawn Care|Expense \n Net Income|Equity \n Notes Payable|Liability",
		items: []string{"|Total Lawn Care|expense", "|Net Income|equity", "|Notes Payable|liability"},
	}, {
		name:     "a misspelt type",
		rows:     "Name|Type \n Checking|Bank \n Total Lawn Care|Expanse",
		problems: []string{"3: We do not know the type “Expanse”."},
	}})
	checkRosters(t, []example{{
		name:  "an owner",
		rows:  "Owner|Unit \n Ann|101 \n Total Homes LLC|102",
		items: []string{"101||Ann", "102||Total Homes LLC"},
	}, {
		name:  "a long label",
		rows:  "Unit|Owner \n 101|Ann \n Bldg A - Unit 102",
		items: []string{"101||Ann", "Bldg A - Unit 102"},
	}})
}

func TestARowWiderThanItsHeaderIsRefusedOnlyInDelimitedText(t *testing.T) {
	const rows = "Unit|Owner \n 101|Ash|Ann \n 102|Bo||"
	checkProblems(t, []string{"2: This row has more cells than the header."}, readRoster(t, rows).Problems)

	workbook := fileOf(rows)
	workbook.Delimited = false
	roster, err := imports.ReadRoster(imports.Source{File: workbook}, noUnits)
	require.NoError(t, err)
	assert.Equal(t, []string{"101||Ash", "102||Bo"}, describeUnits(roster))
}

func TestATableThatIsNotOneListIsRefusedWhole(t *testing.T) {
	for rows, want := range map[string]string{
		"Unit|Owner":            "1: The file has a header, but no rows below it.",
		"Unit|Owner \n Total|0": "2: Every row of the list is left out",
		"Unit|Owner \n 1|Ann \n Lot|Email \n 2|bo@b.co":  "3: A second list starts here",
		"Lot|Owner \n 1|Ann \n Unit|Owner|Email \n 2|Bo": "3: A second list starts here",
		"Unit|Owner|Unit|Owner \n 1|Ann|2|Bo":            "1: The file has two lists side by side.",
	} {
		_, err := imports.ReadRoster(sourceOf(rows), noUnits)
		require.Error(t, err, rows)
		checkProblems(t, []string{want}, domain.AsError(err).Rows)
	}
	_, err := imports.ReadChart(sourceOf("Name|Type"))
	assert.EqualError(t, err, "import_failed: Nothing was imported. The file has a header, but no rows below it.")
}

func TestAFileOfMoreThan20000RowsIsRefused(t *testing.T) {
	_, err := imports.ReadRoster(sourceOf("Unit"+strings.Repeat("\n1", 20_001)), noUnits)
	assert.ErrorIs(t, err, books.ErrTooManyRows)
}
