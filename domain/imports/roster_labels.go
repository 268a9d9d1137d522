package imports

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	buildingHeading = regexp.MustCompile(`(?i)^(?:building|bldg\.?|tower|phase|wing) ([^\s:]+)(?::\D*| [-–—(]\D*)?$|^(north|south|east|west) (?:building|tower|wing):?$`)
	wordInLabel     = regexp.MustCompile(`\pL{3}`)
	numberedUnit    = regexp.MustCompile(`(?i)^\d|\b(unit|lot|apt|suite)\b\W*\w`)
)

// buildingIn is empty unless the row only says which building the rows below it are in.
func buildingIn(row Row) string {
	if cells := filled(row); len(cells) == 1 {
		if match := buildingHeading.FindStringSubmatch(cells[0]); match != nil && !numberedUnit.MatchString(cells[0]) {
			return match[1] + match[2]
		}
	}
	return ""
}

// mayBeHeading is true of a row such as "Clubhouse" or "Renters", which could be a unit or the start of another group.
func mayBeHeading(header, row Row) bool {
	cells := filled(row)
	return len(cells) == 1 && wordInLabel.MatchString(cells[0]) && !numberedUnit.MatchString(cells[0]) && len(filled(header)) > 1
}

// labeller names each row's unit from that row and the building that it is under, and from nothing else.
// So a unit keeps its label however the rest of the file changes, and a later import recognises it.
type labeller struct {
	cols columns
	// flats is true of an "Apt" column, which is blank for a house.
	flats    bool
	building string
}

// newLabeller also drops the columns that describe something other than the unit.
func newLabeller(header Row, cols columns) (*labeller, error) {
	if cols.has(secondCity) {
		// "Address 2" then starts another address, and is no second line.
		delete(cols, streetLine2)
	}
	for _, f := range []field{city, state, zip} {
		if cols.has(mailingAddress) && cols[f] > cols[mailingAddress] && (!cols.has(street) || cols[street] < cols[mailingAddress] || cols[f] < cols[street]) {
			delete(cols, f)
		}
	}
	if !cols.has(street, streetName) {
		delete(cols, houseNumber)
	}
	if cols.has(unitLabel) || cols.has(block) && cols.has(street, streetName) {
		delete(cols, lot)
		delete(cols, block)
	}
	if !cols.has(unitLabel, lot) {
		delete(cols, building)
	}
	delete(cols, secondCity)
	delete(cols, mailingAddress)

	name := fold(cols.text(header, unitLabel))
	if name != "" && len(slices.DeleteFunc(slices.Clone(header.Cells), func(cell string) bool { return fold(cell) != name })) > 1 {
		return nil, domain.ImportFailed(domain.RowProblem{Row: header.Number, Message: "The file has two lists side by side. Put one below the other, under one header."})
	}
	return &labeller{cols: cols, flats: strings.HasPrefix(name, "ap") || name == "suite"}, nil
}

// settle decides what only the rows can tell. Call it before next.
func (l *labeller) settle(above, rows []Row) {
	complete := 0
	for _, row := range rows {
		if numbered.MatchString(cmp.Or(l.cols.text(row, street), l.cols.text(row, streetName))) {
			complete++
		}
	}
	if complete*2 >= len(rows) {
		// A column headed "#" then only counts the rows.
		delete(l.cols, houseNumber)
	}
	// Above the header, a building is only a title unless another follows.
	if len(above) > 0 && slices.ContainsFunc(rows, func(row Row) bool { return buildingIn(row) != "" }) {
		l.building = buildingIn(above[len(above)-1])
	}
}

// next takes the rows in order. isHeading is true of one that holds no unit.
func (l *labeller) next(row Row) (label string, isHeading bool) {
	if named := buildingIn(row); named != "" {
		l.building = named
		return "", true
	}
	// A merged or blank cell means the building above.
	l.building = cmp.Or(l.cols.text(row, building), l.building)
	own := cmp.Or(l.cols.text(row, unitLabel), l.cols.text(row, lot))
	switch in := l.cols.text(row, block); {
	case own != "" && in != "":
		return join("-", l.building, "Block "+in+", Lot "+own), false
	case own != "":
		return join("-", l.building, own), false
	case l.cols.has(unitLabel) && !l.flats:
		return "", false
	default:
		line, _, _ := strings.Cut(l.cols.street(row), "\n")
		return join(", ", oneLine(line), l.cols.text(row, streetLine2)), false
	}
}

// street joins the columns over which a street address may be spread.
func (c columns) street(row Row) string {
	whole, name := c.raw(row, street), c.text(row, streetName)
	if strings.Contains(whole, name) {
		name = ""
	}
	if numbered.MatchString(join(" ", whole, name)) {
		return join(" ", whole, name)
	}
	return join(" ", c.text(row, houseNumber), whole, name)
}

// numbered matches a street that has its house number already, which "5th Avenue" does not.
var numbered = regexp.MustCompile(`^\d+(-\d+|-?[A-Za-z])?\s`)
