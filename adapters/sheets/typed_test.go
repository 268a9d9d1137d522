package sheets_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTablesTypedByHand(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		layout, file string
		want         []string
		note         string
	}{
		{
			"chart", "Account,Type\n1000 Cash,Bank\n6000 Utilities,Expenses\n6000 Utilities:6010 " +
				"Water,Expenses\nMisc,Expenses", []string{
				"1000|Cash|asset", "6000|Utilities|expense", "6010|Utilities > Water|expense", "|Misc|expense",
			}, "start of a name",
		},
		{
			"chart", "Account,Type\n6000 Utilities,Expenses\n6010 Utilities:Water,Expenses\n6000 " +
				"Utilities:Gas,Expenses", []string{
				"6000|Utilities|expense", "6010|Utilities > Water|expense", "|Utilities > Gas|expense",
			}, "",
		},
		{
			"chart", "Name,Type\n2024 Special assessment,Income\n2025 Special assessment,Income", []string{
				"|2024 Special assessment|income", "|2025 Special assessment|income",
			}, "",
		},
		{
			"chart", "Account,Description,Category\nASSETS\n1000,Cash,Assets\nTotal assets,,\n300000,Dues,Revenue",
			[]string{"1000|Cash|asset", "300000|Dues|income"}, "Section headings",
		},
		{
			"chart", "No.,Name,Type,Fund,Parent\n11,Roof,expense,,Capital\n10,Capital,expense,Reserve " +
				"Fund,\n12,Paint: trim,expense,operating,10", []string{
				"10|Capital|expense|reserve", "11|Capital > Roof|expense|reserve", "12|Capital > Paint: trim|expense",
			}, "",
		},
		{
			"chart", "Name,Type\nReserve study,expense\nTransfer to reserves,expense\nDue from " +
				"operating,asset\nReserve contribution,income", []string{
				"|Reserve study|expense", "|Transfer to reserves|expense", "|Due from operating|asset|reserve",
				"|Reserve contribution|income|reserve",
			}, "suggested",
		},
		{
			"chart", "Code,Name,Type\n=\"0100\", \"Cash, " +
				"petty\" ,asset\n'0200,3\" pipe,asset\n0200,3\" pipe,asset", []string{
				"0100|Cash, petty|asset", `0200|3\" pipe|asset`,
			}, "Repeats of an earlier row are left out (row 4)",
		},
		{
			"roster", "Address\n1 Maple Court, Apt 2\n3 Maple Court", []string{
				"1 Maple Court, Apt 2|1 Maple Court, Apt 2||", "3 Maple Court|3 Maple Court||",
			}, "",
		},
		{
			"roster", "Unit #;Last name;First name;E-mail\n1;Owner;First;a@example.com, " +
				"b@example.com\n1;Owner;Second;\n\n2\n2 units", []string{
				"1||First Owner & Second Owner|a@example.com", "2|||",
			}, "only the first",
		},
		{
			"roster", "Building,Unit,Owner's Name,Dues\nA,1,First Owner,10\nB,1,Second " +
				"Owner,10\nTotal,,,20\nPrinted 12/14/2026", []string{"A-1||First Owner|", "B-1||Second Owner|"},
			"not imported: “Dues”",
		},
		{
			"roster", "Lot #,Property Address,Homeowner,Email Address\n1,\"1 Maple Court\nSpringfield\",First " +
				"Owner,First Owner <a@example.com>", []string{
				"1|1 Maple Court, Springfield|First Owner|a@example.com",
			}, "",
		},
		{
			"chart", "Balance,Number,Name,Type\n5,100.0,Cash,Ｂａｎｋ\n-----\n5,,TOTAL,",
			[]string{"100|Cash|asset"}, "Totals",
		},
		{
			"chart", "!Accnt \tName\tDesc\tAccntType\n " +
				"accnt\tCash\t\"Two\nlines\"\tBANK\nACCNT\tPipe\t\"3\tEXP\nACCNT\tDues\t4\"\tINC", []string{
				"|Cash|asset", "|Pipe|expense", "|Dues|income",
			}, "",
		},
		{
			"chart", "Account,Description,Type\nCurrent Assets\n1000,Checking,Asset\n1010-R,Savings,Reserve Asset",
			[]string{"1000|Checking|asset", "1010-R|Savings|asset|reserve"}, "",
		},
		{
			"chart", "GL Acct #,Full name,Type,Parent " +
				"Account,Status\n1,Pool,Expense,,\n2,Pool:Water,Expense,Pool,\n3,Pool:Water:Meter,Expense,Pool:Water,Closed", []string{"1|Pool|expense", "2|Pool > Water|expense", "3|Pool > Water > Meter|expense|archived"}, "",
		},
		{
			"roster", "Number,Street,Owner\n10,Oak St,First\n12,Oak St,Second\n3,5th Ave,", []string{
				"10 Oak St|10 Oak St|First|", "12 Oak St|12 Oak St|Second|", "3 5th Ave|3 5th Ave||",
			}, "",
		},
		{
			"roster", "Address,Street\n10,Oak St\n10,Elm St", []string{
				"10 Oak St|10 Oak St||", "10 Elm St|10 Elm St||",
			}, "",
		},
		{
			"roster", "Tower,Unit\nA,101\n,102\nB,101\n,102", []string{
				"A-101|||", "A-102|||", "B-101|||", "B-102|||",
			}, "",
		},
		{
			"roster", "Unit,Owner\nBuilding A\n101,First\nTotal Building A,1\nBuilding B\n101,Second",
			[]string{"A-101||First|", "B-101||Second|"}, "",
		},
		{
			"roster", "Lot,Address\n1,10 Oak St\n,1 Clubhouse Dr", []string{
				"1|10 Oak St||", "1 Clubhouse Dr|1 Clubhouse Dr||",
			}, "",
		},
		{
			"roster", "Address,Apt,Dues\n10 Oak St,,300\n12 Oak St,A,300\n,,600",
			[]string{"10 Oak St|10 Oak St||", "A|12 Oak St||"}, "Totals",
		},
		{
			"roster", "Unit,Property Address,Mailing Address,City,Zip\n1,10 Oak St,PO Box 4,Phoenix,85001",
			[]string{"1|10 Oak St||"}, "“City”",
		},
		{
			"roster", "Unit,Name,Type,Email\n1,The Renter,Tenant,t@example.com\n1,The Owner,Owner,a@example.com & " +
				"b@example.com", []string{"1||The Owner|a@example.com"}, "Tenants",
		},
		{
			"roster", "Owner,Unit\nTotal Property Holdings LLC,102\nSecond,*103\nTotal,2\nPlease send corrections " +
				"to the secretary", []string{"102||Total Property Holdings LLC|", "*103||Second|"}, "(rows 4, 5)",
		},
		{"roster", "Unit,Owner\r1,Propri\x8etaire Mu\x96eca\r", []string{"1||Propriétaire Muñeca|"}, "Mac Roman"},
		{
			"roster", "Maple Court Roster\nUnit,Owner\n1,First\nPage 1 of 2\nMaple Court " +
				"Roster\nunit,owner\n2,Second", []string{"1||First|", "2||Second|"},
			"Rows above the header, and repeats of them, are left out (rows 1, 5)",
		},
		{"roster", "Unit,Owner,Type\n1,Owner,Condo\n2,Second,Lot", []string{"1||Owner|", "2||Second|"}, ""},
		{
			"roster", "Unit,Owner\nNorth Tower\n101,First\nBuilding B - Oak\n101,Second\nWing C:\n101,Third", []string{
				"North-101||First|", "B-101||Second|", "C-101||Third|",
			}, "a row to itself",
		},
		{
			"roster", "Building A\nUnit,Owner\n101,First\nBuilding B\nUnit,Owner\n101,Second",
			[]string{"A-101||First|", "B-101||Second|"}, "",
		},
		{
			"roster", "Phase 2\nUnit,Owner\n101,First\nClubhouse", []string{"101||First|", "Clubhouse|||"},
			"Leave it out if it is a heading (row 4)",
		},
		{
			"roster", "Unit,Owner\nBldg A - Unit 101,First\nThe Old Mill House Annex,Second\nRun 1,Third\nBldg A - " +
				"Unit 103", []string{
				"Bldg A - Unit 101||First|", "The Old Mill House Annex||Second|", "Run 1||Third|",
				"Bldg A - Unit 103|||",
			}, "",
		},
		{
			"roster", "Unit,Owner\n1,First\nLast updated March 2026,Secretary\nPlease send any corrections to us, " +
				"thank you\nNotes: dues are monthly", []string{"1||First|"}, "(rows 3, 4, 5)",
		},
		{
			"roster", "Address\nOne North Maple Ridge Court\nTwo North Maple Ridge Court", []string{
				"One North Maple Ridge Court|One North Maple Ridge Court||",
				"Two North Maple Ridge Court|Two North Maple Ridge Court||",
			}, "",
		},
		{
			"roster", "Unit,Owner Name,Occupant Type\n1,Landlord,Tenant\n2,The Renter,Tenant\n2,Second,Owner",
			[]string{"1||Landlord|", "2||Second|"}, "mentions a tenant or a manager (row 2)",
		},
		{
			"roster", "Unit,Name,Kind of person\n1,A,Renter/Tenant\n1,B,Former Owner\n1,C,Property " +
				"Manager\n1,D,Owner/Occupant\n2,E,Trustee", []string{"1||D|", "2||E|"},
			"role we do not know are imported as owners (row 6)",
		},
		{
			"roster", "Unit,Name,Owner/Renter,Email\n1,The Renter,R,t@example.com\n1,First,O,a@example.com",
			[]string{"1||First|a@example.com"}, "Tenants",
		},
		{"roster", "Unit,Name,Type\n1,First,T", []string{"1||First|"}, ""},
		{
			"roster", "Unit,Owner,Tenant,Email\n1,First,The Renter,t@example.com", []string{"1||First|"},
			"“Tenant”, “Email”",
		},
		{
			"roster", "#,Address\n1,10 Oak St\n2,12-14 Oak St\n3,One Elm Pl", []string{
				"10 Oak St|10 Oak St||", "12-14 Oak St|12-14 Oak St||", "One Elm Pl|One Elm Pl||",
			}, "“#”",
		},
		{
			"roster", "Unit,Owner,First Name,Last Name\n1,Oak Holdings LLC,Its,Manager\n2,Yes,Second,Owner",
			[]string{"1||Oak Holdings LLC|", "2||Second Owner|"}, "only one of them",
		},
		{
			"chart", "Name,Type\nReserve Expenses\nRoof,Expense\nOther Income\nFines,Income\nReserve " +
				"Fund\nAssets\nSavings,Asset", []string{
				"|Roof|expense|reserve", "|Fines|income", "|Savings|asset|reserve",
			}, "",
		},
		{
			"roster", "Unit,Owner,Email,Status\n1,Seller,old@example.com,Former\n1,Buyer,new@example.com,Current\n2,Only,,Sold", []string{"1||Buyer|new@example.com", "2||Only|"}, "a sale or a move (row 4)",
		},
		{
			"roster", "Unit,Owner,Date sold\n1,Buyer,\n1,Seller,3/1/2025\n1,Partner,-", []string{"1||Buyer & Partner|"},
			"former owners are not imported as owners (row 3)",
		},
		{
			"roster", "Unit,Name,Status\n1,First,Owner\n1,Second,Co-owner\n1,The Renter,Tenant",
			[]string{"1||First & Second|"}, "",
		},
		{
			"roster", "Unit,Owner,Email,Mail To\n1,First,,Owner\n2,Second,b@example.com,Property Manager",
			[]string{"1||First|", "2||Second|b@example.com"}, "a manager (row 3)",
		},
		{
			"roster", "Unit,Name,Occupied By\n1,First,Owner\n2,Second,Tenant\n3,Third,Non-Owner",
			[]string{"1||First|", "2||Second|", "3||Third|"}, "(rows 3, 4)",
		},
		{
			"roster", "Unit,Name,Status\n1,First,Owner Occupied\n2,Second,Renter",
			[]string{"1||First|", "2||Second|"}, "",
		},
		{
			"roster", "Unit,Name,Resident Type\n1,First,Owner\n2,The Renter,Renter",
			[]string{"1||First|", "2|||"}, "Tenants",
		},
		{
			"roster", "Unit,Owner,Tenant?,Occupants,Email\n1,First,N,2,a@example.com\n2,Second,Yes,,",
			[]string{"1||First|a@example.com", "2||Second|"}, "",
		},
		{
			"roster", "Unit,Name,Preferred Name,Username\n1,First,One,f1\n1,Second,Two,s2",
			[]string{"1||First & Second|"}, "",
		},
		{
			"roster", "Unit,Name,Last Name\n1,Owners,Owner\n2,N/A,Second\n3,Third Owner,Owner", []string{
				"1||Owners Owner|", "2||Second|", "3||Third Owner|",
			}, "",
		},
		{
			"roster", "Name:,Maple Court HOA,,Units:,24\nAddress:,100 Main " +
				"St,City:,Springfield,Zip:,01101\nPhone:,555-0100\nUnit,Owner\n1,First", []string{"1||First|"},
			"(rows 1, 2, 3)",
		},
		{"roster", "Unit:,Owner:\n1,First", []string{"1||First|"}, ""},
		{
			"roster", "Unit,Owner\n1,First\nUnits,1\nAddress:,PO Box 12\nQuestions? Call 555-0100\nMaple Court HOA " +
				"Owner Roster 2026\nUpdated annually\nManaged by Oak Management,555-0100", []string{"1||First|"},
			"(rows 3, 4, 5, 6, 7, 8)",
		},
		{
			"roster", "Owner,Unit\nFirst,a1\nEstate of the late second owner,b2", []string{
				"a1||First|", "b2||Estate of the late second owner|",
			}, "",
		},
		{
			"roster", "Unit,Owner\nBuilding A-101\nBuilding A-102,Second", []string{
				"Building A-101|||", "Building A-102||Second|",
			}, "",
		},
		{
			"roster", "House #,Street\n12,8 Mile Rd\n14,14 Oak St", []string{
				"12 8 Mile Rd|12 8 Mile Rd||", "14 Oak St|14 Oak St||",
			}, "",
		},
		{
			"chart", "Name,Type\nEquity\nOperating Fund\nBalance,Equity\nReserve " +
				"Fund\nRoofs,Equity\nFines,Income\nIncome\nDues,Income", []string{
				"|Balance|equity", "|Roofs|equity|reserve", "|Fines|income", "|Dues|income",
			}, "",
		},
		{
			"chart", "Name,Type\nReserve Assets\nCertificates,Asset\nPayables,Liability\nReserve " +
				"Expenses\nRoof,Expense\nTotal Reserve Expenses\nTax,Expense", []string{
				"|Certificates|asset|reserve", "|Payables|liability", "|Roof|expense|reserve", "|Tax|expense",
			}, "",
		},
		{
			"chart", "Name,Type\nReserve Fund\nAssets\nSavings,Asset\nTotal Assets\nExpenses\nRoof,Expense\nTotal " +
				"Reserve Fund\nIncome\nDues,Income", []string{
				"|Savings|asset|reserve", "|Roof|expense|reserve", "|Dues|income",
			}, "",
		},
		{
			"chart", "Number,Name,Type\n1000,Checking,Asset\nApproved by Board of Directors 2025",
			[]string{"1000|Checking|asset"}, "footers",
		},
		{
			"roster", "Unit,Owner\nBuilding #1\n1,First\nBldg. A-East\n1,Second",
			[]string{"#1-1||First|", "A-East-1||Second|"}, "a row to itself",
		},
		{
			"roster", "Unit,Owner,Purchased,Account #,Date Sold\n1,Seller,5/1/2010,7,6/15/2021\n1,Buyer,6/15/2021,8,",
			[]string{"1||Buyer|"}, "former owners",
		},
		{
			"roster", "Unit,Name,Type,Owner " +
				"Status\n1,Seller,Owner,Former\n1,Buyer,Owner,\n2,Buyer,Owner,Active\n2,Seller,Owner,Sold 6/2021", []string{"1||Buyer|", "2||Buyer|"}, "(rows 2, 5)",
		},
		{
			"roster", "Unit,Current Owner,Moved Out,Status,Emails\n1,First,N,Active,a@example.com\n1,Second,,Invited,",
			[]string{"1||First & Second|a@example.com"}, "",
		},
		{
			"roster", "Unit,Name,Own/Rent,Move In\n2,The Renter,Rent,2024\n2,First,Own,2010",
			[]string{"2||First|"}, "Tenants",
		},
		{
			"roster", "Unit,Name,Email\n1,First,\n,Second,b@example.com\n,Third\n2,Fourth",
			[]string{"1||First & Second & Third|b@example.com", "2||Fourth|"}, "the unit above (rows 3, 4)",
		},
		{
			"chart", "Name,Type\nExpenses\nWater,Expense\nReserve " +
				"Fund\nSavings,Asset\nInterest,Income\nExpenses\nRoof,Expense\nOperating Fund\nPool,Expense", []string{
				"|Water|expense", "|Savings|asset|reserve", "|Interest|income|reserve", "|Roof|expense|reserve",
				"|Pool|expense",
			}, "",
		},
		{
			"chart", "Name,Type\nReserve Expenses\nRoof,Expense\nTotal Lawn " +
				"Care,Expense\nPaint,Expense\nTotal\nTax,Expense", []string{
				"|Roof|expense|reserve", "|Total Lawn Care|expense|reserve", "|Paint|expense|reserve", "|Tax|expense",
			}, "",
		},
		{
			"chart", "Number,Name,Type,Budget\n,Cash - " +
				"Reserves\n1,Savings,Asset\n4,Dues,Income\n,Grounds\n2,Mowing,Expense\nReserve Income & " +
				"Expenses\n,Buildings\n3,Roof,Expense\n,Net Income,,44700", []string{
				"1|Savings|asset|reserve", "4|Dues|income", "2|Mowing|expense", "3|Roof|expense|reserve",
			}, "Section headings are left out (rows 2, 5, 7, 8)",
		},
		{"chart", "Name,Type,Inactive\nCash,Bank,-\nOld,Bank,X", []string{"|Cash|asset", "|Old|asset|archived"}, ""},
		{
			"chart", "Name,Type,Tax Code\nUtilities:Water,Expense,", []string{"|Utilities:Water|expense"},
			"A colon stays",
		},
	} {
		got := read(t, c.layout, []byte(c.file))
		assert.Equal(t, c.want, got.items, c.file)
		assert.Empty(t, got.problems, c.file)
		assert.Contains(t, got.notes, c.note, c.file)
		again := readWith(t, c.layout, []byte(c.file), choicesOf(got.layout.Mapping))
		assert.Equal(t, c.want, again.items, "with its own mapping: %s", c.file)
	}
}
