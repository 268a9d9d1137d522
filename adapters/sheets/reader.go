// Package sheets reads the files in which spreadsheets and accounting programs save tables, and writes CSV, XLSX and
// zip files. A file's content decides how it is read. Nothing of an upload is stored or logged.
package sheets

import (
	"bytes"
	"context"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// maxRows leaves room for titles, subtotals and footers. The exact limit is applied once those are known.
const maxRows = books.MaxImportRows + 2000 + imports.HeadRows

// Files implements ports.SheetReader and ports.SheetWriter.
type Files struct{}

// Open implements ports.SheetReader.
func (Files) Open(ctx context.Context, content []byte, kind *imports.Kind) (imports.File, error) {
	switch {
	case len(content) > books.MaxUploadBytes:
		return nil, books.ErrFileTooLarge
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return openWorkbook(ctx, content)
	case bytes.HasPrefix(content, []byte("\xd0\xcf\x11\xe0")):
		return nil, unreadable(1,
			"This is an older Excel file, or one with a password. Save it as .xlsx or CSV, without a password.")
	case bytes.HasPrefix(content, []byte("%PDF")):
		return nil, unreadable(1, "This is a PDF. Export the list as CSV or Excel instead.")
	default:
		return openText(content, kind)
	}
}

func unreadable(row int, format string, args ...any) error {
	return books.ImportFailed(domain.RowProblem{Row: row, Message: fmt.Sprintf(format, args...)})
}

func tooWide(row int) error {
	return unreadable(row, "This row has more than the limit of %d columns.", imports.MaxColumns)
}

// source calls visit with each filled row of a sheet, until visit returns false.
type source func(visit func(imports.Row) bool) error

// first returns up to n of the source's rows, and reads no further.
func (rows source) first(n int) (kept []imports.Row, err error) {
	err = rows(func(row imports.Row) bool {
		kept = append(kept, row.Trimmed())
		return len(kept) < n
	})
	return kept, err
}

// all stops at the first row past the limit.
func (rows source) all() ([]imports.Row, error) {
	kept, err := rows.first(maxRows + 1)
	if len(kept) > maxRows {
		return kept, books.ErrTooManyRows
	}
	return kept, err
}
