package imports_test

import (
	"strings"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestAccountsKeepTheFilesOrderWithParentsFirst(t *testing.T) {
	chart := readChart(t, "Number|Name|Type \n 61|Pool:Water|Expense \n 40|Dues|Income \n 60|Pool|Expense")
	assert.Equal(t, []string{"60|Pool|expense", "61|Pool > Water|expense", "40|Dues|income"}, describeAccounts(chart))
}

func TestTheTreeIsTheSameInAnyOrderOfRows(t *testing.T) {
	rows := []string{"1|A|Expense", "2|A:B|Expense", "3|A:B:C|Expense", "4|D:E|Expense", "5|A|Income", "6|A:F|Income"}
	rapid.Check(t, func(t *rapid.T) {
		shuffled := strings.Join(rapid.Permutation(rows).Draw(t, "rows"), "\n")
		chart, err := imports.ReadChart(sourceOf("Number|Name|Type\n" + shuffled))
		require.NoError(t, err)
		seen := map[uuid.UUID]bool{uuid.Nil: true}
		for _, account := range chart.Merge(nil) {
			assert.True(t, seen[account.ParentID], "%s comes before its parent", account.Name)
			seen[account.ID] = true
		}
		assert.Empty(t, chart.Problems)
		assert.ElementsMatch(t, []string{
			"1|A|expense", "2|A > B|expense", "3|A > B > C|expense", "|D|expense", "4|D > E|expense",
			"5|A|income", "6|A > F|income",
		}, describeAccounts(chart))
	})
}

func TestAColumnOfParentsNamesThemByIDNumberOrName(t *testing.T) {
	for _, parent := range []string{"p7", "60", "pool", "60 Pool", "60 - Pool"} {
		checkCharts(t, []example{{
			name:  parent,
			rows:  "ID|Number|Name|Type|Parent \n p8|61|Water|Expense|" + parent + "\n p7|60|Pool|Expense",
			items: []string{"60|Pool|expense", "61|Pool > Water|expense"},
		}})
	}
}

func TestRowsThatContradictEachOtherAreProblems(t *testing.T) {
	checkCharts(t, []example{{
		name:     "one number twice",
		rows:     "Number|Name|Type \n 1|Dues|Income \n 1|Fines|Income",
		problems: []string{"3: The number “1” is also that of “Dues”, in row 2."},
	}, {
		name:     "one name with two types",
		rows:     "Name|Type \n Pool|Income \n Pool|Expense",
		problems: []string{"3: Row 2 has “Pool” too, with another type."},
	}, {
		name:     "one name in two funds",
		rows:     "Name|Type|Fund \n Roof|Expense|Operating \n Roof|Expense|Reserve",
		problems: []string{"3: Row 2 has “Roof” too, in the other fund."},
	}, {
		name:     "a parent of another type",
		rows:     "Name|Type \n Pool|Income \n Pool:Water|Expense",
		problems: []string{"3: This account is of type expense, but its parent “Pool” is of type income."},
	}, {
		name:     "a missing parent",
		rows:     "Name|Type|Parent \n Water|Expense|Pool",
		problems: []string{"2: The parent “Pool” is not among the file's accounts."},
	}, {
		name:     "an ambiguous parent",
		rows:     "Number|Name|Type|Parent \n 1|Pool|Expense \n 2|Pool|Expense \n 3|Water|Expense|Pool",
		problems: []string{"4: Several accounts are called “Pool”."},
	}, {
		name:     "a loop",
		rows:     "Name|Type|Parent \n Pool|Expense|Water \n Water|Expense|Pool",
		problems: []string{"2: Its parents form a loop", "3: Its parents form a loop"},
	}})
}
