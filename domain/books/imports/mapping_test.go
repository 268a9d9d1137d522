package imports_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func reading(columns imports.Columns) *imports.Choices { return &imports.Choices{Columns: &columns} }

func TestAMappingSaysWhatEachColumnHolds(t *testing.T) {
	checkRosters(t, []example{{
		name:    "under unknown headings",
		rows:    "Huis|Een|Twee|Post \n 7|Ann|Bo|bo@b.co",
		choices: reading(imports.Columns{"label": {0}, "ownerName": {1, 2}, "ownerEmail": {3}}),
		items:   []string{"7||Ann & Bo|bo@b.co"},
	}, {
		name: "with no header",
		rows: "North|7|12|N|Elm|St|Salem|OR|97301",
		choices: &imports.Choices{
			HeaderRow: new(0), Columns: &imports.Columns{"building": {0}, "label": {1}, "address": {2, 3, 4, 5, 6, 7, 8}},
		},
		items: []string{"North-7|12 N Elm St, Salem, OR 97301"},
	}, {
		name:    "a known column that is left out",
		rows:    "Unit|Lot|Owner|Email \n 7|12|Ann|not an address",
		choices: reading(imports.Columns{"label": {1}, "ownerName": {}}),
		items:   []string{"12"},
		note:    "These columns are not imported: “Unit”, “Owner”, “Email”.",
	}, {
		name:    "names in parts, and a co-owner",
		rows:    "A|B|C|D|E|F \n 7|Ann|Ash|Bo|Birch|Cy Cedar",
		choices: reading(imports.Columns{"label": {0}, "ownerFirstName": {1, 3}, "ownerLastName": {2, 4}, "ownerName": {5}}),
		items:   []string{"7||Ann Ash & Bo Birch & Cy Cedar"},
	}, {
		name:    "only an address",
		rows:    "A|B \n 4 Elm St|Salem",
		choices: reading(imports.Columns{"address": {0, 1}}),
		items:   []string{"4 Elm St|4 Elm St, Salem"},
	}})
	checkCharts(t, []example{{
		name:    "a number in segments",
		rows:    "A|B|C|D \n 30|3001|Dues|Income",
		choices: reading(imports.Columns{"number": {0, 1}, "name": {2}, "type": {3}}),
		items:   []string{"30-3001|Dues|income"},
	}, {
		name:    "a number that is part of the name",
		rows:    "Name|Type \n 1099 Contractors|Expense",
		choices: reading(imports.Columns{"name": {0}, "type": {1}}),
		items:   []string{"|1099 Contractors|expense"},
	}})
}

func TestAListOfRowsReplacesTheGuess(t *testing.T) {
	const rows = "Unit|Name|Role \n 1|Ann|Owner \n 1|Bo|Tenant \n 2|Cy|Owner \n NOTE|Di|Owner"
	checkRosters(t, []example{{
		name:    "left out",
		rows:    rows,
		choices: &imports.Choices{SkipRows: &[]int{4, 99}},
		items:   []string{"1||Ann", "NOTE||Di"},
		note:    "The rows you chose are left out (row 4).",
	}, {
		name:    "not owners",
		rows:    rows,
		choices: &imports.Choices{NonOwnerRows: &[]int{4}},
		items:   []string{"1||Ann & Bo", "2"},
	}, {
		name:    "a second list",
		rows:    "Unit|Owner \n 1|Ann \n Lot|Email \n 2|bo@b.co",
		choices: &imports.Choices{SkipRows: &[]int{3, 4}},
		items:   []string{"1||Ann"},
		note:    "A second list, with other columns, is left out (rows 3, 4).",
	}, {
		name:    "the list at the side",
		rows:    "Unit|Owner|Unit|Owner \n 1|Ann|2|Bo",
		choices: reading(imports.Columns{"label": {2}, "ownerName": {3}}),
		items:   []string{"2||Bo"},
	}})
}

func TestAMappingThatCannotBeUsedIsRefusedWithTheGuess(t *testing.T) {
	for want, choices := range map[string]*imports.Choices{
		"headerRow counts from 1":                   {HeaderRow: new(-1)},
		"Row 2 is empty":                            {HeaderRow: new(2)},
		"Row 9 is empty":                            {HeaderRow: new(9)},
		"there is no row 0":                         {SkipRows: &[]int{0}},
		"The file has no sheet “May”":               {Sheet: new("May")},
		"A chart has no field “label”":              reading(imports.Columns{"label": {0}}),
		"name cannot be in column -1":               reading(imports.Columns{"name": {-1}}),
		"are 0 to 1, so name cannot be in column 2": reading(imports.Columns{"name": {2}}),
		"The columns of name list one twice":        reading(imports.Columns{"name": {0, 0}}),
		"At most 12 columns":                        reading(imports.Columns{"name": make([]int, 13)}),
		"“Gift” cannot mean “gain”":                 {Types: map[string]books.AccountType{"Gift": "gain"}},
		"is given two meanings":                     {Funds: map[string]books.Fund{"a": "reserve", "A": "operating"}},
	} {
		_, err := imports.ReadChart(imports.Source{File: fileOf("Name|Type \n\n Dues|Income"), Choices: choices})
		refusal, ok := errors.AsType[*imports.Refusal](err)
		require.True(t, ok, want)
		assert.Contains(t, domain.AsError(err).Fields[0].Message, want)
		assert.Equal(t, imports.Columns{"name": {0}, "type": {1}}, refusal.Layout.Mapping.Columns, want)
	}
}

func TestOnlyCorrectionsAreRememberedAndOnlyForTheSameHeadings(t *testing.T) {
	const rows = "Unit|Lot|Owner \n 7|12|Ann"
	read := func(rows string, choices *imports.Choices, saved ...imports.Saved) *imports.Roster {
		roster, err := imports.ReadRoster(imports.Source{File: fileOf(rows), Choices: choices, Saved: saved}, noUnits)
		require.NoError(t, err)
		return roster
	}
	guessed := read(rows, nil).Layout.Mapping
	assert.Nil(t, read(rows, choicesOf(guessed)).ToRemember.Choices, "nothing was corrected")

	guessed.Columns["label"], guessed.SkipRows = []int{1}, []int{9}
	saved := read(rows, choicesOf(guessed)).ToRemember
	assert.Equal(t, reading(guessed.Columns), saved.Choices)

	next := read("March \n UNIT|LOT|OWNER \n 8|13|Bo", nil, saved)
	assert.Equal(t, []string{"13||Bo"}, describeUnits(next))
	assert.NotNil(t, next.Layout.Remembered)
	assert.Equal(t, saved, next.ToRemember)
	assert.Equal(t, []string{"7||Ann"}, describeUnits(read(rows, &imports.Choices{}, saved)), "an empty mapping guesses afresh")
	assert.Equal(t, []string{"7||Ann"}, describeUnits(read("Unit|Owner|Lot \n 7|Ann|12", nil, saved)))
}

func TestWhatIsRememberedHidesNothingInTheNextFile(t *testing.T) {
	chart := func(rows string, choices *imports.Choices, saved ...imports.Saved) *imports.Chart {
		chart, err := imports.ReadChart(imports.Source{File: fileOf("Name|Type|Status\n" + rows), Choices: choices, Saved: saved})
		require.NoError(t, err)
		return chart
	}
	taught := chart("Raffle|Windfall|Mothballed", &imports.Choices{
		Types: map[string]books.AccountType{"Windfall": "income"}, ArchivedWords: &[]string{"Mothballed"},
	}).ToRemember
	next := chart("Dues|Income|Inactive", nil, taught)
	assert.Equal(t, []string{"|Dues|income|archived"}, describeAccounts(next))
	taught = chart("Dues|Income|Inactive", choicesOf(next.Layout.Mapping), taught).ToRemember
	third := chart("Bingo|WINDFALL|Mothballed", nil, taught)
	assert.Equal(t, []string{"|Bingo|income|archived"}, describeAccounts(third))
	assert.Equal(t, map[string]books.AccountType{"WINDFALL": "income"}, third.Layout.Remembered.Types)

	roster := func(rows string, choices *imports.Choices, saved ...imports.Saved) *imports.Roster {
		source := imports.Source{File: fileOf("Unit|Owner|Floor\n" + rows), Choices: choices, Saved: saved}
		roster, err := imports.ReadRoster(source, noUnits)
		require.NoError(t, err)
		return roster
	}
	taught = roster("1|Ann|1|Al", reading(imports.Columns{"label": {0}, "ownerName": {1, 3}})).ToRemember
	checkProblems(t, []string{"3: Row 2 has the unit “1” too"}, roster("1|Ann|1|Al \n 1|Bo|2", nil, taught).Problems)
	narrower := roster("3|Cy|1", nil, taught)
	assert.Equal(t, []string{"3||Cy"}, describeUnits(narrower))
	assert.True(t, narrower.Layout.Unsure)
}
