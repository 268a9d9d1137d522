package imports

import (
	"slices"
	"strconv"
	"unicode/utf8"
)

var (
	// indentMarks matches what people type before a name to indent it where spaces would be lost.
	indentMarks = newPattern(`^[-–—.·•>_|│├└─↳→ ]+`)
	levelText   = newPattern(`^(?:\pL+ ?)?(\d{1,3})$`)
)

// outline measures how deep each row of a chart lies: by its level, or by its indentation.
type outline struct {
	cols     Columns
	indented bool
	// field is the one whose indentation counts: the name, or the number if the names are all flush.
	field Field
	// steps lists the indentations in use, from the least. Where some are wide, one stray space is not a step.
	steps []int
}

func newOutline(m Mapping, items []Row) outline {
	o := outline{cols: m.Columns, indented: m.IndentMakesParent && !m.Columns.has(FieldLevel), field: FieldName}
	if !o.indented {
		return o
	}
	if o.measure(items); len(o.steps) < 2 && o.cols.has(FieldNumber) {
		o.field = FieldNumber
		o.measure(items)
	}
	return o
}

func (o *outline) measure(items []Row) {
	var all []int
	for _, row := range items {
		if indent, filled := o.indentOf(row); filled {
			all = append(all, indent)
		}
	}
	all = slices.Compact(slices.Sorted(slices.Values(all)))
	wide := false
	for i := 1; i < len(all); i++ {
		wide = wide || all[i]-all[i-1] > 1
	}
	o.steps = nil
	for i, indent := range all {
		if i == 0 || !wide || indent-o.steps[len(o.steps)-1] > 1 {
			o.steps = append(o.steps, indent)
		}
	}
}

// indentOf counts the space and the marks before the field's text. Where the field has several columns, each column
// further right is a step.
func (o outline) indentOf(row Row) (indent int, filled bool) {
	for step, column := range o.cols[o.field] {
		if i, found := row.find(column); found {
			marks := utf8.RuneCountInString(indentMarks().FindString(truncate(row.cells[i], longestKeyword)))
			return step*spacesPerIndent + int(row.indents[i]) + 2*marks, true
		}
	}
	return 0, false
}

// depthOf is false for a level that is not a number.
func (o outline) depthOf(row Row) (depth int, known bool) {
	if o.cols.has(FieldLevel) {
		return parseLevel(o.cols.text(row, FieldLevel))
	}
	indent, filled := o.indentOf(row)
	if !o.indented || !filled {
		return noDepth, true
	}
	step, exact := slices.BinarySearch(o.steps, indent)
	if !exact {
		step--
	}
	return max(step, 0), true
}

// parseLevel reads "2" or "Level 2".
func parseLevel(cell string) (depth int, known bool) {
	if isPlaceholder(cell) {
		return noDepth, true
	}
	match := levelText().FindStringSubmatch(cell)
	if match == nil {
		return noDepth, false
	}
	depth, _ = strconv.Atoi(match[1])
	return depth, true
}

// withoutMarks removes the marks that indent a name.
func (o outline) withoutMarks(name string) string {
	if o.indented || o.cols.has(FieldLevel) {
		return name[len(indentMarks().FindString(name)):]
	}
	return name
}
