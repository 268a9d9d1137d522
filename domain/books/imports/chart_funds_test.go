package imports_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestAFundIsSuggestedFromTheName(t *testing.T) {
	for row, want := range map[string]books.Fund{
		"Checking|asset":                   "operating",
		"Reserve savings|asset":            "reserve",
		"Replacement fund interest|income": "reserve",
		"Reserve contributions|income":     "reserve",
		"Due from operating|asset":         "reserve",
		"Due to the reserve|liability":     "operating",
		"Reserve contributions|expense":    "operating",
		"Reserve study|expense":            "operating",
		"Reserve for bad debts|asset":      "operating",
		"Operating reserve|asset":          "operating",
		"Nature preserve|expense":          "operating",
		"Roof|Reserve expense":             "reserve",
	} {
		assert.Equal(t, want, readChart(t, "Name|Type\n"+row).Accounts[0].Fund, row)
	}
}

func TestTheFilesOwnFundComesBeforeASuggestion(t *testing.T) {
	checkCharts(t, []example{{
		name:  "a fund column",
		rows:  "Name|Type|Fund \n Reserve savings|Bank|General \n Roof|Expense|Replacement Fund",
		items: []string{"|Reserve savings|asset", "|Roof|expense|reserve"},
	}, {
		name:  "a blank fund follows the parent",
		rows:  "Name|Type|Fund \n Roof|Expense|RES \n Roof:Tiles|Expense|",
		items: []string{"|Roof|expense|reserve", "|Roof > Tiles|expense|reserve"},
		note:  "The file does not give every account a fund",
	}, {
		name:     "an unknown fund",
		rows:     "Name|Type|Fund \n Roof|Expense|Social",
		problems: []string{"2: We do not know the fund “Social”."},
	}})
}
