package domain

import (
	"fmt"
	"net/mail"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Limits on what people type.
const (
	MaxNameLength    = 200
	MaxEmailLength   = 254
	MaxAddressLength = 500
)

// Email is a trimmed, lower-case address. Dots and +tags are kept.
type Email string

// ParseEmail is the one place where addresses are normalised.
func ParseEmail(raw string) (Email, error) {
	address := strings.TrimSpace(raw)
	if address == "" {
		return "", refuse("Enter an email address.")
	}
	// Some letters grow in lower case.
	lower := norm.NFC.String(strings.ToLower(address))
	if max(len(address), len(lower)) > MaxEmailLength {
		return "", refuse("An email address can have at most %d characters.", MaxEmailLength)
	}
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

// Name is one line of text that names a person or a thing.
type Name string

// ParseName accepts any script and any number of words, on one line.
func ParseName(raw string) (Name, error) { return lineOf("name")(raw) }

// lineOf is ParseName, with another word for the thing in its refusals.
func lineOf(noun string) func(string) (Name, error) {
	return func(raw string) (Name, error) {
		if !isOneLine(strings.Trim(raw, "\t ")) {
			return "", refuse("A %s cannot contain line breaks or control characters.", noun)
		}
		name := norm.NFC.String(strings.TrimSpace(raw))
		if !strings.ContainsFunc(name, isVisible) {
			return "", refuse("Enter a %s.", noun)
		}
		if utf8.RuneCountInString(name) > MaxNameLength {
			return "", refuse("A %s can have at most %d characters.", noun, MaxNameLength)
		}
		return Name(name), nil
	}
}

// Address is a postal address on one line. It may be empty.
type Address string

// ParseAddress joins the lines of an address with commas.
func ParseAddress(raw string) (Address, error) {
	var lines []string
	for line := range strings.FieldsFuncSeq(raw, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if line = strings.TrimRight(strings.Join(strings.Fields(line), " "), ", "); line != "" {
			lines = append(lines, line)
		}
	}
	address := norm.NFC.String(strings.Join(lines, ", "))
	if !isOneLine(address) {
		return "", refuse("An address cannot contain control characters.")
	}
	if utf8.RuneCountInString(address) > MaxAddressLength {
		return "", refuse("An address can have at most %d characters.", MaxAddressLength)
	}
	return Address(address), nil
}

// orBlank makes a text optional.
func orBlank[T ~string](parse func(string) (T, error)) func(string) (T, error) {
	return func(raw string) (T, error) {
		if strings.TrimSpace(raw) == "" {
			return "", nil
		}
		return parse(raw)
	}
}

func oneOf[T ~string](raw string, choices []T) (T, error) {
	if slices.Contains(choices, T(raw)) {
		return T(raw), nil
	}
	return "", refuse("Choose one of: %s.", strings.ReplaceAll(strings.Trim(fmt.Sprint(choices), "[]"), " ", ", "))
}

func isOneLine(s string) bool {
	return utf8.ValidString(s) && !strings.ContainsFunc(s, func(r rune) bool {
		return unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp)
	})
}

func isVisible(r rune) bool { return !unicode.IsSpace(r) && !unicode.Is(unicode.Cf, r) }
