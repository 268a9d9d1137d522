package sheets

import (
	"archive/zip"
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// exportComment marks a workbook as ours. A spreadsheet drops it on saving, as it should: the cells may have changed.
const exportComment = "LedgerIQ export"

const (
	xmlHeader      = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	mainNamespace  = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationTypes  = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packageSchemas = "http://schemas.openxmlformats.org/package/2006/"
	partTypes      = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// The positions of the styles in stylesPart.
const (
	styleGeneral = iota
	styleHeading
	styleText
	styleAmount
	styleDate
	styleTime
)

const stylesPart = `<styleSheet xmlns="` + mainNamespace + `">` +
	`<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/>` +
	`<numFmt numFmtId="165" formatCode="yyyy\-mm\-dd\ h:mm\ AM/PM"/></numFmts>` +
	`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
	`<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
	`<fills count="2"><fill><patternFill patternType="none"/></fill>` +
	`<fill><patternFill patternType="gray125"/></fill></fills>` +
	`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
	`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
	`<cellXfs count="6"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>` +
	`<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>` +
	`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>` +
	`<xf numFmtId="4" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>` +
	`<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>` +
	`<xf numFmtId="165" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

// workbookWriter streams an XLSX file. excelize's own stream holds 16 MiB of each sheet in memory, and leaves named
// temporary files if the process dies.
type workbookWriter struct {
	archive *zip.Writer
	now     time.Time
	// out writes to the open part. Its first error stays, and comes back from every later write.
	out   *bufio.Writer
	names []string
}

// writeWorkbook continues a sheet of more than mostRows rows on another.
func writeWorkbook(to io.Writer, now time.Time, sheets []ports.Worksheet, mostRows int) error {
	w := &workbookWriter{archive: newZip(to), now: now, out: bufio.NewWriterSize(io.Discard, 64<<10)}
	for _, sheet := range sheets {
		if err := w.writeSheet(sheet, mostRows); err != nil {
			return err
		}
	}
	var tabs, relations, types strings.Builder
	for i, name := range w.names {
		fmt.Fprintf(&tabs, `<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, name, i+1)
		relations.WriteString(relation(i+1, "worksheet", fmt.Sprintf("worksheets/sheet%d.xml", i+1)))
		types.WriteString(override(fmt.Sprintf("worksheets/sheet%d", i+1), "worksheet"))
	}
	const startRelations = `<Relationships xmlns="` + packageSchemas + `relationships">`
	for _, part := range [][2]string{
		{"xl/styles.xml", stylesPart},
		{"xl/workbook.xml", `<workbook xmlns="` + mainNamespace + `" xmlns:r="` + relationTypes + `">` +
			`<bookViews><workbookView/></bookViews><sheets>` + tabs.String() + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", startRelations + relations.String() +
			relation(len(w.names)+1, "styles", "styles.xml") + `</Relationships>`},
		{"_rels/.rels", startRelations + relation(1, "officeDocument", "xl/workbook.xml") + `</Relationships>`},
		{"[Content_Types].xml", `<Types xmlns="` + packageSchemas + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			override("workbook", "sheet.main") + override("styles", "styles") + types.String() + `</Types>`},
	} {
		if err := w.startPart(part[0], part[1]); err != nil {
			return err
		}
	}
	if err := cmp.Or(w.out.Flush(), w.archive.SetComment(exportComment)); err != nil {
		return err
	}
	return w.archive.Close()
}

func relation(id int, kind, target string) string {
	return fmt.Sprintf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, id, relationTypes, kind, target)
}

func override(part, kind string) string {
	return fmt.Sprintf(`<Override PartName="/xl/%s.xml" ContentType="%s%s+xml"/>`, part, partTypes, kind)
}

func (w *workbookWriter) startPart(name, content string) error {
	if err := w.out.Flush(); err != nil {
		return err
	}
	part, err := w.archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: w.now})
	if err != nil {
		return err
	}
	w.out.Reset(part)
	_, err = w.out.WriteString(xmlHeader + content)
	return err
}

func (w *workbookWriter) writeSheet(sheet ports.Worksheet, mostRows int) error {
	const end = `</sheetData></worksheet>`
	rows := newRowWriter(sheet.Columns)
	start := func(name string) error {
		w.names = append(w.names, name)
		return w.startPart(fmt.Sprintf("xl/worksheets/sheet%d.xml", len(w.names)), rows.start())
	}
	if err := start(sheet.Name); err != nil {
		return err
	}
	pages := 1
	err := sheet.Rows(func(cells ...string) error {
		if rows.number == mostRows {
			pages++
			_, _ = w.out.WriteString(end)
			if err := start(fmt.Sprint(sheet.Name, " ", pages)); err != nil {
				return err
			}
		}
		_, err := w.out.Write(rows.next(cells))
		return err
	})
	if err != nil {
		return err
	}
	_, err = w.out.WriteString(end)
	return err
}
