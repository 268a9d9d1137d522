package imports

import (
	"errors"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

const (
	// sampledItems is how many rows below the header a layout shows.
	sampledItems = 20
	// sampledMarks is how many later rows it adds, of those that are marked or have a problem.
	sampledMarks = 100
	// sampledLength is how many characters of a cell it shows.
	sampledLength = 80
)

// Layout is what a person needs in order to check how a file was read, and to correct it.
type Layout struct {
	// Sheets is empty for a text file.
	Sheets []string
	// Headings has an entry for each column, which is empty if the column has no heading.
	Headings   []string
	SampleRows []SampleRow
	// Mapping is the one in effect.
	Mapping Mapping
	// UnusedColumns lists the columns that have a heading or a filled cell, and are not read.
	UnusedColumns []int
	// UnknownTypes and UnknownFunds list the file's words to which the mapping gives no meaning.
	UnknownTypes, UnknownFunds []string
	// StatusWords lists the words in the columns that say whether an account is archived.
	StatusWords []string
	// Unsure is true if a person should look at the guess before importing.
	Unsure bool
	// AwaitsConfirmation is true if a problem or the refusal would go once the person has sent the mapping back.
	AwaitsConfirmation bool
	// Remembered is the earlier corrections that were applied, if any were.
	Remembered *Choices
}

// SampleRow is a row as the file has it, with a cell for each column up to its last filled one.
type SampleRow struct {
	Number int
	Cells  []string
}

// Refusal is the failure to import a file that could be opened. Its layout lets the person try another mapping.
type Refusal struct {
	Cause  error
	Layout Layout
}

func (r *Refusal) Error() string { return r.Cause.Error() }
func (r *Refusal) Unwrap() error { return r.Cause }

// Explain adds the layout to an error, unless the file has nothing to do with it.
func (l Layout) Explain(err error) error {
	if err == nil || domain.AsError(err).Kind == domain.KindInternal || errors.Is(err, domain.ErrUnavailable) {
		return err
	}
	return &Refusal{Cause: err, Layout: l}
}

// sample picks the first rows, the header with those below it, and then the rows of interest.
func sample(sheet Sheet, m Mapping, troubled []int) (rows []SampleRow) {
	above, _, _ := sheet.split(m.HeaderRow)
	marked := setOf(slices.Concat(m.SkipRows, m.GroupRows, m.NonOwnerRows, m.WholeNameRows, troubled))
	extra := 0
	for i, row := range sheet.Rows {
		early := i < min(len(above), HeadRows) || i >= len(above) && i <= len(above)+sampledItems
		if !early && (!marked[row.Number] || extra == sampledMarks) {
			continue
		}
		if !early {
			extra++
		}
		cells := row.dense()
		for at, column := range row.columns {
			cells[column] = strings.Repeat(" ", int(row.indents[at])) + abridge(row.cells[at], sampledLength)
		}
		rows = append(rows, SampleRow{Number: row.Number, Cells: cells})
	}
	return rows
}

// columnLetters names a column as a spreadsheet does: A to Z, then AA.
func columnLetters(column int) (letters string) {
	for ; column >= 0; column = column/26 - 1 {
		letters = string(rune('A'+column%26)) + letters
	}
	return letters
}
