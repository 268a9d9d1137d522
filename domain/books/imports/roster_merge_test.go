package imports_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain/billing"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

func TestAnUpdateChangesWhatTheFileSaysAndErasesNothing(t *testing.T) {
	owned := books.Unit{ID: uuid.New(), Label: "7a", Address: "4 Elm St.", OwnerName: "Ann O'Ash & Bo", OwnerEmail: "ann@b.co"}
	for cells, want := range map[string]string{
		"4 Elm St.|Ann O'Ash & Bo|ann@b.co":  "unchanged",
		"4 ELM ST|BO and OASH, ANN|ANN@b.co": "unchanged",
		"||":                                 "unchanged",
		"|n/a|none":                          "unchanged",
		"6 Elm St||":                         "7a|6 Elm St|Ann O'Ash & Bo|ann@b.co",
		"||new@b.co":                         "7a|4 Elm St.|Ann O'Ash & Bo|new@b.co",
		"|Cy Cedar|cy@b.co":                  "sold 7a|4 Elm St.|Cy Cedar|cy@b.co",
		"|Anne O'Ash & Robert|ann@b.co":      "7a|4 Elm St.|Anne O'Ash & Robert|ann@b.co",
		"|Cy O'Ash|cy@b.co":                  "sold 7a|4 Elm St.|Cy O'Ash|cy@b.co",
		"|Cy Cedar|":                         "sold 7a|4 Elm St.|Cy Cedar",
	} {
		roster := readRoster(t, "Unit|Address|Owner|Email \n 7A|"+cells)
		fresh, err := roster.Merge([]books.Unit{owned}, billing.Plan{}, true)
		require.NoError(t, err)
		unit, got := roster.Units[0], "unchanged"
		if unit.Before != nil {
			assert.Equal(t, owned, *unit.Before)
			got = fmt.Sprint(map[bool]string{true: "sold "}[unit.Sold], describeUnits(roster)[0])
		}
		assert.Equal(t, want, got, cells)
		assert.Equal(t, []any{0, owned.ID, want != "unchanged"}, []any{len(fresh), unit.ID, roster.Updated == 1}, cells)
	}
}

func TestAnUpdateNamesTheUnitsThatTheFileLacks(t *testing.T) {
	roster := readRoster(t, "Unit|Owner \n 1|Ann \n 3|Cy")
	fresh, err := roster.Merge([]books.Unit{{Label: "1"}, {Label: "2"}}, billing.Plan{}, true)
	require.NoError(t, err)
	assert.Len(t, fresh, 1)
	assert.False(t, roster.Units[0].Sold, "a first owner has bought from nobody")
	assert.Equal(t, []books.Unit{{Label: "2"}}, roster.Missing)
	assert.Contains(t, roster.Notes, "These units are not in the file, and stay as they are: “2”.")
}

func TestAnUpdateWarnsOfASellersAddressLeftBesideTheBuyer(t *testing.T) {
	for email, warned := range map[string]bool{"ann@b.co": true, "cy@b.co": false, "": false} {
		roster := readRoster(t, "Unit|Owner|Email \n 1|Cy Cedar|"+email)
		_, err := roster.Merge([]books.Unit{{Label: "1", OwnerName: "Ann Ash", OwnerEmail: "ann@b.co"}}, billing.Plan{}, true)
		require.NoError(t, err)
		assert.Equal(t, warned, strings.Contains(fmt.Sprint(roster.Notes), "the seller’s"), email)
	}
}
