package sheets_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func sample(t testing.TB, name string) (layout string, file []byte) {
	t.Helper()
	file, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	layout, _, _ = strings.Cut(name, "-")
	return layout, file
}

var samples = map[string][]string{
	"chart-plain.csv": {
		"0100|Operating checking|asset", "0150|Reserve savings|asset|reserve", "30-3001-0000|Dues, regular|income",
		"5200|Utilities|expense", "5210|Utilities > Water|expense", "|Café supplies|expense",
	},
	"chart-quickbooks-online.csv": {
		"|Operating checking|asset", "|Reserve savings|asset|reserve", "|Reserve savings > Certificates|asset|reserve",
		"|Assessments receivable|asset",
		"|Due to reserve|liability", "|Pool|income", "|Pool > Repairs|income", "|Grounds|expense",
		"|Grounds > Repairs|expense", "|Total Lawn Care contract|expense",
	},
	"chart-quickbooks-online-numbered.csv": {
		"1000|Cash|asset", "1010|Cash > Operating|asset", "|Cash > Petty|asset", "|1099 Contractors|expense",
		"|Grounds|expense", "6110|Grounds > Snow|expense",
	},
	"chart-quickbooks-desktop.csv": {
		"11000|Operating Account|asset", "63000|Grounds|expense", "63100|Grounds > Façade|expense",
		"|Uncategorized|income",
	},
	"chart-quickbooks-desktop.iif": {
		"0100|Checking|asset", "|Opening Balance Equity|equity", "6300|Grounds|expense",
		`|Grounds > Mulch, 3\" deep|expense`, "|Old loan|liability|archived",
	},
	"chart-xero.csv": {
		"|Operating Bank|asset", "200|Assessments|income", "383/001|Repairs: roof|expense",
		"PACK|Welcome packs|expense",
		"610|Accounts Receivable|asset", "860|Rounding|liability", "900|Loan|liability", "960|Retained Earnings|equity",
	},
	"roster-plain.csv": {
		"007|7 Maple Court, Springfield|Propriétaire Sept|seven@example.com", "10|10 Maple Court|Owner’s Trust|",
		"12B|12 Maple Court||ten@example.com",
	},
	"roster-two-owners.csv": {
		"101|1 Maple Court, Springfield, MA 01101|First Owner & Second Owner|first@example.com",
		"102|2 Maple Court, Springfield, MA 01101|Third Owner & Fourth Owner|fourth@example.com",
		"103|3 Maple Court, Springfield, MA 01101|First Owner|first@example.com",
	},
	"roster-by-address.csv": {
		"1 Maple Court|1 Maple Court|First Owner|first@example.com", "2 Birch Lane|2 Birch Lane|Second Owner|",
	},
}

func TestEachProgramsExportIsReadAsItComes(t *testing.T) {
	t.Parallel()
	for name, want := range samples {
		layout, file := sample(t, name)
		got := read(t, layout, file)
		assert.Equal(t, want, got.items, name)
		assert.Empty(t, got.problems, name)
		assert.Contains(t, got.notes, "Balances", name)
		assert.NotContains(t, fmt.Sprint(got), "000-00-0000", name)
		assert.NotContains(t, fmt.Sprint(got), "000123456789", name)
	}
}

func TestEachProblemIsReportedOnItsRow(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		layout, file string
		want         []string
	}{
		{"chart", "Title\n\nNumber,Name,Type\n1,\"Two\nlines\",asset\n2,,asset\n3,Cash,\n4,Cash,Sundry\n1,Other,asset\n5,Dues, late,income\n1.23457E+11,Long,asset\n6,Last", []string{
			"5: This account has no name", "6: “Cash” has no type", "7: We do not know the type “Sundry”",
			"8: The number “1” is also that of “Two lines”, in row 4",
			"9: This row has more cells", "10: A spreadsheet seems to have changed", "11: “Last” has no type",
		}},
		{"chart", "Name,Type\nPool,income\nPool:Chlorine,expense\nPool,expense\n" + strings.Repeat("a:",
			11) + ",asset\n" + strings.Repeat("x", 201) + ",asset", []string{
			"3: This account is of type expense, but its parent", "4: Row 2 has “Pool” too",
			"5: Accounts can be at most 10", "6: A name can have at most 200",
		}},
		{
			"chart", "Name,Type,Parent,Fund\nA,asset,B\nB,asset,A\nC,asset,Z\nD,asset,,Special", []string{
				"2: Its parents form a loop", "3: Its parents form a loop", "4: The parent “Z”",
				"5: We do not know the fund",
			},
		},
		{"roster", "Unit,Address,Email\n1,1 Maple Court,nobody\n,2 Maple Court,\n3,3 Maple Court,\n3,4 Maple " +
			"Court,\n2-Jan,,\n\x07,,", []string{
			"2: “nobody” is not an email address", "3: This row names no unit", "5: Row 4 has the unit “3” too",
			"6: A spreadsheet seems", "7: A label cannot contain",
		}},
		{"roster", "Unit,Owner\n1,\"Open quote\n2,Second Owner\n3,Third Owner", []string{"2: A quotation mark"}},
		{
			"roster", "Unit,Owner\n1,First\n2,\xc2\xeb\xe0\xe4\xe5\xeb\xe5\xf6\n",
			[]string{"3: This row has letters in an encoding"},
		},
		{"roster", "Unit,Owner\n1,Propri\x82taire\n", []string{"2: This row has letters in an encoding"}},
		{"roster", "Unit,Owner\n1,\xbe\xf8\xbb\xe4\n", []string{"2: This row has letters in an encoding"}},
		{"roster", "Unit,Owner\n1,Propri\xc3\xa9taire \xeb\n", []string{"2: This row has letters in an encoding"}},
		{
			"chart", "Name,Type,Fund\nCash,asset,Operating\nCash,asset,Reserve",
			[]string{"3: Row 2 has “Cash” too, in the other fund"},
		},
		{
			"roster", "Wing,Unit,Phone\nEast,1,555-0100\nEast,1,555-0101\nWest,1,\nWest,1/2/2025,\nWest,Jan-25,",
			[]string{"5: A spreadsheet", "6: A spreadsheet"},
		},
		{"roster", "Unit,Owner,,Unit,Owner\n101,First,,201,Second", []string{"1: The file has two lists side by side"}},
		{
			"roster", "Unit,Owner\n101,First\n102,Second\nRenters\nUnit,Name,Email\n102,The Renter,t@example.com",
			[]string{"5: A second list starts here, with other columns than the one at row 1"},
		},
		{"roster", "Unit,Owner\n101,First\nUnit,Tenant\n101,The Renter", []string{"3: A second list"}},
		{
			"chart", "Number,Name,Type\n1000,Checking,Asset\nNumber,Name,Type,Fund\n1100,Savings,Asset,Reserve",
			[]string{"3: A second list"},
		},
		{
			"chart", "Number,Name,Type\n1000,Checking,Asset\nName,Number,Type\nSavings,1100,Asset",
			[]string{"3: A second list"},
		},
		{
			"roster", "Unit,Owner,Member Status\n1,First,Inactive\n1,Second,Active", []string{
				"3: Row 2 has the unit “1” too, with another “Member Status”",
			},
		},
		{
			"roster", "Unit,Name,Type,Floor\n1,The " +
				"Renter,Tenant,East\n1,First,Owner,East\n1,Second,Owner,West\n\n,Third,Owner,", []string{
				"4: Row 3 has the unit “1” too, with another “Floor”", "6: This row names no unit",
			},
		},
		{"chart", "Number,Name,Type\n1,Cash,Asset\n,Dues,Income\n,Grounds", []string{"4: “Grounds” has no type"}},
		{"roster", "Building,Unit\nA,2-Jan\n1.2E+11,1", []string{"2: A spreadsheet", "3: A spreadsheet"}},
		{
			"chart", "Name,Type\nChecking,Asset\nTotal Lawn Care,Expnse\nNotes Payable,Lone\nRepairs to the pool " +
				"house,Expnse\nReport fees", []string{
				"3: We do not know", "4: We do not know", "5: We do not know", "6: “Report fees” has no type",
			},
		},
		{"roster", "Number,Name,Type\n1,Cash,asset", []string{"1: We found no header with a unit"}},
		{"chart", "Number,Name\n1000,Cash", []string{"1: We found no header with an account's name and type"}},
		{"chart", "Number,Name,Type\n\n", []string{"1: The file has a header, but no rows"}},
		{"chart", "\xef\xbb\xbf \r\n", []string{"1: The file is empty"}},
		{"chart", "\xd0\xcf\x11\xe0\xa1\xb1", []string{"1: This is an older Excel file"}},
		{"chart", "PK\x03\x04 cut short", []string{"1: This workbook is damaged"}},
		{"chart", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", []string{"1: This is not a spreadsheet"}},
	} {
		got := read(t, c.layout, []byte(c.file)).problems
		if !assert.Len(t, got, len(c.want), "%q gave %q", c.file, got) {
			continue
		}
		for i, start := range c.want {
			assert.True(t, strings.HasPrefix(got[i], start), "%q does not start with %q", got[i], start)
		}
	}
}
