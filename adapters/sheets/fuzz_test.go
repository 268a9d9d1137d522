package sheets_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// readsOrExplains holds any file to this: it is refused by name, or gives text that PostgreSQL can store.
func readsOrExplains(t *testing.T, file []byte) { readsOrExplainsWith(t, file, nil) }

// readsOrExplainsWith also holds that the mapping in effect, sent back, gives the same items.
func readsOrExplainsWith(t tester, file []byte, choices *imports.Choices) {
	for kind := range kinds {
		o := readWith(t, kind, file, choices)
		require.NotEqual(t, domain.ErrInternal.Code, o.code)
		for _, item := range o.items {
			require.True(t, utf8.ValidString(item) && !strings.ContainsAny(item, "\x00\r\n"), "%q", item)
		}
		if o.code == "" {
			again := readWith(t, kind, file, choicesOf(o.layout.Mapping))
			require.Equal(t, o.items, again.items, "%s with %+v", kind, o.layout.Mapping)
		}
	}
}

func FuzzMapping(f *testing.F) {
	const (
		chart  = "Plan\nNo,Name,Type,Fund,Level,Hidden\nASSETS\n1,Cash,Bank,Op,1,F\n2,  A:B,,Res,2,T\nTotal,3"
		roster = "Unit,Owner,,Street\nNo,First,Last,\nFir Row\n1,Ann,Ash,4 Elm St\n,Bo\nYew Row\n1,Cy,n/a,a@b.co"
	)
	for _, mapping := range []string{
		`{}`, `{"sheet":"x"}`, `{"headerRow":0,"skipRows":[1,2],"groupRows":[3,6]}`,
		`{"headerRow":2,"columns":{"label":[0,1],"building":[2],"ownerName":[1,3],"address":[3,0]},"nonOwnerRows":[4]}`,
		`{"columns":{"block":[1],"fallbackLabel":[3],"ownerOfRecord":[1],"ownerLastName":[2,3],"ownerEmail":[3]}}`,
		`{"columns":{"number":[1],"name":[1,2],"type":[2],"level":[4],"archived":[5]},"archivedWords":["T",""]}`,
		`{"columns":{"name":[1],"parent":[0],"id":[4],"fund":[3]},"types":{"assets":"asset"},"funds":{"":"reserve"}}`,
		`{"colonMakesParent":true,"indentMakesParent":true,"wholeNameRows":[5]}`,
	} {
		f.Add([]byte(chart), mapping)
		f.Add([]byte(roster), mapping)
	}
	f.Fuzz(func(t *testing.T, file []byte, mapping string) {
		var choices imports.Choices
		if json.Unmarshal([]byte(mapping), &choices) != nil {
			choices = imports.Choices{}
		}
		readsOrExplainsWith(t, file, &choices)
	})
}

// Changed bytes seldom make a mapping that fits its file, so this draws both from their parts.
func TestAnyMappingOfAnyFileIsReadOrExplained(t *testing.T) {
	t.Parallel()
	cell := rapid.SampledFrom([]string{
		"", "", "", "1", "2", "10", "Unit", "Name", "Type", "Number", "Owner", "Email", "Address", "Asset", "Income",
		"ASSETS", "Total", "n/a", "Building A", "Fir Row", "  Pool", "Pool", "Pool:Heat", "a@b.co", "4 Elm St",
		"Tenant", "Reserve", "T", "NOTE", "-", "100 Dues", "Property:",
	})
	fields := map[string][]imports.Field{
		"chart": {"number", "name", "type", "fund", "parent", "id", "level", "active", "archived"},
		"roster": {
			"label", "fallbackLabel", "building", "block", "address", "ownerName", "ownerFirstName", "ownerLastName",
			"ownerOfRecord", "ownerEmail",
		},
	}
	rapid.Check(t, func(r *rapid.T) {
		var file strings.Builder
		for _, row := range rapid.SliceOfN(rapid.SliceOfN(cell, 1, 4), 1, 8).Draw(r, "rows") {
			file.WriteString(strings.Join(row, ",") + strings.Repeat(",", 4-len(row)) + "\n")
		}
		rows := rapid.Ptr(rapid.SliceOfN(rapid.IntRange(1, 8), 0, 3), true)
		choices := imports.Choices{
			HeaderRow: rapid.Ptr(rapid.IntRange(0, 2), true).Draw(r, "header"),
			SkipRows:  rows.Draw(r, "skip"), GroupRows: rows.Draw(r, "groups"), NonOwnerRows: rows.Draw(r, "others"),
			ColonMakesParent:  rapid.Ptr(rapid.Bool(), true).Draw(r, "colon"),
			IndentMakesParent: rapid.Ptr(rapid.Bool(), true).Draw(r, "indent"),
		}
		if kind := rapid.SampledFrom([]string{"", "chart", "roster"}).Draw(r, "kind"); kind != "" {
			columns := rapid.SliceOfNDistinct(rapid.IntRange(0, 3), 0, 2, rapid.ID)
			choices.Columns = new(imports.Columns(rapid.MapOf(rapid.SampledFrom(fields[kind]), columns).Draw(r, "columns")))
		}
		readsOrExplainsWith(r, []byte(file.String()), &choices)
	})
}

func FuzzImport(f *testing.F) {
	samples, err := os.ReadDir("testdata")
	require.NoError(f, err)
	for _, entry := range samples {
		if !entry.IsDir() {
			_, file := sample(f, entry.Name())
			f.Add(file)
		}
	}
	f.Add([]byte("\xff\xfeU\x00n\x00i\x00t\x00\n\x001\x00"))
	f.Add(asWorkbook(f, [][]string{{"Unit", "Name", "Type"}, {"007", "Cash", "Bank"}}))
	f.Fuzz(readsOrExplains)
}

// A changed byte only breaks a zip's checksum, so this changes a part inside one.
func FuzzWorkbookPart(f *testing.F) {
	file := workbook(f, func(book *excelize.File) {
		zeros, _ := book.NewStyle(&excelize.Style{CustomNumFmt: new(`000;;;"x"@`)})
		_ = book.SetSheetRow("Sheet1", "A1", &[]any{"Unit", "Name", "Type"})
		_ = book.SetSheetRow("Sheet1", "A2", &[]any{7, "Cash", "Bank"})
		_ = book.SetCellStyle("Sheet1", "A2", "E2", zeros)
	})
	parts := []string{firstSheet, "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}
	for i, name := range parts {
		f.Add(uint(i), partOf(f, file, name))
	}
	f.Add(uint(0), []byte(
		`<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Unit</t></is></c></row><row r="3"><c r="A3" s="1"><v>45000.5</v></c><c t="s"><v>-1</v></c></row></sheetData><mergeCells><mergeCell ref="A1:B2"/></mergeCells></worksheet>`))
	f.Fuzz(func(t *testing.T, part uint, xml []byte) {
		readsOrExplains(t, withPart(t, file, parts[part%uint(len(parts))], xml))
	})
}
