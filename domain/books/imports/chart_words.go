package imports

import (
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
		accountNumber: words(`accountnumber accountno accountnum accountnbr acctnumber acctno acctnum accntnumber
			accntno accnum accno accountcode acctcode glaccountnumber glaccountno glacctnumber glacctno glnumber
			glno glcode ledgercode nominalcode code number num no accountid acctid`),
		accountName: words(`fullname fullyqualifiedname accountfullname accountname acctname accntname glaccountname
			glname name accounttitle title`),
		bareAccount:        words(`account acct glaccount ledgeraccount accounts`),
		accountDescription: words(`accountdescription description`),
		accountType: words(`type accounttype accnttype accttype typeofaccount classification accountclass
			accountcategory category class`),
		accountFund: words(`fund fundtype fundname`),
		accountParent: words(`parentid parentaccount parent subaccountof parentaccountname parentname
			parentaccountnumber parentnumber parentcode`),
		accountID:     words(`id accountid`),
		accountHidden: words(`hidden archived archivedat inactive`),
		accountActive: words(`active activestatus status`),
		taxCode:       words(`taxcode`),
	},
)

// nonPosting accounts hold estimates and purchase orders, and are no part of the books.
const nonPosting books.AccountType = "non-posting"

// typeWords lists the names that accounting programs give each type, as fold writes them and in the singular.
var typeWords = map[books.AccountType]string{
	books.TypeAsset: `asset bank cash checking saving receivable accountsreceivable accountreceivable
		accountsreceivablear ar currentasset othercurrentasset fixedasset otherasset noncurrentasset longtermasset
		inventory prepayment ocasset fixasset oasset contraasset accumulateddepreciation`,
	books.TypeLiability: `liability payable accountspayable accountpayable accountspayableap ap creditcard
		currentliability othercurrentliability otherliability longtermliability noncurrentliability ccard ocliab
		ltliab unpaidexpenseclaim gst vat salestax historical historicaladjustment rounding tracking wagespayable
		paygliability superannuationliability`,
	books.TypeEquity: `equity retainedearning fundbalance netasset ownerequity ownersequity membersequity capital
		equityretainedearning`,
	books.TypeIncome: `income revenue otherincome otherrevenue sale inc exinc`,
	books.TypeExpense: `expense expenditure otherexpense costofgoodssold costofsale directcost overhead depreciation
		cog exp exexp wagesexpense superannuationexpense bankrevaluation unrealisedcurrencygain realisedcurrencygain
		unrealizedcurrencygain realizedcurrencygain`,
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

// typeOf returns the account type that a word names, or "". The type is never inferred from an account's number, since
// associations share no numbering.
func typeOf(word string) books.AccountType {
	key := strings.TrimSuffix(strings.Replace(fold(word), "liabilities", "liability", 1), "s")
	if known, ok := typeByKey[key]; ok {
		return known
	}
	return typeByKey[strings.TrimPrefix(strings.TrimPrefix(key, "operating"), "reserve")]
}
