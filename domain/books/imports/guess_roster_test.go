package imports_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books/imports"
)

func TestARosterIsReadUnderHeadingsThatWeDoNotKnow(t *testing.T) {
	const body = "\n 12A|Ann Ash|4 Elm St|ann@b.co \n 14|Bo Birch|6 Elm St|bo@b.co"
	items := []string{"12A|4 Elm St|Ann Ash|ann@b.co", "14|6 Elm St|Bo Birch|bo@b.co"}
	for _, header := range []string{
		"Unit|Deeded owner|Location|Contact", "Lot|Member name|Service addr.|Where to write", "Unit|Titleholder|Where|Email",
	} {
		checkRosters(t, []example{{name: header, rows: header + body, items: items}})
	}
	for _, label := range []string{"Home site", "Door", "No.", "Villa #", "Residence", "Ref", "Property"} {
		checkRosters(t, []example{{
			name:  label,
			rows:  "#|" + label + "|Owner \n 1|12A|Ann \n 2|14|Bo",
			items: []string{"12A||Ann", "14||Bo"},
			note:  "as the unit.",
		}})
	}
	checkRosters(t, []example{{
		name:  "only a count",
		rows:  "#|Owner \n 1|Ann \n 2|Bo",
		items: []string{"1||Ann", "2||Bo"},
	}, {
		name:  "another program's key",
		rows:  "Unit ID|Unit name|Owner \n 7041|1A|Ann \n 7050|1B|Bo",
		items: []string{"1A||Ann", "1B||Bo"},
	}, {
		name:  "a parking space",
		rows:  "#|Owner|Parking \n 1|Ann|14 \n 2|Bo|9",
		items: []string{"1||Ann", "2||Bo"},
	}, {
		name:  "a tenant's contact",
		rows:  "Unit|Owner|Rented to|Contact \n 1|Ann|Cy Cedar|cy@b.co",
		items: []string{"1||Ann"},
	}, {
		name:  "other people's columns",
		rows:  "Unit|Emergency contact|Emergency email|Mail to \n 1|Cy Cedar|cy@b.co|9 Oak St",
		items: []string{"1"},
	}})
}

func TestACountysListIsLabelledByParcel(t *testing.T) {
	const body = "\n 07-001.0|ASH ANN|4 ELM ST \n 07-002.0|BIRCH BO| \n 07-003.0|CEDAR CY|8 ELM ST"
	for _, header := range []string{
		"Parcel Number|Owner|Property Address", "PIN|Taxpayer Name|Situs", "Tax Parcel ID|Owner 1|Site Location",
		"Assessor's Parcel No.|Owner of Record|Physical Address", "PARID|OWNER|PROP_ADDR", "Map/Lot|Owner|Location",
	} {
		checkRosters(t, []example{{
			name:  header,
			rows:  header + body,
			items: []string{"07-001.0|4 ELM ST|ASH ANN", "07-002.0||BIRCH BO", "07-003.0|8 ELM ST|CEDAR CY"},
		}})
	}
}

func TestTheGuessKeepsToTheLabelsThatTheAssociationHas(t *testing.T) {
	for rows, label := range map[string]string{
		"Parcel|Situs \n 07-001|4 Elm St":        "4 Elm St",
		"Parcel|Address \n 07-001|4 Elm St":      "07-001",
		"Unit|Owner \n Fir Row \n 1|Ann \n 2|Bo": "Fir Row-1",
	} {
		roster, err := imports.ReadRoster(sourceOf(rows), func() []books.Unit {
			return []books.Unit{{Label: domain.Name(label)}}
		})
		require.NoError(t, err)
		assert.EqualValues(t, label, roster.Units[0].Label)
		assert.NotEqualValues(t, label, readRoster(t, rows).Units[0].Label)
	}
}

func TestARostersHeaderMayHaveTwoRows(t *testing.T) {
	items := []string{"7||Ann Ash|ann@b.co"}
	for name, rows := range map[string]string{
		"merged downwards":   "Unit|Owner|| \n |Name|E-mail|Phone \n 7|Ann Ash|ann@b.co|555-0100",
		"the lower is whole": "|Tenant||Owner| \n Unit|Name|Email|Name|Email \n 7|Cy|cy@b.co|Ann Ash|ann@b.co",
		"words that wrap":    "Lot|Homeowner|Email \n No.|Name|Address \n 7|Ann Ash|ann@b.co",
		"first and last":     "Unit|Owner||Contact| \n #|First|Last|Phone|Email \n 7|Ann|Ash|555-0100|ann@b.co",
		"a mailing address":  "Unit|Owner||Mailing address| \n No|Name|Email|Street|City \n 7|Ann Ash|ann@b.co|9 Oak St|Reno",
		"below a title":      "Fir Row \n\n Property|Owner information| \n Unit|Name|Email \n 7|Ann Ash|ann@b.co",
		"on every page":      "Unit|Owner| \n Number|Name|Email \n 7|Ann Ash|ann@b.co \n Unit|Owner| \n Number|Name|Email",
	} {
		checkRosters(t, []example{{name: name, rows: rows, items: items}})
	}
	checkRosters(t, []example{{
		name:  "two owners",
		rows:  "Unit|Owner 1||Owner 2| \n |Name|Email|Name|Email \n 7|Ann||Bo|bo@b.co",
		items: []string{"7||Ann & Bo|bo@b.co"},
	}, {
		name:    "with the upper row chosen",
		rows:    "Unit|Owner| \n No.|Name|Email \n 7|Ann Ash|ann@b.co",
		choices: &imports.Choices{HeaderRow: new(1)},
		items:   items,
		note:    "The second row of the header is left out (row 2).",
	}, {
		name:  "a first unit that reads like headings",
		rows:  "Unit|Role|Rented|Type \n Gatehouse|Owner|No|House \n 2|Owner|No|Condo",
		items: []string{"Gatehouse", "2"},
	}})
}

func TestAVacantLotIsNotTakenForAJointOwner(t *testing.T) {
	checkRosters(t, []example{{
		rows:     "Folder|Owner|Address \n A71|Ann|4 Elm St \n A72|Bo| \n A73|Cy|8 Elm St",
		problems: []string{"3: Row 2 has the unit “4 Elm St” too, with another “Folder”."},
	}})
}

func TestAnAddressStaysTheLabelWhereItCanBe(t *testing.T) {
	homes := []string{"4 Elm St|4 Elm St", "6 Elm St|6 Elm St"}
	checkRosters(t, []example{
		{name: "a gate code", rows: "Address|PIN \n 4 Elm St|4821 \n 6 Elm St|0937", items: homes},
		{name: "parcels", rows: "APN|Address \n 07-1|4 Elm St \n 07-2|6 Elm St", items: homes, note: "“APN”"},
		{name: "one missing", rows: "APN|Situs \n 07-1|4 Elm St \n |6 Elm St", items: homes},
		{
			name:  "but not if parcels share it",
			rows:  "APN|Address \n 07-1|4 Elm St \n 07-2|4 Elm St",
			items: []string{"07-1|4 Elm St", "07-2|4 Elm St"},
		},
		{
			name:  "nor in a county's list",
			rows:  "APN|Situs number|Situs dir|Situs street|Situs suffix|Situs city \n 07-1|4|N|ELM|ST|RENO",
			items: []string{"07-1|4 N ELM ST, RENO"},
		},
	})
}
