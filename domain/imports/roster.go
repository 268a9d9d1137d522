package imports

import (
	"cmp"
	"fmt"
	"maps"
	"net/mail"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Unit is one unit of a file.
type Unit struct {
	domain.Unit
	Row int
	// Exists is true if a unit has this label already. It is then left as it is.
	Exists        bool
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
	rows, err := r.body(table, func(row Row) bool {
		// A company called Total may own a unit. A total has no label of its own, and no email address.
		own := cmp.Or(cols.text(row, unitLabel), cols.text(row, lot), cols.street(row))
		labelled := own != "" && !totalRow.MatchString(own) && !isFooter(own) && !slices.ContainsFunc(row.Cells, isTotal)
		return labelled || strings.Contains(cols.text(row, ownerField(0, ownerEmail)), "@")
	})
	if err != nil {
		return nil, err
	}
	r.Notes = append(r.Notes, "Balances and dues are not imported, and nobody is emailed.")
	r.noteUnused(table.Header, cols)

	byLabel := map[string]*Unit{}
	for _, row := range rows {
		label, isHeading := labels.next(row)
		if isHeading {
			continue
		}
		unit, ok := r.readUnit(cols, row, label)
		switch earlier := byLabel[unit.Label.Key()]; {
		case !ok:
		case earlier == nil:
			byLabel[unit.Label.Key()], r.Units = &unit, append(r.Units, &unit)
		case r.sameHome(table.Header, cols, earlier, unit):
			r.addOwners(earlier, unit)
		}
	}
	return r, nil
}

// sameHome tells a unit's second owner from another unit with the same label, which any column that we do not read may betray.
func (r *Roster) sameHome(header Row, cols columns, unit *Unit, next Unit) bool {
	differ := func(a, b string) bool { return a != "" && b != "" && !strings.EqualFold(a, b) }
	difference := ""
	if differ(string(unit.Address), string(next.Address)) {
		difference = "at another address"
	}
	read := slices.Collect(maps.Values(cols))
	for i := range min(len(header.Cells), len(unit.cells), len(next.cells)) {
		if differ(oneLine(unit.cells[i]), oneLine(next.cells[i])) && !slices.Contains(read, i) && !personal.MatchString(fold(header.Cells[i])) {
			difference = cmp.Or(difference, "with another "+quote(oneLine(header.Cells[i])))
		}
	}
	if difference != "" {
		r.problem(next.Row, "Row %d has the unit %s too, %s. Give each unit its own label, in a column headed Unit.", unit.Row, quote(unit.Label), difference)
	}
	return difference == ""
}

func (r *Roster) readUnit(cols columns, row Row, label string) (Unit, bool) {
	if label == "" {
		r.problem(row.Number, "This row names no unit.")
		return Unit{}, false
	}
	unit := Unit{Row: row.Number, cells: row.Cells}
	var emails []string
	for owner := range mostOwners {
		if tenant.MatchString(cols.text(row, occupant)) {
			r.remark(row.Number, "Tenants are not imported as owners")
			break
		}
		cell := func(f field) string { return cols.text(row, ownerField(owner, f)) }
		if name := fullName(cell(ownerName), cell(ownerFirstName), cell(ownerLastName)); !isNothing(name) {
			unit.owners = append(unit.owners, name)
		}
		emails = append(emails, addressesIn(cols.raw(row, ownerField(owner, ownerEmail)))...)
	}
	if len(slices.Compact(emails)) > 1 {
		r.remark(row.Number, oneEmailKept)
	}

	address := join("\n", cols.street(row), cols.text(row, streetLine2),
		cols.text(row, city), join(" ", cols.text(row, state), cols.text(row, zip)))
	change := domain.UnitChange{Label: &label, Address: &address, OwnerName: new(strings.Join(unit.owners, " & "))}
	if len(emails) > 0 {
		change.OwnerEmail = &emails[0]
		if _, err := domain.ParseEmail(emails[0]); err != nil {
			r.problem(row.Number, "%s is not an email address. Correct it, or leave the cell empty.", quote(emails[0]))
			return Unit{}, false
		}
	}
	var err error
	unit.Unit, err = change.Apply(domain.Unit{ID: uuid.New()})
	return unit, !r.invalid(row.Number, err) && r.intact(row.Number, label)
}

// fullName allows for a column headed "Name" that, beside "Last name", holds only first names.
func fullName(whole, first, last string) string {
	if strings.Contains(whole, first) && strings.Contains(whole, last) {
		return whole
	}
	return join(" ", cmp.Or(first, whole), last)
}

const oneEmailKept = "A unit keeps one email address, so only the first is imported"

// addressesIn splits a cell that may hold several addresses, or a name with one.
func addressesIn(cell string) (addresses []string) {
	if isNothing(cell) || strings.EqualFold(cell, "na") {
		return nil
	}
	cell = strings.NewReplacer("mailto:", "", ";", ",", "\n", ",", " / ", ",", " or ", ",", " and ", ",").Replace(cell)
	list, err := mail.ParseAddressList(strings.Trim(cell, ", "))
	if several := anAddress.FindAllString(strings.ToLower(cell), -1); err != nil && len(several) > 1 {
		return several
	} else if err != nil {
		return []string{oneLine(cell)}
	}
	for _, entry := range list {
		addresses = append(addresses, strings.ToLower(entry.Address))
	}
	return addresses
}

// addOwners reads a second row for a unit as another of its owners.
func (r *Roster) addOwners(unit *Unit, next Unit) {
	owners := unit.owners
	for _, owner := range next.owners {
		if !slices.Contains(owners, owner) {
			owners = append(slices.Clip(owners), owner)
		}
	}
	merged, err := domain.UnitChange{OwnerName: new(strings.Join(owners, " & "))}.Apply(unit.Unit)
	if err != nil {
		r.problem(next.Row, "The unit %s has too many owners: together their names can have at most %d characters.", quote(unit.Label), domain.MaxNameLength)
		return
	}
	merged.Address, merged.OwnerEmail = cmp.Or(merged.Address, next.Address), cmp.Or(merged.OwnerEmail, next.OwnerEmail)
	if next.OwnerEmail != "" && next.OwnerEmail != merged.OwnerEmail {
		r.remark(next.Row, oneEmailKept)
	}
	unit.Unit, unit.owners = merged, owners
	r.remark(next.Row, "Further rows for the same unit are joined to the first, as more owners")
}

// Merge finds the units that exist already, and returns the others. Call it once.
// Where the plan has no room for them it also returns that refusal, and reports it on the first row too many.
func (r *Roster) Merge(existing []domain.Unit, plan domain.Plan) (fresh []domain.Unit, overLimit error) {
	byLabel := make(map[string]domain.Unit, len(existing))
	for _, unit := range existing {
		byLabel[unit.Label.Key()] = unit
	}
	firstOver := 0
	for _, unit := range r.Units {
		same, exists := byLabel[unit.Label.Key()]
		if !exists {
			if fresh = append(fresh, unit.Unit); firstOver == 0 && plan.UnitLimit > 0 && len(existing)+len(fresh) > plan.UnitLimit {
				firstOver = unit.Row
			}
			continue
		}
		if unit.ID, unit.Label = same.ID, same.Label; unit.Unit != same {
			r.remark(unit.Row, "Units that you already have keep their address and owner, though the file differs")
		}
		unit.Unit, unit.Exists = same, true
	}
	if overLimit = plan.CheckUnits(len(existing), len(fresh)); overLimit != nil {
		r.problem(firstOver, "%s", domain.AsError(overLimit).Detail)
	} else if plan.UnitLimit > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("The %s plan allows %d units, and this makes %d.", plan.Name, plan.UnitLimit, len(existing)+len(fresh)))
	}
	r.finish(len(fresh))
	return fresh, overLimit
}
