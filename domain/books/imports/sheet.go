package imports

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// MaxColumns is how wide a sheet may be.
const MaxColumns = 500

// HeadRows is how many filled rows are searched for the header: 50 titles, and a header of up to two rows.
const HeadRows = 52

// File is an opened upload.
type File interface {
	// Tabs lists a workbook's sheets. A text file has one, with no name.
	Tabs() []Tab
	// Head returns a sheet's first HeadRows filled rows, or as many of them as can be read.
	Head(sheet string) []Row
	// Read returns a whole sheet. With an error, it returns the rows before the fault.
	Read(sheet string) (Sheet, error)
}

// Tab names one sheet of a workbook.
type Tab struct {
	Name   string
	Hidden bool
}

// Sheet is the filled rows of one table, in order.
type Sheet struct {
	Rows []Row
	// Delimited is true for a text file such as CSV, where a stray separator shifts the cells after it.
	Delimited bool
	// Exact is true for a sheet of our own export, in which every row is an item and every cell means what it says.
	Exact bool
	// Notes says what the file's reader had to guess or leave out.
	Notes []string
}

// split returns the rows above the one with this number, that row, and those below. Row 0 is above them all.
func (s Sheet) split(number int) (above []Row, at Row, below []Row) {
	i, found := slices.BinarySearchFunc(s.Rows, number, func(row Row, n int) int { return row.Number - n })
	if !found {
		return s.Rows[:i], Row{}, s.Rows[i:]
	}
	return s.Rows[:i], s.Rows[i], s.Rows[i+1:]
}

// width counts the columns up to the last that has a filled cell.
func (s Sheet) width() (width int) {
	for _, row := range s.Rows {
		width = max(width, row.end())
	}
	return width
}

var decimal = newPattern(`^\d+\.\d+$`)

// dropPointZero turns 101.0 into 101 in each column that has no other decimals. Some programs export whole numbers
// that way.
func (s Sheet) dropPointZero() {
	isDecimal := func(cell string) bool { return strings.Contains(cell, ".") && decimal.MatchString(cell) }
	fractional := map[uint16]bool{}
	for _, row := range s.Rows {
		for i, cell := range row.cells {
			if !fractional[row.columns[i]] && !strings.HasSuffix(cell, ".0") && isDecimal(cell) {
				fractional[row.columns[i]] = true
			}
		}
	}
	for _, row := range s.Rows {
		for i, cell := range row.cells {
			if whole, cut := strings.CutSuffix(cell, ".0"); cut && !fractional[row.columns[i]] && isDecimal(cell) {
				row.cells[i] = whole
			}
		}
	}
}

// Row is one row of a sheet, numbered as a spreadsheet shows it. It holds only its filled cells, so its cost does not
// depend on the width of the sheet.
type Row struct {
	Number int
	// Width counts the cells that a text file has in this row, filled or not.
	Width int
	// cells holds each filled cell on one line. columns and indents run parallel to it.
	cells   []string
	columns []uint16
	indents []uint8
	// broken holds, by column, the cells that had line breaks.
	broken map[int]string
}

// RowOf makes a row from a cell for each column.
func RowOf(number int, cells []string) Row {
	row := Row{Number: number, Width: len(cells)}
	for column, cell := range cells {
		row.Add(column, cell, 0)
	}
	return row
}

// longestCell is more than any field can hold, even a path of ten names, so a cell that is cut to it is still refused.
const longestCell = 2500

// spacesPerIndent is the width of a tab, and of one step of a spreadsheet's own indentation.
const spacesPerIndent = 4

// Add appends a cell to the right of the others, unless it is blank. steps is the indentation that its style gives it.
func (r *Row) Add(column int, cell string, steps int) {
	lead := cell[:len(cell)-len(strings.TrimLeftFunc(cell, unicode.IsSpace))]
	tabs := strings.Count(lead, "\t")
	if cell = cleanCell(truncate(cell[len(lead):], longestCell)); strings.Contains(cell, "\n") {
		if r.broken == nil {
			r.broken = map[int]string{}
		}
		r.broken[column] = cell
	}
	r.add(column, oneLine(cell), (steps+tabs)*spacesPerIndent+utf8.RuneCountInString(lead)-tabs)
}

// AddExact is Add for a cell of an exact sheet, which has no escaping or stray space to remove.
func (r *Row) AddExact(column int, cell string) { r.add(column, strings.TrimSpace(cell), 0) }

func (r *Row) add(column int, cell string, indent int) {
	if cell == "" {
		return
	}
	r.cells = append(r.cells, cell)
	r.columns = append(r.columns, uint16(min(column, MaxColumns)))
	r.indents = append(r.indents, uint8(min(max(indent, 0), math.MaxUint8)))
}

// Blank reports whether the row has no filled cell.
func (r Row) Blank() bool { return len(r.cells) == 0 }

// Trimmed returns a copy of the row that holds no spare memory.
func (r Row) Trimmed() Row {
	r.cells, r.columns, r.indents = slices.Clone(r.cells), slices.Clone(r.columns), slices.Clone(r.indents)
	return r
}

// end is the column after the last filled cell.
func (r Row) end() int {
	if r.Blank() {
		return 0
	}
	return int(r.columns[len(r.columns)-1]) + 1
}

func (r Row) find(column int) (int, bool) {
	return slices.BinarySearchFunc(r.columns, column, func(c uint16, want int) int { return int(c) - want })
}

// text returns the cell in a column, on one line.
func (r Row) text(column int) string {
	if i, filled := r.find(column); filled {
		return r.cells[i]
	}
	return ""
}

// lines is text with its line breaks.
func (r Row) lines(column int) string {
	if cell, broken := r.broken[column]; broken {
		return cell
	}
	return r.text(column)
}

// lone returns the text of a row that has exactly one filled cell, and otherwise "".
func (r Row) lone() string {
	if len(r.cells) == 1 {
		return r.cells[0]
	}
	return ""
}

// dense returns a cell for each column up to the last filled one.
func (r Row) dense() []string {
	cells := make([]string, r.end())
	for i, column := range r.columns {
		cells[column] = r.cells[i]
	}
	return cells
}

// key joins the row's cells, so that rows can be compared without regard to case.
func (r Row) key() string { return strings.ToLower(strings.Join(r.cells, "\n")) }

// only returns the rows that have one of the numbers.
func only(rows []Row, numbers map[int]bool) (kept []Row) {
	for _, row := range rows {
		if numbers[row.Number] {
			kept = append(kept, row)
		}
	}
	return kept
}
