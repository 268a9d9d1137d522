package imports

import (
	"slices"
	"strings"
)

// roster guesses the rest of a roster's mapping, once the header is settled. exists reports whether the association
// has a unit with a label.
func (g *guess) roster(exists func(string) bool) {
	found := rosterWords.find(g.header.keys)
	g.refuseListsSideBySide(found)
	g.Columns = settle(g.rosterColumns(found, exists), g.given.Columns, &g.corrections.Columns)
	if g.given.Columns == nil && !g.Columns.has(FieldLabel) {
		g.refuse(max(g.HeaderRow, 1), g.kind.noHeader)
	}
	g.rosterRows(exists)
}

func (g *guess) refuseListsSideBySide(found positions) {
	column, has := found[unitLabel]
	isSame := func(key string) bool { return key == g.header.key(column) }
	if has && g.given.Columns == nil && count(g.header.keys, isSame) > 1 {
		g.refuseUntilConfirmed(g.HeaderRow,
			"The file has two lists side by side. Choose the columns of one, and import the other afterwards.")
	}
}

// rosterColumns starts from the headings, and turns to the cells for what those do not name.
func (g *guess) rosterColumns(found positions, exists func(string) bool) Columns {
	// With no heading that is at all familiar, the file may not be a roster.
	familiar := len(found) > 0 || slices.ContainsFunc(g.header.keys, aboutUnits.MatchString) ||
		slices.ContainsFunc(g.header.keys, aboutParcels.MatchString)
	plainStreet := found.has(street, streetName) &&
		!strings.HasPrefix(g.header.key(found.columnsOf(street, streetName)[0]), "situs")
	if g.inferEmail(found); familiar {
		g.inferOwner(found)
		g.inferLabel(found, exists)
		g.inferAddress(found)
	}
	cols := Columns{}
	g.addOwnerColumns(cols, found)
	g.dropOtherAddresses(found)
	var streets []int
	if found.has(street, streetName) {
		streets = found.columnsOf(houseNumber, streetDirection, street, streetName, streetType, streetLine2)
		cols.add(FieldAddress, streets...)
	} else {
		cols.add(FieldAddress, found.columnsOf(streetLine2)...)
	}
	cols.add(FieldAddress, found.columnsOf(city, state, zip)...)

	switch {
	case found.has(unitLabel):
		cols.add(FieldLabel, found[unitLabel])
		// A column of flats is blank for a house, which is then labelled by its address.
		if key := g.header.key(found[unitLabel]); strings.HasPrefix(key, "ap") || key == "suite" {
			cols.add(FieldFallbackLabel, streets...)
		}
	case found.has(lot) && (!found.has(block) || streets == nil):
		cols.add(FieldLabel, found[lot])
		cols.add(FieldBlock, found.columnsOf(block)...)
		cols.add(FieldFallbackLabel, streets...)
	case g.isLabelledByParcel(found, Columns{FieldLabel: streets}, plainStreet, exists):
		cols.add(FieldLabel, found[parcel])
		return cols
	default:
		cols.add(FieldLabel, streets...)
		return cols
	}
	// The fallback is mapped only where a row needs it, so that most mappings stay plain.
	if !slices.ContainsFunc(g.body, func(row Row) bool {
		return cols.text(row, FieldLabel) == "" && cols.text(row, FieldFallbackLabel) != ""
	}) {
		delete(cols, FieldFallbackLabel)
	}
	if cols.add(FieldBuilding, found.columnsOf(building)...); !cols.has(FieldBuilding) {
		g.inferBuilding(cols, found)
	}
	return cols
}

// isLabelledByParcel follows the labels that the association has. Failing that, people know their homes by address, so
// the parcel is the label only in a county's own list, or where some parcel has no address to itself.
func (g *guess) isLabelledByParcel(found positions, streets Columns, plainStreet bool, exists func(string) bool) bool {
	if !streets.has(FieldLabel) {
		return found.has(parcel)
	}
	if !g.inferParcel(found, streets) {
		return false
	}
	parcelAt, needed := map[string]string{}, !plainStreet
	for _, row := range g.body {
		number, address := found.text(row, parcel), streets.streetLabel(row, FieldLabel)
		switch {
		case len(row.cells) < 2 || !hasDigit(number):
			continue
		case exists(number):
			return true
		case exists(address):
			return false
		}
		needed, parcelAt[address] = needed || address == "" || differ(parcelAt[address], number), number
	}
	return needed
}

// dropOtherAddresses removes the columns that are not part of the unit's own address, such as a mailing address's.
func (g *guess) dropOtherAddresses(found positions) {
	if found.has(secondCity) {
		// "Address 2" then starts another address, and is no second line.
		delete(found, streetLine2)
	}
	for _, t := range []term{city, state, zip} {
		if found.has(mailingAddress) && found[t] > found[mailingAddress] &&
			(!found.has(street) || found[street] < found[mailingAddress] || found[t] < found[street]) &&
			!strings.HasPrefix(g.header.key(found[t]), "situs") {
			delete(found, t)
		}
	}
	complete, repeated, rows := 0, 0, 0
	for _, row := range g.body {
		whole, name := found.text(row, street), found.text(row, streetName)
		if whole+name == "" || len(row.cells) < 2 {
			continue
		}
		if rows++; numberedStreet.MatchString(whole) || whole == "" && numberedStreet.MatchString(name) {
			complete++
		}
		if strings.Contains(whole, name) {
			repeated++
		}
	}
	// A column headed "#" might only number the rows.
	key := g.header.key(found[houseNumber])
	if !found.has(street, streetName) || (key == "number" || key == "no" || found.has(street)) && complete*2 >= rows {
		delete(found, houseNumber)
	}
	if found.has(street) && repeated*2 > rows {
		delete(found, streetName)
	}
}

func (g *guess) addOwnerColumns(cols Columns, found positions) {
	if g.isTenantsEmail(found) {
		delete(found, ownerTerm(0, ownerEmail))
	}
	for owner := range mostOwners {
		whole, first := ownerTerm(owner, ownerName), ownerTerm(owner, ownerFirstName)
		last := ownerTerm(owner, ownerLastName)
		// A whole name is one of the owners only if it has the first and last name of every row that gives it.
		disagree := found.has(whole) && found.has(first, last) && slices.ContainsFunc(g.body, func(row Row) bool {
			name := found.text(row, whole)
			return !isPlaceholder(name) && slices.ContainsFunc([]term{first, last}, func(t term) bool {
				return !isPlaceholder(found.text(row, t)) && !hasWords(name, found.text(row, t))
			})
		})
		switch {
		case disagree && !found.has(first):
			// Beside "Last name", a column headed "Name" holds first names.
			cols.add(FieldOwnerFirstName, found[whole])
		case disagree && len(cols[FieldOwnerOfRecord]) == len(cols[FieldOwnerFirstName]):
			cols.add(FieldOwnerOfRecord, found[whole])
		default:
			cols.add(FieldOwnerName, found.columnsOf(whole)...)
		}
		cols.add(FieldOwnerFirstName, found.columnsOf(first)...)
		cols.add(FieldOwnerLastName, found.columnsOf(last)...)
		cols.add(FieldOwnerEmail, found.columnsOf(ownerTerm(owner, ownerEmail))...)
	}
}

// isTenantsEmail is true of a column of email addresses that follows one of tenants' names.
func (g *guess) isTenantsEmail(found positions) bool {
	name, named := found[ownerTerm(0, ownerName)]
	email := found[ownerTerm(0, ownerEmail)]
	if !named || ownerWord.MatchString(g.header.key(email)) {
		return false
	}
	for column := name + 1; column < email; column++ {
		if key := g.header.key(column); (tenantWord.MatchString(key) || key == "rentedto" || key == "leasedto") &&
			slices.ContainsFunc(g.values[column], isName) {
			return true
		}
	}
	return false
}

func isName(value string) bool { return !notAName.MatchString(keyword(value)) }
