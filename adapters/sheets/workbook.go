package sheets

import (
	"archive/zip"
	"bytes"
	"context"
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

const (
	// maxSheets bounds how many sheets are searched for the table.
	maxSheets = 50
	maxCells  = maxRows * maxColumns
)

var errDamaged = unreadable(1, "This workbook is damaged, or is not an Excel file. Save it again as .xlsx or CSV.")

// readWorkbook reads the first visible sheet whose header has at least two of our columns, or failing that, one.
// Cells are read as Excel shows them, so 7 formatted as 007 keeps its zeros.
func readWorkbook(ctx context.Context, file []byte, layout imports.Layout) (table imports.Table, err error) {
	if err := checkUnpackedSize(file); err != nil {
		return imports.Table{}, err
	}
	defer func() {
		// excelize trusts the indexes in the file, and can panic on a damaged one.
		if recover() != nil {
			table, err = imports.Table{}, errDamaged
		}
	}()
	// With the two limits equal, nothing is unpacked to disk.
	book, err := excelize.OpenReader(bytes.NewReader(file), excelize.Options{
		UnzipSizeLimit:    books.MaxUnpackedBytes,
		UnzipXMLSizeLimit: books.MaxUnpackedBytes,
	})
	if err != nil {
		return imports.Table{}, errDamaged
	}
	defer book.Close()
	names := book.GetSheetList()
	if len(names) == 0 {
		return imports.Table{}, errDamaged
	}

	reading := &workbook{File: book, stopped: ctx.Err}

	var (
		best     = header{empty: true}
		chosen   string
		matching int
	)
	for _, name := range names[:min(len(names), maxSheets)] {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		top, _ := findHeader(reading.sheet(name), layout)
		if top.score > 0 {
			matching++
		}
		if best.score < 2 && top.score > best.score || best.empty {
			best, chosen = top, name
		}
	}
	if ctx.Err() != nil {
		return imports.Table{}, domain.ErrUnavailable.Because(ctx.Err())
	} else if best.score == 0 {
		return imports.Table{}, noHeader(best, layout)
	}
	table, err = collectTable(reading.sheet(chosen), best)
	if reading.hidden {
		table.Notes = append(table.Notes, "Hidden and filtered rows are read too. Delete any that you do not want.")
	}
	if matching > 1 {
		table.Notes = append(table.Notes, "Only the sheet “"+chosen+"” is read. Save any other as a file of its own.")
	}
	return table, err
}

// checkUnpackedSize can trust the sizes that the zip declares, because archive/zip fails on an
// entry that exceeds its own.
func checkUnpackedSize(file []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		return errDamaged
	}
	var total uint64
	for _, entry := range archive.File {
		if total += min(entry.UncompressedSize64, books.MaxUnpackedBytes+1); total > books.MaxUnpackedBytes {
			return books.ErrUnpackedTooLarge
		}
	}
	if !slices.ContainsFunc(archive.File, func(entry *zip.File) bool { return entry.Name == "[Content_Types].xml" }) {
		return unreadable(1, "This is a zip, Numbers or OpenDocument file. Choose a CSV file, or save it as .xlsx.")
	}
	return nil
}

type workbook struct {
	*excelize.File
	stopped func() error
	// cells counts empty cells too: a few bytes can refer to a distant column, and excelize
	// allocates every cell before it.
	cells int
	// hidden is true if the sheet last read has a filled row that Excel does not show.
	hidden bool
}

func (book *workbook) sheet(name string) source {
	return func(visit func(imports.Row) bool) error {
		rows, err := book.Rows(name)
		if err != nil {
			return errDamaged
		}
		defer rows.Close()
		book.hidden = false
		for number := 1; rows.Next(); number++ {
			hidden := rows.GetRowOpts().Hidden
			cells, err := rows.Columns()
			book.hidden = book.hidden || hidden && len(cells) > 0
			switch book.cells += len(cells) + 1; {
			case err != nil:
				return errDamaged
			case book.stopped() != nil:
				return domain.ErrUnavailable.Because(book.stopped())
			case len(cells) > maxColumns:
				return unreadable(number, "This row has more than the limit of %d columns.", maxColumns)
			case book.cells > maxCells:
				return books.ErrUnpackedTooLarge
			}
			if !visit(imports.Row{Number: number, Cells: cells}) {
				return nil
			}
		}
		if rows.Error() != nil {
			return errDamaged
		}
		return nil
	}
}
