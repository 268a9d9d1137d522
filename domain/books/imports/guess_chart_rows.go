package imports

import (
	"maps"
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var onlyWords = newPattern(`^\pL[\pL /&()-]*$`)

// chartRows finds the rows that are not accounts, and among them the headings that give a type.
func (g *guess) chartRows() {
	skips := g.findClutter(g.isAccount)
	g.findSecondList(skips, g.Columns[FieldName])
	for _, row := range g.body {
		if typeKey(g.Columns.text(row, FieldType)) == "nonposting" && skips[row.Number] == "" {
			skips[row.Number] = "Non-posting accounts are left out"
		}
	}
	groups := reasons{}
	switch rows := without(g.body, slices.Collect(maps.Keys(skips))); {
	case g.sheet.Exact:
	case g.Columns.has(FieldType) && g.typesAreMerged(rows):
		for _, row := range rows {
			if g.Columns.text(row, FieldType) != "" {
				groups[row.Number] = "A type that is written once applies to the accounts below it"
			}
		}
	default:
		g.findSections(rows, groups, skips)
	}
	g.settleGroupsAndSkips(groups, skips, "", slices.Concat(g.above, g.body))
}

// isAccount is true of a row that must be read, or reported, even if its name reads like a total or a footer.
func (g *guess) isAccount(row Row) bool {
	if !g.Columns.has(FieldType) {
		of := totalOf().FindStringSubmatch(g.Columns.text(row, FieldName))
		return len(row.cells) > 1 && code.MatchString(g.Columns.number(row)) && !g.isFooter(row) &&
			(of == nil || of[1] != "" && headingType(of[1]) == "")
	}
	kind := g.Columns.text(row, FieldType)
	if totalRow.MatchString(kind) || isRemark(row) && typeByKey[typeKey(kind)] == "" {
		return false
	}
	return g.meaningOf(kind, typeOf) != "" || len(row.cells) > 1 && onlyWords.MatchString(kind) &&
		!slices.ContainsFunc(row.cells, isTotal) && !g.isFooter(row)
}

// meaningOf returns the type that the person has given a word, or else the one that the dictionary has for it.
func (g *guess) meaningOf(word string, dictionary func(string) books.AccountType) books.AccountType {
	if given := g.givenTypes[wordKey(word)]; given != "" {
		return given
	}
	return dictionary(word)
}

// typesAreMerged reports whether each type is written once, to the left of the first of its accounts.
func (g *guess) typesAreMerged(rows []Row) bool {
	if len(rows) == 0 || !g.Columns.has(FieldName) || g.Columns[FieldType][0] > g.Columns[FieldName][0] ||
		g.Columns.text(rows[0], FieldType) == "" || g.Columns.text(rows[0], FieldName) == "" {
		return false
	}
	var written []string
	for _, row := range rows {
		if kind := g.Columns.text(row, FieldType); kind != "" {
			written = append(written, kind)
		}
	}
	blanks := len(rows) - len(written)
	return allDiffer(written) && blanks >= 2 && blanks*3 >= len(rows)
}
