package sheets_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// withPart returns a workbook of one sheet, in which a part has been replaced.
func withPart(t require.TestingT, file []byte, name string, content []byte) []byte {
	book, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	var changed bytes.Buffer
	w := zip.NewWriter(&changed)
	for _, part := range book.File {
		if part.Name != name {
			require.NoError(t, w.Copy(part))
		}
	}
	part, _ := w.Create(name)
	_, _ = part.Write(content)
	require.NoError(t, w.Close())
	return changed.Bytes()
}

func partOf(t require.TestingT, file []byte, name string) []byte {
	book, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(t, err)
	content, err := fs.ReadFile(book, name)
	require.NoError(t, err)
	return content
}

const firstSheet = "xl/worksheets/sheet1.xml"

func withRows(t require.TestingT, rows string) []byte {
	return withPart(t, workbook(t, func(*excelize.File) {}), firstSheet,
		[]byte(`<worksheet><sheetData>`+rows+`</sheetData></worksheet>`))
}

func inline(place, text string) string {
	if place != "" {
		place = ` r="` + place + `"`
	}
	return `<c` + place + ` t="inlineStr"><is><t>` + text + `</t></is></c>`
}

func TestACellIsReadAsExcelizeReadsIt(t *testing.T) {
	t.Parallel()
	values := []any{
		0, 7, -3, 1234567, 123456789012, 0.1 + 0.2, 1234.5, -123456.25, 1e21, true, "007", "a & <b>", "_x0041_", "Ünï",
		time.Date(2026, 3, 4, 5, 6, 0, 0, time.UTC),
	}
	formats := []excelize.Style{
		{}, {NumFmt: 1}, {NumFmt: 3}, {NumFmt: 4}, {NumFmt: 10}, {NumFmt: 14}, {NumFmt: 16}, {NumFmt: 49},
		{CustomNumFmt: new("0000")}, {CustomNumFmt: new("00-000")}, {CustomNumFmt: new(`"Lot "0;;;"Lot "@`)},
		{CustomNumFmt: new("yyyy-mm-dd")}, {CustomNumFmt: new(`@\-\A`)},
	}
	rapid.Check(t, func(r *rapid.T) {
		var want string
		file := workbook(r, func(book *excelize.File) {
			_ = book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(rapid.Bool().Draw(r, "1904"))})
			style, _ := book.NewStyle(new(rapid.SampledFrom(formats).Draw(r, "format")))
			_ = book.SetSheetRow("Sheet1", "A1", &[]any{"Unit", "Other"})
			_ = book.SetSheetRow("Sheet1", "A2", &[]any{"1", rapid.SampledFrom(values).Draw(r, "value")})
			_ = book.SetCellStyle("Sheet1", "B2", "B2", style)
			want, _ = book.GetCellValue("Sheet1", "B2")
		})
		got := append(read(t, "roster", file).layout.SampleRows[1].Cells, "")[1]
		assert.Equal(r, strings.TrimSpace(want), got)
	})
}

func TestEachWayToWriteASheetReadsTheSame(t *testing.T) {
	t.Parallel()
	header := `<row>` + inline("", "Unit") + inline("", "Notes") + inline("", "Dues") + inline("", "Owner") + `</row>`
	for name, row := range map[string]string{
		"places given":     `<row r="2"><c r="A2"><v>7</v></c>` + inline("D2", "Ann Ash") + `</row>`,
		"places left out":  `<row><c><v>7</v></c><c/><c s="0"></c>` + inline("", "Ann Ash") + `</row>`,
		"after empty ones": `<row><c r="A2"><v>7</v></c><c r="B2" s="0"/><c r="C2" s="0"></c>` + inline("", "Ann Ash") + `</row>`,
		"a formula":        `<row><c><f>3+4</f><v>7</v></c><c r="D2" t="str"><f>X</f><v>Ann Ash</v></c></row>`,
		"rich text": `<row><c><v>7</v></c><c r="D2" t="inlineStr"><is><r><rPr><b/></rPr><t>Ann</t></r>` +
			`<r><t xml:space="preserve"> Ash</t></r><rPh><t>an</t></rPh></is></c></row>`,
		"a prefix": `<x:row><x:c><x:v>7</x:v></x:c>` + "\n  " + `<x:c r="D2" t="str"><x:v><![CDATA[Ann]]>_x000A_Ash</x:v></x:c></x:row>`,
	} {
		assert.Equal(t, []string{"7||Ann Ash|"}, read(t, "roster", withRows(t, header+row)).items, name)
	}
}

func TestADamagedSheetIsRefusedAndNeverReadInPart(t *testing.T) {
	t.Parallel()
	start := `<row>` + inline("", "Unit") + `</row><row><c><v>1</v></c></row>`
	for name, file := range map[string][]byte{
		"cut short":           withPart(t, withRows(t, ""), firstSheet, []byte(`<worksheet><sheetData>`+start)),
		"a text that is not":  withRows(t, start+`<row><c t="s"><v>5</v></c></row>`),
		"rows out of order":   withRows(t, start+`<row r="1"><c><v>2</v></c></row>`),
		"cells out of order":  withRows(t, start+`<row><c r="B3"><v>2</v></c><c r="A3"><v>2</v></c></row>`),
		"a flood in one tag":  withRows(t, start+`<row`+strings.Repeat(` a=""`, 300_000)+`></row>`),
		"a flood in one cell": withRows(t, start+`<row><c t="str">`+strings.Repeat(`<v>0123456789</v>`, 120_000)+`</c></row>`),
	} {
		got := read(t, "roster", file)
		assert.Equal(t, []string{"1: This workbook is damaged, or is not an Excel file. Save it again as .xlsx or CSV."},
			got.problems, name)
	}
}

func TestACellsOwnIndentationMakesASubAccount(t *testing.T) {
	t.Parallel()
	got := read(t, "chart", workbook(t, func(book *excelize.File) {
		for i, name := range []string{"Name", "Pool", "Care", "Salt"} {
			cell := fmt.Sprint("A", i+1)
			style, _ := book.NewStyle(&excelize.Style{Alignment: &excelize.Alignment{Indent: max(i-1, 0)}})
			_ = book.SetSheetRow("Sheet1", cell, &[]string{name, map[bool]string{true: "Type", false: "Expense"}[i == 0]})
			_ = book.SetCellStyle("Sheet1", cell, cell, style)
		}
	}))
	assert.Equal(t, []string{"|Pool|expense", "|Pool > Care|expense", "|Pool > Care > Salt|expense"}, got.items)
	margins := read(t, "chart", workbook(t, func(book *excelize.File) {
		style, _ := book.NewStyle(&excelize.Style{Alignment: &excelize.Alignment{Horizontal: "right", Indent: 1}})
		_ = book.SetSheetCol("Sheet1", "A1", &[]string{"Name", "Pool", "Care"})
		_ = book.SetSheetCol("Sheet1", "B1", &[]string{"Type", "Expense", "Expense"})
		_ = book.SetCellStyle("Sheet1", "A3", "A3", style)
	}))
	assert.Equal(t, []string{"|Pool|expense", "|Care|expense"}, margins.items)
	assert.Equal(t, []string{"|Pool|expense", "|Pool > Salt, coarse|expense"},
		read(t, "chart", []byte("Type,Name\nExpense,Pool\nExpense,    \"Salt, coarse\"")).items)
}

func TestThePersonPicksTheSheet(t *testing.T) {
	t.Parallel()
	file := workbook(t, func(book *excelize.File) {
		for _, name := range []string{"Old", "March", "April"} {
			_, _ = book.NewSheet(name)
			_ = book.SetSheetRow(name, "A1", &[]string{"Unit", "Owner"})
			_ = book.SetSheetRow(name, "A2", &[]string{"1", name})
		}
		_ = book.SetSheetVisible("Old", false)
	})
	got := read(t, "roster", file)
	assert.Equal(t, []string{"1||March|"}, got.items)
	assert.Equal(t, []string{"Sheet1", "Old", "March", "April"}, got.layout.Sheets)
	assert.Contains(t, got.notes, "Only the sheet “March” is read, and not “Old”, “April”.")
	assert.True(t, got.layout.Unsure)

	assert.Equal(t, []string{"1||Old|"}, readWith(t, "roster", file, &imports.Choices{Sheet: new("Old")}).items)
	assert.Equal(t, []string{"1: The sheet “Sheet1” is empty."},
		readWith(t, "roster", file, &imports.Choices{Sheet: new("Sheet1")}).problems)
	missing := readWith(t, "roster", file, &imports.Choices{Sheet: new("May")})
	assert.Equal(t, []any{"invalid_input", "March"}, []any{missing.code, missing.layout.Mapping.Sheet})
}

func allocatedBy(work func()) float64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

// Not parallel, since it counts what the whole process allocates.
func TestTheCostOfASheetFollowsItsFilledCells(t *testing.T) {
	const units = 2000
	cost := func(width int, bordered bool) float64 {
		var rows strings.Builder
		for row := 1; row <= units+1; row++ {
			rows.WriteString(`<row>`)
			for column := 1; column <= width; column++ {
				place, _ := excelize.CoordinatesToCellName(column, row)
				switch {
				case row == 1 && column == 1:
					rows.WriteString(inline(place, "Unit"))
				case row == 1, column == 1, column == width:
					rows.WriteString(inline(place, fmt.Sprint("x", row, column)))
				case bordered:
					rows.WriteString(`<c r="` + place + `" s="0"/>`)
				}
			}
			rows.WriteString(`</row>`)
		}
		file := withRows(t, rows.String())
		return allocatedBy(func() { assert.Len(t, read(t, "roster", file).items, units) })
	}
	narrow := cost(2, false)
	assert.Less(t, cost(100, false)/narrow, 1.5)
	assert.Less(t, cost(100, true)/narrow, 1.5)
}

// Not parallel, since it counts what the whole process allocates.
func TestAFilePastALimitIsNotReadToItsEnd(t *testing.T) {
	for name, c := range map[string]struct {
		file func(times int) []byte
		want string
	}{
		"rows of a sheet": {func(times int) []byte {
			return withRows(t, `<row>`+inline("", "Unit")+`</row>`+strings.Repeat(`<row><c><v>1</v></c></row>`, 25_000*times))
		}, "too_many_rows"},
		"cells of a row": {func(times int) []byte {
			return withRows(t, `<row>`+strings.Repeat(`<c><v>1</v></c>`, 25_000*times)+`</row>`)
		}, "import_failed"},
		"quoted cells of a record": {func(times int) []byte {
			return []byte("Unit,Owner\n\"1\"" + strings.Repeat(",", 250_000*times) + "x")
		}, "import_failed"},
	} {
		cost := func(times int) float64 {
			file := c.file(times)
			return allocatedBy(func() { assert.Equal(t, c.want, read(t, "roster", file).code, name) })
		}
		assert.Less(t, cost(16)/cost(1), 8.0, name)
	}
}
