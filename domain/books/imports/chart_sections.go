package imports

import (
	"cmp"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	typeHeading = newPattern(`(?i)^(?:(?:current|fixed|other|operating|reserve|long.term|non.current) ){0,2}` +
		`(assets|liabilities|equity|income|revenues?|expenses):?$`)
	fundHeading = newPattern(`(?i)^(operating|reserve|replacement)` +
		`( fund| accounts| budget| (income|revenues?) (&|and) expenses){1,2}:?$`)
	totalOf = newPattern(`(?i)^total(?: for)?(?: (.+?))?:?$`)
)

// section is the headings that a row is under, in a chart that is laid out as a report.
type section struct {
	// Each of these is the fund that one level of heading names: outer for "Reserve fund", inner for "Reserve expenses"
	// below it, and aside for any other heading, such as "Cash - Reserves". The innermost counts.
	outer, inner, aside books.Fund
	// kind and asideKind are the account types under the inner and aside headings. Such a heading does
	// not apply to an account of another type.
	kind, asideKind books.AccountType
}

func (s section) fundOf(kind books.AccountType) books.Fund {
	switch {
	case s.aside != "" && s.asideKind == kind:
		return s.aside
	case s.kind == kind:
		return cmp.Or(s.inner, s.outer)
	default:
		return s.outer
	}
}

// after returns the section that follows a row which is not an account. next is the type of the row below it, if that
// is an account.
func (s section) after(row Row, text string, next books.AccountType) section {
	first, _, _ := strings.Cut(text, " ")
	named := fundOf(first)
	switch typed := typeHeading().FindStringSubmatch(text); {
	case typed != nil:
		return section{outer: s.outer, inner: named, kind: typeOf(typed[1])}
	case fundHeading.MatchString(text) && s.outer == "" && s.kind != "" && s.kind == next:
		// The next account has the current type, so this fund heading is a subsection, as it is under "Equity".
		return section{inner: named, kind: s.kind}
	case fundHeading.MatchString(text):
		return section{outer: named}
	case isWords(text) && !totalRow.MatchString(text) && !isProse(text) && !isRemark(row):
		s.aside, s.asideKind = "", next
		if reserveWords.MatchString(text) {
			s.aside = suggestFund(books.Account{Name: domain.Name(text), Type: next}, "")
		}
		return s
	default:
		return s.afterTotal(row)
	}
}

func isWords(text string) bool {
	return wordInLabel.MatchString(text) && !hasDigit(text)
}

// afterTotal ends the section if the row is its total.
func (s section) afterTotal(row Row) section {
	for _, cell := range row.cells {
		switch of := totalOf().FindStringSubmatch(cell); {
		case of == nil:
		case fundHeading.MatchString(of[1]):
			return section{kind: s.kind}
		case of[1] == "", strings.EqualFold(of[1], "reserves"), typeHeading.MatchString(of[1]):
			s.inner, s.aside = "", ""
		}
	}
	return s
}
