package imports_test

import (
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestSectionHeadingsGiveTheTypes(t *testing.T) {
	numbered := []string{"11|Checking|asset", "21|Bills due|liability", "61|Mowing|expense", "62|Water|expense"}
	for name, rows := range map[string]string{
		"in the first column": "Code|Name \n Assets \n 11|Checking \n Liabilities: \n 21|Bills due \n Expenses \n 61|Mowing \n 62|Water",
		"in the name's": "GL|Description \n |CURRENT ASSETS \n 11|Checking \n |CURRENT LIABILITIES \n 21|Bills due \n" +
			"|ADMINISTRATIVE EXPENSES \n 61|Mowing \n |UTILITY EXPENSES \n 62|Water",
		"with totals": "Acct|Name|Balance \n Assets \n 11|Checking|5 \n |Total assets|5 \n Liabilities and equity \n" +
			"Liabilities \n 21|Bills due|2 \n Total liabilities||2 \n Expenses \n 61|Mowing|1 \n 62|Water|1",
		"with subheadings": "Code|Name \n ASSETS \n Cash \n 11|Checking \n LIABILITIES \n 21|Bills due \n" +
			"EXPENSES \n Grounds \n 61|Mowing \n Loans \n 62|Water",
		"with subheadings alike": "Code|Name \n Assets \n 11|Checking \n Liabilities \n 21|Bills due \n" +
			"Expenses \n Grounds \n 61|Mowing \n Utilities \n 62|Water",
		"with numbers of their own": "Code|Name \n 10|ASSETS \n 11|Checking \n 20|LIABILITIES \n 21|Bills due \n" +
			"60|EXPENSES \n 61|Mowing \n 62|Water \n 69|Total Expenses",
		"with ranges": "Code|Name \n Assets (10-19) \n 11|Checking \n Liabilities (20-29) \n 21|Bills due \n" +
			"60-69 Expenses \n 61|Mowing \n 62|Water",
		"over repeated headers": "Assets \n Code|Name \n 11|Checking \n Liabilities \n Code|Name \n 21|Bills due \n" +
			"Expenses \n Code|Name \n 61|Mowing \n 62|Water",
		"in a column of types": "Type|Code|Name \n Assets \n |11|Checking \n Liabilities \n |21|Bills due \n" +
			"Expenses \n |61|Mowing \n |62|Water",
		"in a column of their own": "Section|Code|Name \n Assets \n |11|Checking \n Liabilities \n |21|Bills due \n" +
			"Expenses \n |61|Mowing \n |62|Water",
		"beside amounts": "Code|Name|Budget \n ASSETS||5 \n 11|Checking|5 \n LIABILITIES||2 \n 21|Bills due|2 \n" +
			"EXPENSES||2 \n 61|Mowing|1 \n 62|Water|1",
	} {
		checkCharts(t, []example{{name: name, rows: rows, items: numbered, note: "takes that of the heading above it"}})
	}
	checkCharts(t, []example{{
		name:  "names alone",
		rows:  "Account \n ASSETS \n Checking \n Prepaid expenses \n INCOME \n Dues \n Other income \n EXPENSES \n Mowing",
		items: []string{"|Checking|asset", "|Prepaid expenses|asset", "|Dues|income", "|Other income|income", "|Mowing|expense"},
	}, {
		name:  "numbers in the names",
		rows:  "Account|Budget \n Income \n 410 Dues|9 \n 490 Other Income|1 \n Expenses \n 610 Mowing|5",
		items: []string{"410|Dues|income", "490|Other Income|income", "610|Mowing|expense"},
	}, {
		name:  "a type merged over its accounts",
		rows:  "Type|Name \n Asset|Checking \n |Savings \n Income|Dues \n |Fines",
		items: []string{"|Checking|asset", "|Savings|asset", "|Dues|income", "|Fines|income"},
	}, {
		name:  "with the fund",
		rows:  "Code|Name \n OPERATING EXPENSES \n 61|Mowing \n RESERVE EXPENSES \n 71|Siding",
		items: []string{"61|Mowing|expense", "71|Siding|expense|reserve"},
	}})
}

func TestAHeadingThatMayStartAnotherTypeIsAskedAbout(t *testing.T) {
	const rows = "Code|Name \n ASSETS \n 11|Checking \n WHAT WE OWE \n 21|Bills due"
	checkCharts(t, []example{{
		name:     "unaided",
		rows:     rows,
		problems: []string{"5: We do not know the type “WHAT WE OWE”."},
	}, {
		name:    "told",
		rows:    rows,
		choices: &imports.Choices{Types: map[string]books.AccountType{"what we owe": "liability"}},
		items:   []string{"11|Checking|asset", "21|Bills due|liability"},
	}, {
		name: "told, with no rows marked",
		rows: "Name \n Money in \n Dues \n Money out \n Mowing",
		choices: &imports.Choices{
			GroupRows: &[]int{}, SkipRows: &[]int{},
			Types: map[string]books.AccountType{"Money in": "income", "Money out": "expense"},
		},
		items: []string{"|Dues|income", "|Mowing|expense"},
	}, {
		name:     "an empty type among given ones",
		rows:     "Code|Name|Type \n EXPENSES \n 61|Mowing|Expense \n 41|Dues|",
		problems: []string{"4: “Dues” has no type."},
	}, {
		name:     "an account above every heading",
		rows:     "Code|Name \n 11|Checking \n INCOME \n 41|Dues",
		problems: []string{"2: “Checking” has no type."},
	}})
}
