package imports

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// HeaderSearchRows is how many filled rows may stand above the header.
const HeaderSearchRows = 50

// Row is one non-empty row of a sheet, numbered as a spreadsheet shows it.
type Row struct {
	Number int
	Cells  []string
}

// Table is a header and the rows around it.
type Table struct {
	// Above holds the filled rows before the header, which should only be titles.
	Above  []Row
	Header Row
	Rows   []Row
	// Delimited is true for a text file such as CSV, where a stray separator shifts the cells after it.
	Delimited bool
	// Notes says what the file's reader had to guess or leave out.
	Notes []string
}

// longestHeading is the length in bytes above which a cell is not compared with headings or keywords.
const longestHeading = 60

// field is something that a column can hold, such as an account's number.
type field int

// Layout knows the headings of one kind of table.
type Layout struct {
	// Missing is the message for a file with no header. It says which headings to add.
	Missing string
	// headings lists each field's possible headings, as fold writes them. If a header has several, the
	// earliest in the list is used.
	headings map[field][]string
	// needs lists groups of fields. A header must have at least one field from each group.
	needs [][]field
	// known is the set of all headings, for checking each row quickly.
	known map[string]bool
}

func newLayout(missing string, needs [][]field, headings map[field][]string) Layout {
	known := map[string]bool{}
	for _, wordings := range headings {
		for _, wording := range wordings {
			known[wording] = true
		}
	}
	return Layout{Missing: missing, headings: headings, needs: needs, known: known}
}

func (l Layout) isHeading(cell string) bool {
	return len(cell) <= longestHeading && l.known[fold(cell)]
}

// Score counts the fields that the cells name. It is zero if they cannot be this layout's header.
func (l Layout) Score(cells []string) int {
	columns := l.columns(cells)
	for _, alternatives := range l.needs {
		if !columns.has(alternatives...) {
			return 0
		}
	}
	if l.isLetterhead(cells) {
		return 0
	}
	return len(columns)
}

// isLetterhead reports whether the row is pairs of a label and its value, such as "Address:", "100 Main St".
func (l Layout) isLetterhead(row []string) bool {
	cells := filledCells(Row{Cells: row})
	for i := 0; i < len(cells); i += 2 {
		if !strings.HasSuffix(cells[i], ":") ||
			i+1 < len(cells) && (strings.HasSuffix(cells[i+1], ":") || l.isHeading(cells[i+1])) {
			return false
		}
	}
	return len(cells) > 1
}

// columns maps each field that a header names to its position.
type columns map[field]int

func (l Layout) columns(header []string) columns {
	position := map[string]int{}
	for i := len(header) - 1; i >= 0; i-- {
		if len(header[i]) <= longestHeading {
			position[fold(header[i])] = i
		}
	}
	found := columns{}
	for f, wordings := range l.headings {
		for _, wording := range wordings {
			if i, ok := position[wording]; ok {
				found[f] = i
				break
			}
		}
	}
	return found
}

func (c columns) has(anyOf ...field) bool {
	for _, f := range anyOf {
		if _, ok := c[f]; ok {
			return true
		}
	}
	return false
}

// raw returns the row's cell for a field, with its line breaks. It is empty if there is no such column.
func (c columns) raw(row Row, f field) string {
	if i, ok := c[f]; ok && i < len(row.Cells) {
		return cleanCell(row.Cells[i])
	}
	return ""
}

func (c columns) text(row Row, f field) string { return oneLine(c.raw(row, f)) }

var abbreviations = strings.NewReplacer(
	"(s)", "", "'s", "", "’s", "", "(required)", "", "(optional)", "",
	"#", "number", "№", "number",
)

// fold reduces a heading or a keyword to its lower-case letters and digits.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, strings.ToLower(norm.NFKC.String(abbreviations.Replace(strings.ToLower(text)))))
}

// words splits a list of headings or keywords at white space.
func words(list string) []string { return strings.Fields(list) }

// keyword folds a cell for matching. It returns "" for a cell that is too long to be a keyword.
func keyword(cell string) string {
	if len(cell) > longestHeading {
		return ""
	}
	return fold(cell)
}
