package imports_test

import (
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestAnOutlineMakesSubAccounts(t *testing.T) {
	tree := []string{"60|Pool|expense", "61|Pool > Care|expense", "62|Pool > Care > Salt|expense", "63|Pool > Heat|expense", "70|Tax|expense"}
	for name, rows := range map[string]string{
		"spaces":       "No|Name|Type \n 60|Pool|Expense \n 61|  Care|Expense \n 62|    Salt|Expense \n 63|  Heat|Expense \n 70|Tax|Expense",
		"one space":    "No|Name|Type \n 60|Pool|Expense \n 61| Care|Expense \n 62|  Salt|Expense \n 63| Heat|Expense \n 70|Tax|Expense",
		"a stray one":  "No|Name|Type \n 60|Pool|Expense \n 61|    Care|Expense \n 62|        Salt|Expense \n 63|     Heat|Expense \n 70| Tax|Expense",
		"tabs":         "No|Name|Type \n 60|Pool|Expense \n 61|\tCare|Expense \n 62|\t\tSalt|Expense \n 63|\tHeat|Expense \n 70|Tax|Expense",
		"fixed spaces": "No|Name|Type \n 60|Pool|Expense \n 61|\u00a0\u00a0Care|Expense \n 62|\u00a0\u00a0\u00a0\u00a0Salt|Expense \n 63|\u00a0\u00a0Heat|Expense \n 70|Tax|Expense",
		"dashes":       "No|Name|Type \n 60|Pool|Expense \n 61|- Care|Expense \n 62|-- Salt|Expense \n 63|- Heat|Expense \n 70|Tax|Expense",
		"numbers":      "No|Name|Type \n 60|Pool|Expense \n ␣␣61|Care|Expense \n ␣␣␣␣62|Salt|Expense \n ␣␣63|Heat|Expense \n 70|Tax|Expense",
		"in one cell":  "Account|Type \n 600 Pool|Expense \n ␣␣610 Care|Expense \n ␣␣␣␣620 Salt|Expense \n ␣␣630 Heat|Expense \n 700 Tax|Expense",
		"levels":       "Level|No|Name|Type \n 1|60|Pool|Expense \n 2|61|Care|Expense \n 3|62|Salt|Expense \n 2|63|Heat|Expense \n 1|70|Tax|Expense",
		"columns":      "No|Name|||Type \n 60|Pool|||Expense \n 61||Care||Expense \n 62|||Salt|Expense \n 63||Heat||Expense \n 70|Tax|||Expense",
		"headings":     "No|Name \n |EXPENSES \n 60|  Pool \n 61|    Care \n 62|      Salt \n 63|    Heat \n |  Total Pool \n 70|  Tax",
	} {
		want := tree
		if name == "in one cell" {
			want = []string{"600|Pool|expense", "610|Pool > Care|expense", "620|Pool > Care > Salt|expense", "630|Pool > Heat|expense", "700|Tax|expense"}
		}
		checkCharts(t, []example{{name: name, rows: rows, items: want, note: "is a sub-account of the one above"}})
	}
	flat := []string{"60|Pool|expense", "61|Care|expense", "70|Tax|expense"}
	checkCharts(t, []example{{
		name:  "one stray space",
		rows:  "No|Name|Type \n 60|Pool|Expense \n 61| Care|Expense \n 70|Tax|Expense",
		items: flat,
		note:  "Indented accounts are not read as sub-accounts (row 3).",
	}, {
		name:    "turned off",
		rows:    "No|Name|Type \n 60|Pool|Expense \n 61|    Care|Expense \n 70|Tax|Expense",
		choices: &imports.Choices{IndentMakesParent: new(false)},
		items:   flat,
	}, {
		name:  "numbers lined up on the right",
		rows:  "No|Name|Type \n 6000|Pool|Expense \n ␣␣61|Care|Expense",
		items: []string{"6000|Pool|expense", "61|Care|expense"},
	}, {
		name:    "a parent that is left out adopts nobody",
		rows:    "No|Name|Type \n 70|Tax|Expense \n 60|Pool|Expense \n 61|    Care|Expense",
		choices: &imports.Choices{SkipRows: &[]int{3}},
		items:   []string{"70|Tax|expense", "61|Care|expense"},
	}, {
		name:     "a level that is no number",
		rows:     "Depth|Name|Type \n 0|Pool|Expense \n 1|Care|Expense \n 1|Heat|Expense \n deep|Salt|Expense",
		problems: []string{"5: The level “deep” is not a number."},
	}})
}

func TestAColonInAPlainNameMakesNoParent(t *testing.T) {
	const whole = "A colon stays part of the name"
	checkCharts(t, []example{{
		name:  "a space after it",
		rows:  "Name|Type \n Loan: roof|Liability \n Attorney re: the fence|Expense",
		items: []string{"|Loan: roof|liability", "|Attorney re: the fence|expense"},
		note:  whole,
	}, {
		name:  "a time and a ratio",
		rows:  "Name|Type \n Patrol 6:00 to 9:30|Expense \n Matching 2:1|Income",
		items: []string{"|Patrol 6:00 to 9:30|expense", "|Matching 2:1|income"},
	}, {
		name:  "twice, among numbered accounts",
		rows:  "No|Name|Type \n 11|Deposit: May|Asset \n 12|Deposit: June|Asset",
		items: []string{"11|Deposit: May|asset", "12|Deposit: June|asset"},
	}, {
		name:  "unless the parent has a row",
		rows:  "No|Name|Type \n 60|Pool|Expense \n 61|Pool: Heat|Expense",
		items: []string{"60|Pool|expense", "61|Pool > Heat|expense"},
		note:  "A colon in a name makes a sub-account (row 3).",
	}, {
		name:  "beside real paths",
		rows:  "Name|Type \n Pool:Heat|Expense \n Attorney re: the fence|Expense",
		items: []string{"|Pool|expense", "|Pool > Heat|expense", "|Attorney re: the fence|expense"},
		note:  whole + ", and makes no sub-account (row 3).",
	}, {
		name:  "within a path",
		rows:  "Name|Type \n Legal:Fees re: the fence|Expense",
		items: []string{"|Legal|expense", "|Legal > Fees re: the fence|expense"},
	}, {
		name:  "unless others like it are paths",
		rows:  "Name|Type \n Pool: Heat|Expense \n Pool: Salt|Expense \n Roof: Tiles|Expense",
		items: []string{"|Pool|expense", "|Pool > Heat|expense", "|Pool > Salt|expense", "|Roof|expense", "|Roof > Tiles|expense"},
	}, {
		name:    "unless the person says so",
		rows:    "Name|Type \n Loan: roof|Liability",
		choices: &imports.Choices{ColonMakesParent: new(true)},
		items:   []string{"|Loan|liability", "|Loan > roof|liability"},
	}, {
		name:    "as the person says",
		rows:    "Name|Type \n Pool:Heat|Expense",
		choices: &imports.Choices{ColonMakesParent: new(false)},
		items:   []string{"|Pool:Heat|expense"},
	}})
}
