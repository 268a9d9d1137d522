package imports

import (
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Reference names an account in a column of parents so that no other can be meant, given its own parent's reference.
func Reference(parent, number, name string) string {
	if number != "" {
		return number + " " + name
	}
	return joinFilled(" › ", parent, name)
}

// resolveParentColumn turns a column of parents, given by ID, number or name, into paths. A row whose parent cannot be
// resolved is reported, and its path is emptied.
func (r *Report) resolveParentColumn(rows []chartRow, exact bool) {
	if !slices.ContainsFunc(rows, func(row chartRow) bool { return row.parent != "" }) {
		return
	}
	const ambiguous = -1
	reference := func(c chartRow) string { return Reference(c.parent, c.leaf().number, c.leaf().name) }
	// Later keys win, so an ID or a number outranks a name.
	keys := []func(chartRow) string{
		reference,
		func(c chartRow) string { return c.leaf().name },
		func(c chartRow) string { return c.fullName },
		func(c chartRow) string { return c.leaf().number + " " + c.leaf().name },
		func(c chartRow) string { return c.leaf().number + " - " + c.leaf().name },
		func(c chartRow) string { return c.leaf().number + " · " + c.leaf().name },
		func(c chartRow) string { return c.leaf().number },
		func(c chartRow) string { return c.id },
	}
	if exact {
		keys = keys[:1]
	}
	index := map[string]int{}
	for _, keyOf := range keys {
		seen := map[string]bool{}
		for i, row := range rows {
			key := strings.ToLower(keyOf(row))
			if index[key] = i; seen[key] {
				index[key] = ambiguous
			}
			seen[key] = true
		}
	}

	paths := make([][]segment, len(rows))
	for i, row := range rows {
		paths[i] = row.path
		for at := row; at.parent != "" && paths[i] != nil; {
			switch next, found := index[strings.ToLower(at.parent)]; {
			case !found:
				r.addProblem(row.row, "The parent %s is not among the file's accounts.", quote(at.parent))
				paths[i] = nil
			case next == ambiguous:
				r.addProblem(row.row,
					"Several accounts are called %s. Name the parent by its number.", quote(at.parent))
				paths[i] = nil
			case len(paths[i]) >= books.MaxAccountDepth:
				r.addProblem(row.row,
					"Its parents form a loop, or are more than %d levels deep.", books.MaxAccountDepth)
				paths[i] = nil
			default:
				at = rows[next]
				paths[i] = slices.Concat(at.path, paths[i])
			}
		}
	}
	for i := range rows {
		rows[i].path = paths[i]
	}
}

// noDepth is the depth of a row that takes no part in the sheet's outline.
const noDepth = -1

// nest puts each row under the nearest one above that is less deep, unless it has named a parent itself.
func (r *Report) nest(rows []chartRow) {
	var open []*chartRow
	for i := range rows {
		row := &rows[i]
		if row.depth == noDepth || len(row.path) == 0 {
			open = nil
			continue
		}
		for len(open) > 0 && open[len(open)-1].depth >= min(row.depth, row.closesFrom) {
			open = open[:len(open)-1]
		}
		switch {
		case len(open) == 0, len(row.path) > 1:
		case len(open[len(open)-1].path) >= books.MaxAccountDepth:
			r.addProblem(row.row, "Accounts can be at most %d levels deep.", books.MaxAccountDepth)
			row.path = nil
			continue
		default:
			row.path = slices.Concat(open[len(open)-1].path, row.path)
			r.addNote(row.row, "An account that is indented, or at a deeper level, is a sub-account of the one above")
		}
		open = append(open, row)
	}
}
