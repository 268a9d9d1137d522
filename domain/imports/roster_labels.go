package imports

import (
	"slices"
	"strings"
)

// labeller chooses what names a unit: its own column, or else a lot that needs no block, or else its street address.
// It drops the columns that it will not read.
func (c columns) labeller(rows []Row) func(Row) string {
	always := func(of func(Row) string) bool {
		return !slices.ContainsFunc(rows, func(row Row) bool { return of(row) == "" })
	}
	// repeats reports whether one label stands beside two values of the qualifier.
	repeats := func(label, qualifier func(Row) string) bool {
		seen := map[string]string{}
		return slices.ContainsFunc(rows, func(row Row) bool {
			earlier, ok := seen[label(row)]
			seen[label(row)] = qualifier(row)
			return ok && label(row) != "" && earlier != qualifier(row)
		})
	}
	own := func(row Row) string { return c.text(row, unitLabel) }
	labelled := slices.ContainsFunc(rows, func(row Row) bool { return own(row) != "" })

	label, unread := c.streetLabel, []field{building, lot, block}
	switch {
	case labelled && repeats(own, func(row Row) string { return c.text(row, building) }):
		label, unread = c.buildingLabel, []field{lot, block}
	case labelled:
		label = own
	case !c.has(street), always(c.lotLabel) && (!c.has(block) || repeats(c.streetLabel, c.lotLabel)):
		label, unread = c.lotLabel, []field{building}
	}
	for _, f := range unread {
		delete(c, f)
	}
	return label
}

func (c columns) buildingLabel(row Row) string {
	if c.text(row, unitLabel) == "" {
		return ""
	}
	return join("-", c.text(row, building), c.text(row, unitLabel))
}

func (c columns) lotLabel(row Row) string {
	if c.text(row, block) != "" && c.text(row, lot) != "" {
		return "Block " + c.text(row, block) + ", Lot " + c.text(row, lot)
	}
	return c.text(row, lot)
}

func (c columns) streetLabel(row Row) string {
	line, _, _ := strings.Cut(c.raw(row, street), "\n")
	return join(", ", join(" ", c.text(row, houseNumber), oneLine(line)), c.text(row, streetLine2))
}
