package imports_test

import (
	"fmt"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func chartOf(accounts []books.Account) books.Chart {
	chart := books.Chart{}
	for _, account := range accounts {
		chart[account.ID] = account
	}
	return chart
}

func TestAnImportOnlyAddsToAnExistingChart(t *testing.T) {
	const header = "Number|Name|Type|Fund\n"
	existing := chartOf(readChart(t, `Number|Name|Type|Fund|Archived
			1000|Checking|asset|operating
			|Dues|income|operating
			7000|Roof|expense|reserve
			8000|Old|expense|operating|yes
			|a:b:c:d:e:f:g:h:i|expense|operating
			9000|a:b:c:d:e:f:g:h:i:j|expense|operating`).Merge(nil))
	const kept = "Accounts that you already have keep their number, parent and fund, though the file differs (row 2)."

	for _, e := range []example{
		{name: "the same number", rows: "1000|CHECKING|asset"},
		{name: "no number in the file", rows: "|Checking|asset", note: kept},
		{name: "no number in the chart", rows: "4000|Dues|income", note: kept},
		{name: "another fund", rows: "1000|Checking|asset|reserve", note: kept},
		{name: "another number", rows: "1001|Checking|asset", items: []string{"1001 Checking operating"}},
		{name: "another parent", rows: "|Roof:Dues|expense", items: []string{" Dues reserve"}},
		{
			name:  "an exact match comes first",
			rows:  "4000|Dues|income \n |Dues|income",
			items: []string{"4000 Dues operating"},
		},
		{
			name:     "a number in use",
			rows:     "1000|Savings|asset",
			problems: []string{"2: Your chart already uses the number “1000”, for “Checking”."},
		},
		{
			name:     "another type",
			rows:     "|Dues|expense",
			problems: []string{"2: Your chart already has “Dues”, of type income."},
		},
		{
			name:     "an archived parent",
			rows:     "|Old:New|expense",
			problems: []string{"2: Its parent “Old” is archived in your chart."},
		},
		{
			name:     "an eleventh level",
			rows:     "9000|j|expense \n |j:k|expense",
			problems: []string{"3: Accounts can be at most 10 levels deep."},
		},
	} {
		t.Run(e.name, func(t *testing.T) {
			chart := readChart(t, header+e.rows)
			var added []string
			for _, account := range chart.Merge(existing) {
				added = append(added, fmt.Sprintf("%s %s %s", account.Number, account.Name, account.Fund))
			}
			e.check(t, added, chart.Report)
			assert.Len(t, added, chart.Added)
		})
	}
}

func TestANewAccountPointsToItsExistingParent(t *testing.T) {
	roof := readChart(t, "Name|Type \n Roof|Expense").Merge(nil)
	added := readChart(t, "Name|Type \n Roof:Tiles|Expense").Merge(chartOf(roof))
	require.Len(t, added, 1)
	assert.Equal(t, roof[0].ID, added[0].ParentID)
}

func TestAFullChartIsReportedOnTheFirstRowTooMany(t *testing.T) {
	existing := books.Chart{}
	for range 24_999 {
		id := uuid.New()
		existing[id] = books.Account{ID: id}
	}
	chart := readChart(t, "Name|Type \n Dues|Income \n Fines|Income \n Fees|Income")
	chart.Merge(existing)
	checkProblems(t, []string{"3: A chart can have at most 25,000 accounts"}, chart.Problems)
}

func TestTheTreasurersChoiceOfFundsReplacesEverySuggestion(t *testing.T) {
	const rows = "Name|Type \n Reserve savings|Bank \n Paving|Expense \n Roof|Expense"
	chart := readChart(t, rows)
	require.NoError(t, chart.ChooseFunds("1, 2"))
	chart.Merge(nil)
	assert.Equal(t, []string{"|Reserve savings|asset", "|Paving|expense|reserve", "|Roof|expense|reserve"},
		describeAccounts(chart))

	for _, positions := range []string{"3", "-1", "Roof"} {
		assert.ErrorIs(t, readChart(t, rows).ChooseFunds(positions), domain.ErrInvalidInput, positions)
	}
}
