package sheets

import (
	"archive/zip"
	"compress/flate"
	"encoding/csv"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var (
	// formula matches a cell that a spreadsheet could run as a formula, allowing for leading spaces
	// and full-width signs.
	formula      = regexp.MustCompile(`^[\t\r\n]|^[\s\p{Z}]*[-=+@＝＋－＠]`)
	amount       = regexp.MustCompile(`^-\d+(\.\d+)?$`)
	unsafeInName = regexp.MustCompile(`[^\pL\pN_-]`)
)

// WriteCSV implements ports.SheetWriter. Without the byte-order mark, Excel would misread every accent.
func (Files) WriteCSV(w io.Writer, rows ports.Rows) error {
	if _, err := io.WriteString(w, byteOrderMark); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	var safe []string
	err := rows(func(cells ...string) error {
		safe = safe[:0]
		for _, cell := range cells {
			if !startsPlainly(cell) && formula.MatchString(cell) && !amount.MatchString(cell) {
				cell = "'" + cell
			}
			safe = append(safe, cell)
		}
		return out.Write(safe)
	})
	if out.Flush(); err != nil {
		return err
	}
	return out.Error()
}

// startsPlainly spares most cells the slower test for a formula.
func startsPlainly(cell string) bool {
	return cell == "" || cell[0] >= '0' && cell[0] <= '9' || cell[0] >= 'A' && cell[0] <= 'z'
}

// newZip favours speed, since an export holds its snapshot for as long as it writes.
func newZip(w io.Writer) *zip.Writer {
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	return archive
}

// WriteArchive implements ports.SheetWriter.
func (f Files) WriteArchive(w io.Writer, now time.Time, sheets []ports.Sheet, workbooks []ports.Workbook) error {
	archive, taken := newZip(w), map[string]bool{}
	create := func(name string) (io.Writer, error) {
		return archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: now})
	}
	for _, sheet := range sheets {
		name := unsafeInName.ReplaceAllString(sheet.Name, "_")
		for taken[strings.ToLower(name)] {
			name += "_"
		}
		taken[strings.ToLower(name)] = true
		entry, err := create(name + ".csv")
		if err == nil {
			err = f.WriteCSV(entry, sheet.Rows)
		}
		if err != nil {
			return err
		}
	}
	for _, book := range workbooks {
		entry, err := create(book.Name + ".xlsx")
		if err == nil {
			err = writeWorkbook(entry, now, book.Sheets, excelize.TotalRows)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
