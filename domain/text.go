package domain

import (
	"net/mail"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Limits on what people type.
const (
	MaxNameLength  = 200
	MaxEmailLength = 254
)

// Email is a trimmed, lower-case address. Dots and +tags are kept.
type Email string

// ParseEmail is the one place where addresses are normalised.
func ParseEmail(raw string) (Email, error) {
	address := strings.TrimSpace(raw)
	if address == "" {
		return "", refuse("Enter an email address.")
	}
	if len(address) > MaxEmailLength {
		return "", refuse("An email address can have at most %d characters.", MaxEmailLength)
	}
	lower := norm.NFC.String(strings.ToLower(address))
	if !isOneLine(address) || !isBareAddress(lower) {
		return "", refuse("Enter an email address like name@example.com.")
	}
	return Email(lower), nil
}

// isBareAddress rules out the display names, comments and quoting that net/mail allows.
func isBareAddress(s string) bool {
	parsed, err := mail.ParseAddress(s)
	if err != nil || parsed.Address != s || strings.ContainsFunc(s, unicode.IsSpace) {
		return false
	}
	_, host, _ := strings.Cut(s, "@")
	return strings.Contains(host, ".") && !strings.HasPrefix(host, "[")
}

// Name is one line of text that names a person or an association.
type Name string

// ParseName accepts any script and any number of words, on one line.
func ParseName(raw string) (Name, error) {
	if !isOneLine(strings.Trim(raw, "\t ")) {
		return "", refuse("A name cannot contain line breaks or control characters.")
	}
	name := norm.NFC.String(strings.TrimSpace(raw))
	if !strings.ContainsFunc(name, isVisible) {
		return "", refuse("Enter a name.")
	}
	if utf8.RuneCountInString(name) > MaxNameLength {
		return "", refuse("A name can have at most %d characters.", MaxNameLength)
	}
	return Name(name), nil
}

func isOneLine(s string) bool {
	return utf8.ValidString(s) && !strings.ContainsFunc(s, func(r rune) bool {
		return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp)
	})
}

func isVisible(r rune) bool { return !unicode.IsSpace(r) && !unicode.Is(unicode.Cf, r) }
