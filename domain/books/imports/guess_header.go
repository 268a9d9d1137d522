package imports

import (
	"cmp"
	"slices"
	"strings"
)

// header is the headings of a sheet, from one row or from two.
type header struct {
	// row is the number of its last row. upperRow is that of the row above, if it is part of the header.
	row, upperRow int
	// titles holds each column's heading as a person would say it, and keys as it is looked up.
	titles, keys []string
	// width counts the cells of its row.
	width int
	// terms counts the different things that its headings name. complete is true if those are enough for an import.
	terms    int
	complete bool
}

func (h header) title(column int) string { return entry(h.titles, column) }
func (h header) key(column int) string   { return entry(h.keys, column) }

func entry(list []string, i int) string {
	if i < len(list) {
		return list[i]
	}
	return ""
}

// rank orders candidates for the header. A lone word such as "Units" is more likely a title than a row of several is.
func (h header) rank() int {
	const completeBonus = 1000
	several := len(slices.DeleteFunc(slices.Clone(h.titles), func(title string) bool { return title == "" })) > 1
	switch {
	case several && h.complete:
		return 2*h.terms + completeBonus
	case several && h.terms > 0:
		return 2*h.terms + 1
	case h.complete:
		return 2 * h.terms
	default:
		return 0
	}
}

// Fit says how well a sheet's first rows suit this kind of import, and how many cells their header has. A reader of
// text files picks the separator by it.
func (k *Kind) Fit(head []Row) (rank, width int) {
	found := k.findHeader(head)
	return found.rank(), found.width
}

// findHeader picks the first row that ranks highest. If no heading is known, it picks the first row of the usual
// width, unless that looks like an item, in which case there is no header.
func (k *Kind) findHeader(rows []Row) (best header) {
	rows = rows[:min(len(rows), HeadRows)]
	widths := make([]int, len(rows))
	for i, row := range rows {
		widths[i] = len(row.cells)
		// An item may say "Owner" or "Condo" in several cells, and so outrank the header above it.
		isItem := best.complete && best.terms > 1 && slices.ContainsFunc(row.cells, isNoHeading)
		if found := k.headerAt(rows, i); found.rank() > best.rank() && !isItem && k.mayBeHeader(row, found) {
			best = found
		}
	}
	if best.rank() > 0 || len(rows) == 0 {
		return best
	}
	slices.Sort(widths)
	usual := widths[len(widths)/2]
	first := slices.IndexFunc(rows, func(row Row) bool { return len(row.cells) >= usual })
	if slices.ContainsFunc(rows[first].cells, looksLikeData) {
		return header{width: rows[first].Width}
	}
	return k.headerAt(rows, first)
}

func (k *Kind) mayBeHeader(row Row, found header) bool {
	return !k.isLetterhead(row) && !slices.ContainsFunc(row.cells, anAddress.MatchString) &&
		(found.terms > 1 || !looksLikeData(row.cells[0]))
}

func looksLikeData(cell string) bool {
	return code.MatchString(cell) || strings.Contains(cell, "@") || numberedStreet.MatchString(cell)
}

func isNoHeading(cell string) bool { return looksLikeData(cell) && !year.MatchString(cell) }

// isLetterhead reports whether the row is pairs of a label and its value, such as "Address:", "100 Main St".
func (k *Kind) isLetterhead(row Row) bool {
	cells := row.cells
	for i := 0; i < len(cells); i += 2 {
		if !strings.HasSuffix(cells[i], ":") ||
			i+1 < len(cells) && (strings.HasSuffix(cells[i+1], ":") || k.words.knows(cells[i+1])) {
			return false
		}
	}
	return len(cells) > 1
}

// headerAt reads a row as the header, together with the row below or above it if the two make one.
func (k *Kind) headerAt(rows []Row, i int) header {
	if i+1 < len(rows) && k.isLowerHalf(rows[i+1]) {
		if joined, helps := k.join(rows[i], rows[i+1]); helps {
			return joined
		}
	}
	if i > 0 && k.isLowerHalf(rows[i]) {
		if joined, helps := k.join(rows[i-1], rows[i]); helps {
			return joined
		}
	}
	return k.plainHeader(rows[i])
}

func (k *Kind) plainHeader(row Row) header {
	h := header{row: row.Number, titles: row.dense(), width: row.Width}
	for _, title := range h.titles {
		h.keys = append(h.keys, keyword(title))
	}
	h.terms, h.complete = k.words.assess(h.keys)
	return h
}

var (
	// subheading matches words that stand under a wider heading, besides the headings that we know.
	subheading = newPattern(
		`^(phone|tel|telephone|cell|mobile|home|work|space|id|code|date|amount|debit|credit|address|middle|notes?)$`)
	wrapped = newPattern(`^(number|no|name|code|address)$`)
	// aboutOthers matches a heading that is about someone or somewhere other than the owner and the unit.
	aboutOthers = newPattern(`tenant|renter|lessee|occupant|emergency|manage|agent|lender|mortgage|` +
		`previous|former|prior|seller|mailing|billing|offsite|alternate|forward|parking|storage|garage|vehicle|pet`)
)

// isLowerHalf reports whether a row is mostly headings, and has nothing that looks like an item's.
func (k *Kind) isLowerHalf(row Row) bool {
	var headings []string
	for _, cell := range row.cells {
		if k.words.knows(cell) || subheading.MatchString(keyword(cell)) {
			headings = append(headings, cell)
		} else if isNoHeading(cell) || typeByKey[typeKey(cell)] != "" {
			return false
		}
	}
	return len(headings) == len(row.cells) || len(setOf(headings)) >= 2 && len(headings)*3 >= len(row.cells)
}

// join reads two rows as one header, in which each upper cell spans the columns up to the next. It reports whether
// that says more than the lower row alone, since otherwise the upper one is a title.
func (k *Kind) join(upper, lower Row) (h header, helps bool) {
	// One word alone, such as "Tower", is part of the header only if it ends a heading.
	if word := lower.lone(); word != "" && !wrapped.MatchString(keyword(word)) {
		return header{}, false
	}
	if upper.Number+1 != lower.Number || upper.key() == lower.key() || k.isLetterhead(upper) ||
		len(upper.cells) == 1 && upper.columns[0] <= lower.columns[0] ||
		slices.ContainsFunc(upper.cells, func(cell string) bool { return strings.Contains(cell, "@") }) {
		return header{}, false
	}
	h = header{row: lower.Number, upperRow: upper.Number, width: max(upper.Width, lower.Width)}
	// fills is true if the upper row has a heading that the lower lacks, and spans if one is over several columns.
	span, fills, spans := "", false, false
	for column := range max(upper.end(), lower.end()) {
		over, under := upper.text(column), lower.text(column)
		span = truncate(cmp.Or(over, span), longestKeyword)
		title, key := joinFilled(" ", span, under), keyword(under)
		spans = spans || span != "" && over == "" && under != ""
		switch {
		case under == "":
			title, key, fills = over, keyword(over), fills || k.words.knows(over)
			// A heading with nothing under it is merged downwards, and spans no other column.
			span = ""
		case span != "" && (k.words.knows(title) || aboutOthers.MatchString(fold(span))):
			key, helps = keyword(title), true
		case !k.words.knows(under) && k.words.knows(over):
			key, fills = keyword(over), true
		}
		h.titles, h.keys = append(h.titles, title), append(h.keys, key)
	}
	h.terms, h.complete = k.words.assess(h.keys)
	return h, helps || fills && spans
}

func (g *guess) chooseHeader() {
	rows := g.sheet.Rows
	if g.sheet.Exact {
		rows = rows[:min(len(rows), 1)]
	}
	g.header = g.kind.findHeader(rows)
	g.HeaderRow = settle(g.header.row, g.given.HeaderRow, &g.corrections.HeaderRow)
	g.above, _, g.body = g.sheet.split(g.HeaderRow)
	if g.HeaderRow == 0 {
		g.header = header{}
	} else if g.HeaderRow != g.header.row {
		g.header = g.kind.headerAt(g.sheet.Rows, len(g.above))
	}
	if g.header.upperRow > 0 {
		g.notef("Rows %d and %d are read as one header.", g.header.upperRow, g.header.row)
	}
}
