package imports

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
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
	return books.ImportFailed(r.Problems...)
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
