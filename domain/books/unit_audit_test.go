package books_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
)

func TestAUnitIsCalledAUnitOnce(t *testing.T) {
	for label, want := range map[domain.Name]string{
		"12": "unit 12", "Unit 12": "Unit 12", "UNIT#4": "UNIT#4", "Units 1-2": "Units 1-2", "Unity": "unit Unity",
	} {
		assert.Equal(t, "Added "+want+".", books.UnitAdded(organization.System, books.Unit{Label: label}).Summary)
		assert.Equal(t, "Removed "+want+".", books.UnitRemoved(organization.System, books.Unit{Label: label}).Summary)
	}
}

func TestAnEditOfAUnitIsOneEntryWithNoEmailAddress(t *testing.T) {
	before := books.Unit{Label: "12", Address: "12 Elm St", OwnerName: "Bo Diaz", OwnerEmail: "bo@example.com"}
	for want, change := range map[string]books.UnitChange{
		"Renamed unit 12 to 12A.":                        {Label: new("12A")},
		"Changed the owner of unit 12 to Ann Lee.":       {OwnerName: new("Ann Lee")},
		"Changed the owner of unit 12 to Acme, Inc.":     {OwnerName: new("Acme, Inc.")},
		"Changed the owner of unit 12.":                  {OwnerName: new("Ann <ann@example.com>")},
		"Removed the owner of unit 12.":                  {OwnerName: new("")},
		"Changed the contact email of unit 12.":          {OwnerEmail: new("ann@example.com")},
		"Removed the address of unit 12.":                {Address: new("")},
		"Renamed unit 12 to 14 and changed its address.": {Label: new("14"), Address: new("14 Elm St")},
		"Changed the owner of unit 12 to Ann Lee, removed its contact email and changed its address.": {
			OwnerName: new("Ann Lee"), OwnerEmail: new(""), Address: new("PO Box 1"),
		},
	} {
		after, err := change.Apply(before)
		require.NoError(t, err)
		entries := books.UnitChanges(organization.System, before, after)
		require.Len(t, entries, 1, want)
		assert.Equal(t, want, entries[0].Summary)
		assert.EqualValues(t, "organization", entries[0].Action.Category())
		assert.False(t, entries[0].Action.IsEvent())
	}
	assert.Empty(t, books.UnitChanges(organization.System, before, before))
}
