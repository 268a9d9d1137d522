package imports

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

var (
	sectionHeading = regexp.MustCompile(`(?i)^(?:(?:current|fixed|other|operating|reserve|long.term|non.current) ){0,2}(assets|liabilities|equity|income|revenues?|expenses):?$`)
	fundHeading    = regexp.MustCompile(`(?i)^(operating|reserve|replacement) fund:?$`)
	totalOf        = regexp.MustCompile(`(?i)^(?:sub-? ?)?total (?:for )?(.+)$`)
)

// section is the headings that a row is under, in a chart that is laid out as a report.
type section struct {
	// outer is the fund of a heading such as "Reserve fund" that has headings such as "Expenses" below it.
	fund, outer domain.Fund
	// kind is the type that the heading names, if any. An account of another type is past its end.
	kind domain.AccountType
}

func (s section) fundOf(kind domain.AccountType) domain.Fund {
	if s.kind != "" && s.kind != kind {
		return s.outer
	}
	return s.fund
}

// sectionsOf gives the section of each row that is not itself a heading, by its number.
func sectionsOf(rows []Row) map[int]section {
	var under section
	sections := map[int]section{}
	for i, row := range rows {
		text := heading(row)
		first, _, _ := strings.Cut(text, " ")
		named, _ := fundOf(first)
		switch typed := sectionHeading.FindStringSubmatch(text); {
		case typed != nil:
			under.fund, under.kind = cmp.Or(named, under.outer), typeOf(typed[1])
		case !fundHeading.MatchString(text):
			sections[row.Number] = under
			under = under.after(row)
		case i+1 < len(rows) && sectionHeading.MatchString(heading(rows[i+1])), under.outer != "":
			under = section{fund: named, outer: named}
		default:
			under.fund = named
		}
	}
	return sections
}

// after ends the section if the row is its total.
func (s section) after(row Row) section {
	for _, cell := range filled(row) {
		of := totalOf.FindStringSubmatch(cell)
		switch {
		case of != nil && fundHeading.MatchString(of[1]):
			return section{kind: s.kind}
		case of != nil && sectionHeading.MatchString(of[1]) && strings.HasPrefix(fold(of[1]), "reserve"):
			s.fund = s.outer
		}
	}
	return s
}
