package imports_test

import (
	"strings"
	"testing"
)

func TestAColumnHeadedAccountHoldsNamesOrNumbers(t *testing.T) {
	checkCharts(t, []example{
		{name: "names", rows: "Account|Type \n Dues|Income", items: []string{"|Dues|income"}},
		{name: "beside a name", rows: "Account|Name|Type \n 40|Dues|Income", items: []string{"40|Dues|income"}},
		{
			name:  "numbers beside a description",
			rows:  "Account|Description|Type \n 40|Dues|Income",
			items: []string{"40|Dues|income"},
		},
		{
			name:  "names beside a description",
			rows:  "Account|Description|Type \n Dues|Paid monthly|Income",
			items: []string{"|Dues|income"},
			note:  "These columns are not imported: “Description”.",
		},
	})
}

func TestANumberBeforeANameIsLiftedOutOnlyWithEvidence(t *testing.T) {
	checkCharts(t, []example{{
		name:  "a middle dot",
		rows:  "Name|Type \n 60 · Utilities:61 · Water|Expense",
		items: []string{"60|Utilities|expense", "61|Utilities > Water|expense"},
	}, {
		name:  "the number column agrees",
		rows:  "Number|Name|Type \n 4000|4000 Dues|Income \n 6000|1099 Contractors|Expense",
		items: []string{"4000|Dues|income", "6000|1099 Contractors|expense"},
	}, {
		name:  "the file numbers its names",
		rows:  "Name|Type \n 4000 Dues|Income \n 4100 - Fines|Income \n Fees|Income",
		items: []string{"4000|Dues|income", "4100|Fines|income", "|Fees|income"},
		note:  "A number at the start of a name is read as the account's number (rows 2, 3).",
	}, {
		name:  "a lone number",
		rows:  "Name|Type \n Dues|Income \n 1099 Contractors|Expense",
		items: []string{"|Dues|income", "|1099 Contractors|expense"},
	}, {
		name:  "years",
		rows:  "Name|Type \n 2025 Assessment|Income \n 2026 Assessment|Income",
		items: []string{"|2025 Assessment|income", "|2026 Assessment|income"},
	}, {
		name:  "a sub-account's number before its whole path",
		rows:  "Name|Type \n 6000 Utilities|Expense \n 6010 Utilities:Water|Expense",
		items: []string{"6000|Utilities|expense", "6010|Utilities > Water|expense"},
	}})
}

func TestAColonMakesASubAccountExceptInXerosLayout(t *testing.T) {
	checkCharts(t, []example{{
		name:  "a path",
		rows:  "Name|Type \n Pool : Water|Expense",
		items: []string{"|Pool|expense", "|Pool > Water|expense"},
		note:  "A parent that has no row of its own is added too (row 2).",
	}, {
		name:  "tax codes",
		rows:  "Code|Name|Type|Tax Code \n 60|Pool: Water|Overhead|None",
		items: []string{"60|Pool: Water|expense"},
		note:  "A colon stays part of the name",
	}, {
		name:     "eleven levels",
		rows:     "Name|Type \n a:b:c:d:e:f:g:h:i:j:k|Expense",
		problems: []string{"2: Accounts can be at most 10 levels deep."},
	}})
}

func TestInactiveAccountsAreArchivedAndNonPostingOnesLeftOut(t *testing.T) {
	checkCharts(t, []example{{
		name:  "a status",
		rows:  "Name|Type|Status \n Dues|Income|Active \n Fines|Income|Inactive",
		items: []string{"|Dues|income", "|Fines|income|archived"},
		note:  "Inactive accounts are imported as archived (row 3).",
	}, {
		name:  "a hidden flag",
		rows:  "Name|Type|Hidden \n Dues|Income|N \n Fines|Income|Y",
		items: []string{"|Dues|income", "|Fines|income|archived"},
	}, {
		name:  "non-posting",
		rows:  "Name|Type \n Dues|Income \n Estimates|Non-Posting",
		items: []string{"|Dues|income"},
		note:  "Non-posting accounts are left out (row 3).",
	}})
}

func TestAnAccountNeedsANameThatFits(t *testing.T) {
	chart := readChart(t, "Number|Name|Type \n 1||Bank \n 2|"+strings.Repeat("x", 201)+"|Bank")
	checkProblems(t, []string{"2: This account has no name.", "3: A name can have at most 200"}, chart.Problems)
}
