package imports

import (
	"slices"
	"strings"
)

// mayBeHeading is true of a row such as "Clubhouse" or "Renters", which could be a unit or the start of a group.
func (g *guess) mayBeHeading(row Row) bool {
	if len(g.header.titles) < 2 && g.width < 2 {
		return false
	}
	if len(row.cells) == 2 {
		return groupCaption().ReplaceAllString(row.cells[0], "") == "" ||
			wordInLabel.MatchString(row.cells[0]) && groupCount().ReplaceAllString(row.cells[1], "") == ""
	}
	text := groupCount().ReplaceAllString(row.lone(), "")
	return wordInLabel.MatchString(text) && !strings.Contains(text, "@") &&
		(!numberedUnit.MatchString(text) || floorAlone.MatchString(text) ||
			!g.Columns.labelIsAddress() && g.Columns.text(row, FieldAddress) == "" && streetAlone.MatchString(text))
}

// mayOpenGroup is also true of a name beside cells that are not read, such as its group's total.
func (g *guess) mayOpenGroup(row Row) bool {
	if g.mayBeHeading(row) {
		return true
	}
	var read Row
	for i, column := range row.columns {
		if g.Columns.reads(int(column)) {
			if read.add(int(column), row.cells[i], 0); len(read.cells) > 1 {
				return false
			}
		}
	}
	return len(g.Columns) > 1 && !read.Blank() && read.lone() == g.Columns.text(row, FieldLabel) && g.mayBeHeading(read)
}

// findGroups sorts the rows that hold only a name. "Building B" is always a group. Other names are groups if the same
// labels come again under each, and headings to leave out if the list starts with one and they do not.
func (g *guess) findGroups(groups, skips, tenants reasons, exists func(string) bool) {
	rows := slices.DeleteFunc(slices.Clone(g.body), func(row Row) bool {
		return skips[row.Number] != "" && (skips[row.Number] != titlesLeftOut || buildingIn(row) == "")
	})
	headings := g.findHeadings(rows)
	if len(headings) == 0 {
		return
	}
	leads := headings[0].Number == rows[0].Number
	if n := len(g.above); !leads && n > 0 && g.above[n-1].Number != g.header.upperRow {
		// The first group's name may stand above the header.
		if first := g.above[n-1]; buildingIn(first) != "" || buildingIn(headings[0]) == "" && g.mayBeHeading(first) {
			headings = slices.Insert(headings, 0, first)
		}
	}
	isHeading := map[int]bool{}
	for _, heading := range headings {
		isHeading[heading.Number] = true
	}
	units := slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return isHeading[row.Number] })
	needed := !g.Columns.labelIsAddress() && !g.Columns.has(FieldBuilding) && g.groupsMatter(headings, units, exists)

	for i, heading := range headings {
		named := buildingIn(heading) != ""
		switch people, owners := namesPeople(heading); {
		case people:
			skips[heading.Number] = headingsLeftOut
			_, _, below := Sheet{Rows: units}.split(heading.Number)
			for _, row := range below {
				if owners || i+1 < len(headings) && row.Number > headings[i+1].Number {
					break
				}
				tenants[row.Number] = nonOwnersLeftOut
			}
		case named && !g.Columns.labelIsAddress(), needed:
			groups[heading.Number] = groupsPrefixed
			g.doubt(named || leads || g.given.GroupRows != nil)
		case named, floorAlone.MatchString(heading.lone()), leads && len(units) > 1 && g.mayBeHeading(heading):
			skips[heading.Number] = headingsLeftOut
			g.doubt(named || g.given.SkipRows != nil || g.given.GroupRows != nil)
		}
	}
}

// namesPeople is true of a heading such as "Owners" or "Renters".
func namesPeople(heading Row) (people, owners bool) {
	role := strings.TrimSuffix(keyword(heading.lone()), "s")
	owners = role == "owner" || role == "homeowner"
	return owners || isNotOwner(role), owners
}

// findHeadings returns the rows that name a building, and the other lone names that have a unit right below them. A
// lone name in an owner's column is a joint owner, unless the list starts with one.
func (g *guess) findHeadings(rows []Row) (headings []Row) {
	for i, row := range rows {
		column := int(row.columns[0])
		holdsOwners := func(f Field) bool { return slices.Contains(g.Columns[f], column) }
		isOwner := slices.ContainsFunc(ownerNameFields, holdsOwners) &&
			(len(rows[0].cells) > 1 || rows[0].columns[0] != row.columns[0])
		opens := i+1 < len(rows) && g.Columns.label(rows[i+1], "") != "" && !g.mayOpenGroup(rows[i+1])
		if buildingIn(row) != "" || !isOwner && opens && g.mayOpenGroup(row) && !amenity.MatchString(row.lone()) {
			headings = append(headings, row)
		}
	}
	return headings
}

// groupsMatter reports whether a label comes again under another heading, or the association already has a unit that is
// labelled with its heading.
func (g *guess) groupsMatter(headings, units []Row, exists func(string) bool) bool {
	places := slices.DeleteFunc(slices.Clone(headings), func(heading Row) bool {
		people, _ := namesPeople(heading)
		return people
	})
	under := map[string]string{}
	for _, row := range labelRows(g.Columns, places, units) {
		own, whole := strings.ToLower(g.Columns.label(row.Row, "")), strings.ToLower(row.label)
		if own != "" && (differ(under[own], whole) || own != whole && exists(whole)) {
			return true
		}
		under[own] = whole
	}
	return false
}
