package imports

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// starter follows common practice for an association. No accountant has reviewed it.
const starter = `Number|Name|Type|Fund
1000|Operating checking|asset|operating
1100|Assessments receivable|asset|operating
1110|Allowance for doubtful accounts|asset|operating
1200|Prepaid insurance|asset|operating
1500|Reserve savings|asset|reserve
1510|Reserve certificates of deposit|asset|reserve
1590|Due from operating fund|asset|reserve
2000|Accounts payable|liability|operating
2100|Prepaid assessments|liability|operating
2190|Due to reserve fund|liability|operating
2500|Loan payable|liability|reserve
3000|Operating fund balance|equity|operating
3100|Reserve fund balance|equity|reserve
4000|Regular assessments|income|operating
4100|Late fees|income|operating
4200|Fines|income|operating
4300|Operating interest|income|operating
4500|Reserve assessments|income|reserve
4600|Reserve interest|income|reserve
5000|Management fees|expense|operating
5100|Insurance|expense|operating
5200|Legal and audit|expense|operating
5300|Taxes and licenses|expense|operating
5400|Office and postage|expense|operating
6000|Utilities|expense|operating
6010|Utilities:Electricity|expense|operating
6020|Utilities:Water and sewer|expense|operating
6030|Utilities:Trash|expense|operating
6100|Landscaping|expense|operating
6200|Pool|expense|operating
6300|Repairs and maintenance|expense|operating
7000|Roof replacement|expense|reserve
7100|Paving|expense|reserve
7200|Painting|expense|reserve
7900|Other replacements|expense|reserve`

// StarterChart is a typical chart, ready to merge.
func StarterChart() (*Chart, error) {
	var sheet Sheet
	for i, line := range strings.Split(starter, "\n") {
		sheet.Rows = append(sheet.Rows, RowOf(i+1, strings.Split(line, "|")))
	}
	m := Mapping{
		HeaderRow:        1,
		Columns:          Columns{FieldNumber: {0}, FieldName: {1}, FieldType: {2}, FieldFund: {3}},
		Types:            map[string]books.AccountType{},
		Funds:            map[string]books.Fund{"operating": books.FundOperating, "reserve": books.FundReserve},
		ColonMakesParent: true,
	}
	for _, kind := range accountTypes {
		m.Types[string(kind)] = kind
	}
	chart := &Chart{}
	return chart, chart.apply(sheet, m)
}
