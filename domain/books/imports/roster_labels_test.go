package imports_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestALabelIsTheUnitOrElseTheLotOrElseTheAddress(t *testing.T) {
	for rows, want := range map[string]string{
		"Unit|Lot \n 7|12":                    "7",
		"Lot|Address \n 12|1 Elm St":          "12|1 Elm St",
		"Phase|Lot \n II|12":                  "II-12",
		"Block|Lot \n 3|12":                   "Block 3, Lot 12",
		"Block|Lot|Address \n 3|12|1 Elm St":  "1 Elm St|1 Elm St",
		"Building|Address \n A|1 Elm St":      "1 Elm St|1 Elm St",
		"Apt|Address \n |1 Elm St":            "1 Elm St|1 Elm St",
		"Address \n 1 Elm St¶Salem":           "1 Elm St|1 Elm St, Salem",
		"Address|Address 2 \n 1 Elm St|Apt 4": "1 Elm St, Apt 4|1 Elm St, Apt 4",
	} {
		assert.Equal(t, []string{want}, describeUnits(readRoster(t, rows)), rows)
	}
}

func TestABuildingAppliesToTheRowsBelowIt(t *testing.T) {
	checkRosters(t, []example{{
		name:  "merged cells",
		rows:  "Building|Unit \n A|1 \n |2 \n B|1",
		items: []string{"A-1", "A-2", "B-1"},
	}, {
		name:  "rows of their own",
		rows:  "Unit|Owner \n Building B \n 1|Ann \n North Tower \n 1|Bo",
		items: []string{"B-1||Ann", "North-1||Bo"},
		note:  "A building that has a row to itself is put before the labels below it (rows 2, 4).",
	}, {
		name:  "the first above the header",
		rows:  "Building A \n Unit|Owner \n 1|Ann \n Building B \n 1|Bo",
		items: []string{"A-1||Ann", "B-1||Bo"},
	}, {
		name:  "only a title",
		rows:  "Building A \n Unit|Owner \n 1|Ann",
		items: []string{"1||Ann"},
	}, {
		name:  "a unit that names its building",
		rows:  "Unit \n Bldg A-101 \n 102",
		items: []string{"Bldg A-101", "102"},
	}, {
		name:     "too long for a label",
		rows:     "Building|Unit \n" + strings.Repeat("x", 500) + "|1",
		problems: []string{"2: A label can have at most 200 characters."},
	}})
}

func TestAnAddressIsJoinedFromItsColumnsWithoutTheMailingAddress(t *testing.T) {
	for rows, want := range map[string]string{
		"Unit|Address|City|State|ZIP \n 7|1 Elm St|Salem|OR|97301":    "7|1 Elm St, Salem, OR 97301",
		"Unit|House no|Street \n 7|12|5th Avenue":                     "7|12 5th Avenue",
		"Unit|House no|Street \n 7|12|8 Mile Road":                    "7|12 8 Mile Road",
		"Unit|House no|Street \n 7|12|12 Elm St":                      "7|12 Elm St",
		"#|Unit|Street \n 1|7|12 Elm St":                              "7|12 Elm St",
		"Unit|Address|Street \n 7|12 Elm St|Elm St":                   "7|12 Elm St",
		"Unit|Address|Mailing address|City \n 7|1 Elm St|Box 9|Reno":  "7|1 Elm St",
		"Unit|Mailing address|Address|City \n 7|Box 9|1 Elm St|Salem": "7|1 Elm St, Salem",
		"Unit|Address|Address 2|City 2 \n 7|1 Elm St|Box 9|Reno":      "7|1 Elm St",
	} {
		assert.Equal(t, []string{want}, describeUnits(readRoster(t, rows)), rows)
	}
}
