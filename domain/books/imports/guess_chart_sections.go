package imports

import (
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// sections reads a chart from the top, and tells its headings from its accounts.
type sections struct {
	*guess
	// typed is true if the types have a column, so that a heading only groups the accounts.
	typed bool
	// allNumbered is true if every account has a number, so that words without one are a heading.
	allNumbered, allShouted bool
	// last is the latest heading that starts a type, and kind is that type if we know it.
	last Row
	kind books.AccountType
	// subheadings is true if last has subheadings that are set as it is.
	subheadings bool
}

// findSections makes a group of each heading that names a type. Any other heading is left out if it is clearly a
// subheading, and is a group of an unknown type if it may start another.
func (g *guess) findSections(rows []Row, groups, skips reasons) {
	s := sections{guess: g, typed: g.Columns.has(FieldType), allShouted: count(rows, isShoutedRow) == len(rows)}
	s.allNumbered = slices.ContainsFunc(rows, s.isNumbered) && !slices.ContainsFunc(rows, s.isUnnumberedAccount)
	start := func(heading Row) {
		groups[heading.Number], s.last, s.subheadings = "", heading, false
		s.kind = g.meaningOf(g.Columns.headingText(heading), headingType)
	}
	// The first heading may stand above the header.
	if n := len(g.above); !s.typed && n > 0 && g.meaningOf(g.above[n-1].lone(), headingType) != "" {
		start(g.above[n-1])
	}
	for i, row := range rows {
		follows := i > 0 && rows[i-1].Number == s.last.Number
		switch text := g.Columns.headingText(row); {
		case s.namesType(row, text):
			start(row)
		case !s.isHeading(row, text):
		case s.typed, fundHeading.MatchString(text):
			skips[row.Number] = headingsLeftOut
		case s.isSubheading(row, text, follows):
			skips[row.Number] = "Subheadings are left out, and the accounts under them keep the type above"
			s.subheadings = s.subheadings || follows && sameStyle(s.last, row)
			g.doubt(g.given.SkipRows != nil || !sameStyle(s.last, row))
		default:
			start(row)
		}
	}
}

func (s *sections) isNumbered(row Row) bool {
	return hasDigit(s.Columns.number(row)) || spaced.MatchString(row.cells[0])
}

func (s *sections) isUnnumberedAccount(row Row) bool {
	if s.isNumbered(row) || len(row.cells) == 1 {
		return false
	}
	if s.typed {
		return s.Columns.text(row, FieldType) != ""
	}
	return s.meaningOf(s.Columns.headingText(row), headingType) == "" && !isShouted(row.cells[0])
}

// isBare is true of a row with nothing to make it an account. Without a column of types, it may have amounts.
func (s *sections) isBare(row Row, text string) bool {
	return row.lone() != "" || !s.typed && !s.isNumbered(row) && (s.allNumbered || isShouted(text))
}

// namesType tells a heading such as "ASSETS" or "5000 EXPENSES" from an account such as "Other Income".
func (s *sections) namesType(row Row, text string) bool {
	bare := s.isBare(row, text)
	if bare && s.givenTypes[wordKey(text)] != "" {
		return true
	}
	if !bare && s.typed {
		return false
	}
	kind, words := headingType(text), strings.TrimLeft(text, "0123456789 -–")
	plain, shoutedAlike := typeHeading.MatchString(words), isShouted(text) && sameStyle(s.last, row)
	switch {
	case kind == "":
		return false
	case !bare, spaced.MatchString(text):
		return !s.typed && plain && kind != s.kind && (isShouted(text) || !strings.Contains(words, " "))
	case s.allNumbered:
		return true
	case plain:
		return kind != s.kind || s.typed || shoutedAlike || reserveWords.MatchString(text)
	default:
		return kind != s.kind && shoutedAlike
	}
}

// isHeading is for a row that names no type. Among accounts with no numbers, only capitals or its place set it apart.
func (s *sections) isHeading(row Row, text string) bool {
	switch {
	case !s.isBare(row, text):
		return false
	case fundHeading.MatchString(text):
		return true
	case !wordInLabel.MatchString(text), hasDigit(text) && (s.typed || s.isNumbered(row)):
		return false
	default:
		return s.allNumbered || !s.typed && (isShouted(text) && !s.allShouted || s.Columns.text(row, FieldName) == "")
	}
}

// isSubheading is true of a heading right below a type's, or set differently. Expenses come last, and have many.
func (s *sections) isSubheading(row Row, text string, follows bool) bool {
	return s.last.Number > 0 &&
		(follows || s.subheadings || !sameStyle(s.last, row) || s.kind == books.TypeExpense && !isShouted(text))
}

func isShouted(text string) bool {
	text = truncate(text, longestWord)
	return wordInLabel.MatchString(text) && text == strings.ToUpper(text) && text != strings.ToLower(text)
}

func isShoutedRow(row Row) bool { return slices.ContainsFunc(row.cells, isShouted) }

// sameStyle reports whether two headings are set alike, and so are of the same rank.
func sameStyle(a, b Row) bool {
	return a.Number > 0 && a.columns[0] == b.columns[0] && a.indents[0] == b.indents[0] &&
		isShoutedRow(a) == isShoutedRow(b)
}
