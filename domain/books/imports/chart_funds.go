package imports

import (
	"regexp"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/books"
)

var (
	// betweenFunds matches a name such as "Due to reserve", which names the other fund and not the account's own.
	betweenFunds = regexp.MustCompile(`(?i)\b(?:to|from) (?:the )?(reserves?|operating|replacement fund)\b`)
	reserveWords = regexp.MustCompile(`(?i)\breserves?\b|\breplacement fund\b`)
	runningCosts = regexp.MustCompile(`(?i)\boperating\b|\breserves? stud(y|ies)\b|\breserve for (bad|doubtful)\b`)
	fundingCosts = regexp.MustCompile(`(?i)\b(contribution|transfer|allocation|funding)s?\b`)
)

// suggestFund guesses a fund from the account's name, and failing that uses around, the fund of its
// parent or its section.
func suggestFund(account books.Account, around books.Fund) books.Fund {
	name := string(account.Name)
	other := betweenFunds.FindStringSubmatch(name)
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

// fundOf returns the fund that a word names. An empty word is known, and names none.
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
