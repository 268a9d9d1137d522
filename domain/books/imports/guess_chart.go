package imports

import (
	"slices"
	"strings"
)

const (
	accountNumber term = iota
	accountName
	// bareAccount is a column headed only "Account", which some programs fill with names and others with numbers.
	bareAccount
	accountDescription
	accountType
	accountFund
	accountParent
	accountID
	accountLevel
	accountHidden
	accountActive
	taxCode
)

// chartWords covers the common accounting programs, our own export, and charts typed by hand.
var chartWords = newVocabulary(
	[][]term{{accountName, bareAccount, accountDescription}, {accountType}},
	map[term][]string{
		accountNumber: words(`accountnumber accountno accountnum accountnbr acctnumber acctno acctnum acctnbr
			accntnumber accntno accnum accno accountcode acctcode glaccountnumber glaccountno glaccountcode
			glacctnumber glacctno glnumber glno glcode ledgercode ledgernumber nominalcode acnumber acno accode nc
			code number num no accountid acctid`),
		accountName: words(`fullname fullyqualifiedname accountfullname fullaccountname accountname acctname accntname
			glaccountname glname ledgername nominalname name accounttitle title`),
		bareAccount:        words(`account acct glaccount ledgeraccount accounts glacct gl`),
		accountDescription: words(`accountdescription description acctdescription gldescription desc`),
		accountType: words(`type accounttype accnttype accttype typeofaccount classification accountclass
			accountcategory category class`),
		accountFund: words(`fund fundtype fundname`),
		accountParent: words(`parentid parentaccount parent subaccountof parentaccountname parentname
			parentaccountnumber parentnumber parentcode`),
		accountID:    words(`id accountid`),
		accountLevel: words(`level accountlevel lvl depth indent indentlevel outlinelevel hierarchylevel`),
		accountHidden: words(`hidden archived archivedat inactive ishidden isarchived isinactive inactiveaccount
			hide disabled closed closedon dateclosed closeddate deprecated retired obsolete blocked`),
		accountActive: words(`active activestatus status isactive accountstatus enabled inuse`),
		taxCode:       words(`taxcode`),
	},
)

// chart guesses the rest of a chart's mapping, once the header is settled.
func (g *guess) chart() {
	found := chartWords.find(g.header.keys)
	guessed := g.chartColumns(found)
	g.Columns = guessed
	if g.given.Columns != nil {
		g.Columns = *g.given.Columns
	}
	g.chartRows()

	// Xero has no sub-accounts, and never puts a number in a name.
	xero := found.has(taxCode) && g.header.title(0) != iifMarker ||
		found.has(accountType) && strings.HasPrefix(g.header.title(found[accountType]), "*")
	items := g.items()
	if !xero && !g.sheet.Exact && namesHoldNumbers(guessed, items) {
		guessed[FieldNumber] = guessed[FieldName]
	}
	g.Columns = settle(guessed, g.given.Columns, &g.corrections.Columns)
	g.typeWords(items)
	g.fundWords(items)
	g.archivedWords(items)
	g.colons(items, xero)
	g.indentation(items)

	typed := g.Columns.has(FieldType) || len(g.GroupRows)+len(g.Types) > 0
	switch row := max(g.HeaderRow, 1); {
	case g.given.Columns == nil && (!g.Columns.has(FieldName) || !typed):
		g.refuse(row, g.kind.noHeader)
	case g.Columns.has(FieldName) && !typed:
		g.refuse(row, "Say which column holds the accounts' types, or which rows are headings such as Expenses.")
	}
}

var year = newPattern(`^(199\d|20[1-4]\d)([-/]\d+)?$`)

// namesHoldNumbers reports whether no row has a number of its own, and at least a quarter of the names start with one.
func namesHoldNumbers(cols Columns, items []Row) bool {
	prefixed := 0
	for _, row := range items {
		if cols.text(row, FieldNumber) != "" {
			return false
		}
		name := cols.text(row, FieldName)
		name = name[len(indentMarks().FindString(name)):]
		if slices.ContainsFunc(append(strings.SplitN(name, ":", 10), name), func(level string) bool {
			match := spaced().FindStringSubmatch(strings.TrimSpace(level))
			return match != nil && !year.MatchString(match[1])
		}) {
			prefixed++
		}
	}
	return prefixed > 0 && (prefixed == len(items) || prefixed >= 2 && prefixed*4 >= len(items))
}
