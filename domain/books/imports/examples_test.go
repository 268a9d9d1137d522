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
	// rows has a line for each row, with | between cells.
	rows string
	// choices is the mapping that is sent with it, if one is.
	choices *imports.Choices
	// items lists the accounts or units, as describeAccounts and describeUnits write them.
	items []string
	// problems gives the start of each problem, after its row's number: "3: This row names no unit".
	problems []string
	// note is part of a note that the report must have.
	note string
}

// file is a text file of one sheet.
type file imports.Sheet

func (file) Tabs() []imports.Tab                  { return []imports.Tab{{}} }
func (f file) Head(string) []imports.Row          { return f.Rows[:min(len(f.Rows), imports.HeadRows)] }
func (f file) Read(string) (imports.Sheet, error) { return imports.Sheet(f), nil }

func fileOf(rows string) file {
	f := file{Delimited: true}
	for i, line := range strings.Split(strings.TrimSpace(rows), "\n") {
		// A cell's own line break is written ¶, and a space that indents the first cell ␣.
		line = strings.NewReplacer("¶", "\n", "␣", " ").Replace(strings.TrimSpace(line))
		if row := imports.RowOf(i+1, strings.Split(line, "|")); !row.Blank() {
			f.Rows = append(f.Rows, row)
		}
	}
	return f
}

func sourceOf(rows string) imports.Source { return imports.Source{File: fileOf(rows)} }

func noUnits() []books.Unit { return nil }

func readChart(t *testing.T, rows string) *imports.Chart {
	t.Helper()
	chart, err := imports.ReadChart(sourceOf(rows))
	require.NoError(t, err)
	return chart
}

func readRoster(t *testing.T, rows string) *imports.Roster {
	t.Helper()
	roster, err := imports.ReadRoster(sourceOf(rows), noUnits)
	require.NoError(t, err)
	return roster
}

// choicesOf decides every key as the mapping has it.
func choicesOf(m imports.Mapping) *imports.Choices {
	return &imports.Choices{
		HeaderRow: &m.HeaderRow, Columns: &m.Columns, SkipRows: &m.SkipRows, GroupRows: &m.GroupRows,
		NonOwnerRows: &m.NonOwnerRows, WholeNameRows: &m.WholeNameRows, Types: m.Types, Funds: m.Funds,
		ArchivedWords: &m.ArchivedWords, ColonMakesParent: &m.ColonMakesParent, IndentMakesParent: &m.IndentMakesParent,
	}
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
	checkEach(t, examples, func(t *testing.T, source imports.Source) ([]string, imports.Report) {
		chart, err := imports.ReadChart(source)
		require.NoError(t, err)
		chart.Merge(nil)
		return describeAccounts(chart), chart.Report
	})
}

// checkRosters imports each example into an association with no units and no limit.
func checkRosters(t *testing.T, examples []example) {
	t.Helper()
	checkEach(t, examples, func(t *testing.T, source imports.Source) ([]string, imports.Report) {
		roster, err := imports.ReadRoster(source, noUnits)
		require.NoError(t, err)
		_, err = roster.Merge(nil, billing.Plan{}, false)
		require.NoError(t, err)
		return describeUnits(roster), roster.Report
	})
}

// checkEach also sends each example's mapping back, which must give the same items with nothing left to guess.
func checkEach(t *testing.T, examples []example, read func(*testing.T, imports.Source) ([]string, imports.Report)) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			items, report := read(t, imports.Source{File: fileOf(e.rows), Choices: e.choices})
			e.check(t, items, report)
			again, _ := read(t, imports.Source{File: fileOf(e.rows), Choices: choicesOf(report.Layout.Mapping)})
			assert.Equal(t, items, again, "with its own mapping")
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
