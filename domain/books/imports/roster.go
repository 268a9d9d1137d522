package imports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Unit is one unit of a file.
type Unit struct {
	books.Unit
	Row int
	// Exists is true if a unit has this label already.
	Exists bool
	// Before is that unit as it was, if an update changes it. Sold is true if the change is one of owner.
	Before *books.Unit
	Sold   bool
	owners []string
}

// Roster is a file's units, in its order.
type Roster struct {
	Report
	Units []*Unit
	// Updated counts the units that an update changes, and Missing lists those that its file lacks.
	Updated int
	Missing []books.Unit
}

// rosterReader reads each row of a roster as a mapping says.
type rosterReader struct {
	*Roster
	cols      Columns
	exact     bool
	nonOwners map[int]bool
}

// apply reads the units as the mapping says, and makes one of all the rows that share a label.
func (r *Roster) apply(sheet Sheet, m Mapping) error {
	if !m.Columns.has(FieldLabel, FieldFallbackLabel, FieldAddress) {
		return refuse(max(m.HeaderRow, 1), "Say which column holds each unit's number, name or address.")
	}
	groups := setOf(m.GroupRows)
	items, err := r.itemRows(sheet, m, func(row Row) bool { return groups[row.Number] })
	if err != nil {
		return err
	}
	r.Notes = append(r.Notes, "Balances and dues are not imported, and nobody is emailed.")
	reader := rosterReader{Roster: r, cols: m.Columns, exact: sheet.Exact, nonOwners: setOf(m.NonOwnerRows)}
	byLabel := map[string]*Unit{}
	for _, row := range labelRows(m.Columns, only(sheet.Rows, groups), items) {
		if row.continues {
			r.addNote(row.Number, "A person with no unit or address is taken to belong to the unit above")
		} else if row.borrows {
			r.addNote(row.Number, "A unit with no building of its own is taken to be in the one above")
		}
		unit, ok := reader.readUnit(row)
		switch earlier := byLabel[unit.Label.Key()]; {
		case !ok:
		case earlier == nil:
			byLabel[unit.Label.Key()], r.Units = &unit, append(r.Units, &unit)
		case differ(string(earlier.Address), string(unit.Address)):
			r.addProblem(row.Number,
				"Row %d has the unit %s too, at another address. "+
					"Give each unit its own label, or say which column holds the building.",
				earlier.Row, quote(earlier.Label))
		default:
			reader.addOwners(earlier, unit)
		}
	}
	return nil
}

func differ(a, b string) bool { return a != "" && b != "" && !strings.EqualFold(a, b) }

func (r *rosterReader) readUnit(row labelledRow) (Unit, bool) {
	if row.label == "" {
		r.addProblem(row.Number, "This row names no unit.")
		return Unit{}, false
	}
	unit := Unit{Row: row.Number}
	var emails []string
	if !r.nonOwners[row.Number] {
		unit.owners, emails = r.readOwners(row.Row)
	}
	change := books.UnitChange{
		Label:     &row.label,
		Address:   new(joinAddress(r.cols.cells(row.Row, FieldAddress, Row.lines))),
		OwnerName: new(strings.Join(unit.owners, " & ")),
	}
	if len(emails) > 0 {
		change.OwnerEmail = &emails[0]
		if _, err := domain.ParseEmail(emails[0]); err != nil {
			r.addProblem(row.Number,
				"%s is not an email address. Correct or empty that cell in your file.", quote(emails[0]))
			return Unit{}, false
		}
	}
	var err error
	if unit.Unit, err = change.Apply(books.Unit{ID: uuid.New()}); r.addFieldErrors(row.Number, err) {
		return Unit{}, false
	}
	parts := []string{cmp.Or(r.cols.text(row.Row, FieldLabel), row.label)}
	for _, f := range []Field{FieldBuilding, FieldBlock, FieldLabel} {
		parts = append(parts, r.cols.cells(row.Row, f, Row.text)...)
	}
	isDamaged := func(part string) bool { return !r.checkIntact(row.Number, part) }
	return unit, r.exact || !slices.ContainsFunc(parts, isDamaged)
}
