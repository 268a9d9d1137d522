package sheets

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// written opens a sheet with excelize, which shares no code with our writer.
func written(t *testing.T, mostRows int, columns []ports.Column, rows ...[]string) *excelize.File {
	t.Helper()
	var file bytes.Buffer
	sheet := ports.Worksheet{Name: "List", Columns: columns, Rows: func(write func(...string) error) error {
		for _, row := range rows {
			require.NoError(t, write(row...))
		}
		return nil
	}}
	require.NoError(t, writeWorkbook(&file, time.Now(), []ports.Worksheet{sheet}, mostRows))
	book, err := excelize.OpenReader(&file)
	require.NoError(t, err)
	return book
}

func TestTextInAWorkbookStaysText(t *testing.T) {
	t.Parallel()
	for _, text := range []string{"=1+1", "007", "1-2", "'x", " a  b ", "<t>&amp;", "a\nb\r\x01", "_x0041_", "é😀"} {
		book := written(t, 10, []ports.Column{{Heading: "Text"}}, []string{text})
		value, _ := book.GetCellValue("List", "A2")
		formula, _ := book.GetCellFormula("List", "A2")
		kind, _ := book.GetCellType("List", "A2")
		assert.Equal(t, []any{text, "", excelize.CellTypeInlineString}, []any{value, formula, kind})
	}
	long, _ := written(t, 10, []ports.Column{{}}, []string{strings.Repeat("x", 40_000)}).GetCellValue("List", "A2")
	assert.Equal(t, strings.Repeat("x", 32_766)+"…", long)
}

func TestAmountsAndDatesAreNumbersThatASpreadsheetCanUse(t *testing.T) {
	t.Parallel()
	columns := []ports.Column{{Holds: ports.CellAmount}, {Holds: ports.CellDate}, {Holds: ports.CellTime}}
	book := written(t, 10, columns,
		[]string{"1234.50", "2026-03-01", "2026-03-01 18:00:00"}, []string{"NaN", "1850-01-01", "Not yet"})
	shown, _ := book.GetRows("List")
	stored, _ := book.GetRows("List", excelize.Options{RawCellValue: true})
	assert.Equal(t, []string{"1,234.50", "2026-03-01", "2026-03-01 6:00 PM"}, shown[1])
	assert.Equal(t, []string{"1234.50", "46082", "46082.75"}, stored[1])
	assert.Equal(t, []string{"NaN", "1850-01-01", "Not yet"}, shown[2])
}

func TestASheetThatIsFullContinuesOnAnother(t *testing.T) {
	t.Parallel()
	book := written(t, 3, []ports.Column{{Heading: "N"}}, []string{"a"}, []string{"b"}, []string{"c"}, []string{"d"})
	require.Equal(t, []string{"List", "List 2"}, book.GetSheetList())
	rows, _ := book.GetRows("List 2")
	assert.Equal(t, [][]string{{"N"}, {"c"}, {"d"}}, rows)
}

func TestASpooledFileIsNeverLeftBehind(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	isEmpty := func() {
		entries, err := os.ReadDir(folder)
		require.NoError(t, err)
		assert.Empty(t, entries)
	}
	content, size, err := Files{}.Spool(func(w io.Writer) error {
		isEmpty()
		_, err := fmt.Fprint(w, "whole")
		return err
	})
	require.NoError(t, err)
	text, _ := io.ReadAll(content)
	assert.Equal(t, []any{"whole", int64(5), nil}, []any{string(text), size, content.Close()})

	failure := errors.New("cut short")
	_, _, err = Files{}.Spool(func(io.Writer) error { return failure })
	assert.ErrorIs(t, err, failure)
	isEmpty()

	t.Setenv("TMPDIR", folder+"/missing")
	_, _, err = Files{}.Spool(func(io.Writer) error { return nil })
	assert.ErrorIs(t, err, domain.ErrUnavailable)
}
