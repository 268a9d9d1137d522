package imports

import (
	"strings"
)

var (
	// personalHeading matches the heading of a column in which two owners of one unit may differ.
	personalHeading = newPattern(`phone|mobile|cell|fax|mail|` +
		`^(first|middle|last|full|sur|nick|given|family|display|preferred|legal|user|account)?name|` +
		`spouse|member|tenant|renter|owner|resident|occupant|contact|primary|percent|share|date|since|` +
		`note|comment|balance|dues|city|state|zip|portal|login|user|person|customer|language|birth|fob|badge|card|` +
		`key|gate|plate|vehicle|board|title|role|relation|vot|consent|^id$|^(number|no|row|line|seq)$`)
	// aboutTheHome matches the heading of a column that cannot differ between the owners of one home.
	aboutTheHome = newPattern(`floor|level|sq|area|acre|bed|bath|model|plan|parcel|apn|^lot|block`)
	// inactiveStatus matches a status such as "Inactive", which may mean that the owner has left, or only that they
	// have no login.
	inactiveStatus = newPattern(`^(inactive|notactive|closed|archived|terminated|deceased|old|no|n|false)$`)
)

// checkJointOwners compares the owners' rows that share a label, in the columns that are not read. If they might be two
// homes, or an owner and a former one, it asks. Once the person has chosen the columns, it only says so in a note.
func (g *guess) checkJointOwners(rows []labelledRow) {
	telling := g.tellingColumns()
	nonOwners, firsts := setOf(g.NonOwnerRows), map[string]*labelledRow{}
	for i, row := range rows {
		// A tenant or a seller has dates and reference numbers of their own.
		if nonOwners[row.Number] || row.label == "" {
			continue
		}
		first, repeats := firsts[strings.ToLower(row.label)]
		if !repeats {
			firsts[strings.ToLower(row.label)] = &rows[i]
			continue
		}
		// The same address shows that it is one home, as does a label that is merged over both rows.
		oneHome := row.continues && !g.Columns.labelIsAddress() ||
			g.Columns.text(row.Row, FieldAddress) != "" && g.Columns.text(first.Row, FieldAddress) != ""
		// Joint owners usually stand together. Rows far apart may be a second building, or a later buyer.
		g.doubt(oneHome || !row.continues && row.Number-first.Number < mostOwners || g.given.NonOwnerRows != nil)
		for _, t := range telling {
			column := t.column
			// A row with no address may be a vacant lot, and its code a parcel's.
			if t.ownCodes = t.ownCodes && !row.continues; !t.separates(first.Row, row.Row, oneHome) {
				continue
			}
			if g.recalled || g.given.Columns == nil && g.given.NonOwnerRows == nil {
				g.report.addProblem(row.Number,
					"Row %d has the unit %s too, with another %s. Say which column holds the building, "+
						"mark a former owner's row, or confirm that they are joint owners.",
					first.Number, quote(row.label), g.columnName(column))
			} else {
				g.report.addNote(row.Number,
					"Rows for one unit are joined, though they differ in "+g.columnName(column))
			}
			break
		}
	}
}

// tellingColumn is a column in which two rows should agree if they are about one home and its present owners.
type tellingColumn struct {
	column int
	// ownCodes is true if everyone has a code of their own in it.
	status, ofHome, ownCodes bool
}

// tellingColumns lists the status columns, and the columns that are neither read nor about a person.
func (g *guess) tellingColumns() (list []tellingColumn) {
	for column, key := range g.header.keys {
		values := g.values[column]
		t := tellingColumn{
			column:   column,
			status:   statusHeading.MatchString(key),
			ofHome:   aboutTheHome.MatchString(key),
			ownCodes: allDiffer(values) && mostly(values, hasDigit),
		}
		if len(values) > 0 && (t.status || !g.Columns.reads(column) && !personalHeading.MatchString(key)) {
			list = append(list, t)
		}
	}
	return list
}

func (t tellingColumn) separates(first, next Row, oneHome bool) bool {
	a, b := first.text(t.column), next.text(t.column)
	if t.status {
		return a != b && inactiveStatus.MatchString(keyword(a)) != inactiveStatus.MatchString(keyword(b))
	}
	together := next.Number-first.Number <= mostOwners
	return differ(a, b) && (t.ofHome || !oneHome && (!t.ownCodes || !together))
}
