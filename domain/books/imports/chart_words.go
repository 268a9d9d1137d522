package imports

import (
	"regexp"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

const (
	accountNumber field = iota
	accountName
	// bareAccount is a column headed only "Account", which some programs fill with names and others with numbers.
	bareAccount
	accountDescription
	accountType
	accountFund
	accountParent
	accountID
	accountHidden
	accountActive
	taxCode
)

// ChartLayout covers QuickBooks Online and Desktop, Xero, our own export, and charts typed by hand.
var ChartLayout = newLayout(
	"We found no header with an account's name and type. Add one, such as Number, Name, Type.",
	[][]field{{accountName, bareAccount, accountDescription}, {accountType}},
	map[field][]string{
		accountNumber: words(`accountnumber accountno accountnum accountnbr acctnumber acctno acctnum accntnumber accntno accnum accno accountcode acctcode
			glaccountnumber glaccountno glacctnumber glacctno glnumber glno glcode ledgercode nominalcode code number num no accountid acctid`),
		accountName:        words(`fullname fullyqualifiedname accountfullname accountname acctname accntname glaccountname glname name accounttitle title`),
		bareAccount:        words(`account acct glaccount ledgeraccount accounts`),
		accountDescription: words(`accountdescription description`),
		accountType:        words(`type accounttype accnttype accttype typeofaccount classification accountclass accountcategory category class`),
		accountFund:        words(`fund fundtype fundname`),
		accountParent:      words(`parentid parentaccount parent subaccountof parentaccountname parentname parentaccountnumber parentnumber parentcode`),
		accountID:          words(`id accountid`),
		accountHidden:      words(`hidden archived archivedat inactive`),
		accountActive:      words(`active activestatus status`),
		taxCode:            words(`taxcode`),
	},
)

// nonPosting accounts hold estimates and purchase orders, and are no part of the books.
const nonPosting books.AccountType = "non-posting"

// typeWords holds each program's types, folded and in the singular.
var typeWords = map[books.AccountType]string{
	books.TypeAsset: `asset bank cash checking saving receivable accountsreceivable accountreceivable accountsreceivablear ar currentasset othercurrentasset
		fixedasset otherasset noncurrentasset longtermasset inventory prepayment ocasset fixasset oasset contraasset accumulateddepreciation`,
	books.TypeLiability: `liability payable accountspayable accountpayable accountspayableap ap creditcard currentliability othercurrentliability otherliability
		longtermliability noncurrentliability ccard ocliab ltliab unpaidexpenseclaim gst vat salestax historical historicaladjustment rounding tracking wagespayable paygliability superannuationliability`,
	books.TypeEquity: `equity retainedearning fundbalance netasset ownerequity ownersequity membersequity capital equityretainedearning`,
	books.TypeIncome: `income revenue otherincome otherrevenue sale inc exinc`,
	books.TypeExpense: `expense expenditure otherexpense costofgoodssold costofsale directcost overhead depreciation cog exp exexp wagesexpense superannuationexpense
		bankrevaluation unrealisedcurrencygain realisedcurrencygain unrealizedcurrencygain realizedcurrencygain`,
	nonPosting: `nonposting`,
}

var typeByKey = func() map[string]books.AccountType {
	byKey := map[string]books.AccountType{}
	for accountType, list := range typeWords {
		for _, word := range words(list) {
			byKey[word] = accountType
		}
	}
	return byKey
}()

// typeOf is empty for a word that we do not know. A number's first digit is never consulted: there is no standard.
func typeOf(word string) books.AccountType {
	key := strings.TrimSuffix(strings.Replace(fold(word), "liabilities", "liability", 1), "s")
	if known, ok := typeByKey[key]; ok {
		return known
	}
	return typeByKey[strings.TrimPrefix(strings.TrimPrefix(key, "operating"), "reserve")]
}

var (
	// betweenFunds matches an account that names the other fund, and not its own.
	betweenFunds = regexp.MustCompile(`(?i)\b(?:to|from) (?:the )?(reserves?|operating|replacement fund)\b`)
	reserveWords = regexp.MustCompile(`(?i)\breserves?\b|\breplacement fund\b`)
	runningCosts = regexp.MustCompile(`(?i)\boperating\b|\breserves? stud(y|ies)\b|\breserve for (bad|doubtful)\b`)
	fundingCosts = regexp.MustCompile(`(?i)\b(contribution|transfer|allocation|funding)s?\b`)
)

// suggestFund goes by the account's name, and failing that by the fund of its parent or its section.
func suggestFund(account books.Account, around books.Fund) books.Fund {
	name := string(account.Name)
	other := betweenFunds.FindStringSubmatch(name)
	switch {
	case other != nil && strings.EqualFold(other[1], "operating"):
		return books.FundReserve
	case other != nil, runningCosts.MatchString(name), account.Type == books.TypeExpense && fundingCosts.MatchString(name):
		return books.FundOperating
	case reserveWords.MatchString(name), around == books.FundReserve:
		return books.FundReserve
	default:
		return books.FundOperating
	}
}

func fundOf(word string) (fund books.Fund, known bool) {
	switch strings.TrimSuffix(fold(word), "fund") {
	case "operating", "operations", "op", "ops", "general":
		return books.FundOperating, true
	case "reserve", "reserves", "res", "replacement":
		return books.FundReserve, true
	default:
		return "", word == ""
	}
}

func isNo(word string) bool {
	switch fold(word) {
	case "n", "no", "false", "0", "inactive", "notactive", "archived", "closed", "disabled":
		return true
	default:
		return false
	}
}
