package imports_test

import (
	"testing"
)

func TestRowsThatShareALabelMustBeAboutOneHome(t *testing.T) {
	joined := []string{"7||Ann & Bo"}
	checkRosters(t, []example{
		{name: "another phone", rows: "Unit|Owner|Phone \n 7|Ann|555-0100 \n 7|Bo|555-0101", items: joined},
		{name: "a blank cell", rows: "Unit|Owner|Floor \n 7|Ann|2 \n 7|Bo|", items: joined},
		{name: "both present", rows: "Unit|Owner|Status \n 7|Ann|Active \n 7|Bo|Invited", items: joined},
		{
			name:  "a tenant's row differs",
			rows:  "Unit|Name|Role|Ref \n 7|Cy|Tenant|1 \n 7|Ann|Owner|2 \n 7|Bo|Owner|2",
			items: joined,
		},
		{
			name:     "another address",
			rows:     "Unit|Address \n 7|1 Elm St \n 7|2 Oak St",
			problems: []string{"3: Row 2 has the unit “7” too, at another address."},
		},
		{
			name:     "another floor",
			rows:     "Unit|Owner|Floor \n 7|Ann|2 \n 7|Bo|3",
			problems: []string{"3: Row 2 has the unit “7” too, with another “Floor”."},
		},
		{
			name:     "only one is inactive",
			rows:     "Unit|Owner|Status \n 7|Ann|Inactive \n 7|Bo|Active",
			problems: []string{"3: Row 2 has the unit “7” too, with another “Status”."},
		},
	})
}
