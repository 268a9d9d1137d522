package imports_test

import (
	"fmt"
	"testing"
)

func TestAColumnIsFoundByWhatItHolds(t *testing.T) {
	funded := []string{"61|Mowing|expense", "71|Siding|expense|reserve"}
	checkCharts(t, []example{{
		name:  "funds after a year of amounts",
		rows:  "No.|Name|Type|1|2|3|4|5|6|7|8|9|10|11|12|13|Charged to \n 61|Mowing|Expense|5|||||||||||||Operating \n 71|Siding|Expense||||||||||||||Reserves",
		items: funded,
		note:  "We read “Charged to” as the fund.",
	}, {
		name:  "funds with codes",
		rows:  "Dept|Code|Name|Type \n 01 - Operating Fund|61|Mowing|Expense \n 02 - Replacement Reserve|71|Siding|Expense",
		items: funded,
	}, {
		name:  "funds by their initials",
		rows:  "Code|Name|Type|O/R \n 61|Mowing|Expense|O \n 71|Siding|Expense|R",
		items: funded,
	}, {
		name:  "funds under no heading",
		rows:  "Code|Name|Type| \n 61|Mowing|Expense| \n 71|Siding|Expense|Reserve",
		items: funded,
		note:  "We read column D as the fund.",
	}, {
		name:  "a mark for the reserve",
		rows:  "Code|Name|Type|Reserve? \n 61|Mowing|Expense| \n 71|Siding|Expense|X",
		items: funded,
	}, {
		name:  "funds under Type",
		rows:  "Code|Name|Type|Group \n 61|Mowing|Operating|Expense \n 71|Siding|Reserve|Expense",
		items: funded,
	}, {
		name:  "parents",
		rows:  "Code|Name|Type|Rolls up to \n 60|Grounds|Expense| \n 61|Mowing|Expense|60",
		items: []string{"60|Grounds|expense", "61|Grounds > Mowing|expense"},
	}, {
		name:  "a department is no fund",
		rows:  "Code|Name|Type|Dept \n 61|Reserve paint|Expense|General \n 71|Siding|Expense|General",
		items: []string{"61|Reserve paint|expense|reserve", "71|Siding|expense"},
		note:  "These columns are not imported: “Dept”.",
	}})
}

func TestAColumnThatCountsTheRowsIsNotTheNumber(t *testing.T) {
	const body = "\n 1|110|Checking|Asset \n 2|410|Dues|Income \n 3|610|Mowing|Expense"
	items := []string{"110|Checking|asset", "410|Dues|income", "610|Mowing|expense"}
	for _, header := range []string{
		"#|GL|Name|Type", "No.|Ledger ref|Title|Type", "Number|Account|Description|Type", "Line|COA|Name|Type",
		"#|Konto|Name|Type", "ID|Acct.|Account name|Type", "Row|G/L Account #|Name|Type",
	} {
		checkCharts(t, []example{{name: header, rows: header + body, items: items}})
	}
	checkCharts(t, []example{{
		name:  "with lines missing",
		rows:  "#|GL account|Name|Type \n 4|110|Checking|Asset \n 9|410|Dues|Income \n 17|610|Mowing|Expense",
		items: items,
	}, {
		name:  "and no other",
		rows:  "#|Name|Type|Budget \n 1|Checking|Asset|900 \n 2|Dues|Income|1200 \n 3|Mowing|Expense|400",
		items: []string{"|Checking|asset", "|Dues|income", "|Mowing|expense"},
		note:  "These columns are not imported: “#”, “Budget”.",
	}, {
		name:  "numbers that do start at 1",
		rows:  "Code|Name|Type \n 1|Checking|Asset \n 2|Dues|Income \n 3|Mowing|Expense",
		items: []string{"1|Checking|asset", "2|Dues|income", "3|Mowing|expense"},
	}})
}

func TestAChartIsReadUnderHeadingsThatWeDoNotKnow(t *testing.T) {
	items := []string{"110|Checking|asset", "210|Bills due|liability", "410|Dues|income"}
	for _, header := range []string{
		"Nominal code|Ledger name|Category", "Code|Line item|Type", "GL|Caption|Nature", "Number|Konto|Kind",
		"Nominal|Nominal account name|Type", "Account|Account label|Grouping",
	} {
		checkCharts(t, []example{{
			name:  header,
			rows:  header + "\n 110|Checking|CURRENT_ASSETS \n 210|Bills due|Current Liability \n 410|Dues|SALES",
			items: items,
		}})
	}
}

func TestTheTypeIsReadFromTheColumnThatHoldsTypes(t *testing.T) {
	items := []string{"110|Checking|asset", "410|Dues|income", "610|Mowing|expense"}
	for name, rows := range map[string]string{
		"statements":    "Code|Name|Type|Class \n 110|Checking|Balance sheet|Asset \n 410|Dues|P&L|Income \n 610|Mowing|P&L|Expense",
		"sides":         "Code|Name|Account type|Group \n 110|Checking|Debit|Assets \n 410|Dues|Credit|Revenue \n 610|Mowing|Debit|Expenses",
		"posting":       "Kind|Code|Name|Type \n Bank|110|Checking|Detail \n Income|410|Dues|Detail \n Expense|610|Mowing|Detail",
		"income report": "Code|Name|Type|Section \n 110|Checking|Balance Sheet|Current assets \n 410|Dues|Income Statement|Assessment income \n 610|Mowing|Income Statement|Grounds expenses",
		"headings":      "Code|Name|Type \n ASSETS \n 110|Checking|Debit \n INCOME \n 410|Dues|Credit \n EXPENSES \n 610|Mowing|Debit",
	} {
		checkCharts(t, []example{{name: name, rows: rows, items: items}})
	}
}

func TestAChartsHeaderMayHaveTwoRows(t *testing.T) {
	items := []string{"110|Checking|asset", "410|Dues|income"}
	const body = "\n 110|Checking|Asset|5|6 \n 410|Dues|Income|7|8"
	for _, header := range []string{
		"Account|||Budget| \n Number|Name|Type|2026|2027",
		"Account|Account|Account|Opening|Closing \n No.|Description|Type|Balance|Balance",
		"Account||Type|Balance| \n Code|Title||Debit|Credit",
	} {
		checkCharts(t, []example{{name: header, rows: header + body, items: items, note: "Rows 1 and 2 are read as one header."}})
	}
}

func TestNotesAmongTheAccountsAreLeftOut(t *testing.T) {
	for _, note := range []string{
		"NOTE|closed in March|", "n/a|n/a|n/a", "-|-|-", "Note: ask the treasurer", "*** see below ***", "TBD|TBD|",
		"|These accounts were added after the audit", "Comment|Keep until June|n/a", "xxx|xxx|xxx",
	} {
		checkCharts(t, []example{{
			name:  note,
			rows:  "Code|Name|Type \n 110|Checking|Asset \n" + note + "\n 410|Dues|Income",
			items: []string{"110|Checking|asset", "410|Dues|income"},
			note:  "left out (row 3).",
		}})
	}
}

func TestAColumnThatOnlyResemblesOneOfOursChangesNothing(t *testing.T) {
	for _, column := range [][5]string{
		{"Notes", "", "Reserve", "", ""}, {"Committee", "", "", "Replacement", ""},
		{"Cash flow", "Operating", "Operating", "Operating", "Investing"}, {"Level", "1", "2", "1", "3"},
		{"Tier", "1", "1", "1", "2"}, {"Closed", "Yes", "Yes", "Yes", "Yes"}, {"Name", "Fir Row", "Fir Row", "Fir Row", "Fir Row"},
	} {
		checkCharts(t, []example{{
			name: column[0],
			rows: fmt.Sprintf("Code|Description|Type|%s \n 11|Cash|Asset|%s \n 41|Dues|Income|%s \n 61|Lawn|Expense|%s \n"+
				"62|Water|Expense|%s", column[0], column[1], column[2], column[3], column[4]),
			items: []string{"11|Cash|asset", "41|Dues|income", "61|Lawn|expense", "62|Water|expense"},
			note:  "These columns are not imported: “" + column[0] + "”.",
		}})
	}
}
