package imports_test

import (
	"testing"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestNotesAmongTheUnitsAreLeftOut(t *testing.T) {
	for _, note := range []string{
		"Note:|The pool is closed", "N.B.|ask Cy", "N/A|N/A|N/A", "--|--|--", "TBD||", "none|none|", "?|?|?",
		"These two were merged into one home in 2020", "** Units below are billed by the quarter **",
		"|Keys for these are kept at the office", "Comment|new roof|", "See note|", "(continued)",
		"Reminder|write to cy@b.co about the gate|", "Merged|these two are now one home|", "e.g. 100|Pat Sample|pat@b.co",
		"103 and 104 were joined into one home", "Prepared by|Pat|", "Count|2", "2nd floor", "#N/A|#N/A|#N/A",
		"(required)|(optional)|(optional)",
	} {
		checkRosters(t, []example{{
			name:  note,
			rows:  "Unit|Owner|Email \n 1|Ann| \n 2|Bo| \n" + note + "\n 3|Cy| \n 4|Di|",
			items: []string{"1||Ann", "2||Bo", "3||Cy", "4||Di"},
			note:  "left out (row 4).",
		}})
	}
	checkRosters(t, []example{{
		name:  "but not a unit that is named in words",
		rows:  "Unit|Owner \n 1|Ann \n Gatehouse|The association \n PH|Estate of the late Bo Birch \n 4|n/a \n 5|Di",
		items: []string{"1||Ann", "Gatehouse||The association", "PH||Estate of the late Bo Birch", "4", "5||Di"},
	}, {
		name:  "nor one with two letters",
		rows:  "Unit|Owner \n NA|Ann \n NB|Bo \n PS|Cy",
		items: []string{"NA||Ann", "NB||Bo", "PS||Cy"},
	}, {
		name:  "nor an amenity at the top",
		rows:  "Unit|Owner \n Clubhouse \n 1|Ann \n 2|Bo",
		items: []string{"Clubhouse", "1||Ann", "2||Bo"},
	}})
}

func TestRowsThatNameAPropertyTellItsUnitsApart(t *testing.T) {
	items := []string{"Fir Row-1||Ann", "Fir Row-2||Bo", "Yew Close-1||Cy"}
	for name, rows := range map[string]string{
		"plain":              "Unit|Owner \n Fir Row \n 1|Ann \n 2|Bo \n Yew Close \n 1|Cy",
		"with a caption":     "Unit|Owner \n Property: Fir Row \n 1|Ann \n 2|Bo \n\n Property: Yew Close \n 1|Cy",
		"in two cells":       "Unit|Owner \n Property:|Fir Row \n 1|Ann \n 2|Bo \n Property:|Yew Close \n 1|Cy",
		"with counts":        "Unit|Owner \n Fir Row (2 units) \n 1|Ann \n 2|Bo \n Total|2 \n Yew Close|1 unit \n 1|Cy",
		"above the header":   "Fir Row \n Unit|Owner \n 1|Ann \n 2|Bo \n Yew Close \n Unit|Owner \n 1|Cy",
		"in another column":  "Owner|Unit \n Fir Row \n Ann|1 \n Bo|2 \n Yew Close \n Cy|1",
		"left of the list":   "|Unit|Owner \n -- Fir Row -- \n |1|Ann \n |2|Bo \n -- Yew Close -- \n |1|Cy",
		"as a column":        "Community|Unit|Owner \n Fir Row|1|Ann \n Fir Row|2|Bo \n Yew Close|1|Cy",
		"as a merged one":    "Property name|Unit|Owner \n Fir Row|1|Ann \n |2|Bo \n Yew Close|1|Cy",
		"with its address":   "Unit|Owner \n -> Fir Row - 4 Fir Row Reno NV \n 1|Ann \n 2|Bo \n -> Yew Close - 9 Yew Cl Reno NV \n 1|Cy",
		"beside other cells": "Line|Unit|Owner|Dues \n 1|Fir Row||600 \n 2|1|Ann|300 \n 3|2|Bo|300 \n 4|Yew Close||300 \n 5|1|Cy|300",
		"over a page":        "Unit|Owner \n Fir Row \n 1|Ann \n Fir Row (continued) \n 2|Bo \n Yew Close \n 1|Cy",
	} {
		checkRosters(t, []example{{name: name, rows: rows, items: items}})
	}
	const distinct = "Unit|Owner \n Fir Row \n 1|Ann \n Yew Close \n 2|Bo"
	checkRosters(t, []example{{
		name:  "street addresses",
		rows:  "Unit|Owner \n 100 Oak Street \n 1|Ann \n 200 Oak Street \n 1|Bo",
		items: []string{"100 Oak Street-1||Ann", "200 Oak Street-1||Bo"},
	}, {
		name:  "with addresses of their own",
		rows:  "Unit|Address \n Fir Row \n 1|4 Fir Row \n Yew Close \n 1|4 Yew Close",
		items: []string{"Fir Row-1|4 Fir Row", "Yew Close-1|4 Yew Close"},
	}, {
		name:  "numbers that differ anyway",
		rows:  distinct,
		items: []string{"1||Ann", "2||Bo"},
		note:  "Section headings are left out (rows 2, 4).",
	}, {
		name:    "as the person says",
		rows:    distinct,
		choices: &imports.Choices{GroupRows: &[]int{2, 4}},
		items:   []string{"Fir Row-1||Ann", "Yew Close-2||Bo"},
	}, {
		name:  "owners and then tenants",
		rows:  "Unit|Name \n Owners \n 1|Ann \n Tenants \n 1|Bo",
		items: []string{"1||Ann"},
	}})
}

func TestJointOwnersMayEachHaveCodesOfTheirOwn(t *testing.T) {
	joined := []string{"7||Ann & Bo", "8||Cy"}
	for _, heading := range []string{"Portal login", "Contact ID", "Customer #", "Fob", "CRM ref", "ID"} {
		checkRosters(t, []example{{
			name:  heading,
			rows:  "Unit|Owner|" + heading + "\n 7|Ann|X41 \n 7|Bo|X42 \n 8|Cy|X43",
			items: joined,
		}})
	}
	const doubtful = "Unit|Owner|Color \n 7|Ann|Red \n 8|Cy|Red \n 7|Bo|Blue"
	checkRosters(t, []example{{
		name:  "a ditto mark",
		rows:  "Unit|Owner \n 7|Ann \n \"|Bo \n 8|Cy",
		items: joined,
	}, {
		name:  "anything, at one address",
		rows:  "Unit|Address|Owner|Color \n 7|1 Elm St|Ann|Red \n 7|1 Elm St|Bo|Blue",
		items: []string{"7|1 Elm St|Ann & Bo"},
	}, {
		name:     "with nothing to show that it is one home",
		rows:     doubtful,
		problems: []string{"4: Row 2 has the unit “7” too, with another “Color”."},
	}, {
		name:    "once the person has chosen the columns",
		rows:    doubtful,
		choices: &imports.Choices{Columns: &imports.Columns{"label": {0}, "ownerName": {1}}},
		items:   joined,
		note:    "Rows for one unit are joined, though they differ in “Color” (row 4).",
	}})
}
