package imports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Field is something that a column can hold.
type Field string

// The fields of a roster.
const (
	FieldLabel Field = "label"
	// FieldFallbackLabel labels a row whose own label is empty.
	FieldFallbackLabel Field = "fallbackLabel"
	FieldBuilding      Field = "building"
	// FieldBlock makes the label "Block 3, Lot 12".
	FieldBlock          Field = "block"
	FieldAddress        Field = "address"
	FieldOwnerName      Field = "ownerName"
	FieldOwnerFirstName Field = "ownerFirstName"
	FieldOwnerLastName  Field = "ownerLastName"
	// FieldOwnerOfRecord names a company or a trust, whose contact has the first and last name.
	FieldOwnerOfRecord Field = "ownerOfRecord"
	FieldOwnerEmail    Field = "ownerEmail"
)

// The fields of a chart.
const (
	// FieldNumber may share the name's column, and is then the number at the start of the name.
	FieldNumber Field = "number"
	FieldName   Field = "name"
	FieldType   Field = "type"
	FieldFund   Field = "fund"
	FieldParent Field = "parent"
	// FieldID is the other program's own key, by which FieldParent may refer to an account.
	FieldID       Field = "id"
	FieldLevel    Field = "level"
	FieldActive   Field = "active"
	FieldArchived Field = "archived"
)

// Mapping says all that is needed to read a sheet. Rows count from 1, and columns from 0.
type Mapping struct {
	Sheet string
	// HeaderRow is 0 if there is no header. The rows above it are left out.
	HeaderRow int
	Columns   Columns
	SkipRows  []int
	// GroupRows name the building of the units below them, or the type of the accounts below them.
	GroupRows []int
	// NonOwnerRows describe a unit, but name someone who does not own it.
	NonOwnerRows []int
	// WholeNameRows are the exceptions to ColonMakesParent.
	WholeNameRows []int
	// Types and Funds say what the file's words mean. Case and punctuation do not matter.
	Types map[string]books.AccountType
	Funds map[string]books.Fund
	// ArchivedWords are the cells that mean archived, in the columns of FieldActive and FieldArchived.
	ArchivedWords                       []string
	ColonMakesParent, IndentMakesParent bool
}

// Columns lists the columns that each field is read from, in the order in which they are joined.
type Columns map[Field][]int

func (c Columns) has(anyOf ...Field) bool {
	return slices.ContainsFunc(anyOf, func(f Field) bool { return len(c[f]) > 0 })
}

// reads reports whether any field is read from the column.
func (c Columns) reads(column int) bool {
	for _, columns := range c {
		if slices.Contains(columns, column) {
			return true
		}
	}
	return false
}

// cells returns the row's filled cells for a field, each as read gives it.
func (c Columns) cells(row Row, f Field, read func(Row, int) string) (cells []string) {
	for _, column := range c[f] {
		// A ditto mark says no more than an empty cell does: that the row goes with the one above.
		if cell := read(row, column); cell != "" && (f == FieldName || cell != `"` && cell != "〃" && cell != "”") {
			cells = append(cells, cell)
		}
	}
	return cells
}

// text joins the row's cells for a field.
func (c Columns) text(row Row, f Field) string {
	if f == FieldNumber || f == FieldBuilding {
		return strings.Join(c.cells(row, f, Row.text), "-")
	}
	return strings.Join(c.cells(row, f, Row.text), " ")
}

// wordKey is what a word of a mapping is compared by. A sign such as "✓" has no letters to fold.
func wordKey(word string) string {
	word = truncate(word, longestWord)
	return cmp.Or(fold(word), oneLine(word))
}

// longestWord is how many characters of a word are compared, and shown in a mapping.
const longestWord = 200

// byWordKey indexes a mapping's words.
func byWordKey[T any](meanings map[string]T) map[string]T {
	index := make(map[string]T, len(meanings))
	for word, meaning := range meanings {
		index[wordKey(word)] = meaning
	}
	return index
}

func setOf[T comparable](items []T) map[T]bool {
	set := make(map[T]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}

// itemRows returns the rows below the header that the mapping keeps, without those that isHeading accepts.
func (r *Report) itemRows(sheet Sheet, m Mapping, isHeading func(Row) bool) (rows []Row, err error) {
	_, header, body := sheet.split(m.HeaderRow)
	skipped, width := setOf(m.SkipRows), header.Width
	for _, columns := range m.Columns {
		width = max(width, slices.Max(columns)+1)
	}
	rows = make([]Row, 0, len(body))
	for _, row := range body {
		switch {
		case skipped[row.Number], isHeading(row):
		case sheet.Delimited && m.HeaderRow > 0 && row.end() > width:
			r.addProblem(row.Number,
				"This row has more cells than the header. "+
					"Put quotes around any text that holds a comma or a semicolon.")
		default:
			rows = append(rows, row)
		}
	}
	switch count := len(rows) + len(r.Problems); {
	case count > books.MaxImportRows:
		return nil, books.ErrTooManyRows
	case count > 0:
		return rows, nil
	case len(body) > 0:
		return nil, refuse(body[0].Number, "Every row of the list is left out, so there is nothing to import.")
	default:
		return nil, refuse(m.HeaderRow, "The file has a header, but no rows below it.")
	}
}

func refuse(row int, message string) error {
	return books.ImportFailed(domain.RowProblem{Row: row, Message: message})
}
