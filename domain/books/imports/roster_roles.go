package imports

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// These match a cell as fold writes it.
var (
	tenantWord = regexp.MustCompile(`^(current|primary|co|resident)?((tenant|renter|lessee|occupant)s?(or)?)+` +
		`(resident|name)?$|^rents?$`)
	otherWord  = regexp.MustCompile(`^(non(homeowner|owner)|(property)?manager|agent|guest|roommate)$`)
	formerWord = regexp.MustCompile(`^(former|previous|past|prior|ex)(homeowner|owner|tenant)$`)
	ownerWord  = regexp.MustCompile(`owner|landlord|^(o|owns?)$`)
	// ownerOrTenantHeading matches a heading such as "Owner/Renter", under which an initial is enough.
	ownerOrTenantHeading = regexp.MustCompile(`tenant|renter`)
	// occupancyWord matches a value that says who lives in the unit, and not what the named person is.
	occupancyWord = regexp.MustCompile(`occupied|rented|vacant`)
	// goneWord matches a status that marks a seller. A seller is left out only if the unit has another owner, since a
	// builder's list says "Sold" of every home.
	goneWord = regexp.MustCompile(`^(former|previous|past|prior|seller|(sold|movedout)(on|in)?\d*|` +
		`(former|previous|past|prior)\w*owner)$`)
	statusHeading = regexp.MustCompile(`status$|^(active|current)$`)
	// aDayOrYes matches a cell under goneHeading that says the person has left.
	aDayOrYes   = regexp.MustCompile(`\d|^(y|yes|x|true|sold)$`)
	goneHeading = regexp.MustCompile(`^(date)?(sold|moved?out)(date|on)?$|^(ownership)?enddate$`)
	// notAName matches what a column headed "Tenant" holds when it only says whether there is one.
	notAName = regexp.MustCompile(`^(\d*|y|n|x|yes|no|true|false|na|none|` +
		`vacant|rented|tenant|renter|owner(occupied)?)$`)
)

// roles tells owners from the other people whom a roster may list.
type roles struct {
	// cols is the roster's columns, in which occupant is the column of roles.
	cols columns
	// initials is true if "T" and "R" stand for tenant and renter.
	initials bool
	// ofPeople is true if the roles describe the people named. Otherwise they may say who lives in the
	// unit, or who gets its mail.
	ofPeople bool
	// goneIn maps each column that can say that a person has left to the pattern of the cells that say so.
	goneIn map[int]*regexp.Regexp
}

// newRoles finds the column of roles, by its heading or by its values. It drops the email column from cols if that
// follows a column of tenants' names, since the addresses are then the tenants'.
func newRoles(header Row, cols columns, rows []Row) roles {
	holds := func(column int, match func(string) bool) bool {
		return slices.ContainsFunc(rows, func(row Row) bool {
			return column < len(row.Cells) && match(keyword(row.Cells[column]))
		})
	}
	says := func(f field, word *regexp.Regexp) bool { return word.MatchString(keyword(cols.text(header, f))) }
	notOwner := func(role string) bool {
		return tenantWord.MatchString(role) || otherWord.MatchString(role) || formerWord.MatchString(role)
	}
	name, email, read := ownerField(0, ownerName), ownerField(0, ownerEmail), slices.Collect(maps.Values(cols))

	p, found := roles{cols: cols, goneIn: map[int]*regexp.Regexp{}}, false
	for i, cell := range header.Cells {
		mayHoldRoles := !slices.Contains(read, i) || cols.has(occupant) && cols[occupant] == i
		if !found && mayHoldRoles && holds(i, ownerWord.MatchString) && holds(i, notOwner) {
			cols[occupant], found = i, true
		}
		if goneHeading.MatchString(keyword(cell)) {
			p.goneIn[i] = aDayOrYes
		} else if statusHeading.MatchString(keyword(cell)) {
			p.goneIn[i] = goneWord
		}
		if cols.has(name) && cols[name] < i && i < cols[email] && !says(email, ownerWord) &&
			tenantWord.MatchString(keyword(cell)) &&
			holds(i, func(word string) bool { return !notAName.MatchString(word) }) {
			delete(cols, email)
		}
	}
	p.initials = says(occupant, ownerOrTenantHeading)
	headedOwner := says(name, ownerWord) ||
		says(ownerField(0, ownerLastName), ownerWord) || says(ownerField(0, ownerFirstName), ownerWord)
	p.ofPeople = slices.Contains(RosterLayout.headings[occupant], keyword(cols.text(header, occupant))) &&
		!holds(cols[occupant], occupancyWord.MatchString) && !headedOwner
	return p
}

// standing ranks how likely a row is to name its unit's owner, from least to most.
type standing int

const (
	formerOwner standing = iota
	nonOwner
	seller
	currentOwner
)

func (p roles) standingOf(row Row) standing {
	switch role := keyword(p.cols.text(row, occupant)); {
	case formerWord.MatchString(role):
		return formerOwner
	case tenantWord.MatchString(role), otherWord.MatchString(role), p.initials && (role == "t" || role == "r"):
		return nonOwner
	case goneWord.MatchString(role):
		return seller
	}
	for i, cell := range row.Cells {
		if word := p.goneIn[i]; word != nil && word.MatchString(keyword(cell)) {
			return seller
		}
	}
	return currentOwner
}

// markOwners sets owns on the rows that have the highest standing among those of their unit.
func (p roles) markOwners(r *Report, rows []listedRow) {
	claims, best, anyOwnerWord := make([]standing, len(rows)), map[string]standing{}, false
	for i, row := range rows {
		label := strings.ToLower(row.label)
		claims[i] = p.standingOf(row.Row)
		best[label] = max(best[label], claims[i])
		anyOwnerWord = anyOwnerWord ||
			claims[i] == currentOwner && ownerWord.MatchString(keyword(p.cols.text(row.Row, occupant)))
	}
	for i, row := range rows {
		claim, role := claims[i], keyword(p.cols.text(row.Row, occupant))
		rows[i].owns = claim == best[strings.ToLower(row.label)] &&
			claim != formerOwner && (claim != nonOwner || !p.ofPeople)
		switch {
		case !rows[i].owns:
			r.addNote(row.Number, "Tenants, managers and former owners are not imported as owners")
		case claim == nonOwner:
			r.addNote(row.Number,
				"Where a unit has no other owner, the name is imported as its owner, "+
					"though the row mentions a tenant or a manager")
		case claim == seller:
			r.addNote(row.Number,
				"Where a unit has no other owner, the name is imported as its owner, "+
					"though the row mentions a sale or a move")
		case anyOwnerWord && role != "" && !ownerWord.MatchString(role):
			r.addNote(row.Number, "People whose role we do not know are imported as owners")
		}
	}
}
