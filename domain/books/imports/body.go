package imports

import (
	"regexp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	totalRow = regexp.MustCompile(`(?i)^((grand|report) |sub-? ?)?totals?\b|` +
		`^net (operating |ordinary |other )?(income|loss|profit|surplus)\b|` +
		`^\d+ (units|homes|lots|owners|accounts|records|rows)( in total| total)?$`)
	ruledLine = regexp.MustCompile("^[-=_*~`]{3,}$")
	pageBreak = regexp.MustCompile(`(?i)^page \d+`)
	amount    = regexp.MustCompile(`^[-($ ]*\d[\d,. ]*\)?$`)
	// footerText matches what programs print below a report, such as a date or "Prepared by". A first word alone is not
	// enough, since "Notes Payable" is an account.
	footerText = regexp.MustCompile(`(?i)\b\d{1,2}:\d\d\b|\b(accrual|cash) basis\b|` +
		`^(as of|page \d+|end of|confidential|questions)\b|^\*+ ?\pL+ |` +
		`^((generated|printed|exported|created|prepared|managed|approved|compiled|maintained|revised|report|run|` +
		`(last )?updated|source|notes?) ?)+` +
		`($|[:–—-]|\b(by|on|at|for|from|with|date|(annual|quarter|month)ly)\b|\b.*\b(\d+/\d+|20\d\d)\b)|` +
		`^\d{1,2}/\d{1,2}/\d{4}$|^\d{4}-\d\d-\d\d$|` +
		`\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]* \d{1,2}, \d{4}\b`)
	fiveWords  = regexp.MustCompile(`^\pL\S*( \S+){4,}$`)
	lowerWords = regexp.MustCompile(`( \p{Ll}.*){3}`)
	lowerStart = regexp.MustCompile(`^\p{Ll}[^@\d]*$`)
	// tally matches a label and its value, such as "Units:" and "24", as rowKey joins them.
	tally = regexp.MustCompile(`(?i)^[\pL ]+:\n.+$|^(units|homes|lots|owners|accounts)\n\d+$`)
)

func isTotal(cell string) bool {
	return strings.EqualFold(strings.TrimRight(oneLine(cell), "sS:"), "total")
}

// isSentence tells a sentence that someone has typed from a long label, such as "Bldg A - Unit 101".
func (t Table) isSentence(cells []string) bool {
	// In a CSV file, a comma may have split the sentence into two cells.
	if len(cells) > 2 || len(cells) == 2 && !lowerStart.MatchString(cells[1]) || !fiveWords.MatchString(cells[0]) {
		return false
	}
	return len(cells) == 1 && len(t.Header.Cells) > 1 && !numberedUnit.MatchString(cells[0]) ||
		lowerWords.MatchString(cells[0])
}

func (t Table) isFooter(cells []string) bool {
	return len(cells) <= 2 && (footerText.MatchString(cells[0]) || t.isSentence(cells) || isTally(cells))
}

func (t Table) isWiderThanHeader(row Row) bool {
	beyond := row.Cells[min(len(row.Cells), len(t.Header.Cells)):]
	return len(filledCells(Row{Cells: beyond})) > 0
}

func isTally(cells []string) bool { return len(cells) == 2 && tally.MatchString(rowKey(cells)) }

// isUnlabelledTotal reports whether the row has an empty first cell, and nothing but amounts after it.
func isUnlabelledTotal(row Row) bool {
	return oneLine(row.Cells[0]) == "" &&
		!slices.ContainsFunc(filledCells(row), func(cell string) bool { return !amount.MatchString(cell) })
}

// rowKey joins a row's cells, so that rows can be compared without regard to case.
func rowKey(cells []string) string { return strings.ToLower(strings.Join(cells, "\n")) }

// checkOneList refuses a second list with other columns. Its rows would be lost, or read under the wrong headings.
func (l Layout) checkOneList(table Table) error {
	refuse := func(first, second Row) error {
		var r Report
		r.addProblem(second.Number,
			"A second list starts here, with other columns than the one at row %d. "+
				"Put all the rows under one header, or remove one list.",
			first.Number)
		return r.Err()
	}
	for i, row := range table.Above {
		if i+1 < len(table.Above) && l.Score(row.Cells) >= 2 {
			return refuse(row, table.Header)
		}
	}
	cols, header := l.columns(table.Header.Cells), rowKey(filledCells(table.Header))
	for _, row := range table.Rows {
		// An ordinary row may say "Owner" or "Condo" in some cell. Only a header has such a word in the
		// column that names the item.
		named := slices.ContainsFunc(l.needs[0], func(f field) bool {
			return cols.has(f) && l.isHeading(cols.text(row, f))
		})
		if named && len(filledCells(row)) > 1 && !isTally(filledCells(row)) &&
			rowKey(filledCells(row)) != header && l.Score(row.Cells) > 0 {
			return refuse(table.Header, row)
		}
	}
	return nil
}

// itemRows returns the rows that hold items, without titles, totals, footers and repeats of the header. A row that
// isItem accepts is kept even if it reads like a total or a footer.
func (r *Report) itemRows(layout Layout, table Table, isItem func(Row) bool) ([]Row, error) {
	if err := layout.checkOneList(table); err != nil {
		return nil, err
	}
	r.Notes = slices.Clone(table.Notes)
	header, titles := rowKey(filledCells(table.Header)), map[string]bool{}
	for _, row := range table.Above {
		r.addNote(row.Number, titlesLeftOut)
		titles[rowKey(filledCells(row))] = buildingIn(row) == ""
	}
	// end is the number of the last row that looks like an item. Only rows below it can be footers.
	end := 0
	for _, row := range table.Rows {
		if cells := filledCells(row); len(cells) >= 2 && !table.isFooter(cells) {
			end = row.Number
		}
	}

	var (
		rows      []Row
		pastTotal bool
	)
	for _, row := range table.Rows {
		cells := filledCells(row)
		switch {
		case len(cells) == 0, rowKey(cells) == header, ruledLine.MatchString(strings.Join(cells, "")):
		case titles[rowKey(cells)]:
			r.addNote(row.Number, titlesLeftOut)
		case !isItem(row) && (totalRow.MatchString(cells[0]) || slices.ContainsFunc(cells, isTotal) ||
			row.Number >= end && isUnlabelledTotal(row)):
			pastTotal = row.Number >= end
			r.addNote(row.Number, footersLeftOut)
		case !isItem(row) && row.Number > end && table.isFooter(cells),
			!isItem(row) && len(cells) <= 2 && pageBreak.MatchString(cells[0]),
			pastTotal && len(cells) == 1 && strings.Contains(cells[0], " "):
			r.addNote(row.Number, footersLeftOut)
		case table.Delimited && table.isWiderThanHeader(row):
			r.addProblem(row.Number,
				"This row has more cells than the header. "+
					"Put quotes around any text that holds a comma or a semicolon.")
		default:
			rows = append(rows, row)
		}
	}
	if len(rows)+len(r.Problems) > books.MaxImportRows {
		return nil, books.ErrTooManyRows
	}
	if len(rows)+len(r.Problems) == 0 {
		return nil, books.ImportFailed(domain.RowProblem{
			Row:     table.Header.Number,
			Message: "The file has a header, but no rows below it.",
		})
	}
	dropPointZero(rows)
	return rows, nil
}

const (
	titlesLeftOut  = "Rows above the header, and repeats of them, are left out"
	footersLeftOut = "Totals and footers are left out"
)
