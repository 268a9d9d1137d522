package imports

import (
	"fmt"
	"slices"
	"strings"
)

const (
	titlesLeftOut   = "Rows above the header, and repeats of them, are left out"
	footersLeftOut  = "Totals and footers are left out"
	remarksLeftOut  = "Notes and rows of placeholders are left out"
	headingsLeftOut = "Section headings are left out"
)

var (
	totalRow = newPattern(`(?i)^((grand|report) |sub-? ?)?totals?\b|` +
		`^net (operating |ordinary |other )?(income|loss|profit|surplus)\b|` +
		`^\d+ (units|homes|lots|owners|accounts|records|rows)( in total| total)?$`)
	ruledLine = newPattern("^[-=_*~`]{3,}$")
	pageBreak = newPattern(`(?i)^page \d+`)
	amount    = newPattern(`^[-($ ]*\d[\d,. ]*\)?$`)
	// footerText matches what programs print below a report, such as a date or "Prepared by". A first word alone is not
	// enough, since "Notes Payable" is an account.
	footerText = newPattern(`(?i)\b\d{1,2}:\d\d\b|\b(accrual|cash) basis\b|` +
		`^(as of|page \d+|end of|confidential|questions)\b|^\*+ ?\pL+ |` +
		`^((generated|printed|exported|created|prepared|managed|approved|compiled|maintained|revised|report|run|` +
		`(last )?updated|source|notes?) ?)+` +
		`($|[:–—-]|\b(by|on|at|for|from|with|date|(annual|quarter|month)ly)\b|\b.*\b(\d+/\d+|20\d\d)\b)|` +
		`^\d{1,2}/\d{1,2}/\d{4}$|^\d{4}-\d\d-\d\d$|` +
		`\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d{1,2}, \d{4}\b`)
	// remarkStart matches the first cell of a row that someone has typed between the items.
	remarkStart = newPattern(`(?i)^\W*(notes?|n\.?b|comments?|remarks?|memo|reminder|important|attention|` +
		`attn|fyi|to ?do|warning|p\.?s|example|sample|instructions?|count|(last )?updated?( by| on)?|` +
		`(prepared|compiled|approved) by)( \d)?(\W*$| ?[:!]| [-–—] )|` +
		`^\W*(e\.g\.|see (above|below|notes?)\b|please \pL|do not \pL|cont(inued|['’]d)\b)|left blank\W*$`)
	// filler matches what people type to show that a cell is empty, besides the placeholders of an answer.
	filler = newPattern(
		`(?i)^[\pP\pS ]*(n/?a|nil|null|none|tb[acd]|x{2,}|blank|empty|unused|not (used|applicable)|` +
			`required|optional)?[\pP\pS ]*$`)
	fiveWords  = newPattern(`^\PL{0,4}\pL\S*( \S+){4,}$`)
	lowerWords = newPattern(`( \p{Ll}.*){3}`)
	lowerStart = newPattern(`^\p{Ll}[^@\d]*$`)
	// tally matches a label and its value, such as "Units:" and "24", as Row.key joins them.
	tally = newPattern(`(?i)^[\pL ]+:\n.+$|^(units|homes|lots|owners|accounts)\n\d+$`)
)

func isTotal(cell string) bool { return strings.EqualFold(strings.TrimRight(cell, "sS:"), "total") }

func isTally(row Row) bool { return len(row.cells) == 2 && tally.MatchString(row.key()) }

func isFiller(cell string) bool {
	return isPlaceholder(cell) || len(cell) <= longestKeyword && filler.MatchString(cell) && !damaged.MatchString(cell)
}

// isProse reports whether a cell reads like a sentence, and not like a name.
func isProse(cell string) bool { return strings.Count(cell, " ") >= 4 && lowerWords.MatchString(cell) }

// isRemark reports whether a row is a typed note, or has nothing but placeholders.
func isRemark(row Row) bool {
	return remarkStart.MatchString(row.cells[0]) || count(row.cells, isFiller) == len(row.cells)
}

// isSentence tells a sentence that someone has typed from a long label, such as "Bldg A - Unit 101".
func (g *guess) isSentence(row Row) bool {
	// In a CSV file, a comma may have split the sentence into two cells.
	cells := row.cells
	if len(cells) > 2 || len(cells) == 2 && !lowerStart.MatchString(cells[1]) ||
		!fiveWords.MatchString(cells[0]) || numberedStreet.MatchString(cells[0]) {
		return false
	}
	return len(cells) == 1 && len(g.header.titles) > 1 && !numberedUnit.MatchString(cells[0]) ||
		lowerWords.MatchString(cells[0])
}

func (g *guess) isFooter(row Row) bool {
	return len(row.cells) <= 2 && (footerText.MatchString(row.cells[0]) || g.isSentence(row) || isTally(row))
}

// isUnlabelledTotal reports whether the row has an empty first cell, and nothing but amounts after it.
func isUnlabelledTotal(row Row) bool {
	return row.columns[0] > 0 && count(row.cells, amount.MatchString) == len(row.cells)
}

// findClutter returns the rows that are part of the page and not of the list: repeated titles and headers, totals,
// footers and notes. A row that isItem accepts is kept even if it reads like one of those.
func (g *guess) findClutter(isItem func(Row) bool) reasons {
	clutter, repeats := reasons{}, map[string]string{}
	if g.sheet.Exact {
		return clutter
	}
	for _, row := range g.above {
		repeats[row.key()] = titlesLeftOut
	}
	for _, number := range []int{g.HeaderRow, g.header.upperRow, g.header.row} {
		_, row, _ := g.sheet.split(number)
		repeats[row.key()] = "Repeats of the header are left out"
	}
	// end is the number of the last row that looks like an item. Only rows below it can be footers.
	end := 0
	for _, row := range slices.Backward(g.body) {
		if len(row.cells) >= 2 && !g.isFooter(row) {
			end = row.Number
			break
		}
	}

	pastTotal := false
	for _, row := range g.body {
		first, repeat := row.cells[0], repeats[row.key()]
		switch {
		case row.Number == g.header.row:
			clutter[row.Number] = "The second row of the header is left out"
		case repeat != "":
			clutter[row.Number] = repeat
		case pastTotal && strings.Contains(row.lone(), " "):
			clutter[row.Number] = footersLeftOut
		case ruledLine.MatchString(strings.Join(row.cells, "")):
			clutter[row.Number] = "Ruled lines are left out"
		case isItem(row):
		case totalRow.MatchString(first), code.MatchString(first) && totalRow.MatchString(entry(row.cells, 1)),
			slices.ContainsFunc(row.cells, isTotal),
			row.Number >= end && isUnlabelledTotal(row):
			clutter[row.Number], pastTotal = footersLeftOut, row.Number >= end
		case row.Number > end && g.isFooter(row), len(row.cells) <= 2 && pageBreak.MatchString(first):
			clutter[row.Number] = footersLeftOut
		case isRemark(row), g.isSentence(row) && isProse(first):
			clutter[row.Number] = remarksLeftOut
		}
	}
	return clutter
}

// findSecondList marks a second list with other columns as left out. It refuses the file until the person has
// agreed, since those rows would be lost.
func (g *guess) findSecondList(clutter reasons, nameColumns []int) {
	isHeader := func(row Row, leastTerms int) bool {
		found := g.kind.plainHeader(row)
		return found.complete && found.terms >= leastTerms && len(row.cells) > 1 && g.kind.mayBeHeader(row, found)
	}
	ask := func(first, second int) {
		if g.given.SkipRows == nil {
			g.refuseUntilConfirmed(second, fmt.Sprintf(
				"A second list starts here, with other columns than the one at row %d. "+
					"Leave one list out, and import it afterwards.", first))
		}
	}
	for i, row := range g.above {
		if g.given.HeaderRow == nil && i+1 < len(g.above) && isHeader(row, 2) {
			ask(row.Number, g.HeaderRow)
		}
	}
	for i, row := range g.body {
		// An ordinary row may say "Owner" or "Condo" in some cell. Only a header has such a word in the column that
		// names the item.
		named := slices.ContainsFunc(nameColumns, func(c int) bool { return g.kind.words.knows(row.text(c)) })
		if named && !g.sheet.Exact && clutter[row.Number] == "" && !isTally(row) && isHeader(row, 1) {
			ask(g.HeaderRow, row.Number)
			for _, rest := range g.body[i:] {
				clutter[rest.Number] = "A second list, with other columns, is left out"
			}
			return
		}
	}
}
