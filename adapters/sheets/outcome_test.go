package sheets_test

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/sheets"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// outcome is a file as the product reads it into an empty tenant.
type outcome struct {
	items, problems []string
	notes           string
	code            string
	// layout is nil if the file could not be opened.
	layout *imports.Layout
}

var kinds = map[string]*imports.Kind{"chart": imports.ChartKind, "roster": imports.RosterKind}

// tester is a test, or one case of a property.
type tester interface {
	require.TestingT
	Helper()
	Context() context.Context
}

func read(t tester, kind string, file []byte) outcome {
	t.Helper()
	return readWith(t, kind, file, nil)
}

func readWith(t tester, kind string, content []byte, choices *imports.Choices) (o outcome) {
	t.Helper()
	var report imports.Report
	file, err := sheets.Files{}.Open(t.Context(), content, kinds[kind])
	if source := (imports.Source{File: file, Choices: choices}); err == nil && kind == "chart" {
		o.items, report, err = readChart(source)
	} else if err == nil {
		o.items, report, err = readRoster(source)
	}
	if refusal, ok := errors.AsType[*imports.Refusal](err); ok {
		o.layout = &refusal.Layout
	} else if err == nil {
		o.layout = &report.Layout
	}
	if err != nil {
		o.code, report.Problems = domain.AsError(err).Code, domain.AsError(err).Rows
	}
	for _, p := range report.Problems {
		o.problems = append(o.problems, fmt.Sprint(p.Row, ": ", p.Message))
	}
	o.notes = strings.Join(report.Notes, "\n")
	return o
}

func readChart(source imports.Source) (items []string, _ imports.Report, _ error) {
	chart, err := imports.ReadChart(source)
	if err != nil {
		return nil, imports.Report{}, err
	}
	chart.Merge(nil)
	for _, a := range chart.Accounts {
		path := strings.ReplaceAll(fmt.Sprintf("%q", a.Path), `" "`, " > ")
		items = append(items, fmt.Sprint(a.Number, "|", path[2:len(path)-2], "|", a.Type,
			map[bool]string{true: "|reserve"}[a.Fund == "reserve"], map[bool]string{true: "|archived"}[a.Archived]))
	}
	return items, chart.Report, nil
}

func readRoster(source imports.Source) (items []string, _ imports.Report, _ error) {
	roster, err := imports.ReadRoster(source, func() []books.Unit { return nil })
	if err != nil {
		return nil, imports.Report{}, err
	}
	_, _ = roster.Merge(nil, billing.Plan{}, false)
	for _, u := range roster.Units {
		items = append(items, fmt.Sprint(u.Label, "|", u.Address, "|", u.OwnerName, "|", u.OwnerEmail))
	}
	return items, roster.Report, nil
}

// choicesOf decides every key as the mapping has it.
func choicesOf(m imports.Mapping) *imports.Choices {
	return &imports.Choices{
		Sheet: &m.Sheet, HeaderRow: &m.HeaderRow, Columns: &m.Columns, SkipRows: &m.SkipRows, GroupRows: &m.GroupRows,
		NonOwnerRows: &m.NonOwnerRows, WholeNameRows: &m.WholeNameRows, Types: m.Types, Funds: m.Funds,
		ArchivedWords: &m.ArchivedWords, ColonMakesParent: &m.ColonMakesParent, IndentMakesParent: &m.IndentMakesParent,
	}
}
