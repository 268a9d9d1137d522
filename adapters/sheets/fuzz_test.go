package sheets_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// readsOrExplains holds any file to this: it is refused by name, or gives text that PostgreSQL can store.
func readsOrExplains(t *testing.T, file []byte) {
	for _, layout := range []string{"chart", "roster"} {
		o := read(t, layout, file)
		require.NotEqual(t, domain.ErrInternal.Code, o.code)
		for _, item := range o.items {
			require.True(t, utf8.ValidString(item) && !strings.ContainsAny(item, "\x00\r\n"), "%q", item)
		}
	}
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

// A changed byte only breaks a zip's checksum, so this changes the sheet inside one.
func FuzzWorksheet(f *testing.F) {
	file := asWorkbook(f, [][]string{{"Unit", "Name", "Type"}, {"007", "Cash", "Bank"}})
	book, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	require.NoError(f, err)
	const sheet = "xl/worksheets/sheet1.xml"
	seed, err := fs.ReadFile(book, sheet)
	require.NoError(f, err)
	f.Add(seed)
	f.Add([]byte(
		`<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Unit</t></is></c></row><row r="3"><c r="A3" s="1"><v>45000.5</v></c><c t="s"><v>-1</v></c></row></sheetData><mergeCells><mergeCell ref="A1:B2"/></mergeCells></worksheet>`))
	f.Fuzz(func(t *testing.T, xml []byte) {
		var changed bytes.Buffer
		w := zip.NewWriter(&changed)
		for _, part := range book.File {
			if part.Name != sheet {
				require.NoError(t, w.Copy(part))
			}
		}
		part, _ := w.CreateHeader(&zip.FileHeader{Name: sheet})
		_, _ = part.Write(xml)
		require.NoError(t, w.Close())
		readsOrExplains(t, changed.Bytes())
	})
}
