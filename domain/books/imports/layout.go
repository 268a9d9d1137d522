// Package imports makes sense of the tables in which people keep a chart of accounts or a roster of units.
// Whatever it guesses or leaves out, it says so in a note.
package imports

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// HeaderSearchRows is how many filled rows may stand above the header.
const HeaderSearchRows = 50

// Row is one row of a sheet that holds anything, numbered as a spreadsheet shows it.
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
	// Delimited is true of text, where a stray separator shifts the cells after it.
	Delimited bool
	// Notes is what the reader had to guess or leave out.
	Notes []string
}

const longestHeading = 60

type field int

// Layout knows the headings of one kind of table.
type Layout struct {
	// Missing tells a person which headings to add.
	Missing string
	// headings gives each field its wordings, as fold writes them, the surest first.
	headings map[field][]string
	// needs holds the sets of which a header must have one field each.
	needs [][]field
	// known holds every wording, since each row is checked against them.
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

// Score is zero unless the cells could be this layout's header, and rises with the fields that they name.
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

// isLetterhead is true of labels that each have their answer beside them, as in "Address:", "100 Main St".
func (l Layout) isLetterhead(row []string) bool {
	cells := filled(Row{Cells: row})
	for i := 0; i < len(cells); i += 2 {
		if !strings.HasSuffix(cells[i], ":") || i+1 < len(cells) && (strings.HasSuffix(cells[i+1], ":") || l.isHeading(cells[i+1])) {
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

// raw keeps the cell's line breaks.
func (c columns) raw(row Row, f field) string {
	if i, ok := c[f]; ok && i < len(row.Cells) {
		return unescape(row.Cells[i])
	}
	return ""
}

func (c columns) text(row Row, f field) string { return oneLine(c.raw(row, f)) }

var abbreviations = strings.NewReplacer("(s)", "", "'s", "", "’s", "", "(required)", "", "(optional)", "", "#", "number", "№", "number")

// fold reduces a heading or a keyword to its lower-case letters and digits.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, strings.ToLower(norm.NFKC.String(abbreviations.Replace(strings.ToLower(text)))))
}

// words lists wordings, which are given apart by spaces.
func words(list string) []string { return strings.Fields(list) }
