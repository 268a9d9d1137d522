package imports

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// lapsed matches a status that may mark an owner who has left, or only one who has no login.
var lapsed = regexp.MustCompile(`^(inactive|notactive|closed|archived|terminated|deceased|old|no|n|false)$`)

// telltale is a column in which two rows must agree to be about one home and its present owners.
type telltale struct {
	column int
	name   string
	status bool
}

// telltales lists the columns of statuses, and those that we do not read and that are not about a person.
func telltales(header Row, cols columns) (list []telltale) {
	read := slices.Collect(maps.Values(cols))
	for i, cell := range header.Cells {
		key := fold(cell)
		if status := statusHeading.MatchString(key); status || !slices.Contains(read, i) && !personal.MatchString(key) {
			list = append(list, telltale{column: i, name: quote(oneLine(cell)), status: status})
		}
	}
	return list
}

func differ(a, b string) bool { return a != "" && b != "" && !strings.EqualFold(a, b) }

func (t telltale) separates(unit, next *Unit) bool {
	cell := func(u *Unit) string {
		if t.column < len(u.cells) {
			return u.cells[t.column]
		}
		return ""
	}
	if t.status {
		return len(unit.owners) > 0 && len(next.owners) > 0 && lapsed.MatchString(keyword(cell(unit))) != lapsed.MatchString(keyword(cell(next)))
	}
	return differ(cell(unit), cell(next))
}

// sameHome tells a unit's second owner from another unit with the same label, and from an earlier owner.
func (r *Roster) sameHome(signs []telltale, unit *Unit, next Unit) bool {
	if differ(string(unit.Address), string(next.Address)) {
		r.problem(next.Row, "Row %d has the unit %s too, at another address. Give each unit its own label, in a column headed Unit.", unit.Row, quote(unit.Label))
		return false
	}
	// A tenant or a seller has dates and account numbers of their own.
	if unit.cells == nil || next.cells == nil {
		return true
	}
	i := slices.IndexFunc(signs, func(sign telltale) bool { return sign.separates(unit, &next) })
	if i >= 0 {
		r.problem(next.Row, "Row %d has the unit %s too, with another %s. Give different homes their own labels, remove the row of a former owner, or make the rows of joint owners agree.",
			unit.Row, quote(unit.Label), signs[i].name)
	}
	return i < 0
}
