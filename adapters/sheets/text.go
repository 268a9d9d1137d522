package sheets

import (
	"bufio"
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

var (
	iifHeader = regexp.MustCompile(`(?im)^[" ]*!ACCNT[" ]*([\t,;])`)
	// iifRow matches the start of an IIF row. Inside a quoted cell, that means a stray quote and not a line break.
	iifRow = regexp.MustCompile(`\n!?[A-Z]{3,}[\t,;]`)
)

// readText tries each separator, and uses the one that gives the best header.
func readText(file []byte, layout imports.Layout) (imports.Table, error) {
	text, notes, err := decode(file)
	if err != nil {
		return imports.Table{}, err
	}
	candidates := []source{delimited(text, ','), delimited(text, ';'), delimited(text, '\t'), delimited(text, '|')}
	if match := iifHeader.FindStringSubmatch(text); match != nil {
		candidates = []source{iifAccounts(text, rune(match[1][0]))}
	}

	var (
		rows     source
		best     header
		firstErr error
	)
	for i, candidate := range candidates {
		top, err := findHeader(candidate, layout)
		if i == 0 {
			firstErr = err
		}
		// On a tie, prefer the separator that splits the header into more cells.
		if i == 0 || cmp.Or(top.score-best.score, len(top.Cells)-len(best.Cells)) > 0 {
			rows, best = candidate, top
		}
	}
	if best.score == 0 {
		if best.empty && firstErr != nil {
			return imports.Table{}, firstErr
		}
		return imports.Table{}, noHeader(best, layout)
	}
	if len(best.Cells) == 1 {
		// A list with one column has no separator, so its commas are text.
		rows = delimited(text, '\t')
	}
	table, err := collectTable(rows, best)
	table.Delimited, table.Notes = true, notes
	return table, err
}

// delimited reads separated values. It numbers rows as a spreadsheet does, so a cell with line breaks is on one row.
func delimited(text string, separator rune) source {
	return func(visit func(imports.Row) bool) error {
		p := newParser(separator)
		for rest, number := text, 1; rest != ""; number++ {
			if after, blank := strings.CutPrefix(rest, "\n"); blank {
				rest = after
				continue
			}
			cells, length, ok := p.record(rest)
			if !ok {
				return unreadable(number, "A quotation mark in this row is not closed, or has more text after it. "+
					"Remove it, or save the file again from a spreadsheet.")
			}
			if rest = rest[length:]; !visit(imports.Row{Number: number, Cells: cells}) {
				break
			}
		}
		return nil
	}
}

// iifAccounts reads only the account rows of a QuickBooks IIF file.
// The other rows may hold bank details and employees' numbers, so they are never parsed.
func iifAccounts(text string, separator rune) source {
	return func(visit func(imports.Row) bool) error {
		p, width := newParser(separator), 0
		for rest, number := text, 1; rest != ""; number++ {
			line, next, _ := strings.Cut(rest, "\n")
			kind, _, _ := strings.Cut(line, string(separator))
			kind = strings.ToUpper(strings.Trim(norm.NFKC.String(kind), `" .`))
			if kind != "ACCNT" && kind != "!ACCNT" {
				rest = next
				continue
			}
			cells, length, err := p.read(rest, false)
			oneLine := length <= len(line)+1
			if err == nil && (oneLine || len(cells) == width && !iifRow.MatchString(rest[len(line):length])) {
				next = rest[length:]
			} else {
				cells = splitUnescaped(line, separator)
			}
			if kind == "!ACCNT" {
				width = len(cells)
			}
			if rest, cells[0] = next, kind; !visit(imports.Row{Number: number, Cells: cells}) {
				break
			}
		}
		return nil
	}
}

// splitUnescaped is for QuickBooks, which does not double the quotation marks inside a cell.
func splitUnescaped(line string, separator rune) []string {
	cells := strings.Split(line, string(separator))
	for i, cell := range cells {
		if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
			cells[i] = cell[1 : len(cell)-1]
		}
	}
	return cells
}

type parser struct {
	separator rune
	buffer    *bufio.Reader
	// padding matches the spaces that people leave between a closing quote and the separator.
	padding *regexp.Regexp
}

func newParser(separator rune) parser {
	return parser{
		separator: separator,
		buffer:    bufio.NewReader(nil),
		padding:   regexp.MustCompile(`" +(` + regexp.QuoteMeta(string(separator)) + `|\n|$)`),
	}
}

// record reads the first record of text. It tolerates a bare quote (an inch mark) and padding, but not an unclosed
// quote, which encoding/csv's LazyQuotes would extend to the end of the file.
func (p parser) record(text string) (cells []string, length int, ok bool) {
	cells, length, err := p.read(text, false)
	if err == nil {
		return cells, length, true
	}
	line := p.padding.ReplaceAllString(text[:length], `"$1`)
	if cells, _, err = p.read(line, false); errors.Is(err, csv.ErrBareQuote) {
		cells, _, err = p.read(strings.TrimSuffix(line, "\n")+"\n", true)
		if err == nil && strings.HasSuffix(cells[len(cells)-1], "\n") {
			err = csv.ErrQuote
		}
	}
	oneLine := !strings.Contains(strings.TrimSuffix(line, "\n"), "\n")
	if err != nil && p.separator == '\t' && strings.Count(line, `"`)%2 == 0 && oneLine {
		// Many programs write tabs with no quoting at all.
		return strings.Split(strings.TrimSuffix(text[:length], "\n"), "\t"), length, true
	}
	return cells, length, err == nil
}

func (p parser) read(text string, lazy bool) (cells []string, length int, err error) {
	p.buffer.Reset(strings.NewReader(text))
	r := csv.NewReader(p.buffer)
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = p.separator, -1, lazy, p.separator != '\t'
	if cells, err = r.Read(); errors.Is(err, io.EOF) {
		return []string{""}, len(text), nil
	}
	return cells, int(r.InputOffset()), err
}
