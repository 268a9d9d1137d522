package imports_test

import (
	"testing"
)

func TestAHeadingSuggestsTheFundOfTheAccountsBelowIt(t *testing.T) {
	const roof, pool = "|Roof|expense|reserve", "|Pool|expense"
	checkCharts(t, []example{{
		name:  "until the next heading",
		rows:  "Name|Type \n Reserve expenses \n Roof|Expense \n Operating expenses \n Pool|Expense",
		items: []string{roof, pool},
		note:  "Section headings are left out (rows 2, 4).",
	}, {
		name:  "until its total",
		rows:  "Name|Type \n Reserve expenses \n Roof|Expense \n Total reserve expenses \n Pool|Expense",
		items: []string{roof, pool},
	}, {
		name:  "until another type",
		rows:  "Name|Type \n Reserve expenses \n Roof|Expense \n Dues|Income",
		items: []string{roof, "|Dues|income"},
	}, {
		name: "a fund spans types until its total",
		rows: `Name|Type
			Reserve fund
			Income
			Interest|Income
			Total income
			Expenses
			Roof|Expense
			Total reserve fund
			Pool|Expense`,
		items: []string{"|Interest|income|reserve", roof, pool},
	}, {
		name:  "a fund within one type",
		rows:  "Name|Type \n Equity \n Reserve fund \n Surplus|Equity \n Expenses \n Pool|Expense",
		items: []string{"|Surplus|equity|reserve", pool},
	}})
}

func TestOtherWordsAloneAreAHeadingOnlyWhereEveryAccountHasANumber(t *testing.T) {
	checkCharts(t, []example{{
		name:  "all numbered",
		rows:  "Number|Name|Type \n |Cash - Reserves \n 11|Savings|Bank \n |Cash - Other \n 12|Checking|Bank",
		items: []string{"11|Savings|asset|reserve", "12|Checking|asset"},
	}, {
		name:     "not all numbered",
		rows:     "Number|Name|Type \n |Cash - Reserves \n 11|Savings|Bank \n |Checking|Bank",
		problems: []string{"2: “Cash - Reserves” has no type."},
	}})
}
