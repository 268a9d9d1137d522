package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestANoteNamesEveryOneOfItsRows(t *testing.T) {
	for repeats, want := range map[int]string{
		1:   "(row 3).",
		2:   "(rows 3, 4).",
		11:  "(rows 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13).",
		500: "(rows 3–502).",
	} {
		chart := readChart(t, "Name|Type"+strings.Repeat("\nChecking|Bank", 1+repeats))
		chart.Merge(nil)
		assert.Contains(t, chart.Notes, "Repeats of an earlier row are left out "+want)
	}
}

func TestAReportKeepsTheReadersNotesAndNamesUnreadColumns(t *testing.T) {
	table := fileOf("Name|Type|Fund|Balance||Memo \n Checking|Bank|Operating|5|x")
	table.Notes = []string{"Hidden rows are read too."}
	chart, err := imports.ReadChart(imports.Source{File: table})
	require.NoError(t, err)
	chart.Merge(nil)
	assert.Equal(t, []string{
		"Hidden rows are read too.",
		"We read “Bank” as asset.",
		"These columns are not imported: “Balance”, column E, “Memo”.",
		"Balances are not imported.",
	}, chart.Notes)
	assert.NoError(t, chart.Err())
}

func TestProblemsAreListedInTheFilesOrder(t *testing.T) {
	chart := readChart(t, "Number|Name|Type \n 1|Checking|Bank \n 1|Savings|Bank \n 2|Dues|Gift")
	chart.Merge(nil)
	require.Error(t, chart.Err())
	checkProblems(t, []string{"3: The number “1”", "4: We do not know the type"}, domain.AsError(chart.Err()).Rows)
}
