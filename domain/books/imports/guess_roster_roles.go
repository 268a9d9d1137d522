package imports

import (
	"slices"
	"strings"
)

// These match a cell as fold writes it.
var (
	tenantWord = newPattern(`^(current|primary|co|resident)?((tenant|renter|lessee|occupant)s?(or)?)+` +
		`(resident|name)?$|^rents?$`)
	otherWord  = newPattern(`^(non(homeowner|owner)|(property)?manager|agent|guest|roommate|child|dependent)$`)
	formerWord = newPattern(`^(former|previous|past|prior|ex)(homeowner|owner|tenant)$`)
	ownerWord  = newPattern(`owner|landlord|^(o|owns?)$`)
	// ownerOrTenantHeading matches a heading such as "Owner/Renter", under which an initial is enough.
	ownerOrTenantHeading = newPattern(`tenant|renter|own.*rent|rent.*own`)
	// occupancyWord matches a value that says who lives in the unit, and not what the named person is.
	occupancyWord = newPattern(`occupied|rented|vacant`)
	// goneWord matches a status that marks a seller. A seller is left out only if the unit has another owner, since a
	// builder's list says "Sold" of every home.
	goneWord = newPattern(`^(former|previous|past|prior|seller|(sold|movedout)(on|in)?\d*|` +
		`(former|previous|past|prior)\w*owner)$`)
	statusHeading = newPattern(`status$|^(active|current)$`)
	// aDayOrYes matches a cell under goneHeading that says the person has left.
	aDayOrYes   = newPattern(`\d|^(y|yes|x|true|sold)$`)
	goneHeading = newPattern(`^(date)?(sold|moved?out)(date|on)?$|^(ownership)?enddate$`)
	// notAName matches what a column headed "Tenant" holds when it only says whether there is one.
	notAName = newPattern(`^(\d*|y|n|x|yes|no|true|false|na|none|` +
		`vacant|rented|tenant|renter|owner(occupied)?)$`)
)

// roles tells owners from the other people whom a roster may list.
type roles struct {
	// column holds the roles. It is -1 if none does.
	column int
	// initials is true if "T" and "R" stand for tenant and renter.
	initials bool
	// ofPeople is true if the roles describe the people named. Otherwise they may say who lives in the
	// unit, or who gets its mail.
	ofPeople bool
	// goneIn maps each column that can say that a person has left to the pattern of the cells that say so.
	goneIn map[int]pattern
	// deniedIn lists the columns in which "No" says that the person is no owner.
	deniedIn []int
}

func isNotOwner(role string) bool {
	return tenantWord.MatchString(role) || otherWord.MatchString(role) || formerWord.MatchString(role)
}

// findRoles finds the column of roles, by its values or by its heading.
func (g *guess) findRoles(items []Row) roles {
	const owners, others, occupancy = 1, 2, 4
	holds, kinds := map[int]int{}, map[string]int{}
	for _, row := range items {
		for i, cell := range row.cells {
			// Most cells of a large file are numbers or addresses, and cannot be a role.
			if len(cell) > longestKeyword || hasDigit(cell) {
				continue
			}
			kind, known := kinds[cell]
			if word := keyword(cell); !known {
				for bit, match := range map[int]func(string) bool{
					owners: ownerWord.MatchString, others: isNotOwner, occupancy: occupancyWord.MatchString,
				} {
					if match(word) {
						kind |= bit
					}
				}
				kinds[cell] = kind
			}
			holds[int(row.columns[i])] |= kind
		}
	}

	p := roles{column: -1, goneIn: map[int]pattern{}}
	if column, headed := rosterWords.find(g.header.keys)[occupant]; headed && !g.Columns.reads(column) {
		p.column = column
	}
	for column, key := range slices.Backward(g.header.keys) {
		choice := p.column < 0 && strings.Contains(key, "own") && ownerOrTenantHeading.MatchString(key)
		if (holds[column]&(owners|others) == owners|others || choice) && !g.Columns.reads(column) {
			p.column = column
		}
		switch {
		case goneHeading.MatchString(key):
			p.goneIn[column] = aDayOrYes
		case key == "isowner":
			p.deniedIn = append(p.deniedIn, column)
		case statusHeading.MatchString(key):
			p.goneIn[column] = goneWord
		}
	}
	if p.column < 0 {
		return p
	}
	headedOwner := slices.ContainsFunc(ownerNameFields, func(f Field) bool {
		return g.Columns.has(f) && ownerWord.MatchString(g.header.key(g.Columns[f][0]))
	})
	p.initials = ownerOrTenantHeading.MatchString(g.header.key(p.column))
	p.ofPeople = slices.Contains(rosterWords.headings[occupant], g.header.key(p.column)) &&
		holds[p.column]&occupancy == 0 && !headedOwner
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
	switch role := keyword(row.text(p.column)); {
	case role == "":
	case formerWord.MatchString(role):
		return formerOwner
	case tenantWord.MatchString(role), otherWord.MatchString(role), p.initials && (role == "t" || role == "r"):
		return nonOwner
	case goneWord.MatchString(role):
		return seller
	}
	if slices.ContainsFunc(p.deniedIn, func(column int) bool { return isNo(row.text(column)) }) {
		return nonOwner
	}
	for column, word := range p.goneIn {
		if word.MatchString(keyword(row.text(column))) {
			return seller
		}
	}
	return currentOwner
}

const nonOwnersLeftOut = "Tenants, managers and former owners are not imported as owners"

// nonOwners marks every row but those that have the highest standing among the rows of their unit. tenants holds the
// rows that stand under a heading such as "Renters".
func (g *guess) nonOwners(items []Row, rows []labelledRow, tenants reasons) {
	p := g.findRoles(items)
	claims, best, anyOwnerWord := make([]standing, len(rows)), map[string]standing{}, false
	for i, row := range rows {
		label := strings.ToLower(row.label)
		if claims[i] = p.standingOf(row.Row); tenants[row.Number] != "" {
			claims[i] = formerOwner
		}
		best[label] = max(best[label], claims[i])
		anyOwnerWord = anyOwnerWord || claims[i] == currentOwner && ownerWord.MatchString(keyword(row.text(p.column)))
	}
	marked, remarks := reasons{}, reasons{}
	for i, row := range rows {
		switch claim, role := claims[i], keyword(row.text(p.column)); {
		case claim < best[strings.ToLower(row.label)], claim == formerOwner, claim == nonOwner && p.ofPeople:
			marked[row.Number] = nonOwnersLeftOut
		case claim == nonOwner:
			remarks[row.Number] = "Where a unit has no other owner, the name is imported as its owner, " +
				"though the row mentions a tenant or a manager"
		case claim == seller:
			remarks[row.Number] = "Where a unit has no other owner, the name is imported as its owner, " +
				"though the row mentions a sale or a move"
		case anyOwnerWord && role != "" && !ownerWord.MatchString(role):
			remarks[row.Number] = "People whose role we do not know are imported as owners"
		}
	}
	g.NonOwnerRows = g.settleRows(marked, g.given.NonOwnerRows, items, nonOwnersLeftOut)
	for _, row := range without(items, g.NonOwnerRows) {
		if remark := remarks[row.Number]; remark != "" {
			g.report.addNote(row.Number, remark)
		}
	}
}
