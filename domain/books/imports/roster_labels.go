package imports

import (
	"cmp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	buildingHeading = newPattern(
		`(?i)^(?:building|bldg\.?|tower|phase|wing):? ([^\s:]+)(?::\D*| [-–—(]\D*)?$|` +
			`^(north|south|east|west) (?:building|tower|wing):?$`)
	// groupCaption matches what stands before a group's name, as in "Property: Fir Row".
	groupCaption = newPattern(
		`(?i)^(property|building|bldg\.?|community|association|complex|site|street|section|phase)( name)?(: ?|$)`)
	// groupCount matches what follows a group's name, as in "Fir Row (12 units)" or "Fir Row - 10 Elm St".
	groupCount = newPattern(
		`(?i)[ (,–—-]*\d+ (units?|homes?|lots?)\)?$|[ (–—-]*cont(inued|['’]d|\.)\)?$| [-–—] \d+ \pL.* .*$`)
	wordInLabel    = newPattern(`\pL{3}`)
	numberedUnit   = newPattern(`(?i)^\d|\b(unit|lot|apt|suite)\b\W*\w`)
	flatInBuilding = newPattern(`^\w{1,2}-\d{3}$`)
)

// buildingIn returns "B" for a row that says only "Building B". For other rows it is empty.
func buildingIn(row Row) string {
	text := row.lone()
	match := buildingHeading().FindStringSubmatch(text)
	if match != nil && !numberedUnit.MatchString(text) && !flatInBuilding.MatchString(match[1]) {
		return match[1] + match[2]
	}
	return ""
}

// groupName returns the building that one of a mapping's group rows names.
func groupName(row Row) string {
	// A number before the name may only count the rows.
	first := max(slices.IndexFunc(row.cells, wordInLabel.MatchString), 0)
	name := cmp.Or(groupCaption().ReplaceAllString(row.cells[first], ""), entry(row.cells, first+1))
	name = strings.Trim(groupCount().ReplaceAllString(name, ""), " :*=>-–—")
	return cmp.Or(buildingIn(row), buildingIn(RowOf(0, []string{name})), name)
}

// labelledRow is a row that is about a unit.
type labelledRow struct {
	Row
	label string
	// continues is true if the row has no label of its own, and takes that of the row above.
	continues bool
	// borrows is true if its building's cell is empty, and it takes the one above.
	borrows bool
}

// labelRows derives each label from its own row and its building, and from nothing else. A unit therefore keeps its
// label however the rest of the file changes, and a later import recognises it.
func labelRows(cols Columns, groups, items []Row) []labelledRow {
	labelled, building := make([]labelledRow, len(items)), ""
	for i, row := range items {
		for ; len(groups) > 0 && groups[0].Number < row.Number; groups = groups[1:] {
			building = groupName(groups[0])
		}
		// A merged or blank cell means the building above. The building is copied into every label below it, so it is
		// cut to bound memory. One character over the limit is kept, so that the label is still refused as too long.
		building = truncate(cmp.Or(cols.text(row, FieldBuilding), building), domain.MaxNameLength+1)
		labelled[i] = labelledRow{Row: row, label: cols.label(row, building)}
		labelled[i].borrows = cols.has(FieldBuilding) && building != "" && cols.text(row, FieldBuilding) == ""
		if labelled[i].label == "" && i > 0 && cols.continues(labelled[i-1], row) {
			labelled[i].label, labelled[i].continues = truncate(labelled[i-1].label, domain.MaxNameLength+1), true
		}
	}
	return labelled
}

func (c Columns) label(row Row, building string) string {
	own := c.text(row, FieldLabel)
	if c.labelIsAddress() {
		own = c.streetLabel(row, FieldLabel)
	} else if !c.has(FieldLabel, FieldFallbackLabel) {
		own, _, _ = strings.Cut(joinAddress(c.cells(row, FieldAddress, Row.lines)), "\n")
	}
	switch block := c.text(row, FieldBlock); {
	case own != "" && block != "":
		return joinFilled("-", building, "Block "+block+", Lot "+own)
	case own != "":
		return joinFilled("-", building, own)
	default:
		return c.streetLabel(row, FieldFallbackLabel)
	}
}

func (c Columns) labelIsAddress() bool {
	return c.has(FieldLabel) &&
		!slices.ContainsFunc(c[FieldLabel], func(column int) bool { return !slices.Contains(c[FieldAddress], column) })
}

// streetLabel joins the first line of each of the field's cells as an address.
func (c Columns) streetLabel(row Row, f Field) string {
	lines := c.cells(row, f, func(row Row, column int) string {
		line, _, _ := strings.Cut(row.lines(column), "\n")
		return oneLine(line)
	})
	return strings.ReplaceAll(joinAddress(lines), "\n", ", ")
}

// continues reports whether row is directly below the other and has a name but no address, as when a unit's cell is
// merged over the rows of its owners.
func (c Columns) continues(above labelledRow, row Row) bool {
	name := c.text(row, FieldOwnerName) + c.text(row, FieldOwnerFirstName) + c.text(row, FieldOwnerOfRecord)
	return above.label != "" && row.Number == above.Number+1 && name != "" &&
		c.text(row, FieldAddress)+c.text(row, FieldBuilding) == ""
}

var (
	// numberedStreet matches a street that starts with a house number, which "5th Avenue" does not.
	numberedStreet = newPattern(`^\d+(-\d+|-?[A-Za-z])?\s`)
	// unfinishedStreet matches a house number, perhaps with a direction, that the street's name must follow.
	unfinishedStreet = newPattern(`(?i)^\d\S*( \d/\d)?( [NSEW]{1,2}\.?)?$`)
	streetSuffix     = newPattern(`(?i)^(st|street|ave?|avenue|rd|road|dr|drive|ln|lane|ct|court|cir|circle|` +
		`blvd|pl|place|way|ter|terrace|trl|pkwy|loop)\.?$`)
	postalCode = newPattern(`^(\d{4,5}(-?\d{4})?|\pL\d\pL ?\d\pL\d)$`)
)

// joinAddress puts each part on a line of its own, but for the parts of a street, and a ZIP code after its state.
func joinAddress(parts []string) string {
	var lines []string
	for _, part := range parts {
		last := len(lines) - 1
		switch {
		case last == 0 && strings.HasPrefix(part, lines[0]+" ") && unfinishedStreet.MatchString(lines[0]):
			lines[0] = part
		case last == 0 && (unfinishedStreet.MatchString(lines[0]) || streetSuffix.MatchString(part)),
			last >= 0 && postalCode.MatchString(part) && (len(lines[last]) == 2 || last >= 2):
			lines[last] += " " + part
		default:
			lines = append(lines, part)
		}
	}
	return strings.Join(lines, "\n")
}
