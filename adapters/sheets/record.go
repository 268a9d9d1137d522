package sheets

import (
	"bufio"
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode"
)

// maxRecordCells is well past a spreadsheet's 16,384 columns. It also counts the separators inside quotes, and so must
// let an unclosed quote run on over many rows before it is reported as one.
const maxRecordCells = 200_000

var errTooManyCells = errors.New("too many cells in a record")

// parser reads one record of separated values at a time.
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
func (p parser) record(text string) (cells []string, length int, err error) {
	cells, length, err = p.read(text, false)
	if err == nil || errors.Is(err, errTooManyCells) {
		return cells, length, err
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
		return strings.SplitN(strings.TrimSuffix(text[:length], "\n"), "\t", maxRecordCells), length, nil
	}
	return cells, length, err
}

func (p parser) read(text string, lazy bool) (cells []string, length int, err error) {
	p.buffer.Reset(&cellCounter{text: text, separator: string(p.separator)})
	r := csv.NewReader(p.buffer)
	r.Comma, r.FieldsPerRecord, r.LazyQuotes, r.TrimLeadingSpace = p.separator, -1, lazy, p.separator != '\t'
	if cells, err = r.Read(); errors.Is(err, io.EOF) {
		return []string{""}, len(text), nil
	}
	// Leading space is trimmed so that a quote may follow it. It is put back, since it may indent a sub-account.
	for i := 0; i < len(cells) && err == nil; i++ {
		if line, column := r.FieldPos(i); line == 1 && r.TrimLeadingSpace && cells[i] != "" {
			before := text[:column-1]
			cells[i] = before[len(strings.TrimRightFunc(before, unicode.IsSpace)):] + cells[i]
		}
	}
	return cells, int(r.InputOffset()), err
}

// cellCounter hands out text a line at a time, and fails once it has passed more separators than a row can have.
// encoding/csv would otherwise build a record of millions of cells.
type cellCounter struct {
	text, separator string
	separators      int
}

func (c *cellCounter) Read(p []byte) (int, error) {
	if c.text == "" {
		return 0, io.EOF
	}
	chunk := c.text[:min(len(c.text), len(p))]
	if end := strings.IndexByte(chunk, '\n'); end >= 0 {
		chunk = chunk[:end+1]
	}
	if c.separators += strings.Count(chunk, c.separator); c.separators > maxRecordCells {
		return 0, errTooManyCells
	}
	c.text = c.text[len(chunk):]
	return copy(p, chunk), nil
}
