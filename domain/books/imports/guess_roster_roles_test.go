package imports_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

// In each example, Ann shares unit 1 with its owner Bo, and Cy is alone in unit 2 with the same role as Ann.
func TestARowsRoleDecidesWhetherItNamesAnOwner(t *testing.T) {
	never := []string{"1||Bo", "2"}
	onlyIfAlone := []string{"1||Bo", "2||Cy"}
	always := []string{"1||Ann & Bo", "2||Cy"}
	const leftOut = "Tenants, managers and former owners are not imported as owners (rows 2, 4)."
	const sale, tenant = "mentions a sale or a move (row 4).", "mentions a tenant or a manager (row 4)."

	for _, c := range []struct {
		headings, role, ownersRole string
		items                      []string
		note                       string
	}{
		{"Name|Role", "Former owner", "Owner", never, leftOut},
		{"Owner|Role", "Previous owner", "Owner", never, leftOut},
		{"Name|Role", "Tenant", "Owner", never, leftOut},
		{"Name|Resident type", "Property manager", "Owner", never, leftOut},
		{"Name|Owner/Renter", "R", "O", never, leftOut},
		{"Name|Status", "Former", "Current", onlyIfAlone, sale},
		{"Name|Account status", "Sold", "Current", onlyIfAlone, sale},
		{"Name|Date sold", "3/1/2024", "", onlyIfAlone, sale},
		{"Owner|Role", "Tenant", "Owner", onlyIfAlone, tenant},
		{"Name|Type", "Tenant", "Owner occupied", onlyIfAlone, tenant},
		{"Name|Occupancy", "Tenant", "Owner", onlyIfAlone, tenant},
		{"Name|Mail to", "Manager", "Owner", onlyIfAlone, tenant},
		{"Name|Is owner", "No", "Yes", onlyIfAlone, tenant},
		{"Name|Own/Rent", "R", "O", onlyIfAlone, tenant},
		{"Name|Role", "Trustee", "Owner", always, "whose role we do not know are imported as owners (rows 2, 4)."},
	} {
		checkRosters(t, []example{{
			name:  c.headings + "|" + c.role,
			rows:  fmt.Sprintf("Unit|%s \n 1|Ann|%s \n 1|Bo|%s \n 2|Cy|%[2]s", c.headings, c.role, c.ownersRole),
			items: c.items,
			note:  c.note,
		}})
	}
}

func TestATenantsEmailAddressIsNotTakenForTheOwners(t *testing.T) {
	for rows, want := range map[string]string{
		"Unit|Owner|Tenant|Email \n 7|Ann|Cy|cy@b.co":        "7||Ann",
		"Unit|Owner|Tenant|Email \n 7|Ann|Yes|ann@b.co":      "7||Ann|ann@b.co",
		"Unit|Owner|Tenant|Owner email \n 7|Ann|Cy|ann@b.co": "7||Ann|ann@b.co",
		"Unit|Owner|Email|Tenant \n 7|Ann|ann@b.co|Cy":       "7||Ann|ann@b.co",
	} {
		assert.Equal(t, []string{want}, describeUnits(readRoster(t, rows)), rows)
	}
}
