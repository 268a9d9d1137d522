package imports

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// typeWords lists the names that accounting programs give each type, as typeKey writes them.
var typeWords = map[books.AccountType]string{
	books.TypeAsset: `asset bank cash checking saving receivable accountsreceivable accountreceivable
		accountsreceivablear ar currentasset othercurrentasset fixedasset otherasset noncurrentasset longtermasset
		inventory prepayment ocasset fixasset oasset contraasset accumulateddepreciation acctrec othcurrasset othasset
		cashandbank moneyintransit expectedpaymentsfromcustomer propertyplantequipment depreciationandamortization
		vendorprepaymentsandvendorcredit othershorttermasset otherlongtermasset stock mutual paymentclearing ast`,
	books.TypeLiability: `liability payable accountspayable accountpayable accountspayableap ap creditcard
		currentliability othercurrentliability otherliability longtermliability noncurrentliability ccard ocliab
		ltliab unpaidexpenseclaim gst vat salestax historical historicaladjustment rounding tracking wagespayable
		paygliability superannuationliability acctpay credcard othcurrliab longtermliab liab currliab termliab
		futureliability loanandlineofcredit expectedpaymentstovendor salestaxe dueforpayroll
		duetoyouandotherbusinessowner customerprepaymentsandcustomercredit othershorttermliability
		otherlongtermliability lia`,
	books.TypeEquity: `equity retainedearning fundbalance netasset ownerequity ownersequity membersequity capital
		equityretainedearning businessownercontributionanddrawing retainedearningsprofit currentyearearning`,
	books.TypeIncome: `income revenue otherincome otherrevenue sale inc exinc othincome rev discount
		gainonforeignexchange turnover`,
	books.TypeExpense: `expense expenditure otherexpense costofgoodssold costofsale directcost overhead depreciation
		cog exp exexp wagesexpense superannuationexpense bankrevaluation unrealisedcurrencygain realisedcurrencygain
		unrealizedcurrencygain realizedcurrencygain othexpense directexpense payrollexpense paymentprocessingfee
		lossonforeignexchange`,
}

var typeByKey = func() map[string]books.AccountType {
	byKey := map[string]books.AccountType{}
	for kind, list := range typeWords {
		for _, word := range words(list) {
			byKey[word], byKey["operating"+word], byKey["reserve"+word] = kind, kind, kind
		}
	}
	return byKey
}()

// typeKey folds a word, and puts it in the singular.
func typeKey(word string) string {
	return strings.TrimSuffix(strings.Replace(keyword(word), "liabilities", "liability", 1), "s")
}

type typeRule struct {
	kind    books.AccountType
	pattern pattern
}

func rule(kind books.AccountType, wordings string) typeRule {
	return typeRule{kind, newPattern(`\b(` + wordings + `)\b`)}
}

var (
	// notAType matches what a column headed "Type" holds when it is about something else.
	notAType = newPattern(`(?i)statement|balance ?sheet|profit\W+(and )?loss|^p\W*l$|^[bi]\W*s$|` +
		`^(debit|credit|dr|cr|header|detail|posting|summary)$`)
	// phrases come first, since they hold the word for another type: prepaid expenses are an asset.
	phrases = []typeRule{
		rule(books.TypeLiability, `(prepaid|deferred|unearned) (\w+ )?(assessments?|dues|income|revenues?|rent)`),
		rule(books.TypeAsset, `receivables?|(prepaid|deferred) (expenses?|costs?)|accrued (income|revenues?)|`+
			`accumulated (depreciation|amorti[sz]ation)|due from`),
		rule(books.TypeLiability, `payables?|accrued|accruals?|due to|deposits held`),
		rule(books.TypeEquity, `net assets|net worth|retained|fund balances?|accumulated (funds?|surplus)`),
		rule(books.TypeExpense, `costs? of|income tax(es)?`),
	}
	nouns = []typeRule{
		rule(books.TypeAsset, `assets?`),
		rule(books.TypeLiability, `liabilit(y|ies)`),
		rule(books.TypeEquity, `equity`),
		rule(books.TypeIncome, `incomes?|revenues?|receipts|turnover|money in$`),
		rule(books.TypeExpense, `expenses?|expenditures?|costs|disbursements|overheads?|money out$`),
	}
	joined = newPattern(`(?i)\b(and|or)\b|[&/,+(]`)
	// hints are too weak for a heading: "Loans" may well stand under "Expenses".
	hints = []typeRule{
		rule("", `fees?|charges?|interest|repairs?|maintenance|rentals?|payments?|flow`),
		rule(books.TypeLiability, `loans?|mortgages?|credit cards?|lines? of credit|creditors`),
		rule(books.TypeAsset, `cash|banks?|checking|savings|money market|investments?|equipment|furniture|prepaids?|`+
			`prepayments|debtors`),
	}
)

// typeOf returns the account type that a cell names, or "". The type is never inferred from an account's number, since
// associations share no numbering.
func typeOf(word string) books.AccountType {
	if kind := typeByKey[typeKey(word)]; kind != "" || keyword(word) == "" {
		return kind
	}
	kind, decided := typeByPhrase(word)
	text := strings.Join(wordsIn(word), " ")
	for _, hint := range hints {
		if !decided && hint.pattern.MatchString(text) {
			return hint.kind
		}
	}
	return kind
}

// headingType is typeOf for a section heading.
func headingType(text string) books.AccountType {
	if keyword(text) == "" || totalRow.MatchString(text) {
		return ""
	}
	kind, _ := typeByPhrase(text)
	return kind
}

// typeByPhrase finds the word for a type among others. Of two, the last counts, unless they are joined as in "Income
// and expenses".
func typeByPhrase(word string) (kind books.AccountType, decided bool) {
	if notAType.MatchString(word) {
		return "", true
	}
	text := strings.Join(wordsIn(word), " ")
	for _, phrase := range phrases {
		if phrase.pattern.MatchString(text) {
			return phrase.kind, true
		}
	}
	last := -1
	for _, noun := range nouns {
		at := noun.pattern().FindStringIndex(text)
		if at != nil && kind != "" && joined.MatchString(word) {
			return "", true
		} else if at != nil && at[0] > last {
			kind, last = noun.kind, at[0]
		}
	}
	return kind, kind != ""
}

var (
	operatingFund = newPattern(
		`^(o|op|ops|opr|oper|operating|operations?|general)(fund|account|acct|budget)?s?$`)
	reserveFund = newPattern(`^((capital|replacement|general)?(r|res|rsv|rsrv|reserves?)|replacement)` +
		`(fund|account|acct|budget)?s?$`)
)

// fundOf returns the fund that a word names, or "". A code before the word, as in "02 - Reserve", is ignored.
func fundOf(word string) books.Fund {
	switch key := strings.Trim(keyword(word), "0123456789"); {
	case operatingFund.MatchString(key):
		return books.FundOperating
	case reserveFund.MatchString(key):
		return books.FundReserve
	default:
		return ""
	}
}

var (
	yesWords      = setOf(words(`y yes t true 1 x on checked ✓ ✔ ☑ √`))
	noWords       = setOf(words(`n no f false 0 off unchecked ☐ ✗ ✘`))
	activeWords   = setOf(words(`active a open enabled current visible shown inuse live`))
	archivedWords = setOf(words(`inactive notactive i archived closed disabled hidden deleted retired obsolete
		deprecated discontinued dormant blocked suspended unused notused notinuse donotuse`))
)

func isYes(word string) bool { return yesWords[wordKey(word)] }
func isNo(word string) bool  { return noWords[wordKey(word)] }

// meansArchived reads a cell of FieldActive or FieldArchived. In the second, a date says when.
func meansArchived(f Field, word string) bool {
	if f == FieldActive {
		return isNo(word) || archivedWords[keyword(word)]
	}
	return isYes(word) || archivedWords[keyword(word)] || hasDigit(word) && !isNo(word)
}
