package imports_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestEachWayToMarkAnArchivedAccountIsUnderstood(t *testing.T) {
	for _, c := range [][3]string{
		{"Hidden", "F", "T"}, {"Archived", "false", "TRUE"}, {"Inactive", "0", "-1"}, {"Is Archived", "No", "Yes"},
		{"Closed", "", "3/1/2024"}, {"Disabled", "", "✓"}, {"Active", "T", "F"}, {"Active?", "1", "0"},
		{"Status", "A", "I"}, {"Account status", "Open", "Retired"}, {"Enabled", "Y", "N"}, {"Active", "✓", ""}, {"Hidden", "Visible", "Hidden"},
	} {
		checkCharts(t, []example{{
			name:  fmt.Sprint(c),
			rows:  fmt.Sprintf("Name|Type|%s \n Dues|Income|%s \n Fines|Income|%s", c[0], c[1], c[2]),
			items: []string{"|Dues|income", "|Fines|income|archived"},
		}})
	}
	const rows = "Name|Type|Hidden \n Dues|Income|nee \n Fines|Income|ja"
	checkCharts(t, []example{{
		name:  "unknown words",
		rows:  rows,
		items: []string{"|Dues|income", "|Fines|income"},
		note:  "We do not know whether “nee”, “ja” means archived",
	}, {
		name:    "told",
		rows:    rows,
		choices: &imports.Choices{ArchivedWords: &[]string{"JA"}},
		items:   []string{"|Dues|income", "|Fines|income|archived"},
	}, {
		name:  "both columns",
		rows:  "Name|Type|Active|Hidden \n Dues|Income|Y|N \n Fines|Income|N|Y",
		items: []string{"|Dues|income", "|Fines|income|archived"},
	}})
}

func TestAPersonSaysWhatTheUnknownWordsMean(t *testing.T) {
	const rows = "Name|Type|Fund \n Checking|Bank|Operating \n Raffle|Windfall|Social \n Bingo|WINDFALL|Social"
	layout := readChart(t, rows).Layout
	assert.Equal(t, []string{"Windfall"}, layout.UnknownTypes)
	assert.Equal(t, []string{"Social"}, layout.UnknownFunds)
	assert.True(t, layout.Unsure)
	checkCharts(t, []example{{
		name: "the rest are still known",
		rows: rows,
		choices: &imports.Choices{
			Types: map[string]books.AccountType{"windfall": "income"}, Funds: map[string]books.Fund{"Social": "reserve"},
		},
		items: []string{"|Checking|asset", "|Raffle|income|reserve", "|Bingo|income|reserve"},
		note:  "We read “Bank” as asset; “Windfall” as income.",
	}, {
		name:    "a known word",
		rows:    "Name|Type \n Overdraft|Bank",
		choices: &imports.Choices{Types: map[string]books.AccountType{"Bank": "liability"}},
		items:   []string{"|Overdraft|liability"},
	}, {
		name: "each name, where the file has no types",
		rows: "Code|Name \n 11|Checking \n 41|Dues",
		choices: &imports.Choices{
			Columns: &imports.Columns{"number": {0}, "name": {1}, "type": {1}},
			Types:   map[string]books.AccountType{"Dues": "income"},
		},
		items: []string{"11|Checking|asset", "41|Dues|income"},
	}})
}
