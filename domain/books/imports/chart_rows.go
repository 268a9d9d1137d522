package imports

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var accountTypes = []books.AccountType{
	books.TypeAsset, books.TypeLiability, books.TypeEquity, books.TypeIncome, books.TypeExpense,
}

// segment is one level of an account's path.
type segment struct{ number, name string }

// chartRow is an account as its row describes it.
type chartRow struct {
	row int
	// path ends with the account itself.
	path                 []segment
	parent, id, fullName string
	// depth is the row's level or indentation. closesFrom is the least depth of the headings and left-out accounts just
	// above it, each of which ends the accounts that were open at its depth.
	depth, closesFrom int
	kind              books.AccountType
	// fund is the one that the row states. section is only a hint, from the heading that the row is under.
	fund, section books.Fund
	archived      bool
}

// leaf returns the last segment of the path, which is the account itself.
func (c *chartRow) leaf() *segment { return &c.path[len(c.path)-1] }

// chartReader reads each row of a chart as a mapping says. It does not yet relate the accounts to each other.
type chartReader struct {
	*Report
	sheet          Sheet
	m              Mapping
	numbersInNames bool
	outline        outline
	// These index the mapping's lists.
	types              map[string]books.AccountType
	funds              map[string]books.Fund
	archived           map[string]bool
	groups, wholeNames map[int]bool
}

func newChartReader(r *Report, sheet Sheet, m Mapping) *chartReader {
	c := &chartReader{
		Report: r, sheet: sheet, m: m, types: byWordKey(m.Types), funds: byWordKey(m.Funds),
		archived: map[string]bool{}, groups: setOf(m.GroupRows), wholeNames: setOf(m.WholeNameRows),
	}
	c.numbersInNames = m.Columns.numbersInNames()
	for _, word := range m.ArchivedWords {
		c.archived[wordKey(word)] = true
	}
	return c
}

func (c Columns) numbersInNames() bool {
	return slices.ContainsFunc(c[FieldNumber], func(column int) bool { return slices.Contains(c[FieldName], column) })
}

// number is the account's number, if that has a column of its own.
func (c Columns) number(row Row) string {
	if c.numbersInNames() {
		return ""
	}
	return c.text(row, FieldNumber)
}

// headingText is what a row says if it is read as a section heading.
func (c Columns) headingText(row Row) string {
	return cmp.Or(c.text(row, FieldType), c.text(row, FieldName), row.cells[0])
}

// givesType reports whether a row sets the type of the accounts below it.
func (c *chartReader) givesType(row Row) bool {
	return c.groups[row.Number] || !c.sheet.Exact && row.lone() != "" && c.types[wordKey(row.lone())] != ""
}

// isHeading is true of a row that gives a type and is no account itself. One with both a name and a type is both, as
// when a type's cell is merged over its accounts.
func (c *chartReader) isHeading(row Row) bool {
	whole := len(row.cells) > 1 && c.m.Columns.text(row, FieldType) != "" && c.m.Columns.text(row, FieldName) != ""
	return c.givesType(row) && !whole
}

func (c *chartReader) readRows() (accounts []chartRow, err error) {
	if !c.m.Columns.has(FieldName) {
		return nil, refuse(max(c.m.HeaderRow, 1), "Say which column holds the accounts' names.")
	}
	items, err := c.itemRows(c.sheet, c.m, c.isHeading)
	if err != nil {
		return nil, err
	}
	c.outline = newOutline(c.m, items)
	above, _, body := c.sheet.split(c.m.HeaderRow)
	// The first heading may stand above the header.
	body = slices.Concat(only(above, c.groups), body)

	var (
		heading    string
		under      section
		closesFrom = math.MaxInt
	)
	for i, row := range body {
		text := row.lone()
		if c.givesType(row) {
			heading = c.m.Columns.headingText(row)
			text = heading
		}
		if len(items) > 0 && items[0].Number == row.Number {
			if account, ok := c.readAccount(row, heading); ok {
				account.section, account.closesFrom = under.fundOf(account.kind), closesFrom
				accounts = append(accounts, account)
			}
			// Where the accounts have types of their own, an empty one is a mistake.
			if !c.groups[row.Number] && c.m.Columns.text(row, FieldType) != "" {
				heading = ""
			}
			items, closesFrom = items[1:], math.MaxInt
			continue
		}
		var next books.AccountType
		if len(items) > 0 && items[0].Number == body[i+1].Number {
			next = c.types[wordKey(c.typeWord(items[0], heading))]
		}
		under = under.after(row, text, next)
		if c.isHeading(row) {
			c.addNote(row.Number, headingsLeftOut)
			closesFrom = 0
		} else if depth, ok := c.outline.depthOf(row); ok && c.closesOutline(row) {
			closesFrom = min(closesFrom, depth)
		}
	}
	return accounts, nil
}

// closesOutline is true of a left-out row that has a place in the outline, unlike a note or a page's footer.
func (c *chartReader) closesOutline(row Row) bool {
	name := c.m.Columns.text(row, FieldName)
	return name != "" && !isRemark(row) && !isProse(name) && !footerText.MatchString(name) &&
		(row.lone() != "" || hasDigit(c.m.Columns.number(row)) || typeOf(c.m.Columns.text(row, FieldType)) != "")
}

// typeWord is the row's own type, or else its heading. Beside a column of types, a lone name may be a heading itself,
// and takes none.
func (c *chartReader) typeWord(row Row, heading string) string {
	own := c.m.Columns.text(row, FieldType)
	if own != "" || c.m.Columns.has(FieldType) && len(row.cells) == 1 && !c.groupsAreAccounts() {
		return own
	}
	return truncate(heading, longestWord)
}

// groupsAreAccounts reports whether the file writes each type once, beside the first of its accounts.
func (c *chartReader) groupsAreAccounts() bool {
	if len(c.m.GroupRows) == 0 {
		return false
	}
	_, first, _ := c.sheet.split(c.m.GroupRows[0])
	return !c.isHeading(first)
}

func (c *chartReader) readAccount(row Row, heading string) (chartRow, bool) {
	cols := c.m.Columns
	name, number, fund := cols.text(row, FieldName), cols.number(row), cols.text(row, FieldFund)
	kind := c.typeWord(row, heading)
	account := chartRow{
		row:      row.Number,
		parent:   cols.text(row, FieldParent),
		id:       cols.text(row, FieldID),
		fullName: name,
		kind:     c.types[wordKey(kind)],
		archived: c.isArchived(row),
	}
	if cols.has(FieldFund) {
		account.fund = c.funds[wordKey(fund)]
	}
	fundKnown := account.fund != "" || isPlaceholder(fund)
	if account.fund == "" && cols.text(row, FieldType) != "" && strings.HasPrefix(fold(kind), "reserve") {
		account.fund = books.FundReserve
	}
	depth, depthKnown := c.outline.depthOf(row)
	account.depth, account.path = depth, c.pathOf(row, c.outline.withoutMarks(name), account.parent)

	switch {
	case len(account.path) == 0:
		c.addProblem(row.Number, "This account has no name. Give it one, or leave the row out if it is a heading.")
	case kind == "":
		c.addProblem(row.Number,
			"%s has no type. Use asset, liability, equity, income or expense, or leave the row out if it is a heading.",
			quote(name))
	case account.kind == "":
		c.addProblem(row.Number,
			"We do not know the type %s. Say whether it means asset, liability, equity, income or expense.",
			quote(kind))
	case !fundKnown:
		c.addProblem(row.Number, "We do not know the fund %s. Say whether it means operating or reserve.", quote(fund))
	case !depthKnown:
		c.addProblem(row.Number, "The level %s is not a number.", quote(cols.text(row, FieldLevel)))
	case len(account.path) > books.MaxAccountDepth:
		c.addProblem(row.Number, "Accounts can be at most %d levels deep.", books.MaxAccountDepth)
	case c.sheet.Exact || c.checkIntact(row.Number, number) && c.checkIntact(row.Number, name):
		if cols.text(row, FieldType) == "" {
			c.addNote(row.Number, "An account with no type of its own takes that of the heading above it")
		}
		account.leaf().number = number
		return account, true
	}
	return chartRow{}, false
}

func (c *chartReader) isArchived(row Row) bool {
	columns := slices.Concat(c.m.Columns[FieldActive], c.m.Columns[FieldArchived])
	return slices.ContainsFunc(columns, func(column int) bool { return c.archived[wordKey(row.text(column))] })
}
