package imports

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// inactiveStatus matches a status such as "Inactive", which may mean that the owner has left, or only
// that they have no login.
var inactiveStatus = regexp.MustCompile(`^(inactive|notactive|closed|archived|terminated|deceased|old|no|n|false)$`)

// sharedColumn is a column in which two rows must agree if they are about one home and its present owners.
type sharedColumn struct {
	column int
	name   string
	status bool
}

// sharedColumns lists the status columns, and the columns that are neither imported nor about a person.
func sharedColumns(header Row, cols columns) (list []sharedColumn) {
	read := slices.Collect(maps.Values(cols))
	for i, cell := range header.Cells {
		key := fold(cell)
		status := statusHeading.MatchString(key)
		if status || !slices.Contains(read, i) && !personalHeading.MatchString(key) {
			list = append(list, sharedColumn{column: i, name: quote(oneLine(cell)), status: status})
		}
	}
	return list
}

func differ(a, b string) bool { return a != "" && b != "" && !strings.EqualFold(a, b) }

func (t sharedColumn) separates(unit, next *Unit) bool {
	cell := func(u *Unit) string {
		if t.column < len(u.cells) {
			return u.cells[t.column]
		}
		return ""
	}
	if t.status {
		return len(unit.owners) > 0 && len(next.owners) > 0 &&
			inactiveStatus.MatchString(keyword(cell(unit))) != inactiveStatus.MatchString(keyword(cell(next)))
	}
	return differ(cell(unit), cell(next))
}

// checkSameHome reports whether a row that repeats a label names a joint owner. If it seems to be another home or a
// former owner, it records a problem.
func (r *Roster) checkSameHome(shared []sharedColumn, unit *Unit, next Unit) bool {
	if differ(string(unit.Address), string(next.Address)) {
		r.addProblem(next.Row,
			"Row %d has the unit %s too, at another address. Give each unit its own label, in a column headed Unit.",
			unit.Row, quote(unit.Label))
		return false
	}
	// Only owners' rows are compared, since a tenant or a seller has dates and reference numbers of their own.
	if unit.cells == nil || next.cells == nil {
		return true
	}
	i := slices.IndexFunc(shared, func(column sharedColumn) bool { return column.separates(unit, &next) })
	if i >= 0 {
		r.addProblem(next.Row,
			"Row %d has the unit %s too, with another %s. Give different homes their own labels, "+
				"remove the row of a former owner, or make the rows of joint owners agree.",
			unit.Row, quote(unit.Label), shared[i].name)
	}
	return i < 0
}
