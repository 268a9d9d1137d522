package books_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestAUnitsOwnerCanBeChangedOrCleared(t *testing.T) {
	before := books.Unit{Label: "101", Address: "1 Elm St", OwnerName: "Ann", OwnerEmail: "ann@b.co"}
	for want, change := range map[books.Unit]books.UnitChange{
		before:         {},
		{Label: "101"}: {Address: new(""), OwnerName: new(" "), OwnerEmail: new("")},
		{Label: "1A", Address: "1 Elm St", OwnerName: "Ann", OwnerEmail: "bo@b.co"}: {
			Label: new(" 1A "), OwnerEmail: new("Bo@B.co"),
		},
	} {
		after, err := change.Apply(before)
		require.NoError(t, err)
		assert.Equal(t, want, after)
	}
}

func TestEveryWrongFieldOfAUnitIsReported(t *testing.T) {
	change := books.UnitChange{Label: new(""), Address: new("\x00"), OwnerName: new("a\nb"), OwnerEmail: new("ann")}
	_, err := change.Apply(books.Unit{})
	assert.Equal(t, []string{"label", "address", "ownerName", "ownerEmail"}, wrongFields(t, err))
}
