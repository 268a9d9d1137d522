package sheets

import (
	"fmt"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// rowWriter turns the rows of one sheet into XML.
type rowWriter struct {
	columns []ports.Column
	letters []string
	// number is that of the last row.
	number int
	buffer []byte
}

func newRowWriter(columns []ports.Column) *rowWriter {
	w := &rowWriter{columns: columns}
	for i := range columns {
		letters, _ := excelize.ColumnNumberToName(i + 1)
		w.letters = append(w.letters, letters)
	}
	return w
}

// start begins a sheet with its header, which stays in view as the rest scrolls.
func (w *rowWriter) start() string {
	b := []byte(`<worksheet xmlns="` + mainNamespace + `"><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, column := range w.columns {
		b = fmt.Appendf(b, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, column.Width)
	}
	b, w.number = append(b, `</cols><sheetData><row r="1">`...), 1
	for i, column := range w.columns {
		b = appendText(w.openCell(b, i, styleHeading), column.Heading)
	}
	return string(b) + `</row>`
}

// next returns bytes that are valid until the next call.
func (w *rowWriter) next(cells []string) []byte {
	w.number++
	b := append(strconv.AppendInt(append(w.buffer[:0], `<row r="`...), int64(w.number), 10), `">`...)
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		if value, style, ok := asNumber(cell, w.columns[i].Holds); ok {
			b = append(append(append(w.openCell(b, i, style), `><v>`...), value...), `</v></c>`...)
		} else {
			b = appendText(w.openCell(b, i, styleText), cell)
		}
	}
	b = append(b, `</row>`...)
	w.buffer = b
	return b
}

func (w *rowWriter) openCell(b []byte, column, style int) []byte {
	b = strconv.AppendInt(append(append(b, `<c r="`...), w.letters[column]...), int64(w.number), 10)
	return append(strconv.AppendInt(append(b, `" s="`...), int64(style), 10), '"')
}

// asNumber returns the number that a spreadsheet stores for a cell, if the cell is in its kind's form.
func asNumber(cell string, kind ports.CellKind) (value string, style int, ok bool) {
	isDecimal := func() bool {
		_, err := strconv.ParseFloat(cell, 64)
		return err == nil && strings.Trim(cell, "-.0123456789") == ""
	}
	switch kind {
	case ports.CellNumber:
		return cell, styleGeneral, isDecimal()
	case ports.CellAmount:
		return cell, styleAmount, isDecimal()
	case ports.CellDate:
		value, ok = daysSince1900(time.DateOnly, cell)
		return value, styleDate, ok
	case ports.CellTime:
		value, ok = daysSince1900(time.DateTime, cell)
		return value, styleTime, ok
	default:
		return "", styleText, false
	}
}

// daysSince1900 is false before 1901, since spreadsheets disagree about the days of 1900 and have none earlier.
func daysSince1900(layout, cell string) (string, bool) {
	const secondsPerDay, daysTo1970 = 24 * 60 * 60, 25569
	t, err := time.Parse(layout, cell)
	days := float64(t.Unix())/secondsPerDay + daysTo1970
	return strconv.FormatFloat(days, 'f', -1, 64), err == nil && t.Year() > 1900
}

// appendText finishes a cell as a string, which a spreadsheet never takes for a number or a formula. Text past what a
// cell can hold is cut.
func appendText(b []byte, text string) []byte {
	b = append(b, ` t="inlineStr"><is><t xml:space="preserve">`...)
	length := 0
	for i, r := range text {
		if length += utf16.RuneLen(r); length >= excelize.TotalCellChars {
			b = append(b, "…"...)
			break
		}
		switch {
		case r == '&', r == '<', r == '>':
			b = append(strconv.AppendInt(append(b, "&#"...), int64(r), 10), ';')
		case r < ' ' && r != '\t' && r != '\n', r == 0xFFFE, r == 0xFFFF,
			r == '_' && escaped.MatchString(text[i:min(len(text), i+len("_x0000_"))]):
			b = fmt.Appendf(b, "_x%04X_", r)
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return append(b, `</t></is></c>`...)
}
