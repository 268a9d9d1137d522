package imports

import (
	"strings"
	"unicode"
)

var (
	// dotted matches "1100 · Name", which is how QuickBooks Desktop writes a number before a name.
	dotted = newPattern(`^(\S+) ?[·•∙] ?(.+)$`)
	spaced = newPattern(`^(\d[\d./-]+\d):? (?:[-–—:] )?(.+)$`)
)

// splitNumbersFromNames moves a number at the start of a name into the account's number. "1099 Contractors" stays a
// name, unless the number column agrees or the mapping says that the names hold the numbers.
func splitNumbersFromNames(r *Report, rows []chartRow, numbersInNames bool) {
	inColumn := map[string]bool{}
	for _, row := range rows {
		inColumn[row.leaf().number] = true
	}
	topLevel := map[string][]string{}
	for _, row := range rows {
		given := row.leaf().number
		for i := range row.path {
			level, last := &row.path[i], i == len(row.path)-1
			if m := dotted().FindStringSubmatch(level.name); m != nil && strings.ContainsFunc(m[1], unicode.IsDigit) &&
				(level.number == "" || level.number == m[1]) {
				*level = segment{m[1], m[2]}
			} else if m := spaced().FindStringSubmatch(level.name); m != nil && m[1] == given && (last || i == 0) {
				level.name = m[2]
			} else if m != nil && (numbersInNames || !last && inColumn[m[1]]) {
				*level = segment{m[1], m[2]}
			}
		}
		if row.leaf().number != given {
			r.addNote(row.row, "A number at the start of a name is read as the account's number")
		}
		if len(row.path) == 1 {
			key := strings.ToLower(row.leaf().name)
			topLevel[key] = append(topLevel[key], row.leaf().number)
		}
	}
	// QuickBooks Online writes a sub-account's number before its whole path.
	for _, row := range rows {
		first := &row.path[0]
		numbers := topLevel[strings.ToLower(first.name)]
		if numbersInNames && len(row.path) > 1 && row.leaf().number == "" &&
			len(numbers) == 1 && numbers[0] != first.number {
			row.leaf().number, first.number = first.number, ""
		}
	}
}
