package imports

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	// betweenFunds matches a name such as "Due to reserve", which names the other fund and not the account's own.
	betweenFunds = newPattern(`(?i)\b(?:to|from) (?:the )?(reserves?|operating|replacement fund)\b`)
	reserveWords = newPattern(`(?i)\breserves?\b|\breplacement fund\b`)
	runningCosts = newPattern(`(?i)\boperating\b|\breserves? stud(y|ies)\b|\breserve for (bad|doubtful)\b`)
	fundingCosts = newPattern(`(?i)\b(contribution|transfer|allocation|funding)s?\b`)
)

// suggestFund guesses a fund from the account's name, and failing that uses around, the fund of its
// parent or its section.
func suggestFund(account books.Account, around books.Fund) books.Fund {
	name := string(account.Name)
	other := betweenFunds().FindStringSubmatch(name)
	switch {
	case other != nil && strings.EqualFold(other[1], "operating"):
		return books.FundReserve
	case other != nil, runningCosts.MatchString(name),
		account.Type == books.TypeExpense && fundingCosts.MatchString(name):
		return books.FundOperating
	case reserveWords.MatchString(name), around == books.FundReserve:
		return books.FundReserve
	default:
		return books.FundOperating
	}
}
