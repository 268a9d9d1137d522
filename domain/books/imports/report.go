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
	// Layout shows how the file was read.
	Layout Layout
	// ToRemember is what the person corrected, to offer again for a file with the same headings.
	ToRemember Saved
	// noteRows maps each note to the rows that it applies to, until finish adds them to Notes.
	noteRows map[string][]int
}

// Err is nil if the file can be imported.
func (r *Report) Err() error {
	if len(r.Problems) == 0 {
		return nil
	}
	return books.ImportFailed(r.Problems...)
}

func (r *Report) addProblem(row int, format string, args ...any) {
	r.Problems = append(r.Problems, domain.RowProblem{Row: row, Message: fmt.Sprintf(format, args...)})
}

// addFieldErrors records each field's message as a problem, and reports whether err is an error.
func (r *Report) addFieldErrors(row int, err error) bool {
	if err != nil {
		for _, field := range domain.AsError(err).Fields {
			r.addProblem(row, "%s", field.Message)
		}
	}
	return err != nil
}

// checkIntact records a problem and returns false if a spreadsheet has rewritten the cell beyond recovery.
func (r *Report) checkIntact(row int, cell string) bool {
	if damaged.MatchString(cell) {
		r.addProblem(row,
			"A spreadsheet seems to have changed this into %s. Format the column as text, and type it again.",
			quote(cell))
		return false
	}
	return true
}

func (r *Report) addNote(row int, note string) {
	if r.noteRows == nil {
		r.noteRows = map[string][]int{}
	}
	r.noteRows[note] = append(r.noteRows[note], row)
}

// finish sorts the problems by row, and adds each note with the list of its rows.
func (r *Report) finish(added int) {
	r.Added = added
	slices.SortStableFunc(r.Problems, func(a, b domain.RowProblem) int { return cmp.Compare(a.Row, b.Row) })
	for _, note := range slices.Sorted(maps.Keys(r.noteRows)) {
		r.Notes = append(r.Notes, fmt.Sprintf("%s (%s).", note, listRows(r.noteRows[note])))
	}
}

// listRows names every row. A long list has its runs shortened, as in "2–150".
func listRows(rows []int) string {
	const longList = 100
	if rows = slices.Compact(slices.Sorted(slices.Values(rows))); len(rows) == 1 {
		return "row " + strconv.Itoa(rows[0])
	}
	var parts []string
	for i := 0; i < len(rows); i++ {
		first := i
		for len(rows) > longList && i+1 < len(rows) && rows[i+1] == rows[i]+1 {
			i++
		}
		if parts = append(parts, strconv.Itoa(rows[first])); i > first {
			parts[len(parts)-1] += "–" + strconv.Itoa(rows[i])
		}
	}
	return "rows " + strings.Join(parts, ", ")
}
