package imports_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEachProgramsWordForATypeIsUnderstood(t *testing.T) {
	for want, words := range map[string][]string{
		"asset":     {"Assets", "Bank", "Accounts receivable (A/R)", "Other Current Assets", "FIXASSET", "Prepayment"},
		"liability": {"Liabilities", "Accounts Payable", "Credit Card", "Long Term Liabilities", "OCLIAB", "Sales Tax"},
		"equity":    {"Equity", "Retained Earnings", "Fund balance", "Net assets", "Members' equity"},
		"income":    {"Income", "Revenue", "Other Income", "Sales", "EXINC", "Operating revenue"},
		"expense":   {"Expenses", "Cost of Goods Sold", "COGS", "Direct Costs", "Overhead", "Operating expenses"},
	} {
		for _, word := range words {
			assert.Equal(t, []string{"|Item|" + want}, describeAccounts(readChart(t, "Name|Type\nItem|"+word)), word)
		}
	}
}

func TestATypeIsNeverInferredFromTheNumber(t *testing.T) {
	chart := readChart(t, "Number|Name|Type \n 1000|Checking| \n 4000|Dues|Gift")
	checkProblems(t, []string{"2: “Checking” has no type.", "3: We do not know the type “Gift”."}, chart.Problems)
}

func TestATypeIsFoundAmongOtherWords(t *testing.T) {
	for want, words := range map[string][]string{
		"asset": {
			"Cash and Bank", "Expected Payments from Customers", "Property, Plant, Equipment", "Money in Transit",
			"Cash & cash equivalents", "Prepaid Expenses", "Assessments Receivable", "INTANGIBLE_ASSETS", "Investments",
		},
		"liability": {
			"Loan and Line of Credit", "Due For Payroll", "Accrued Expenses", "Deferred Revenue", "Prepaid Assessments",
			"Income Tax Payable", "Notes and mortgages", "CREDIT",
		},
		"equity":  {"Equity-doesn't close", "Equity-Retained Earnings", "Unrestricted Net Assets", "Members' Fund Balances"},
		"income":  {"Assessment Revenue", "Uncategorized Income", "Non-operating income"},
		"expense": {"Payment Processing Fee", "Cost of Revenue", "Administrative Expenses", "Direct Expenses"},
	} {
		for _, word := range words {
			assert.Equal(t, []string{"|Item|" + want}, describeAccounts(readChart(t, "Name|Type\nItem|"+word)), word)
		}
	}
	for _, word := range []string{"Income Statement", "Income and Expense", "Liabilities & Equity", "Bank fees", "Other"} {
		assert.Equal(t, []string{word}, readChart(t, "Name|Type\nItem|"+word).Layout.UnknownTypes)
	}
}
