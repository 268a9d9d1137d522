package ports

import (
	"context"
	"io"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// SheetReader opens the files that spreadsheets save.
type SheetReader interface {
	// Open gives books.ImportFailed for a file that it cannot open. The file is read under ctx, as its sheets are asked
	// for. kind helps to tell a text file's separator.
	Open(ctx context.Context, content []byte, kind *imports.Kind) (imports.File, error)
}

// SavedMappings stores how each organisation last corrected the import of a file with certain headings.
type SavedMappings interface {
	// Of lists the latest first.
	Of(ctx context.Context, orgID uuid.UUID, kind *imports.Kind) ([]imports.Saved, error)
	// Save replaces the corrections for those headings, or forgets them if there are none. The oldest are dropped.
	Save(ctx context.Context, orgID uuid.UUID, kind *imports.Kind, saved imports.Saved) error
}

// SheetWriter writes the files that spreadsheets open. It holds only one row in memory at a time.
type SheetWriter interface {
	// WriteCSV keeps a cell that looks like a formula as text.
	WriteCSV(w io.Writer, rows Rows) error
	// WriteArchive writes a zip with a CSV file for each sheet, and then the workbooks.
	WriteArchive(w io.Writer, now time.Time, sheets []Sheet, workbooks []Workbook) error
	// Spool returns what write writes, from a temporary file that leaves nothing behind once it is closed.
	Spool(write func(io.Writer) error) (content io.ReadCloser, size int64, err error)
}

// Rows calls write with each row, and stops at write's first error.
type Rows func(write func(cells ...string) error) error

// Sheet is a named table, whose first row is its header.
type Sheet struct {
	Name string
	Rows Rows
}

// Workbook is an XLSX file.
type Workbook struct {
	Name   string
	Sheets []Worksheet
}

// Worksheet is one tab of a workbook, for a person to read. Its rows have no header.
type Worksheet struct {
	Name    string
	Columns []Column
	Rows    Rows
}

// Column is one column of a Worksheet.
type Column struct {
	Heading string
	// Width is in characters.
	Width int
	Holds CellKind
}

// CellKind says how a column's cells are written. A cell that is not in its kind's form stays text.
type CellKind int

// The kinds of cell.
const (
	CellText CellKind = iota
	// CellNumber and CellAmount are decimals, and an amount is shown with its cents.
	CellNumber
	CellAmount
	// CellDate is in the form of time.DateOnly, and CellTime in that of time.DateTime.
	CellDate
	CellTime
)
