package imports_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheUsualHeadingsOfARosterAreUnderstood(t *testing.T) {
	for _, header := range []string{
		"Unit|Address|Owner name|Owner email",
		"UNIT #|Property Address|Homeowner|E-mail",
		"Apt. No.|Address Line 1|Owner 1|Email 1",
		"Lot Number|Site address|Owner of record|Primary email",
		"Label|Street|Full name|Email address",
	} {
		roster := readRoster(t, header+"\n 7|1 Elm St|Ann Ash|ann@example.com")
		assert.Equal(t, []string{"7|1 Elm St|Ann Ash|ann@example.com"}, describeUnits(roster), header)
	}
}

func TestUpToFourOwnersAreReadFromColumns(t *testing.T) {
	checkRosters(t, []example{{
		name:  "numbered",
		rows:  "Unit|Owner 1|Owner 2|Owner 3|Owner 4|Owner 5 \n 7|Ann|Bo|Cy|Di|Ed",
		items: []string{"7||Ann & Bo & Cy & Di"},
		note:  "These columns are not imported: “Owner 5”.",
	}, {
		name:  "a co-owner",
		rows:  "Unit|Owner|Co-owner|Co-owner email \n 7|Ann|Bo|bo@example.com",
		items: []string{"7||Ann & Bo|bo@example.com"},
	}})
}
