package imports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Unit is one unit of a file.
type Unit struct {
	books.Unit
	Row int
	// Exists is true if a unit has this label already. It is then left as it is.
	Exists bool
	// owners holds the owners' names. cells is the first row that names any, which later rows for the
	// unit are compared with.
	owners, cells []string
}

// Roster is a file's units, in its order.
type Roster struct {
	Report
	Units []*Unit
}

// ReadRoster fails only where the table as a whole is unusable. What is wrong with a row is in the report.
func ReadRoster(table Table) (*Roster, error) {
	r, cols := &Roster{}, RosterLayout.columns(table.Header.Cells)
	labels, err := newLabeller(table.Header, cols)
	if err != nil {
		return nil, err
	}
	rows, err := r.itemRows(RosterLayout, table, func(row Row) bool {
		// An owner's name may start with "Total". A real total row has no unit label and no email address.
		own := cmp.Or(cols.text(row, unitLabel), cols.text(row, lot), cols.street(row))
		cells := filledCells(row)
		labelled := own != "" && !totalRow.MatchString(own) && !footerText.MatchString(own) &&
			!table.isSentence(cells) && !isTally(cells) && !slices.ContainsFunc(cells, isTotal)
		return labelled || strings.Contains(cols.text(row, ownerField(0, ownerEmail)), "@")
	})
	if err != nil {
		return nil, err
	}
	r.Notes = append(r.Notes, "Balances and dues are not imported, and nobody is emailed.")
	labels.inspectRows(table.Above, rows)
	people := newRoles(table.Header, cols, rows)
	r.noteUnused(table.Header, cols)

	var listed []listedRow
	for _, row := range rows {
		switch label, isHeading := labels.next(row); {
		case isHeading:
			r.addNote(row.Number, "A building that has a row to itself is put before the labels below it")
		case label == "" && len(listed) > 0 && listed[len(listed)-1].isContinuedBy(cols, row):
			r.addNote(row.Number, "A person with no unit or address is taken to belong to the unit above")
			listed = append(listed, listedRow{Row: row, label: listed[len(listed)-1].label, continues: true})
		default:
			listed = append(listed, listedRow{Row: row, label: label})
		}
	}
	people.markOwners(&r.Report, listed)
	r.groupIntoUnits(table.Header, cols, listed)
	return r, nil
}

// listedRow is a row that is about a unit.
type listedRow struct {
	Row
	label string
	// owns is false if the people that it names are not the unit's owners.
	owns bool
	// continues is true if the row has no label of its own, and takes that of the row above.
	continues bool
}

// isContinuedBy reports whether row is directly below this one and has a name but no address, as when a unit's cell is
// merged over the rows of its owners.
func (l listedRow) isContinuedBy(cols columns, row Row) bool {
	name := cols.text(row, ownerField(0, ownerName)) + cols.text(row, ownerField(0, ownerFirstName))
	return l.label != "" && row.Number == l.Number+1 && name != "" && cols.street(row)+cols.text(row, building) == ""
}

// groupIntoUnits makes one unit of all the rows that share a label.
func (r *Roster) groupIntoUnits(header Row, cols columns, rows []listedRow) {
	byLabel, lastBreak, shared, wide := map[string]*Unit{}, 0, sharedColumns(header, cols), len(filledCells(header)) > 1
	for _, row := range rows {
		if wide && !row.continues && mayBeHeading(cols, row.Row) {
			lastBreak = row.Number
			r.addNote(row.Number, "A name alone in its row is read as a unit. Remove it if it is a heading")
		}
		unit, ok := r.readUnit(cols, row)
		switch earlier := byLabel[unit.Label.Key()]; {
		case !ok:
		case earlier == nil:
			byLabel[unit.Label.Key()], r.Units = &unit, append(r.Units, &unit)
		case earlier.Row < lastBreak && lastBreak < row.Number:
			r.addProblem(row.Number,
				"Row %d has the unit %s too, and row %d looks like a heading between them. "+
					"Give each unit its own label, or remove that row.",
				earlier.Row, quote(unit.Label), lastBreak)
		case r.checkSameHome(shared, earlier, unit):
			r.addOwners(earlier, unit)
		}
	}
}

func (r *Roster) readUnit(cols columns, listed listedRow) (Unit, bool) {
	row, label := listed.Row, listed.label
	if label == "" {
		r.addProblem(row.Number, "This row names no unit.")
		return Unit{}, false
	}
	unit := Unit{Row: row.Number}
	var emails []string
	if listed.owns {
		unit.owners, emails = r.readOwners(cols, row)
		for _, cell := range row.Cells {
			unit.cells = append(unit.cells, oneLine(cell))
		}
	}

	address := joinFilled("\n", cols.street(row), cols.text(row, streetLine2),
		cols.text(row, city), joinFilled(" ", cols.text(row, state), cols.text(row, zip)))
	change := books.UnitChange{Label: &label, Address: &address, OwnerName: new(strings.Join(unit.owners, " & "))}
	if len(emails) > 0 {
		change.OwnerEmail = &emails[0]
		if _, err := domain.ParseEmail(emails[0]); err != nil {
			r.addProblem(row.Number,
				"%s is not an email address. Correct it, or leave the cell empty.", quote(emails[0]))
			return Unit{}, false
		}
	}
	var err error
	unit.Unit, err = change.Apply(books.Unit{ID: uuid.New()})
	parts := []string{
		cols.text(row, building), cols.text(row, block), cols.text(row, lot), cols.text(row, unitLabel), label,
	}
	isDamaged := func(part string) bool { return !r.checkIntact(row.Number, part) }
	return unit, !r.addFieldErrors(row.Number, err) && !slices.ContainsFunc(parts, isDamaged)
}

// Merge marks the units that exist already, returns the new ones, and completes the report. Call it once. If the plan
// has no room for them, it also returns that error, and reports it on the first row over the limit.
func (r *Roster) Merge(existing []books.Unit, plan billing.Plan) (fresh []books.Unit, overLimit error) {
	byLabel := make(map[string]books.Unit, len(existing))
	for _, unit := range existing {
		byLabel[unit.Label.Key()] = unit
	}
	firstOver := 0
	for _, unit := range r.Units {
		same, exists := byLabel[unit.Label.Key()]
		if !exists {
			fresh = append(fresh, unit.Unit)
			if firstOver == 0 && plan.UnitLimit > 0 && len(existing)+len(fresh) > plan.UnitLimit {
				firstOver = unit.Row
			}
			continue
		}
		if unit.ID, unit.Label = same.ID, same.Label; unit.Unit != same {
			r.addNote(unit.Row, "Units that you already have keep their address and owner, though the file differs")
		}
		unit.Unit, unit.Exists = same, true
	}
	if overLimit = plan.CheckUnits(len(existing), len(fresh)); overLimit != nil {
		refusal := domain.AsError(overLimit)
		r.Problems = append(r.Problems, domain.RowProblem{Row: firstOver, Message: refusal.Detail, Code: refusal.Code})
	} else if plan.UnitLimit > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("The %s plan allows %d units, and this makes %d.",
			plan.Name, plan.UnitLimit, len(existing)+len(fresh)))
	}
	r.finish(len(fresh))
	return fresh, overLimit
}
