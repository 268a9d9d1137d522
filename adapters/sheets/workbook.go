package sheets

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/xml"
	"path"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

// maxSheets bounds how many of a workbook's sheets are offered.
const maxSheets = 50

var errDamaged = unreadable(1, "This workbook is damaged, or is not an Excel file. Save it again as .xlsx or CSV.")

// workbook reads an XLSX file as a stream, and keeps only filled cells. The spreadsheet libraries unpack every sheet
// into memory, and allocate each empty cell.
type workbook struct {
	stopped func() error
	// parts holds the zip's entries by their names in lower case.
	parts map[string]*zip.File
	tabs  []imports.Tab
	// sheetParts maps each sheet's name to that of its part.
	sheetParts map[string]string
	heads      map[string][]imports.Row
	texts      *sharedTexts
	styles     *styles
	// exact is true for our own export.
	exact bool
	// budget is how many more bytes the cells may take. A workbook stores a repeated text once, so its cells can
	// outgrow the file.
	budget int
}

func openWorkbook(ctx context.Context, content []byte) (imports.File, error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, errDamaged
	}
	book := &workbook{
		stopped: ctx.Err, parts: map[string]*zip.File{}, sheetParts: map[string]string{},
		heads: map[string][]imports.Row{}, exact: archive.Comment == exportComment, budget: books.MaxUnpackedBytes,
	}
	var total uint64
	for _, entry := range archive.File {
		// The sizes that the zip declares can be trusted, because archive/zip fails on an entry that exceeds its own.
		if total += min(entry.UncompressedSize64, books.MaxUnpackedBytes+1); total > books.MaxUnpackedBytes {
			return nil, books.ErrUnpackedTooLarge
		}
		book.parts[partKey(entry.Name)] = entry
	}
	if book.parts["[content_types].xml"] == nil {
		return nil, unreadable(1,
			"This is a zip, Numbers or OpenDocument file. Choose a CSV file, or save it as .xlsx.")
	}
	if err := book.readIndex(); err != nil {
		return nil, err
	}
	return book, nil
}

func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// related maps each relationship of a part to its target, both by its ID and by the last word of its type.
func (book *workbook) related(part string) (map[string]string, error) {
	const mostRelations = 10_000
	folder, targets := path.Dir(part), map[string]string{}
	err := book.eachElement(path.Join(folder, "_rels", strings.TrimPrefix(part, folder+"/")+".rels"),
		func(e xml.StartElement) {
			if target := attribute(e, "Target"); target != "" && len(targets) < mostRelations {
				if !strings.HasPrefix(target, "/") {
					target = path.Join(folder, target)
				}
				targets[attribute(e, "Id")], targets["/"+path.Base(attribute(e, "Type"))] = target, target
			}
		})
	return targets, err
}

// readIndex lists the sheets, and finds the texts and the styles that they share.
func (book *workbook) readIndex() error {
	root, err := book.related("")
	if err != nil {
		return err
	}
	index := cmp.Or(root["/officeDocument"], "xl/workbook.xml")
	targets, err := book.related(index)
	if err != nil {
		return err
	}
	date1904 := false
	err = book.eachElement(index, func(e xml.StartElement) {
		name, part := attribute(e, "name"), partKey(targets[attribute(e, "id")])
		if e.Name.Local == "workbookPr" {
			date1904 = isTrue(attribute(e, "date1904"))
		}
		// Each part is listed once, so that a large one cannot be read over and over.
		taken := slices.ContainsFunc(book.tabs, func(tab imports.Tab) bool {
			return tab.Name == name || book.sheetParts[tab.Name] == part
		})
		if e.Name.Local == "sheet" && name != "" && len(name) <= 200 && !taken && len(book.tabs) < maxSheets {
			state := attribute(e, "state")
			book.tabs = append(book.tabs, imports.Tab{Name: name, Hidden: state != "" && state != "visible"})
			book.sheetParts[name] = part
		}
	})
	if err != nil {
		return err
	} else if len(book.tabs) == 0 {
		return errDamaged
	}
	book.texts = &sharedTexts{book: book, part: cmp.Or(targets["/sharedStrings"], "xl/sharedStrings.xml")}
	book.styles, err = book.readStyles(cmp.Or(targets["/styles"], "xl/styles.xml"), date1904)
	return err
}

func isTrue(value string) bool { return value == "1" || value == "true" }

func (book *workbook) Tabs() []imports.Tab { return book.tabs }

func (book *workbook) Head(name string) []imports.Row {
	head, read := book.heads[name]
	if !read {
		head, _ = source((&worksheet{book: book, name: name}).rows).first(imports.HeadRows)
		book.heads[name] = head
	}
	return head
}

func (book *workbook) Read(name string) (imports.Sheet, error) {
	book.budget = books.MaxUnpackedBytes
	reading := &worksheet{book: book, name: name}
	rows, err := source(reading.rows).all()
	sheet := imports.Sheet{Rows: rows, Exact: book.exact}
	if reading.hasHidden {
		sheet.Notes = []string{"Hidden and filtered rows are read too. Leave out any that you do not want."}
	}
	return sheet, err
}
