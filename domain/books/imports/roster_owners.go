package imports

import (
	"cmp"
	"net/mail"
	"slices"
	"strings"
	"unicode"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func (r *Roster) readOwners(cols columns, row Row) (names, emails []string) {
	for owner := range mostOwners {
		cell := func(f field) string { return cols.text(row, ownerField(owner, f)) }
		name, agree := fullName(cell(ownerName), cell(ownerFirstName), cell(ownerLastName))
		if !agree {
			r.addNote(row.Number,
				"Where the owner is not the person with the first and last name, only one of them is imported")
		}
		if !isPlaceholder(name) {
			names = append(names, name)
		}
		emails = append(emails, emailsIn(cols.raw(row, ownerField(owner, ownerEmail)))...)
	}
	if len(slices.Compact(emails)) > 1 {
		r.addNote(row.Number, oneEmailKept)
	}
	return names, emails
}

// fullName combines an owner's name columns, and reports whether they agree. Beside "Last name", a column headed "Name"
// may hold only first names.
func fullName(whole, first, last string) (name string, agree bool) {
	switch {
	case isPlaceholder(whole):
		return joinFilled(" ", first, last), true
	case hasWords(whole, first) && hasWords(whole, last):
		return whole, true
	case first == "":
		return joinFilled(" ", whole, last), true
	case strings.Contains(whole, " "):
		// The owner is a company or a trust, and the first and last name are its contact's.
		return whole, false
	default:
		return joinFilled(" ", first, last), false
	}
}

// hasWords reports whether text contains part as whole words, so "Leena" does not have "Lee".
func hasWords(text, part string) bool {
	spaced := func(s string) string {
		isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
		return " " + strings.Join(strings.FieldsFunc(strings.ToLower(s), isSeparator), " ") + " "
	}
	return isPlaceholder(part) || strings.Contains(spaced(text), spaced(part))
}

const oneEmailKept = "A unit keeps one email address, so only the first is imported"

// emailsIn splits a cell that may hold several addresses, or a name with one.
func emailsIn(cell string) (addresses []string) {
	if isPlaceholder(cell) || strings.EqualFold(cell, "na") {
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
	merged, err := books.UnitChange{OwnerName: new(strings.Join(owners, " & "))}.Apply(unit.Unit)
	if err != nil {
		r.addProblem(next.Row,
			"The unit %s has too many owners: together their names can have at most %d characters.",
			quote(unit.Label), domain.MaxNameLength)
		return
	}
	merged.Address, merged.OwnerEmail = cmp.Or(merged.Address, next.Address), cmp.Or(merged.OwnerEmail, next.OwnerEmail)
	if next.OwnerEmail != "" && next.OwnerEmail != merged.OwnerEmail {
		r.addNote(next.Row, oneEmailKept)
	}
	unit.Unit, unit.owners = merged, owners
	if unit.cells == nil {
		unit.cells = next.cells
	}
	r.addNote(next.Row, "Further rows for the same unit are joined to the first, with any more owners")
}
