package imports

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Report is what a person must know about a file before importing it.
type Report struct {
	Problems []domain.RowProblem
	Notes    []string
	// Added counts the items that are new.
	Added int
	// remarks gathers the rows to which each note applies.
	remarks map[string][]int
}

// Err is nil if the file can be imported.
func (r *Report) Err() error {
	if len(r.Problems) == 0 {
		return nil
	}
	return domain.ImportFailed(r.Problems...)
}

func (r *Report) problem(row int, format string, args ...any) {
	r.Problems = append(r.Problems, domain.RowProblem{Row: row, Message: fmt.Sprintf(format, args...)})
}

// invalid records each of a validation's findings, and reports whether there were any.
func (r *Report) invalid(row int, err error) bool {
	if err != nil {
		for _, field := range domain.AsError(err).Fields {
			r.problem(row, "%s", field.Message)
		}
	}
	return err != nil
}

// intact is false of a cell that a spreadsheet has rewritten beyond recovery.
func (r *Report) intact(row int, cell string) bool {
	if damaged.MatchString(cell) {
		r.problem(row, "A spreadsheet seems to have changed this into %s. Format the column as text, and type it again.", quote(cell))
		return false
	}
	return true
}

func (r *Report) remark(row int, note string) {
	if r.remarks == nil {
		r.remarks = map[string][]int{}
	}
	r.remarks[note] = append(r.remarks[note], row)
}

// finish puts the problems in the file's order, and turns the remarks into notes.
func (r *Report) finish(added int) {
	r.Added = added
	slices.SortStableFunc(r.Problems, func(a, b domain.RowProblem) int { return cmp.Compare(a.Row, b.Row) })
	for _, note := range slices.Sorted(maps.Keys(r.remarks)) {
		r.Notes = append(r.Notes, fmt.Sprintf("%s (%s).", note, listRows(r.remarks[note])))
	}
}

func listRows(rows []int) string {
	const shown = 8
	if rows = slices.Compact(slices.Sorted(slices.Values(rows))); len(rows) == 1 {
		return "row " + strconv.Itoa(rows[0])
	}
	list := "rows " + strings.ReplaceAll(strings.Trim(fmt.Sprint(rows[:min(shown, len(rows))]), "[]"), " ", ", ")
	if len(rows) > shown {
		list += fmt.Sprintf(" and %d more", len(rows)-shown)
	}
	return list
}

var (
	totalRow  = regexp.MustCompile(`(?i)^((grand|report) |sub-? ?)?totals?\b|^\d+ (units|homes|lots|owners|accounts|records|rows)( in total| total)?$`)
	ruledLine = regexp.MustCompile("^[-=_*~`]{3,}$")
	pageBreak = regexp.MustCompile(`(?i)^page \d+`)
	amount    = regexp.MustCompile(`^[-($ ]*\d[\d,. ]*\)?$`)
	// footerRow matches the stamps that programs print below a report, and the sentences that people do.
	footerRow = regexp.MustCompile(`(?i)\b\d{1,2}:\d\d\b|\b(accrual|cash) basis\b|^(generated|printed|exported|created|prepared|report|run|updated|last updated|as of|source|notes?|page \d+|end of|confidential)\b|^\*+ ?\pL+ |^\pL\S*( \S+){4,}$|` +
		`^\d{1,2}/\d{1,2}/\d{4}$|^\d{4}-\d\d-\d\d$|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d{1,2}, \d{4}\b`)
)

func isTotal(cell string) bool {
	return strings.EqualFold(strings.TrimRight(oneLine(cell), "sS:"), "total")
}

func isFooter(cell string) bool { return footerRow.MatchString(cell) }

// onlyAmounts is true of a sum with no word before it.
func onlyAmounts(row Row) bool {
	return oneLine(row.Cells[0]) == "" && !slices.ContainsFunc(filled(row), func(cell string) bool { return !amount.MatchString(cell) })
}

// body returns the rows that hold items, without totals, footers and repeats of the header.
// isItem recognises a row that is one, whatever its first cell says.
func (r *Report) body(table Table, isItem func(Row) bool) ([]Row, error) {
	r.Notes = slices.Clone(table.Notes)
	header := filled(table.Header)
	// end is where the list's last proper row is. Only below it can a row be a footer.
	end := 0
	for _, row := range table.Rows {
		if cells := filled(row); len(cells) > 2 || len(cells) == 2 && !isFooter(cells[0]) {
			end = row.Number
		}
	}

	var (
		rows      []Row
		pastTotal bool
	)
	for _, row := range table.Rows {
		cells := filled(row)
		switch {
		case len(cells) == 0, slices.Equal(cells, header), ruledLine.MatchString(strings.Join(cells, "")):
		case !isItem(row) && (totalRow.MatchString(cells[0]) || slices.ContainsFunc(cells, isTotal) || row.Number >= end && onlyAmounts(row)):
			pastTotal = row.Number >= end
			r.remark(row.Number, "Totals and footers are left out")
		case !isItem(row) && len(cells) <= 2 && (row.Number > end && isFooter(cells[0]) || pageBreak.MatchString(cells[0])),
			pastTotal && len(cells) == 1 && strings.Contains(cells[0], " "):
			r.remark(row.Number, "Totals and footers are left out")
		case table.Delimited && len(filled(Row{Cells: row.Cells[min(len(row.Cells), len(table.Header.Cells)):]})) > 0:
			r.problem(row.Number, "This row has more cells than the header. Put quotes around any text that holds a comma or a semicolon.")
		default:
			rows = append(rows, row)
		}
	}
	if len(rows)+len(r.Problems) > domain.MaxImportRows {
		return nil, domain.ErrTooManyRows
	}
	if len(rows)+len(r.Problems) == 0 {
		return nil, domain.ImportFailed(domain.RowProblem{Row: table.Header.Number, Message: "The file has a header, but no rows below it."})
	}
	dropPointZero(rows)
	return rows, nil
}

// noteUnused names the columns that nothing was read from.
func (r *Report) noteUnused(header Row, used columns) {
	const shown = 12
	read := slices.Collect(maps.Values(used))
	var names []string
	for i, cell := range header.Cells {
		if cell = oneLine(cell); cell != "" && cell[0] != '!' && !slices.Contains(read, i) && len(names) < shown {
			names = append(names, quote(cell))
		}
	}
	if len(names) > 0 {
		r.Notes = append(r.Notes, "These columns are not imported: "+strings.Join(names, ", ")+".")
	}
}
