package imports

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// These match a cell as fold writes it.
var (
	tenantWord = regexp.MustCompile(`^(current|primary|co|resident)?((tenant|renter|lessee|occupant)s?(or)?)+(resident|name)?$`)
	otherWord  = regexp.MustCompile(`^((former|previous|past|prior|ex|non)(homeowner|owner|tenant)|(property)?manager|agent|guest|roommate)$`)
	ownerWord  = regexp.MustCompile(`owner|landlord|^o$`)
	// choice matches a heading such as "Owner/Renter", under which an initial is enough.
	choice = regexp.MustCompile(`tenant|renter`)
)

// roles tells owners from the other people whom a roster may list.
type roles struct {
	cols     columns
	initials bool
	// namesOwners is true if the heading above the names says that they are owners.
	namesOwners bool
}

// newRoles finds the column of roles, by what it holds if not by its heading. It also drops a tenant's email column.
func newRoles(header Row, cols columns, rows []Row) roles {
	read := slices.Collect(maps.Values(cols))
	for i := range header.Cells {
		holds := func(word *regexp.Regexp) bool {
			return slices.ContainsFunc(rows, func(row Row) bool {
				return i < len(row.Cells) && len(row.Cells[i]) <= longestHeading && word.MatchString(fold(row.Cells[i]))
			})
		}
		if (!slices.Contains(read, i) || cols.has(occupant) && cols[occupant] == i) && holds(ownerWord) && (holds(tenantWord) || holds(otherWord)) {
			cols[occupant] = i
			break
		}
	}

	says := func(f field, word *regexp.Regexp) bool { return word.MatchString(fold(cols.text(header, f))) }
	name, email := ownerField(0, ownerName), ownerField(0, ownerEmail)
	if cols.has(name) && cols[name] < cols[email] && !says(email, ownerWord) &&
		slices.ContainsFunc(header.Cells[cols[name]:cols[email]], func(cell string) bool { return tenantWord.MatchString(fold(cell)) }) {
		delete(cols, email)
	}
	return roles{cols: cols, initials: says(occupant, choice), namesOwners: says(name, ownerWord) || says(ownerField(0, ownerLastName), ownerWord)}
}

func (p roles) isTenant(role string) bool {
	return tenantWord.MatchString(role) || p.initials && (role == "t" || role == "r")
}

// markOwners sets owns on each row that names an owner.
func (p roles) markOwners(r *Report, rows []listedRow) {
	given, hasOwner, anyOwnerWord := make([]string, len(rows)), map[string]bool{}, false
	for i, row := range rows {
		given[i] = fold(p.cols.text(row.Row, occupant))
		if rows[i].owns = !p.isTenant(given[i]) && !otherWord.MatchString(given[i]); rows[i].owns {
			hasOwner[strings.ToLower(row.label)] = true
			anyOwnerWord = anyOwnerWord || ownerWord.MatchString(given[i])
		}
	}
	for i, row := range rows {
		switch role := given[i]; {
		case p.isTenant(role) && p.namesOwners && !hasOwner[strings.ToLower(row.label)]:
			// The role then says who lives there, and the name is the landlord's.
			rows[i].owns = true
			r.remark(row.Number, "A name under an owner’s heading is imported as the owner, though the row says that a tenant lives there")
		case !row.owns:
			r.remark(row.Number, "Tenants, managers and former owners are not imported as owners")
		case anyOwnerWord && role != "" && !ownerWord.MatchString(role):
			r.remark(row.Number, "People whose role we do not know are imported as owners")
		}
	}
}
