package imports

import (
	"strings"
	"sync"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// Kind is one of the two things that can be imported.
type Kind struct {
	Name   string
	fields []Field
	words  vocabulary
	// noHeader is the message for a file in which no column was recognised as naming the items.
	noHeader string
}

// The kinds of import.
var (
	ChartKind = &Kind{
		Name: "chart",
		fields: []Field{
			FieldNumber, FieldName, FieldType, FieldFund, FieldParent, FieldID, FieldLevel, FieldActive, FieldArchived,
		},
		words: chartWords,
		noHeader: "We found no header with an account's name and type. " +
			"Say which columns hold them, or add a header such as Number, Name, Type.",
	}
	RosterKind = &Kind{
		Name: "roster",
		fields: []Field{
			FieldLabel, FieldFallbackLabel, FieldBuilding, FieldBlock, FieldAddress,
			FieldOwnerName, FieldOwnerFirstName, FieldOwnerLastName, FieldOwnerOfRecord, FieldOwnerEmail,
		},
		words: rosterWords,
		noHeader: "We found no header with a unit or an address. " +
			"Say which column holds it, or add a header such as Unit, Address, Owner name, Owner email.",
	}
)

// Source is a file, and what is known about how to read it.
type Source struct {
	File File
	// Choices is nil if the person has sent no mapping. Only then is Saved applied.
	Choices *Choices
	// Saved lists the association's earlier corrections, the latest first.
	Saved []Saved
}

// ReadChart fails, with a Refusal, only where the sheet as a whole is unusable. What is wrong with a row is in the
// report.
func ReadChart(source Source) (*Chart, error) {
	chart := &Chart{}
	return chart, chart.read(ChartKind, source, (*guess).chart, chart.apply)
}

// ReadRoster is like ReadChart. Where a file could be labelled in two ways, it asks once for the association's units,
// and follows their labels.
func ReadRoster(source Source, existing func() []books.Unit) (*Roster, error) {
	labels := sync.OnceValue(func() map[string]bool {
		keys := map[string]bool{}
		for _, unit := range existing() {
			keys[unit.Label.Key()] = true
		}
		return keys
	})
	exists := func(label string) bool { return labels()[strings.ToLower(label)] }
	roster := &Roster{}
	return roster, roster.read(RosterKind, source, func(g *guess) { g.roster(exists) }, roster.apply)
}

// read guesses a mapping, applies it, and puts what the guess has to say into the report.
func (r *Report) read(kind *Kind, source Source, guessRest func(*guess), apply func(Sheet, Mapping) error) error {
	g := startGuess(kind, source)
	guessRest(g)
	err := g.refusal
	if err == nil {
		err = apply(g.sheet, g.Mapping)
	}
	g.explain(r)
	return r.Layout.Explain(err)
}
