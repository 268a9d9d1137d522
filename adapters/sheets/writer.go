package sheets

import (
	"archive/zip"
	"encoding/csv"
	"io"
	"regexp"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

var (
	// formula matches a cell that a spreadsheet could run as a formula, allowing for leading spaces
	// and full-width signs.
	formula      = regexp.MustCompile(`^[\t\r\n]|^[\s\p{Z}]*[-=+@＝＋－＠]`)
	amount       = regexp.MustCompile(`^-\d+(\.\d+)?$`)
	unsafeInName = regexp.MustCompile(`[^\pL\pN_-]`)
)

// WriteCSV implements ports.Sheets. Without the byte-order mark, Excel would misread every accent.
func (*Files) WriteCSV(w io.Writer, rows ports.Rows) error {
	if _, err := io.WriteString(w, byteOrderMark); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	err := rows(func(cells ...string) error {
		safe := make([]string, len(cells))
		for i, cell := range cells {
			if safe[i] = cell; formula.MatchString(cell) && !amount.MatchString(cell) {
				safe[i] = "'" + cell
			}
		}
		return out.Write(safe)
	})
	if out.Flush(); err != nil {
		return err
	}
	return out.Error()
}

// WriteZip implements ports.Sheets.
func (f *Files) WriteZip(w io.Writer, now time.Time, sheets []ports.Sheet) error {
	archive, taken := zip.NewWriter(w), map[string]bool{}
	for _, sheet := range sheets {
		name := unsafeInName.ReplaceAllString(sheet.Name, "_")
		for taken[strings.ToLower(name)] {
			name += "_"
		}
		taken[strings.ToLower(name)] = true
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name + ".csv", Method: zip.Deflate, Modified: now})
		if err == nil {
			err = f.WriteCSV(entry, sheet.Rows)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
