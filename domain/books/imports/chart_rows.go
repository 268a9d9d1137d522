package imports

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// segment is one level of an account's path.
type segment struct{ number, name string }

// chartRow is an account as its row describes it.
type chartRow struct {
	row int
	// path ends with the account itself.
	path                 []segment
	parent, id, fullName string
	kind                 books.AccountType
	// fund is the one that the row states. section is only a hint, from the heading that the row is under.
	fund, section books.Fund
	archived      bool
}

// leaf returns the last segment of the path, which is the account itself.
func (c *chartRow) leaf() *segment { return &c.path[len(c.path)-1] }

// readChartRows reads the table's accounts. It does not yet relate them to each other.
func (r *Report) readChartRows(table Table) ([]chartRow, error) {
	cols := ChartLayout.columns(table.Header.Cells)
	body, err := r.itemRows(ChartLayout, table, func(row Row) bool {
		// A misspelt type must be reported, even beside a name that reads like a total or a footer.
		kind, cells := cols.text(row, accountType), filledCells(row)
		return typeOf(kind) != "" ||
			len(cells) > 1 && onlyWords.MatchString(kind) && !totalRow.MatchString(kind) &&
				!slices.ContainsFunc(cells, isTotal) && !table.isFooter(cells)
	})
	if err != nil {
		return nil, err
	}
	// Xero has no sub-accounts, so a colon there is part of a name.
	xero := cols.has(taxCode) && !strings.HasPrefix(table.Header.Cells[0], "!") ||
		strings.HasPrefix(cols.text(table.Header, accountType), "*")
	cols.resolveNameColumns(body)
	r.Notes = append(r.Notes, "Balances are not imported.")
	r.noteUnused(table.Header, cols)

	var rows []chartRow
	sections := sectionsOf(cols, table.Rows)
	for _, row := range body {
		if under, listed := sections[row.Number]; !listed {
			r.addNote(row.Number, "Section headings are left out")
		} else if account, ok := r.readAccount(cols, row, !xero && !cols.has(accountParent)); ok {
			if xero && strings.Contains(account.fullName, ":") {
				r.addNote(row.Number,
					"A colon stays part of the name, since a chart with tax codes is read as Xero’s, "+
						"which has no sub-accounts")
			}
			account.section = under.fundOf(account.kind)
			rows = append(rows, account)
		}
	}
	r.splitNumbersFromNames(rows, xero)
	return rows, nil
}

// resolveNameColumns decides whether a column headed only "Account" holds numbers or names, and whether "Description"
// holds the names. It drops the columns that are not read.
func (c columns) resolveNameColumns(body []Row) {
	codes := 0
	for _, row := range body {
		if code.MatchString(c.text(row, bareAccount)) {
			codes++
		}
	}
	holdsNumbers := c.has(accountName) && codes > 0 || c.has(accountDescription) && codes*2 >= len(body)
	if c.has(bareAccount) && !c.has(accountNumber) && holdsNumbers {
		c[accountNumber] = c[bareAccount]
		delete(c, bareAccount)
	}
	for _, fallback := range []field{bareAccount, accountDescription} {
		if c.has(fallback) && !c.has(accountName) {
			c[accountName] = c[fallback]
		}
		delete(c, fallback)
	}
	if !c.has(accountParent) {
		delete(c, accountID)
	}
	delete(c, taxCode)
}

func (r *Report) readAccount(cols columns, row Row, colonPaths bool) (chartRow, bool) {
	name, number, kind := cols.text(row, accountName), cols.text(row, accountNumber), cols.text(row, accountType)
	hidden := cols.text(row, accountHidden)
	account := chartRow{
		row:    row.Number,
		kind:   typeOf(kind),
		parent: cols.text(row, accountParent),
		id:     cols.text(row, accountID),
		archived: !isPlaceholder(hidden) && fold(hidden) != "active" && !isNo(hidden) ||
			isNo(cols.text(row, accountActive)),
	}
	fund, fundKnown := fundOf(cols.text(row, accountFund))
	if account.fund = fund; fund == "" && strings.HasPrefix(fold(kind), "reserve") {
		account.fund = books.FundReserve
	}

	// If the file has a column of parents, "Parent:Child" in the name only repeats that column.
	account.fullName = name
	levels := []string{strings.TrimPrefix(name, account.parent+":")}
	if colonPaths {
		levels = strings.SplitN(name, ":", books.MaxAccountDepth+1)
	}
	for _, level := range levels {
		if level = strings.TrimSpace(level); level != "" {
			account.path = append(account.path, segment{name: level})
		}
	}

	switch {
	case account.kind == nonPosting:
		r.addNote(row.Number, "Non-posting accounts are left out")
	case len(account.path) == 0:
		r.addProblem(row.Number, "This account has no name. Give it one, or remove the row if it is a heading.")
	case kind == "":
		r.addProblem(row.Number,
			"%s has no type. Use asset, liability, equity, income or expense, or remove the row if it is a heading.",
			quote(name))
	case account.kind == "":
		r.addProblem(row.Number,
			"We do not know the type %s. Use asset, liability, equity, income or expense.", quote(kind))
	case !fundKnown:
		r.addProblem(row.Number,
			"We do not know the fund %s. Use operating or reserve.", quote(cols.text(row, accountFund)))
	case len(levels) > books.MaxAccountDepth:
		r.addProblem(row.Number, "Accounts can be at most %d levels deep.", books.MaxAccountDepth)
	case r.checkIntact(row.Number, number) && r.checkIntact(row.Number, name):
		account.leaf().number = number
		return account, true
	}
	return chartRow{}, false
}

var (
	onlyWords = regexp.MustCompile(`^\pL[\pL /&()-]*$`)
	code      = regexp.MustCompile(`^\pL{0,3}-?\d\S*$`)
	// dotted matches "1100 · Name", which is how QuickBooks Desktop writes a number before a name.
	dotted = regexp.MustCompile(`^(\S+) ?[·•∙] ?(.+)$`)
	spaced = regexp.MustCompile(`^(\d[\d./-]+\d) (?:[-–—] )?(.+)$`)
	year   = regexp.MustCompile(`^(199\d|20[1-4]\d)([-/]\d+)?$`)
)

// splitNumbersFromNames moves a number at the start of a name into the account's number. "1099 Contractors" stays a
// name, unless the number column agrees or at least a quarter of the file's names start with a number.
func (r *Report) splitNumbersFromNames(rows []chartRow, xero bool) {
	inColumn, prefixed := map[string]bool{}, 0
	for _, row := range rows {
		if number := row.leaf().number; number != "" {
			inColumn[number] = true
		}
		if slices.ContainsFunc(row.path, func(s segment) bool {
			m := spaced.FindStringSubmatch(s.name)
			return m != nil && !year.MatchString(m[1])
		}) {
			prefixed++
		}
	}
	numbersInNames := !xero && len(inColumn) == 0 && prefixed > 0 &&
		(prefixed == len(rows) || prefixed >= 2 && prefixed*4 >= len(rows))
	if numbersInNames {
		r.Notes = append(r.Notes, "A number at the start of a name is read as the account's number.")
	}

	topLevel := map[string][]string{}
	for _, row := range rows {
		given := row.leaf().number
		for i := range row.path {
			level, last := &row.path[i], i == len(row.path)-1
			if m := dotted.FindStringSubmatch(level.name); m != nil && strings.ContainsFunc(m[1], unicode.IsDigit) &&
				(level.number == "" || level.number == m[1]) {
				*level = segment{m[1], m[2]}
			} else if m := spaced.FindStringSubmatch(level.name); m != nil && m[1] == given && (last || i == 0) {
				level.name = m[2]
			} else if m != nil && (numbersInNames || !last && inColumn[m[1]]) {
				*level = segment{m[1], m[2]}
			}
		}
		if len(row.path) == 1 {
			key := strings.ToLower(row.leaf().name)
			topLevel[key] = append(topLevel[key], row.leaf().number)
		}
	}
	// QuickBooks Online writes a sub-account's number before its whole path.
	for _, row := range rows {
		first := &row.path[0]
		numbers := topLevel[strings.ToLower(first.name)]
		if numbersInNames && len(row.path) > 1 && row.leaf().number == "" &&
			len(numbers) == 1 && numbers[0] != first.number {
			row.leaf().number, first.number = first.number, ""
		}
	}
}
