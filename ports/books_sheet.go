package ports

import (
	"context"
	"io"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// Sheets reads and writes the files that spreadsheets open.
type Sheets interface {
	// Read finds the table whose header fits the layout. A file that it cannot read reliably gives books.ImportFailed.
	Read(ctx context.Context, file []byte, layout imports.Layout) (imports.Table, error)
	// WriteCSV keeps a cell that looks like a formula as text.
	WriteCSV(w io.Writer, rows Rows) error
	// WriteZip writes each sheet as WriteCSV does, under a name of its own.
	WriteZip(w io.Writer, now time.Time, sheets []Sheet) error
}

// Rows calls write with the header, then with each row, and stops at write's first error.
type Rows func(write func(cells ...string) error) error

// Sheet is a named table.
type Sheet struct {
	Name string
	Rows Rows
}
