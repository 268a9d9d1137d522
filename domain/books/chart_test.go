package books_test

import (
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// add puts an operating expense account in the chart.
func add(chart books.Chart, parentID uuid.UUID, archived bool) books.Account {
	account := books.Account{
		ID: uuid.New(), Name: "Repairs", Type: "expense", Fund: "operating", ParentID: parentID, Archived: archived,
	}
	chart[account.ID] = account
	return account
}

// addChain nests new accounts, and returns them from the top down.
func addChain(chart books.Chart, depth int) []books.Account {
	chain := []books.Account{add(chart, uuid.Nil, false)}
	for len(chain) < depth {
		chain = append(chain, add(chart, chain[len(chain)-1].ID, false))
	}
	return chain
}

func TestANewAccountTakesItsParentsFundByDefault(t *testing.T) {
	roof := books.Account{ID: uuid.New(), Name: "Roof", Type: "expense", Fund: "reserve"}
	for name, c := range map[string]struct {
		parent *uuid.UUID
		fund   *string
		want   books.Fund
	}{
		"no parent":    {nil, nil, "operating"},
		"a parent":     {&roof.ID, nil, "reserve"},
		"its own fund": {&roof.ID, new("operating"), "operating"},
	} {
		change := books.AccountChange{Name: new("Tiles"), Type: new("expense"), ParentID: c.parent, Fund: c.fund}
		account, err := books.Chart{roof.ID: roof}.Apply(books.Account{ID: uuid.New()}, change)
		require.NoError(t, err, name)
		assert.Equal(t, c.want, account.Fund, name)
	}
}

func TestAChangeMustLeaveTheChartSound(t *testing.T) {
	type change = books.AccountChange
	chart := books.Chart{}
	chain := addChain(chart, 3)
	top, middle, leaf := chain[0], chain[1], chain[2]
	archived := add(chart, uuid.Nil, true)
	archivedChild := add(chart, archived.ID, true)
	emptied := add(chart, uuid.Nil, false)
	add(chart, emptied.ID, true)

	for name, c := range map[string]struct {
		account     books.Account
		change      change
		wrongFields []string
	}{
		"no number":                  {leaf, change{Number: new(" ")}, nil},
		"moved to the top":           {leaf, change{ParentID: new(uuid.Nil)}, nil},
		"under itself":               {top, change{ParentID: &top.ID}, []string{"parentId"}},
		"under its grandchild":       {top, change{ParentID: &leaf.ID}, []string{"parentId"}},
		"not its parent's type":      {leaf, change{Type: new("income")}, []string{"parentId"}},
		"not its child's type":       {top, change{Type: new("income")}, []string{"type"}},
		"archived before its child":  {middle, change{Archived: new(true)}, []string{"archived"}},
		"archived after its child":   {emptied, change{Archived: new(true)}, nil},
		"under an archived account":  {leaf, change{ParentID: &archived.ID}, []string{"parentId"}},
		"restored before its parent": {archivedChild, change{Archived: new(false)}, []string{"parentId"}},
		"renamed while archived":     {archivedChild, change{Name: new("Old")}, nil},
		"every text wrong": {
			leaf, change{Number: new("1\n2"), Name: new(""), Type: new("Asset"), Fund: new("capital")},
			[]string{"number", "name", "type", "fund"},
		},
	} {
		_, err := chart.Apply(c.account, c.change)
		assert.Equal(t, c.wrongFields, wrongFields(t, err), name)
	}
	_, err := chart.Apply(leaf, change{ParentID: new(uuid.New())})
	assert.ErrorIs(t, err, books.ErrParentNotFound)
}

func wrongFields(t *testing.T, err error) (fields []string) {
	t.Helper()
	if err == nil {
		return nil
	}
	require.ErrorIs(t, err, domain.ErrInvalidInput)
	for _, field := range domain.AsError(err).Fields {
		fields = append(fields, field.Field)
	}
	return fields
}

func TestAMovedBranchMayReachTenLevelsAndNoMore(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		above, moved := rapid.IntRange(1, 10).Draw(t, "above"), rapid.IntRange(1, 10).Draw(t, "moved")
		chart := books.Chart{}
		parent, branch := addChain(chart, above)[above-1], addChain(chart, moved)[0]
		_, err := chart.Apply(branch, books.AccountChange{ParentID: &parent.ID})
		assert.Equal(t, above+moved <= 10, err == nil)
	})
}

func TestAChartHolds25000Accounts(t *testing.T) {
	chart := books.Chart{}
	add(chart, uuid.Nil, true)
	assert.NoError(t, chart.CheckRoom(24_999))
	assert.ErrorIs(t, chart.CheckRoom(25_000), books.ErrChartFull)
}
