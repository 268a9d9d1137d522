package imports

import (
	"cmp"
	"slices"
	"strings"
)

const groupsPrefixed = "A building that has a row to itself is put before the labels below it"

var (
	streetAlone = newPattern(`^\d+ [\pL. ]+$`)
	floorAlone  = newPattern(`(?i)^(\d+(st|nd|rd|th) floor|(floor|level) \d+):?$`)
	twoLetters  = newPattern(`^\pL\pL$`)
	sampleRow   = newPattern(`(?i)^\W*(e\.g\.|example|sample)`)
	// amenity matches a unit that has a name and often no owner, and so could pass for a heading.
	amenity = newPattern(`(?i)^((main|front|sales|leasing|manager['’]?s) )?` +
		`(club ?house|office|pool( ?house)?|gate ?house|guest (suite|house)|common areas?|retail space)\b`)
)

// rosterRows finds the rows that are not units, the rows that name a building, and the people who are not owners.
func (g *guess) rosterRows(exists func(string) bool) {
	digits := count(g.body, func(row Row) bool { return hasDigit(g.Columns.label(row, "")) })
	numbered := digits*2 > len(g.body)
	skips := g.findClutter(func(row Row) bool { return g.isUnit(row, numbered) })
	g.findSecondList(skips, slices.Concat(g.Columns[FieldLabel], g.Columns[FieldAddress]))
	groups, tenants := reasons{}, reasons{}
	if !g.sheet.Exact {
		for _, row := range g.body {
			if skips[row.Number] == "" && g.isNoteOnUnits(row, numbered) {
				skips[row.Number] = remarksLeftOut
			}
		}
		g.findGroups(groups, skips, tenants, exists)
	}
	g.settleGroupsAndSkips(groups, skips, groupsPrefixed, slices.Concat(g.above, g.body))

	items := g.items()
	for _, row := range items {
		switch own := g.Columns.label(row, ""); {
		case g.sheet.Exact, own == "":
		case g.mayBeHeading(row):
			g.report.addNote(row.Number, "A name alone in its row is read as a unit. Leave it out if it is a heading")
			g.doubt(g.given.SkipRows != nil || g.given.GroupRows != nil)
		case numbered && !hasDigit(own) && wordInLabel.MatchString(own) && !g.hasEmail(row):
			g.report.addNote(row.Number, "A label with no number is read as a unit. Leave it out if it is a note")
		}
	}
	labelled := labelRows(g.Columns, only(g.sheet.Rows, setOf(g.GroupRows)), items)
	g.nonOwners(items, labelled, tenants)
	g.checkJointOwners(labelled)
}

// isUnit is true of a row that must be read even if it reads like a total or a note: an owner's name may start with
// "Total". numbered says that most labels have a digit.
func (g *guess) isUnit(row Row, numbered bool) bool {
	own := cmp.Or(g.Columns.label(row, ""), g.Columns.text(row, FieldAddress))
	if g.isNoteOnUnits(row, numbered) {
		return false
	}
	return g.hasEmail(row) || own != "" && !totalRow.MatchString(own) && !footerText.MatchString(own) &&
		(!g.isSentence(row) || amenity.MatchString(own)) && !isTally(row) && !slices.ContainsFunc(row.cells, isTotal)
}

func (g *guess) hasEmail(row Row) bool {
	return strings.Contains(g.Columns.text(row, FieldOwnerEmail), "@")
}

// isNoteOnUnits is true of a row with a placeholder for a label, or with a sentence and nothing like the other labels.
func (g *guess) isNoteOnUnits(row Row, numbered bool) bool {
	own := g.Columns.label(row, "")
	hasProse := slices.ContainsFunc(row.cells, isProse)
	switch {
	case own == "":
		return len(row.cells) == 1 && hasProse && !ownersPhrase.MatchString(row.cells[0])
	case sampleRow.MatchString(own), len(row.cells) > 1 && count(row.cells, isFillerOrError) == len(row.cells):
		return true
	case twoLetters.MatchString(own):
		// "NB" and "NA" may well be units.
		return numbered && isRemark(RowOf(0, []string{own})) && (hasProse || len(row.cells) == 1)
	case remarkStart.MatchString(own), isFiller(own):
		return !g.hasEmail(row) || isFiller(own)
	case g.Columns.labelIsAddress(), amenity.MatchString(own):
		return false
	default:
		return row.lone() == own && hasProse || numbered && len(row.cells) <= 2 && !hasDigit(own) && hasProse
	}
}

func isFillerOrError(cell string) bool {
	return isFiller(cell) || cell[0] == '#' && damaged.MatchString(cell)
}

// ownersPhrase matches a long name that has lower-case words, as an estate's or a trust's may.
var ownersPhrase = newPattern(`(?i)\b(estate of|trust(ees?)?|heirs of)\b`)
