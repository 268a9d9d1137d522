package passwords

import (
	"hash/maphash"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/trustelem/zxcvbn/frequency"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// commonPasswords is zxcvbn's leaked passwords, plus those of its words and names that are long enough to be a
// password. Only their hashes are kept, since the lists hold 94,000 pointers, which every collection would follow.
var commonPasswords = func() (hashes []uint64) {
	for name, list := range frequency.FrequencyLists {
		for _, word := range list {
			if name == "passwords" || len(word) >= identity.MinPasswordLength {
				hashes = append(hashes, maphash.String(wordSeed, word))
			}
		}
	}
	frequency.FrequencyLists = nil
	slices.Sort(hashes)
	return slices.Clone(hashes)
}()

var wordSeed = maphash.MakeSeed()

const (
	// longestSuffix is how many trailing digits and symbols are ignored, because a guesser would try them anyway.
	longestSuffix = 4
	// longestRepeat is the length up to which a repeated text counts as no stronger than the text itself.
	longestRepeat = 24
)

var lookAlikes = strings.NewReplacer("@", "a", "0", "o", "3", "e", "$", "s")

// keySequences are the alphabet, the digits and the keyboard's rows. Any part of one is guessable.
var keySequences = []string{
	"abcdefghijklmnopqrstuvwxyz", "zyxwvutsrqponmlkjihgfedcba",
	"01234567890123456789", "98765432109876543210",
	"qwertyuiopasdfghjklzxcvbnm",
}

// Guessable implements ports.Passwords. It looks at the password as a whole, so a passphrase of ordinary words passes.
func (*Hasher) Guessable(password identity.Password, words ...string) bool {
	lower := strings.ToLower(string(password))
	if isCommon(lower) {
		return true
	}
	// unit is the shortest text that repeats to make the password, found by searching for the
	// password in itself doubled.
	unit := lower[:strings.Index((lower + lower)[1:], lower)+1]
	if utf8.RuneCountInString(unit) == 1 ||
		(unit != lower && len(lower) <= longestRepeat && (len(unit) < identity.MinPasswordLength || isCommon(unit))) {
		return true
	}
	if slices.ContainsFunc(keySequences, func(run string) bool { return strings.Contains(run, lower) }) {
		return true
	}
	return isVariantOf(lower, append([]string{"ledgeriq", "password"}, words...))
}

// isCommon reports whether the password is a common one, ignoring a short suffix and look-alike characters.
func isCommon(lower string) bool {
	forms := []string{lower}
	stem := strings.TrimRightFunc(lower, func(r rune) bool { return !unicode.IsLetter(r) })
	if len(lower)-len(stem) <= longestSuffix {
		forms = append(forms, stem, lookAlikes.Replace(stem))
	}
	return slices.ContainsFunc(forms, func(form string) bool {
		_, found := slices.BinarySearch(commonPasswords, maphash.String(wordSeed, form))
		return found
	})
}

// isVariantOf reports whether the password is one of the words, or the local part of an address among them, with at
// most four digits and any punctuation added.
func isVariantOf(lower string, words []string) bool {
	core := alphanumeric(lower)
	for _, word := range words {
		mailbox, _, _ := strings.Cut(word, "@")
		for _, known := range []string{alphanumeric(word), alphanumeric(mailbox)} {
			before, after, found := strings.Cut(core, known)
			added := before + after
			if known != "" && found && len(added) <= longestSuffix && !strings.ContainsFunc(added, unicode.IsLetter) {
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
