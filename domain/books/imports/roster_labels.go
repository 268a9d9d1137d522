package imports

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	buildingHeading = regexp.MustCompile(`(?i)^(?:building|bldg\.?|tower|phase|wing) ([^\s:]+)(?::\D*| [-–—(]\D*)?$|` +
		`^(north|south|east|west) (?:building|tower|wing):?$`)
	wordInLabel    = regexp.MustCompile(`\pL{3}`)
	numberedUnit   = regexp.MustCompile(`(?i)^\d|\b(unit|lot|apt|suite)\b\W*\w`)
	flatInBuilding = regexp.MustCompile(`^\w{1,2}-\d{3}$`)
	streetAlone    = regexp.MustCompile(`^\d+ [\pL. ]+$`)
)

// buildingIn returns the building that a heading row names, such as "B" for "Building B". For other rows it is empty.
func buildingIn(row Row) string {
	text := loneCell(row)
	match := buildingHeading.FindStringSubmatch(text)
	if match != nil && !numberedUnit.MatchString(text) && !flatInBuilding.MatchString(match[1]) {
		return match[1] + match[2]
	}
	return ""
}

// mayBeHeading is true of a row such as "Clubhouse" or "Renters", which could be a unit or the start of another group.
func mayBeHeading(cols columns, row Row) bool {
	text := loneCell(row)
	return wordInLabel.MatchString(text) &&
		(!numberedUnit.MatchString(text) || text == cols.text(row, unitLabel) && streetAlone.MatchString(text))
}

// labeller derives each unit's label from its own row and its building, and from nothing else. A unit therefore keeps
// its label however the rest of the file changes, and a later import recognises it.
type labeller struct {
	cols columns
	// flats is true if the label column is headed "Apt" or "Suite". It is blank for a house, which is
	// then labelled by its address.
	flats bool
	// mayCount is true if the house-number column might only number the rows, as one headed "#" might.
	mayCount bool
	building string
}

// newLabeller prepares to label rows. It removes from cols the columns that do not describe the unit,
// such as those of a mailing address.
func newLabeller(header Row, cols columns) (*labeller, error) {
	if cols.has(secondCity) {
		// "Address 2" then starts another address, and is no second line.
		delete(cols, streetLine2)
	}
	for _, f := range []field{city, state, zip} {
		if cols.has(mailingAddress) && cols[f] > cols[mailingAddress] &&
			(!cols.has(street) || cols[street] < cols[mailingAddress] || cols[f] < cols[street]) {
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
	isOtherHeading := func(cell string) bool { return fold(cell) != name }
	if name != "" && len(slices.DeleteFunc(slices.Clone(header.Cells), isOtherHeading)) > 1 {
		return nil, books.ImportFailed(domain.RowProblem{
			Row:     header.Number,
			Message: "The file has two lists side by side. Put one below the other, under one header.",
		})
	}
	numbers := fold(cols.text(header, houseNumber))
	return &labeller{
		cols:     cols,
		flats:    strings.HasPrefix(name, "ap") || name == "suite",
		mayCount: numbers == "number" || numbers == "no" || cols.has(street),
	}, nil
}

// inspectRows decides from the rows whether the house-number column is real, and which building comes
// first. Call it before next.
func (l *labeller) inspectRows(above, rows []Row) {
	complete := 0
	for _, row := range rows {
		if numberedStreet.MatchString(cmp.Or(l.cols.text(row, street), l.cols.text(row, streetName))) {
			complete++
		}
	}
	if l.mayCount && complete*2 >= len(rows) {
		delete(l.cols, houseNumber)
	}
	// Above the header, a building is only a title unless another follows.
	if len(above) > 0 && slices.ContainsFunc(rows, func(row Row) bool { return buildingIn(row) != "" }) {
		l.building = buildingIn(above[len(above)-1])
	}
}

// next returns the row's label, and must be called on the rows in order. isHeading is true if the row
// only names a building.
func (l *labeller) next(row Row) (label string, isHeading bool) {
	if named := buildingIn(row); named != "" {
		l.building = named
		return "", true
	}
	// A merged or blank cell means the building above.
	l.building = cmp.Or(l.cols.text(row, building), l.building)
	// The building is copied into every label below it, so it is cut to bound memory. One character over the limit is
	// kept, so that the label is still refused as too long.
	l.building = truncate(l.building, domain.MaxNameLength+1)
	own := cmp.Or(l.cols.text(row, unitLabel), l.cols.text(row, lot))
	switch in := l.cols.text(row, block); {
	case own != "" && in != "":
		return joinFilled("-", l.building, "Block "+in+", Lot "+own), false
	case own != "":
		return joinFilled("-", l.building, own), false
	case l.cols.has(unitLabel) && !l.flats:
		return "", false
	default:
		line, _, _ := strings.Cut(l.cols.street(row), "\n")
		return joinFilled(", ", oneLine(line), l.cols.text(row, streetLine2)), false
	}
}

// street joins the columns over which a street address may be spread.
func (c columns) street(row Row) string {
	whole, name := c.raw(row, street), c.text(row, streetName)
	if strings.Contains(whole, name) {
		name = ""
	}
	number, rest := c.text(row, houseNumber), joinFilled(" ", whole, name)
	// A street's own name may start with a number, as "8 Mile Road" does.
	if numberedStreet.MatchString(rest) && (whole != "" || strings.HasPrefix(rest, number+" ")) {
		return rest
	}
	return joinFilled(" ", number, rest)
}

// numberedStreet matches a street that starts with a house number, which "5th Avenue" does not.
var numberedStreet = regexp.MustCompile(`^\d+(-\d+|-?[A-Za-z])?\s`)
