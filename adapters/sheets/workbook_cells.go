package sheets

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// worksheet is one reading of a sheet.
type worksheet struct {
	book *workbook
	name string
	// hasHidden is true once a filled row has been read that Excel does not show.
	hasHidden bool

	row       imports.Row
	rowHidden bool
	// column is that of the last cell, counted from 1.
	column int
}

// rows is the sheet's source.
func (w *worksheet) rows(visit func(imports.Row) bool) error {
	part := w.book.sheetParts[w.name]
	if w.book.parts[part] == nil {
		return errDamaged
	}
	t, err := w.book.open(part, withoutEmptyCells)
	for started := false; err == nil; {
		var token xml.Token
		if token, err = t.next(); errors.Is(err, io.EOF) && !started {
			// A sheet that holds a chart has no cells.
			return nil
		} else if errors.Is(err, io.EOF) {
			return errDamaged
		}
		switch e := token.(type) {
		case xml.StartElement:
			switch e.Name.Local {
			case "sheetData":
				started = true
			case "row":
				err = w.startRow(e)
			case "c":
				err = w.readCell(t, e)
			}
		case xml.EndElement:
			if e.Name.Local == "sheetData" {
				return nil
			}
			if e.Name.Local == "row" && !w.row.Blank() {
				if w.hasHidden = w.hasHidden || w.rowHidden; !visit(w.row) {
					return nil
				}
				w.row = imports.Row{Number: w.row.Number}
			}
		}
	}
	return err
}

func (w *worksheet) startRow(e xml.StartElement) error {
	number := w.row.Number + 1
	if given := attribute(e, "r"); given != "" {
		number, _ = strconv.Atoi(given)
	}
	if number <= w.row.Number || number > excelize.TotalRows {
		return errDamaged
	}
	w.row, w.rowHidden, w.column = imports.Row{Number: number}, isTrue(attribute(e, "hidden")), 0
	return nil
}

// readCell adds a cell to the row as Excel shows it, so 7 formatted as 007 keeps its zeros.
func (w *worksheet) readCell(t *tokens, e xml.StartElement) error {
	column := w.column + 1
	if place := attribute(e, "r"); place != "" {
		column, _ = excelize.ColumnNameToNumber(strings.Trim(place, "$0123456789"))
	}
	if column <= w.column || w.row.Number == 0 {
		return errDamaged
	}
	w.column = column
	text, err := t.textUntil("c")
	if err != nil || text == "" {
		return err
	}
	style := w.book.styles.at(attribute(e, "s"))
	switch attribute(e, "t") {
	case "s":
		index, bad := strconv.Atoi(strings.TrimSpace(text))
		if bad != nil || index < 0 {
			return errDamaged
		}
		if text, err = w.book.texts.at(index); err != nil {
			return err
		}
		text = w.book.styles.showText(text, style)
	case "inlineStr":
		text = w.book.styles.showText(text, style)
	case "b":
		text = strings.ToUpper(strconv.FormatBool(isTrue(text)))
	case "", "n":
		text = w.book.styles.showNumber(text, style)
	}

	switch w.book.budget -= costOf(text); {
	case w.book.budget < 0:
		return books.ErrUnpackedTooLarge
	case column > imports.MaxColumns && strings.TrimSpace(text) != "":
		return tooWide(w.row.Number)
	case w.book.exact:
		w.row.AddExact(column-1, text)
	default:
		w.row.Add(column-1, text, style.indent)
	}
	return nil
}

// costOf is about the memory that a row spends on a cell. One with line breaks is kept twice.
func costOf(text string) int {
	const cell, secondCopy = 14, 100
	if strings.Contains(text, "\n") {
		return 2*len(text) + cell + secondCopy
	}
	return len(text) + cell
}
