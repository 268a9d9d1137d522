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
	typeHeading = regexp.MustCompile(`(?i)^(?:(?:current|fixed|other|operating|reserve|long.term|non.current) ){0,2}(assets|liabilities|equity|income|revenues?|expenses):?$`)
	fundHeading = regexp.MustCompile(`(?i)^(operating|reserve|replacement)( fund| accounts| budget| (income|revenues?) (&|and) expenses){1,2}:?$`)
	totalOf     = regexp.MustCompile(`(?i)^total(?: for)?(?: (.+?))?:?$`)
)

// section is the headings that a row is under, in a chart that is laid out as a report.
type section struct {
	// The funds are those of a heading such as "Reserve fund", of one such as "Reserve expenses" below it,
	// and of any other, such as "Cash - Reserves". The innermost counts.
	outer, inner, aside books.Fund
	// These are the types under the inner heading and the other. An account of another type is past its end.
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

// sectionsOf gives the section of each row that is not itself a heading, by its number.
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
		text := heading(row)
		first, _, _ := strings.Cut(text, " ")
		named, _ := fundOf(first)
		switch typed := typeHeading.FindStringSubmatch(text); {
		case typed != nil:
			under = section{outer: under.outer, inner: named, kind: typeOf(typed[1])}
		case fundHeading.MatchString(text) && under.outer == "" && under.kind != "" && under.kind == kindAt(i+1):
			// The accounts go on being of one type, so the fund is a part of that, as under "Equity".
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
				under = under.after(row)
			}
		}
	}
	return sections
}

func isWords(text string) bool {
	return wordInLabel.MatchString(text) && !strings.ContainsAny(text, "0123456789")
}

// after ends the section if the row is its total.
func (s section) after(row Row) section {
	for _, cell := range filled(row) {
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
