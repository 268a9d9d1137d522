package sheets_test

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/sheets"
)

func workbook(t require.TestingT, fill func(*excelize.File)) []byte {
	book := excelize.NewFile()
	fill(book)
	file, err := book.WriteToBuffer()
	require.NoError(t, err)
	return file.Bytes()
}

func asWorkbook(t require.TestingT, rows [][]string) []byte {
	return workbook(t, func(book *excelize.File) {
		_ = book.SetCellStr("Sheet1", "A1", "Read me first")
		_, _ = book.NewSheet("List")
		for i, row := range rows {
			require.NoError(t, book.SetSheetRow("List", fmt.Sprint("A", i+1), &row))
		}
	})
}

func TestAFileReadsTheSameHoweverItIsSaved(t *testing.T) {
	t.Parallel()
	encodings := []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	}
	for _, name := range []string{
		"chart-plain.csv", "chart-xero.csv", "roster-plain.csv", "roster-two-owners.csv", "roster-by-address.csv",
	} {
		layout, clean := sample(t, name)
		original, err := csv.NewReader(bytes.NewReader(clean)).ReadAll()
		require.NoError(t, err)

		rapid.Check(t, func(r *rapid.T) {
			maybe := func(label string) bool { return rapid.Bool().Draw(r, label) }
			positions := make([]int, len(original[0]))
			for i := range positions {
				positions[i] = i
			}
			order := rapid.Permutation(positions).Draw(r, "columns")
			recase := rapid.SampledFrom([]func(string) string{
				strings.Clone, strings.ToUpper, strings.ToLower, strings.NewReplacer(" ", "_").Replace,
			}).Draw(r, "case")
			pad := rapid.SampledFrom([]string{"", " ", "\u00a0"}).Draw(r, "padding")

			var rows [][]string
			if maybe("title") {
				rows = append(rows, []string{"Maple Court HOA; as of December 14, 2026"}, []string{"Unit"}, nil)
			}
			for i, row := range original {
				var cells []string
				for _, column := range order {
					if cells = append(cells, pad+row[column]+pad); i == 0 {
						cells[len(cells)-1] = recase(row[column])
					}
				}
				if rows = append(rows, cells); maybe("blank") {
					rows = append(rows, make([]string, len(cells)))
				}
			}
			if maybe("total") {
				rows = append(rows, []string{"Total", "12"}, nil, []string{"Monday, December 14, 2026 09:12 AM"})
			}

			file := []byte(nil)
			if rapid.IntRange(0, 9).Draw(r, "workbook") == 9 {
				file = asWorkbook(r, rows)
			} else {
				var text strings.Builder
				w := csv.NewWriter(&text)
				if w.Comma = rapid.SampledFrom([]rune(",;\t")).Draw(r, "separator"); maybe("sep line") {
					text.WriteString("sep=" + string(w.Comma) + "\n")
				}
				require.NoError(r, w.WriteAll(rows))
				ended := strings.ReplaceAll(text.String(), "\n", rapid.SampledFrom([]string{"\n", "\r\n", "\r"}).
					Draw(r, "line end"))
				file, err = rapid.SampledFrom(encodings).Draw(r, "encoding").NewEncoder().Bytes([]byte(ended))
				require.NoError(r, err)
			}
			got := read(t, layout, file)
			assert.Empty(r, got.problems, "%q", file)
			assert.Equal(r, samples[name], got.items, "%q", file)
		})
	}
}

func TestAWorkbookIsReadAsExcelShowsIt(t *testing.T) {
	t.Parallel()
	got := read(t, "roster", workbook(t, func(book *excelize.File) {
		zeros, _ := book.NewStyle(&excelize.Style{CustomNumFmt: new("000")})
		_ = book.SetSheetRow("Sheet1", "B3", &[]any{"Unit", "Email"})
		_ = book.SetSheetRow("Sheet1", "B4", &[]any{7, nil, "A remark beside the table"})
		_ = book.SetCellStyle("Sheet1", "B4", "B4", zeros)
		_ = book.SetSheetRow("Sheet1", "B5", &[]any{123456789012})
		_ = book.SetSheetRow("Sheet1", "B9", &[]any{9, "nobody"})
		_ = book.SetRowVisible("Sheet1", 5, false)
		_, _ = book.NewSheet("Last year")
		_ = book.SetSheetRow("Last year", "A1", &[]any{"Unit", "Email", "Owner"})
	}))
	assert.Equal(t, []string{"007|||", "123456789012|||"}, got.items)
	require.Len(t, got.problems, 1)
	assert.Contains(t, got.problems[0], "9: ")
	assert.Contains(t, got.notes, "Only the sheet “Sheet1”")
	assert.Contains(t, got.notes, "Hidden and filtered rows are read too")
	assert.NotContains(t, read(t, "roster", asWorkbook(t, [][]string{{"Unit"}, {"1"}})).notes, "Hidden")
}

func TestEachLimitIsExact(t *testing.T) {
	t.Parallel()
	roster := func(rows int) []byte {
		var text strings.Builder
		text.WriteString("Title\nUnit,Owner\n")
		for i := range rows {
			fmt.Fprintln(&text, i)
		}
		return []byte(text.String() + "Total,1\n")
	}
	assert.Len(t, read(t, "roster", roster(20_000)).items, 20_000)
	assert.Equal(t, "too_many_rows", read(t, "roster", roster(20_001)).code)
	assert.Equal(t, "too_many_rows", read(t, "roster", roster(500_000)).code)

	full := slices.Concat(roster(1), bytes.Repeat([]byte("\n"), 5<<20-len(roster(1))))
	assert.Len(t, read(t, "roster", full).items, 1)
	assert.Equal(t, "body_too_large", read(t, "roster", append(full, '\n')).code)

	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	entry, _ := archive.Create("xl/worksheets/sheet1.xml")
	_, _ = entry.Write(make([]byte, 50<<20+1))
	require.NoError(t, archive.Close())
	assert.Equal(t, "file_too_large", read(t, "roster", bomb.Bytes()).code)

	wide := read(t, "roster", workbook(t, func(book *excelize.File) {
		_ = book.SetSheetCol("Sheet1", "A1", &[]string{"Unit", "1"})
		_ = book.SetCellStr("Sheet1", "SG3", "x")
	}))
	assert.Equal(t, []string{"3: This row has more than the limit of 500 columns."}, wide.problems)

	rows := [][]string{{"Unit"}}
	for range 2000 {
		rows = append(rows, []string{strings.Repeat("x", 30_000)})
	}
	assert.Equal(t, "file_too_large", read(t, "roster", asWorkbook(t, rows)).code, "one shared text, used many times")
}

func TestAWrittenCellNeverStartsAFormula(t *testing.T) {
	t.Parallel()
	var file bytes.Buffer
	require.NoError(t, sheets.Files{}.WriteCSV(&file, func(write func(...string) error) error {
		return write("=1+1", "+1", "-1+1", "@SUM(A1)", "\tx", " =1", "＝1", "-12.50", "007", "a=b", "é, \"quoted\"")
	}))
	assert.Equal(t, "\ufeff'=1+1,'+1,'-1+1,'@SUM(A1),'\tx,' =1,'＝1,-12.50,007,a=b,\"é, \"\"quoted\"\"\"\r\n",
		file.String())
}
