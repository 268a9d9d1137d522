package imports

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	typeHeading = regexp.MustCompile(`(?i)^(?:(?:current|fixed|other|operating|reserve|long.term|non.current) ){0,2}` +
		`(assets|liabilities|equity|income|revenues?|expenses):?$`)
	fundHeading = regexp.MustCompile(`(?i)^(operating|reserve|replacement)` +
		`( fund| accounts| budget| (income|revenues?) (&|and) expenses){1,2}:?$`)
	totalOf = regexp.MustCompile(`(?i)^total(?: for)?(?: (.+?))?:?$`)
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

// sectionsOf maps each row's number to its section. Rows that are themselves headings are left out.
func sectionsOf(cols columns, rows []Row) map[int]section {
	kindAt := func(i int) books.AccountType {
		if i == len(rows) {
			return ""
		}
		return typeOf(cols.text(rows[i], accountType))
	}
	// Where every account has a number, words with neither a number nor a type are a heading.
	allNumbered := cols.has(accountNumber) && !slices.ContainsFunc(rows, func(row Row) bool {
		return typeOf(cols.text(row, accountType)) != "" && cols.text(row, accountNumber) == ""
	})

	var under section
	sections := map[int]section{}
	for i, row := range rows {
		text := loneCell(row)
		first, _, _ := strings.Cut(text, " ")
		named, _ := fundOf(first)
		switch typed := typeHeading.FindStringSubmatch(text); {
		case typed != nil:
			under = section{outer: under.outer, inner: named, kind: typeOf(typed[1])}
		case fundHeading.MatchString(text) && under.outer == "" && under.kind != "" && under.kind == kindAt(i+1):
			// The next account has the current type, so this fund heading is a subsection, as it is under "Equity".
			under = section{inner: named, kind: under.kind}
		case fundHeading.MatchString(text):
			under = section{outer: named}
		case allNumbered && isWords(text) && !totalRow.MatchString(text):
			under.aside, under.asideKind = "", kindAt(i+1)
			if reserveWords.MatchString(text) {
				under.aside = suggestFund(books.Account{Name: domain.Name(text), Type: under.asideKind}, "")
			}
		default:
			sections[row.Number] = under
			if kindAt(i) == "" {
				under = under.afterRow(row)
			}
		}
	}
	return sections
}

func isWords(text string) bool {
	return wordInLabel.MatchString(text) && !strings.ContainsAny(text, "0123456789")
}

// afterRow returns the section that follows the row. Only the section's total ends it.
func (s section) afterRow(row Row) section {
	for _, cell := range filledCells(row) {
		switch of := totalOf.FindStringSubmatch(cell); {
		case of == nil:
		case fundHeading.MatchString(of[1]):
			return section{kind: s.kind}
		case of[1] == "", strings.EqualFold(of[1], "reserves"), typeHeading.MatchString(of[1]):
			s.inner, s.aside = "", ""
		}
	}
	return s
}
