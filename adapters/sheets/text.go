package sheets

import (
	"cmp"
	"errors"
	"iter"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// textFile is a CSV, TSV or IIF file, which has one sheet.
type textFile struct {
	rows  source
	head  []imports.Row
	notes []string
}

func newTextFile(rows source, notes []string) textFile {
	head, _ := rows.first(imports.HeadRows)
	return textFile{rows: rows, head: head, notes: notes}
}

// openText tries each separator, and uses the one that gives the best header.
func openText(content []byte, kind *imports.Kind) (imports.File, error) {
	text, notes, err := decode(content)
	if err != nil {
		return nil, err
	}
	if separator, isIIF := iifSeparator(text); isIIF {
		notes = append(notes, "Only the file's list of accounts is read.")
		return newTextFile(iifAccounts(text, separator), notes), nil
	}
	separator, bestRank, bestWidth := ',', 0, 0
	for _, candidate := range ",;\t|" {
		head, _ := delimited(text, candidate).first(imports.HeadRows)
		// On a tie, prefer the separator that splits the header into more cells.
		if rank, width := kind.Fit(head); cmp.Or(rank-bestRank, width-bestWidth) > 0 {
			separator, bestRank, bestWidth = candidate, rank, width
		}
	}
	if bestWidth == 1 && bestRank > 0 {
		// A list with one column has no separator, so its commas are text.
		separator = '\t'
	}
	return newTextFile(delimited(text, separator), notes), nil
}

func (textFile) Tabs() []imports.Tab { return []imports.Tab{{}} }

func (f textFile) Head(string) []imports.Row { return f.head }

func (f textFile) Read(string) (imports.Sheet, error) {
	rows, err := f.rows.all()
	return imports.Sheet{Rows: rows, Delimited: true, Notes: f.notes}, err
}

// delimited reads separated values. It numbers rows as a spreadsheet does, so a cell with line breaks is on one row.
func delimited(text string, separator rune) source {
	return func(visit func(imports.Row) bool) error {
		p := newParser(separator)
		for rest, number := text, 1; rest != ""; number++ {
			line, next, _ := strings.Cut(rest, "\n")
			if strings.TrimLeft(line, string(separator)) == "" {
				rest = next
				continue
			}
			cells := strings.SplitSeq(line, string(separator))
			if strings.Contains(line, `"`) {
				record, length, err := p.record(rest)
				if errors.Is(err, errTooManyCells) {
					return tooWide(number)
				} else if err != nil {
					return unreadable(number, "A quotation mark in this row is not closed, or has more text after it. "+
						"Remove it, or save the file again from a spreadsheet.")
				}
				cells, next = slices.Values(record), rest[length:]
			}
			row, err := rowOf(number, cells)
			if rest = next; err != nil || !row.Blank() && !visit(row) {
				return err
			}
		}
		return nil
	}
}

func rowOf(number int, cells iter.Seq[string]) (imports.Row, error) {
	row := imports.Row{Number: number}
	for cell := range cells {
		if row.Width++; strings.TrimSpace(cell) == "" {
			continue
		} else if row.Width > imports.MaxColumns {
			return imports.Row{}, tooWide(number)
		}
		row.Add(row.Width-1, cell, 0)
	}
	return row, nil
}
