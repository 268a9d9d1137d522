package domain

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The length of a password, in characters.
const (
	MinPasswordLength = 8
	MaxPasswordLength = 256
)

// ErrGuessablePassword refuses a password that an attacker would try early.
var ErrGuessablePassword = refuse("That password is too common, or too close to your own details. Try a few unrelated words.")

// Password is a password in Unicode NFC, so that every keyboard gives the same bytes. It is never trimmed.
type Password string

// ParsePasswordAttempt prepares a password for comparison with a stored one.
func ParsePasswordAttempt(raw string) (Password, error) {
	password := norm.NFC.String(raw)
	if utf8.RuneCountInString(password) > MaxPasswordLength {
		return "", refuse("A password can have at most %d characters.", MaxPasswordLength)
	}
	return Password(password), nil
}

// ParsePassword checks the length of a password that is about to be set.
func ParsePassword(raw string) (Password, error) {
	password, err := ParsePasswordAttempt(raw)
	if err == nil && utf8.RuneCountInString(string(password)) < MinPasswordLength {
		return "", refuse("A password needs at least %d characters.", MinPasswordLength)
	}
	return password, err
}

// String keeps a password out of any log line that prints it by mistake.
func (Password) String() string { return "[password]" }
