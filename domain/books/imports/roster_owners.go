package imports

import (
	"cmp"
	"net/mail"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// readOwners reads every name in the row. The first of the first names goes with the first of the last names, and so
// on.
func (r *rosterReader) readOwners(row Row) (names, emails []string) {
	cell := func(f Field, i int) string {
		if columns := r.cols[f]; i < len(columns) && (r.exact || !isPlaceholder(row.text(columns[i]))) {
			return row.text(columns[i])
		}
		return ""
	}
	var wholes, parted []string
	for i := range r.cols[FieldOwnerName] {
		wholes = append(wholes, cell(FieldOwnerName, i))
	}
	all := strings.Join(wholes, " & ")
	parts := slices.Concat(r.cols[FieldOwnerOfRecord], r.cols[FieldOwnerFirstName], r.cols[FieldOwnerLastName])
	for i := range parts {
		first, last := cell(FieldOwnerFirstName, i), cell(FieldOwnerLastName, i)
		name, agree := fullName(cell(FieldOwnerOfRecord, i), first, last)
		if !agree {
			r.addNote(row.Number,
				"Where the owner is not the person with the first and last name, only one of them is imported")
		}
		// A column of whole names may only repeat the parts.
		if name != "" && (first+last == "" || !hasWords(all, first) || !hasWords(all, last)) {
			parted = append(parted, name)
		}
	}
	if len(parted) > 0 && len(wholes) > 0 && slices.Min(parts) < r.cols[FieldOwnerName][0] {
		wholes, parted = parted, wholes
	}
	for _, name := range slices.Concat(wholes, parted) {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}

	for _, cell := range r.cols.cells(row, FieldOwnerEmail, Row.lines) {
		if r.exact {
			emails = append(emails, cell)
		} else {
			emails = append(emails, emailsIn(cell)...)
		}
	}
	if len(slices.Compact(emails)) > 1 {
		r.addNote(row.Number, oneEmailKept)
	}
	return names, emails
}

// fullName combines the owner of record with a first and a last name, and reports whether they agree.
func fullName(record, first, last string) (name string, agree bool) {
	person := joinFilled(" ", first, last)
	if last != "" && strings.Contains(first, " ") && hasWords(first, last) {
		person = first
	}
	switch {
	case record == "":
		return person, true
	case hasWords(record, first) && hasWords(record, last):
		return record, true
	case first == "":
		return joinFilled(" ", record, last), true
	case strings.Contains(record, " "):
		// The owner is a company or a trust, and the first and last name are its contact's.
		return record, false
	default:
		return person, false
	}
}

// hasWords reports whether text contains part as whole words, so "Leena" does not have "Lee".
func hasWords(text, part string) bool {
	spaced := func(s string) string { return " " + strings.Join(wordsIn(s), " ") + " " }
	return part == "" || strings.Contains(spaced(text), spaced(part))
}

var anAddress = newPattern(`[^\s,;/&<>]+@[^\s,;/&<>]+\.[^\s,;/&<>]+`)

const oneEmailKept = "A unit keeps one email address, so only the first is imported"

var emailSeparators = strings.NewReplacer("mailto:", "", ";", ",", "\n", ",", " / ", ",", " or ", ",", " and ", ",")

// emailsIn splits a cell that may hold several addresses, or a name with one.
func emailsIn(cell string) (addresses []string) {
	if isPlaceholder(cell) || strings.EqualFold(cell, "na") {
		return nil
	}
	cell = emailSeparators.Replace(cell)
	list, err := mail.ParseAddressList(strings.Trim(cell, ", "))
	if err != nil {
		if several := anAddress().FindAllString(strings.ToLower(cell), -1); len(several) > 1 {
			return several
		}
		return []string{oneLine(cell)}
	}
	for _, entry := range list {
		addresses = append(addresses, strings.ToLower(entry.Address))
	}
	return addresses
}

// addOwners reads a second row for a unit as another of its owners.
func (r *rosterReader) addOwners(unit *Unit, next Unit) {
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
	r.addNote(next.Row, "Further rows for the same unit are joined to the first, with any more owners")
}
