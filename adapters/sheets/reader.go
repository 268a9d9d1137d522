// Package sheets reads the files in which spreadsheets and accounting programs save tables, and writes CSV.
// A file's content decides how it is read. Nothing of it is stored or logged.
package sheets

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

const (
	// concurrentReads bounds memory, since one workbook may unpack to 50 MiB.
	concurrentReads = 2
	maxColumns      = 500
	// maxRows leaves room for subtotals and footers. The exact limit is applied once those are known.
	maxRows = books.MaxImportRows + 2000
)

// Files implements ports.Sheets.
type Files struct{ slots chan struct{} }

// New makes a reader and writer.
func New() *Files { return &Files{slots: make(chan struct{}, concurrentReads)} }

// Read implements ports.Sheets.
func (f *Files) Read(ctx context.Context, file []byte, layout imports.Layout) (imports.Table, error) {
	if len(file) > books.MaxUploadBytes {
		return imports.Table{}, books.ErrFileTooLarge
	}
	select {
	case f.slots <- struct{}{}:
		defer func() { <-f.slots }()
	case <-ctx.Done():
		return imports.Table{}, domain.ErrUnavailable.Because(ctx.Err())
	}
	switch {
	case bytes.HasPrefix(file, []byte("PK\x03\x04")):
		return readWorkbook(ctx, file, layout)
	case bytes.HasPrefix(file, []byte("\xd0\xcf\x11\xe0")):
		return imports.Table{}, unreadable(1,
			"This is an older Excel file, or one with a password. Save it as .xlsx or CSV, without a password.")
	case bytes.HasPrefix(file, []byte("%PDF")):
		return imports.Table{}, unreadable(1, "This is a PDF. Export the list as CSV or Excel instead.")
	default:
		return readText(file, layout)
	}
}

func unreadable(row int, format string, args ...any) error {
	return books.ImportFailed(domain.RowProblem{Row: row, Message: fmt.Sprintf(format, args...)})
}

// source calls visit with each row of a sheet, until visit returns false.
type source func(visit func(imports.Row) bool) error

// header is the row, among a source's first, that best fits a layout.
type header struct {
	imports.Row
	score int
	// empty is true if the source holds nothing at all.
	empty bool
}

// findHeader picks the row that best fits the layout. Its error matters only if the caller chooses this source.
func findHeader(rows source, layout imports.Layout) (best header, err error) {
	seen := 0
	err = rows(func(row imports.Row) bool {
		if isBlank(row) {
			return true
		}
		if score := layout.Score(row.Cells[:min(len(row.Cells), maxColumns)]); score > best.score {
			best = header{Row: row, score: score}
		}
		seen++
		return seen <= imports.HeaderSearchRows
	})
	best.empty = seen == 0
	return best, err
}

// collectTable reads the rows above and below the header, within the size limits.
func collectTable(rows source, top header) (table imports.Table, refusal error) {
	table.Header = top.Row
	size := 0
	err := rows(func(row imports.Row) bool {
		if row.Number == top.Number || isBlank(row) {
			return true
		}
		for len(row.Cells) > 0 && row.Cells[len(row.Cells)-1] == "" {
			row.Cells = row.Cells[:len(row.Cells)-1]
		}
		// A workbook stores a repeated text once, so its cells can outgrow the file.
		for _, cell := range row.Cells {
			size += len(cell) + 1
		}
		switch {
		case len(row.Cells) > maxColumns:
			refusal = unreadable(row.Number, "This row has more than the limit of %d columns.", maxColumns)
		case size > books.MaxUnpackedBytes:
			refusal = books.ErrUnpackedTooLarge
		case row.Number < top.Number:
			table.Above = append(table.Above, imports.Row{Number: row.Number, Cells: slices.Clone(row.Cells)})
		case len(table.Rows) == maxRows:
			refusal = books.ErrTooManyRows
		default:
			table.Rows = append(table.Rows, imports.Row{Number: row.Number, Cells: slices.Clone(row.Cells)})
		}
		return refusal == nil
	})
	if err != nil {
		return imports.Table{}, err
	}
	return table, refusal
}

func isBlank(row imports.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}

func noHeader(best header, layout imports.Layout) error {
	if best.empty {
		return unreadable(1, "The file is empty.")
	}
	return unreadable(1, "%s", layout.Missing)
}
