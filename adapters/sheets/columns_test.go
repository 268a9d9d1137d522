package sheets_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestColumnsAboutSomethingElseChangeNoUnitOrOwner(t *testing.T) {
	t.Parallel()
	// Each is a heading, then what its cells may hold.
	others := [][]string{
		{"Mail To", "Owner", "Property Manager", "Agent"},
		{"Occupancy", "Owner", "Tenant", "Non-Owner", "Vacant"},
		{"Occupied By", "Owner", "Renter", "Guest"},
		{"Status", "Active", "Inactive", "Sold", "Owner Occupied", "Rented"},
		{"Tenant?", "Y", "N", "yes", ""},
		{"Occupants", "0", "2", "4"},
		{"Notes", "", "New owner 2025", "Tenant", "Call after 5:30", "Manager"},
		{"Move out date", "", "3/1/2025"},
		{"Phone", "555-0100", ""},
		{"Dues", "250.00", "$300"},
		{"Type", "Condo", "Lot", "Townhome"},
	}
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 0))
		rows := [][]string{{"Unit", []string{"Owner", "Name", "Homeowner Name"}[random.IntN(3)], "Email"}}
		var want []string
		for i := range 1 + random.IntN(6) {
			row := []string{fmt.Sprint(101 + i), fmt.Sprint("Person ", i), fmt.Sprintf("p%d@example.com", i)}
			rows, want = append(rows, row), append(want, row[0]+"||"+row[1]+"|"+row[2])
		}
		for _, pick := range random.Perm(len(others))[:1+random.IntN(4)] {
			other, at := others[pick], random.IntN(len(rows[0])+1)
			rows[0] = slices.Insert(rows[0], at, other[0])
			for i := 1; i < len(rows); i++ {
				rows[i] = slices.Insert(rows[i], at, other[1+random.IntN(len(other)-1)])
			}
		}
		var file strings.Builder
		for _, row := range rows {
			file.WriteString(strings.Join(row, ",") + "\n")
		}
		got := read(t, "roster", []byte(file.String()))
		require.Empty(t, got.problems, file.String())
		require.Equal(t, want, got.items, file.String())
	}
}
