package passwords

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/trustelem/zxcvbn/frequency"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// common is zxcvbn's leaked passwords, words and names, where they are long enough to be offered.
var common = sync.OnceValue(func() []string {
	var all []string
	for _, list := range frequency.FrequencyLists {
		for _, word := range list {
			if len(word) >= domain.MinPasswordLength {
				all = append(all, word)
			}
		}
	}
	slices.Sort(all)
	return all
})

// runs are what a finger finds without thinking.
var runs = []string{
	"abcdefghijklmnopqrstuvwxyz", "zyxwvutsrqponmlkjihgfedcba",
	"01234567890123456789", "98765432109876543210",
	"qwertyuiopasdfghjklzxcvbnm",
}

// Guessable implements ports.Passwords. It judges the password as a whole,
// so a passphrase made of ordinary words passes.
func (*Hasher) Guessable(password domain.Password, words ...string) bool {
	lower := strings.ToLower(string(password))
	if _, listed := slices.BinarySearch(common(), lower); listed {
		return true
	}
	if first := []rune(lower)[0]; strings.Trim(lower, string(first)) == "" {
		return true
	}
	if slices.ContainsFunc(runs, func(run string) bool { return strings.Contains(run, lower) }) {
		return true
	}
	return dressesUp(lower, append([]string{"ledgeriq", "password"}, words...))
}

// dressesUp reports whether the password is one of the words, or an address's
// mailbox, with no more than four digits and some punctuation added.
func dressesUp(lower string, words []string) bool {
	core := alphanumeric(lower)
	for _, word := range words {
		mailbox, _, _ := strings.Cut(word, "@")
		for _, known := range []string{alphanumeric(word), alphanumeric(mailbox)} {
			before, after, found := strings.Cut(core, known)
			added := before + after
			if known != "" && found && len(added) <= 4 && !strings.ContainsFunc(added, unicode.IsLetter) {
				return true
			}
		}
	}
	return false
}

func alphanumeric(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, s)
}
