package imports

import (
	"slices"
	"strconv"
	"strings"
)

// term is something that a heading can name, such as a ZIP code. Several terms may make up one Field.
type term int

// vocabulary knows the headings of one kind of list.
type vocabulary struct {
	// headings lists each term's headings, as fold writes them. If a header has several, the earliest in the list is
	// used.
	headings map[term][]string
	// needs lists groups of terms. A complete header has at least one term from each group.
	needs [][]term
	known map[string]bool
}

func newVocabulary(needs [][]term, headings map[term][]string) vocabulary {
	known := map[string]bool{}
	for _, wordings := range headings {
		for _, wording := range wordings {
			known[wording] = true
		}
	}
	return vocabulary{headings: headings, needs: needs, known: known}
}

// words splits a list of headings or keywords at white space.
func words(list string) []string { return strings.Fields(list) }

func (v vocabulary) knows(cell string) bool { return v.known[keyword(cell)] }

// positions maps each term that a header names to its column.
type positions map[term]int

func (v vocabulary) find(keys []string) positions {
	column, found := map[string]int{}, positions{}
	for i, key := range slices.Backward(keys) {
		if v.known[key] {
			column[key] = i
		}
	}
	if len(column) == 0 {
		return found
	}
	for t, wordings := range v.headings {
		for _, wording := range wordings {
			if i, ok := column[wording]; ok {
				found[t] = i
				break
			}
		}
	}
	return found
}

// assess counts the terms that a header names, and reports whether it is complete.
func (v vocabulary) assess(keys []string) (terms int, complete bool) {
	found := v.find(keys)
	return len(found), !slices.ContainsFunc(v.needs, func(anyOf []term) bool { return !found.has(anyOf...) })
}

func (p positions) has(anyOf ...term) bool { return len(p.columnsOf(anyOf...)) > 0 }

// columnsOf lists the columns of those terms that were found.
func (p positions) columnsOf(terms ...term) (columns []int) {
	for _, t := range terms {
		if column, found := p[t]; found {
			columns = append(columns, column)
		}
	}
	return columns
}

func (p positions) text(row Row, t term) string {
	if column, found := p[t]; found {
		return row.text(column)
	}
	return ""
}

func (p positions) uses(column int) bool {
	for _, taken := range p {
		if taken == column {
			return true
		}
	}
	return false
}

// add appends columns to a field, and leaves the field out if there are none.
func (c Columns) add(f Field, columns ...int) {
	if len(columns) > 0 {
		c[f] = append(c[f], columns...)
	}
}

// inference is a column that was chosen by its contents, or by a heading that only resembles one that we know.
type inference struct {
	column  int
	field   Field
	meaning string
}

// infer gives a term the first free column that fits, and reports whether there was one.
func (g *guess) infer(found positions, t term, as inference, fits func(key string, values []string) bool) bool {
	for column := range g.width {
		if values := g.values[column]; len(values) > 0 && !found.uses(column) && fits(g.header.key(column), values) {
			found[t], as.column = column, column
			g.inferred = append(g.inferred, as)
			return true
		}
	}
	return false
}

// sampleValues collects each column's first answers, from the rows that have more than a heading or a total.
func sampleValues(rows []Row) map[int][]string {
	const enough = 200
	values := map[int][]string{}
	for _, row := range rows {
		if len(row.cells) < 2 || totalRow.MatchString(row.cells[0]) || remarkStart.MatchString(row.cells[0]) {
			continue
		}
		for i, cell := range row.cells {
			if column := int(row.columns[i]); len(values[column]) < enough && !isPlaceholder(cell) {
				values[column] = append(values[column], cell)
			}
		}
	}
	return values
}

func count[T any](values []T, match func(T) bool) (n int) {
	for _, value := range values {
		if match(value) {
			n++
		}
	}
	return n
}

// mostly reports whether there are values, and at least three in four match.
func mostly(values []string, match func(string) bool) bool {
	return len(values) > 0 && count(values, match)*4 >= len(values)*3
}

func allDiffer(values []string) bool { return len(setOf(values)) == len(values) }

// countsRows reports whether the values run 1, 2, 3 or 0, 1, 2, perhaps with a few gaps or starting again.
func countsRows(values []string) bool {
	last, steps := 0, 0
	for i, value := range values {
		n, err := strconv.Atoi(strings.TrimRight(value, ".)"))
		if i == 0 && (err != nil || n > 1) {
			return false
		}
		if err == nil && (n == last+1 || n <= 1) {
			steps++
		}
		last = n
	}
	return len(values) > 1 && steps*4 >= len(values)*3
}

var (
	code = newPattern(`^\pL{0,3}-?\d\S*$`)
	// aboutAmounts matches the heading of a column whose numbers identify nothing.
	aboutAmounts = newPattern(`balance|budget|amount|total|actual|debit|credit|dues|fee|assessment|ytd|` +
		`annual|month|year|date|since|phone|^tel|mobile|^cell|fax|zip|sq|acre|area|percent|share|vote|order|sort|tax|` +
		`^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|q\d|fy|\d)`)
	notACode = newPattern(`@|^\d+([.,]\d{3})*[.,]\d\d$|^\d{1,3}(,\d{3})+$|^\d+/\d+/\d+$|^\d{4}-\d\d-\d\d`)
)

// holdsCodes reports whether a column could identify the items, and does not merely count them.
func holdsCodes(key string, values []string) bool {
	isCode := func(value string) bool { return code.MatchString(value) && !notACode.MatchString(value) }
	return !aboutAmounts.MatchString(key) && mostly(values, isCode) && !countsRows(values) &&
		len(setOf(values))*2 > len(values)
}

// holdsText reports whether a column is mostly words, and mostly different ones, as a column of names is.
func holdsText(_ string, values []string) bool {
	isText := func(value string) bool { return wordInLabel.MatchString(value) && !looksLikeData(value) }
	return mostly(values, isText) && len(setOf(values))*2 > len(values)
}
