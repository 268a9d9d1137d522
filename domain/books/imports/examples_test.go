package imports_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// example is a table, and what importing it should give.
type example struct {
	name string
	// rows has a line for each row, with | between cells. The header is the first line, or the one marked with >.
	rows string
	// items lists the accounts or units, as describeAccounts and describeUnits write them.
	items []string
	// problems gives the start of each problem, after its row's number: "3: This row names no unit".
	problems []string
	// note is part of a note that the report must have.
	note string
}

func tableOf(rows string) imports.Table {
	var all []imports.Row
	header := 0
	for i, line := range strings.Split(strings.TrimSpace(rows), "\n") {
		line, marked := strings.CutPrefix(strings.TrimSpace(line), ">")
		if marked {
			header = len(all)
		}
		if line != "" {
			// A cell's own line break is written ¶.
			cells := strings.Split(strings.ReplaceAll(line, "¶", "\n"), "|")
			all = append(all, imports.Row{Number: i + 1, Cells: cells})
		}
	}
	return imports.Table{Above: all[:header], Header: all[header], Rows: all[header+1:], Delimited: true}
}

func readChart(t *testing.T, rows string) *imports.Chart {
	t.Helper()
	chart, err := imports.ReadChart(tableOf(rows))
	require.NoError(t, err)
	return chart
}

func readRoster(t *testing.T, rows string) *imports.Roster {
	t.Helper()
	roster, err := imports.ReadRoster(tableOf(rows))
	require.NoError(t, err)
	return roster
}

// describeAccounts writes "number|parent > name|type", then "|reserve" and "|archived" where they apply.
func describeAccounts(chart *imports.Chart) (items []string) {
	for _, account := range chart.Accounts {
		var path []string
		for _, name := range account.Path {
			path = append(path, string(name))
		}
		item := fmt.Sprintf("%s|%s|%s", account.Number, strings.Join(path, " > "), account.Type)
		if account.Fund != books.FundOperating {
			item += "|" + string(account.Fund)
		}
		if account.Archived {
			item += "|archived"
		}
		items = append(items, item)
	}
	return items
}

// describeUnits writes "label|address|owner|email", without empty fields at the end.
func describeUnits(roster *imports.Roster) (items []string) {
	for _, unit := range roster.Units {
		item := fmt.Sprintf("%s|%s|%s|%s", unit.Label, unit.Address, unit.OwnerName, unit.OwnerEmail)
		items = append(items, strings.TrimRight(item, "|"))
	}
	return items
}

// checkCharts imports each example into an empty chart.
func checkCharts(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			chart := readChart(t, e.rows)
			chart.Merge(nil)
			e.check(t, describeAccounts(chart), chart.Report)
		})
	}
}

// checkRosters imports each example into an association with no units and no limit.
func checkRosters(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			roster := readRoster(t, e.rows)
			_, err := roster.Merge(nil, billing.Plan{})
			require.NoError(t, err)
			e.check(t, describeUnits(roster), roster.Report)
		})
	}
}

// check ignores the items of an example with problems, since nothing is imported then.
func (e example) check(t *testing.T, items []string, report imports.Report) {
	t.Helper()
	checkProblems(t, e.problems, report.Problems)
	if len(e.problems) == 0 {
		assert.Equal(t, e.items, items)
	}
	if e.note != "" {
		assert.Contains(t, strings.Join(report.Notes, "\n"), e.note)
	}
}

func checkProblems(t *testing.T, want []string, problems []domain.RowProblem) {
	t.Helper()
	require.Len(t, problems, len(want))
	for i, problem := range problems {
		assert.Regexp(t, "^"+regexp.QuoteMeta(want[i]), fmt.Sprintf("%d: %s", problem.Row, problem.Message))
	}
}
