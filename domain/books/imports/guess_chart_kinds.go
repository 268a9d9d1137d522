package imports

import (
	"slices"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

// findTypeColumn takes the column with the most known types, of those headed like one. If none of them has many, it
// takes any column that does.
func (g *guess) findTypeColumn(found positions) {
	isType := func(value string) bool { return typeOf(value) != "" }
	share := func(column int) int { return 100 * count(g.values[column], isType) / max(len(g.values[column]), 1) }
	first, had := found[accountType]
	for column, key := range g.header.keys {
		if slices.Contains(chartWords.headings[accountType], key) && share(found[accountType]) < 100 &&
			share(column) > share(found[accountType]) {
			found[accountType] = column
		}
	}
	as := inference{column: found[accountType], field: FieldType, meaning: "the type"}
	if had && share(as.column)*2 >= 100 {
		if as.column != first {
			g.inferred = append(g.inferred, as)
		}
		return
	}
	// Names such as "Accounts Payable" read like types too, so a column with no known heading must be plainer.
	plain := func(value string) bool { return typeByKey[typeKey(value)] != "" }
	_ = g.infer(found, accountType, as, func(key string, values []string) bool {
		return !aboutSomethingElse.MatchString(key) && mostly(values, plain)
	}) || g.infer(found, accountType, as, func(key string, values []string) bool {
		return !aboutSomethingElse.MatchString(key) && mostly(values, isType) &&
			(!allDiffer(values) || typeLikeHeading.MatchString(key))
	})
	if column, has := found[accountType]; has && count(g.values[column], isType) == 0 &&
		slices.ContainsFunc(g.body, func(row Row) bool { return headingType(row.lone()) != "" }) &&
		(len(g.values[column]) == 0 || mostly(g.values[column], notAType.MatchString)) {
		// The section headings give the types, and this column says something else.
		delete(found, accountType)
	}
}

var typeLikeHeading = newPattern(`type|class|categor|group|kind|nature|section`)

func (g *guess) findFundColumn(found positions) {
	isFund := func(value string) bool { return fundOf(value) != "" }
	namesOne := func(value string) bool { return isFund(value) && len(value) > 1 && fold(value) != "general" }
	if column, has := found[accountType]; has && mostly(g.values[column], namesOne) &&
		count(g.values[column], func(value string) bool { return typeOf(value) != "" }) == 0 {
		delete(found, accountType)
	}
	if found.has(accountFund) {
		return
	}
	as := inference{field: FieldFund, meaning: "the fund"}
	g.infer(found, accountFund, as, func(key string, values []string) bool {
		isAnswer := func(value string) bool { return isYes(value) || isNo(value) }
		switch all := count(values, isFund) == len(values); {
		case reserveFlag.MatchString(key) && mostly(values, isAnswer):
			return true
		case key == "", aboutFunds.MatchString(key):
			return mostly(values, isFund) && count(values, namesOne) > 0 || all && len(setOf(values)) > 1
		default:
			// Under any other heading, "Reserve" here and there may be a remark, or the name of a committee.
			return all && !aboutSomethingElse.MatchString(key) && (len(setOf(values)) > 1 && len(values) > 1 ||
				count(values, namesOne) == len(values) && fundOf(values[0]) == books.FundOperating)
		}
	})
}

var aboutFunds = newPattern(`fund|paid|source|charged|bucket|pool$`)
