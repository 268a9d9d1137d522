package imports

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// guess works out a mapping, one key at a time. It always makes its own guess at a key, and then lets the person's
// choice replace it, so that later keys follow from the earlier ones as they were settled.
type guess struct {
	Mapping
	// report holds the notes that explain the mapping. Its problems are questions that the guess will not answer
	// alone, and it asks none about a key that the person has decided.
	report Report
	// refusal is the first reason not to apply the mapping at all.
	refusal error
	layout  Layout

	kind  *Kind
	given Choices
	// recalled is true if given comes from an earlier import, and so confirms nothing about this file.
	recalled bool
	saved    []Saved
	// givenTypes indexes given.Types.
	givenTypes map[string]books.AccountType
	// corrections is the part of given that differs from the guess.
	corrections Choices

	sheet       Sheet
	width       int
	header      header
	above, body []Row
	// values holds the first filled cells of each column, from the rows that might be items.
	values map[int][]string
	// inferred lists the columns that were chosen by something other than a known heading.
	inferred []inference
}

// startGuess settles the sheet and its header.
func startGuess(kind *Kind, source Source) *guess {
	g := &guess{kind: kind, saved: source.Saved}
	var invalid error
	if source.Choices != nil {
		if invalid = source.Choices.check(kind); invalid == nil {
			g.given = *source.Choices
		}
	} else {
		g.recall(source.File)
	}
	g.chooseSheet(source.File)
	if g.sheet, g.refusal = g.readSheet(source.File); g.refusal != nil {
		// The rest is guessed only for the layout, which shows no more than the first rows.
		g.sheet.Rows = g.sheet.Rows[:min(len(g.sheet.Rows), HeadRows)]
	}
	// Choices that cannot be used are dropped, so that their refusal shows the guess.
	if err := g.given.checkFits(g.sheet); err != nil && g.recalled {
		g.given, g.recalled = Choices{}, false
		g.notef("What you chose last time for these headings does not fit this file, so we have guessed again.")
		g.doubt(false)
	} else if err != nil {
		g.refusal, g.given = cmp.Or(g.refusal, err), Choices{}
	}
	g.refusal = cmp.Or(invalid, g.refusal)
	g.width, g.givenTypes = g.sheet.width(), byWordKey(g.given.Types)
	g.chooseHeader()
	g.values = sampleValues(g.body)
	return g
}

// settle returns the person's choice if there is one, and otherwise the guess. It records a choice that differs.
func settle[T any](guessed T, given *T, correction **T) T {
	if given == nil {
		return guessed
	}
	if !reflect.DeepEqual(guessed, *given) {
		*correction = given
	}
	return *given
}

// reasons maps each row that the guess would mark to the note that says why. The note is empty where applying the
// mapping gives one.
type reasons map[int]string

// settleRows is settle for a list of rows. It notes each row of the result, with the guess's reason if it has one.
func (g *guess) settleRows(guessed reasons, given *[]int, among []Row, otherwise string) (rows []int) {
	marked := setOf(slices.Collect(maps.Keys(guessed)))
	if given != nil {
		marked = setOf(*given)
	}
	for _, row := range among {
		if marked[row.Number] {
			rows = append(rows, row.Number)
			if note := cmp.Or(guessed[row.Number], otherwise); note != "" {
				g.report.addNote(row.Number, note)
			}
		}
	}
	return rows
}

// settleGroupsAndSkips settles the two lists together, since a row can be in only one. The person's list wins over
// the guess's, and a group over a skip.
func (g *guess) settleGroupsAndSkips(groups, skips reasons, groupNote string, mayGroup []Row) {
	if g.given.SkipRows != nil {
		for _, number := range *g.given.SkipRows {
			delete(groups, number)
		}
	}
	g.GroupRows = g.settleRows(groups, g.given.GroupRows, mayGroup, groupNote)
	g.SkipRows = g.settleRows(skips, g.given.SkipRows, without(g.body, g.GroupRows), "The rows you chose are left out")
	for _, row := range without(g.above, g.GroupRows) {
		if row.Number != g.header.upperRow {
			g.report.addNote(row.Number, titlesLeftOut)
		}
	}
}

// items returns the rows that the mapping, as settled so far, reads as items.
func (g *guess) items() []Row { return without(g.body, slices.Concat(g.SkipRows, g.GroupRows)) }

// without shares its result with rows if there is nothing to take out.
func without(rows []Row, numbers []int) []Row {
	if len(numbers) == 0 {
		return rows
	}
	gone := setOf(numbers)
	return slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return gone[row.Number] })
}

func (g *guess) notef(format string, args ...any) {
	g.report.Notes = append(g.report.Notes, fmt.Sprintf(format, args...))
}

// doubt marks the guess as unsure, unless the person has decided the matter.
func (g *guess) doubt(decided bool) { g.layout.Unsure = g.layout.Unsure || !decided }

func (g *guess) refuse(row int, message string) { g.refusal = cmp.Or(g.refusal, refuse(row, message)) }

// refuseUntilConfirmed is for a guess that would leave out part of the list.
func (g *guess) refuseUntilConfirmed(row int, message string) {
	g.layout.AwaitsConfirmation = g.layout.AwaitsConfirmation || g.refusal == nil
	g.refuse(row, message)
}

// explain adds the guess's notes and questions to the report of the mapping's application, and gives it a layout.
func (g *guess) explain(r *Report) {
	if g.recalled {
		remembered := g.corrections
		remembered.Sheet, remembered.HeaderRow = new(g.Sheet), new(g.HeaderRow)
		g.layout.Remembered = &remembered
		g.notef("These headings have been imported before, so the file is read as you chose then.")
	}
	g.noteColumns()
	r.Notes = slices.Concat(g.sheet.Notes, g.report.Notes, r.Notes)
	for note, rows := range g.report.noteRows {
		for _, row := range rows {
			r.addNote(row, note)
		}
	}
	var troubled []int
	for _, problem := range r.Problems {
		troubled = append(troubled, problem.Row)
	}
	known := setOf(troubled)
	for _, question := range g.report.Problems {
		if !known[question.Row] {
			r.Problems, troubled = append(r.Problems, question), append(troubled, question.Row)
			g.layout.AwaitsConfirmation = g.layout.AwaitsConfirmation || g.refusal == nil
		}
	}

	r.Layout = g.layout
	r.Layout.Mapping, r.Layout.SampleRows = g.Mapping, sample(g.sheet, g.Mapping, troubled)
	r.Layout.Unsure = g.layout.Unsure || g.refusal != nil || len(g.report.Problems) > 0
	r.ToRemember = g.toRemember()
}

// noteColumns names each column that is not read, and each that was chosen by its contents.
func (g *guess) noteColumns() {
	for _, guessed := range g.inferred {
		if slices.Contains(g.Columns[guessed.field], guessed.column) {
			g.notef("We read %s as %s.", g.columnName(guessed.column), guessed.meaning)
			g.doubt(g.given.Columns != nil)
		}
	}
	g.layout.Headings = make([]string, g.width)
	filled := make([]bool, len(g.layout.Headings))
	for _, row := range g.body {
		for _, column := range row.columns {
			filled[column] = true
		}
	}
	var names []string
	for column := range g.layout.Headings {
		title := g.header.title(column)
		g.layout.Headings[column] = abridge(title, sampledLength)
		// In an IIF file, the first column only says what kind of row it is.
		if (title != "" || filled[column]) && title != iifMarker && !g.Columns.reads(column) {
			g.layout.UnusedColumns, names = append(g.layout.UnusedColumns, column), append(names, g.columnName(column))
		}
	}
	if len(names) > 0 {
		g.notef("These columns are not imported: %s.", strings.Join(names, ", "))
	}
}

const iifMarker = "!ACCNT"

func (g *guess) columnName(column int) string {
	if title := g.header.title(column); title != "" {
		return quote(title)
	}
	return "column " + columnLetters(column)
}
