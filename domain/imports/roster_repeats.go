package imports

import (
	"maps"
	"slices"
	"strings"
)

// telltale is a column in which two rows must agree to be about one home and its present owners.
type telltale struct {
	column int
	name   string
	// status is true of one that may tell a seller from a buyer.
	status bool
}

// telltales lists the columns of statuses, and those that we do not read and that are not about a person.
func telltales(header Row, cols columns) (list []telltale) {
	read := slices.Collect(maps.Values(cols))
	for i, cell := range header.Cells {
		key := fold(cell)
		if status := strings.HasSuffix(key, "status") || key == "active"; status || !slices.Contains(read, i) && !personal.MatchString(key) {
			list = append(list, telltale{column: i, name: quote(oneLine(cell)), status: status})
		}
	}
	return list
}

// sameHome tells a unit's second owner from another unit with the same label, and from an earlier owner.
func (r *Roster) sameHome(signs []telltale, unit *Unit, next Unit) bool {
	differ := func(a, b string) bool { return a != "" && b != "" && !strings.EqualFold(a, b) }
	refuse := func(difference, advice string) bool {
		r.problem(next.Row, "Row %d has the unit %s too, %s. %s", unit.Row, quote(unit.Label), difference, advice)
		return false
	}
	const relabel = "Give each unit its own label, in a column headed Unit."
	if differ(string(unit.Address), string(next.Address)) {
		return refuse("at another address", relabel)
	}
	for _, sign := range signs {
		if sign.column >= min(len(unit.cells), len(next.cells)) {
			break
		}
		switch a, b := unit.cells[sign.column], next.cells[sign.column]; {
		case !differ(a, b):
		case !sign.status:
			return refuse("with another "+sign.name, relabel)
		case len(unit.owners) > 0 && len(next.owners) > 0 && !(ownerWord.MatchString(keyword(a)) && ownerWord.MatchString(keyword(b))):
			return refuse("with another "+sign.name, "If one of them no longer owns it, remove that row. If both do, give them the same.")
		}
	}
	return true
}
