package imports

import (
	"slices"
	"strings"
)

var (
	// pathColon matches a colon as programs write it between a parent and a child: with no space, or one on each side.
	pathColon = newPattern(`[^\d\s]:\S|\d:[^\d\s]|\S : \S`)
	// leadIn matches the words that come before a colon in a plain name.
	leadIn = newPattern(`(?i)\b(re|ref|attn|for|at|to|from|due|note|matures?|maturing|expires?|ending)$`)
	// pathHeading matches the heading that programs give a column of paths.
	pathHeading = newPattern(`full|path`)
)

// colons guesses whether "A:B" is a sub-account, and which rows are exceptions.
func (g *guess) colons(items []Row, xero bool) {
	names, prefixes := map[string]bool{}, map[string]int{}
	var withColon []Row
	for _, row := range items {
		name := g.Columns.text(row, FieldName)
		names[bareName(name)] = true
		if prefix, _, has := strings.Cut(name, ":"); has {
			prefixes[bareName(prefix)]++
			withColon = append(withColon, row)
		}
	}
	allPaths := g.header.title(0) == iifMarker ||
		g.Columns.has(FieldName) && pathHeading.MatchString(g.header.key(g.Columns[FieldName][0]))
	// In a chart where every account has a number, a parent would have a row of its own.
	allNumbered := !slices.ContainsFunc(items, func(row Row) bool { return g.Columns.number(row) == "" })
	never := xero || g.sheet.Exact || g.Columns.has(FieldParent)

	// spacedPaths is true once some "A: B" has shown itself to be a path. Others like it then are too.
	plain, unproven, spacedPaths := reasons{}, []int{}, false
	for _, row := range withColon {
		name := g.Columns.text(row, FieldName)
		prefix, rest, _ := strings.Cut(name, ":")
		switch key := bareName(prefix); {
		case never, rest == "", code.MatchString(prefix) && g.Columns.numbersInNames() && !strings.Contains(rest, ":"):
			plain[row.Number] = ""
		case allPaths, names[key], pathColon.MatchString(name) && !leadIn.MatchString(prefix):
			spacedPaths = spacedPaths || names[key] && !pathColon.MatchString(name)
		case prefixes[key] > 1 && !allNumbered && !leadIn.MatchString(prefix):
			spacedPaths = true
			g.doubt(g.given.ColonMakesParent != nil)
		case leadIn.MatchString(prefix), !strings.HasPrefix(rest, " "):
			plain[row.Number] = ""
		default:
			unproven = append(unproven, row.Number)
			g.doubt(g.given.ColonMakesParent != nil || prefixes[key] == 1)
		}
	}
	for _, number := range unproven {
		if !spacedPaths || allNumbered {
			plain[number] = ""
		}
	}
	g.ColonMakesParent = settle(len(plain) < len(withColon), g.given.ColonMakesParent, &g.corrections.ColonMakesParent)
	if !g.ColonMakesParent || g.given.ColonMakesParent != nil {
		clear(plain)
	}
	g.WholeNameRows = g.settleRows(plain, g.given.WholeNameRows, withColon, "")
}

// bareName is a name without the number before it, for comparing.
func bareName(name string) string {
	name = strings.TrimSpace(name)
	for _, numbered := range []pattern{dotted, spaced} {
		if match := numbered().FindStringSubmatch(name); match != nil {
			return strings.ToLower(match[2])
		}
	}
	return strings.ToLower(name)
}

// indentation guesses that indented names are sub-accounts, if they are more than one stray and each account
// then has the type of its parent.
func (g *guess) indentation(items []Row) {
	o := newOutline(Mapping{Columns: g.Columns, IndentMakesParent: true}, items)
	type opened struct {
		depth int
		kind  string
	}
	var (
		open      []opened
		deeper    []int
		otherType bool
		types     = byWordKey(g.Types)
		headings  = g.GroupRows
	)
	for _, row := range items {
		for ; len(headings) > 0 && headings[0] < row.Number; headings = headings[1:] {
			open = nil
		}
		depth, _ := o.depthOf(row)
		kind := string(types[wordKey(g.Columns.text(row, FieldType))])
		for len(open) > 0 && open[len(open)-1].depth >= depth {
			open = open[:len(open)-1]
		}
		if len(open) > 0 {
			parent := open[len(open)-1].kind
			deeper, otherType = append(deeper, row.Number), otherType || kind != "" && parent != "" && kind != parent
		}
		if depth != noDepth {
			open = append(open, opened{depth, kind})
		}
	}
	if !o.indented || g.sheet.Exact || g.Columns.has(FieldParent) {
		deeper = nil
	}
	// Numbers may be padded only to line them up on the right.
	padded := o.field == FieldNumber && !slices.ContainsFunc(items, func(row Row) bool {
		indent, _ := o.indentOf(row)
		first, _ := o.indentOf(items[0])
		return indent+len(g.Columns.number(row)) != first+len(g.Columns.number(items[0]))
	})
	wide := len(o.steps) > 1 && o.steps[1]-o.steps[0] > 1
	guessed := len(deeper) > 0 && !otherType && !padded && (len(deeper) > 1 || g.isClearlyIndented(deeper[0]))
	g.IndentMakesParent = settle(guessed, g.given.IndentMakesParent, &g.corrections.IndentMakesParent)
	g.doubt(g.given.IndentMakesParent != nil || len(deeper) == 0 || padded || guessed && wide)
	if !g.IndentMakesParent && !padded {
		for _, number := range deeper {
			g.report.addNote(number, "Indented accounts are not read as sub-accounts")
		}
	}
}

// isClearlyIndented tells one sub-account from a name with a stray space or two, or a dash, before it.
func (g *guess) isClearlyIndented(number int) bool {
	_, row, _ := g.sheet.split(number)
	return slices.Max(row.indents) > 2 || len(g.Columns[FieldName]) > 1
}
