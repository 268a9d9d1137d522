package domain

import (
	"net/mail"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/net/idna"
	"golang.org/x/text/unicode/norm"
)

// Email is a trimmed, lower-case address, with an international host in its own letters. Dots and +tags are kept.
type Email string

// hostNames applies the IDNA rules by which a browser looks up a host. Its hyphen check is off because it refuses real
// hosts such as "ab--cd.com"; hostLabel checks hyphens instead.
var hostNames = idna.New(idna.MapForLookup(), idna.BidiRule(), idna.VerifyDNSLength(true), idna.CheckHyphens(false))

const hostLabel = `[a-z0-9]([a-z0-9-]*[a-z0-9])?`

// possibleHost matches an ASCII host of two or more labels. No top-level domain starts with a digit or
// has only one letter.
var possibleHost = regexp.MustCompile(`^(` + hostLabel + `\.)+[a-z][a-z0-9-]*[a-z0-9]$`)

// spelledHost matches a host without symbols or punctuation, such as a pasted quotation mark. IDNA can encode those,
// but no registry allows them.
var spelledHost = regexp.MustCompile(`^[\pL\pM\p{Nd}.·・-]+$`)

// ParseEmail validates and normalises an address. All input goes through it, so stored addresses compare exactly.
func ParseEmail(raw string) (Email, error) {
	address := strings.TrimSpace(AsDisplayed(raw))
	if address == "" {
		return "", Refuse("Enter an email address.")
	}
	tooLong := Refuse("An email address can have at most %d characters.", MaxEmailLength)
	if len(address) > MaxEmailLength {
		return "", tooLong
	}
	mailbox, host, _ := strings.Cut(norm.NFC.String(strings.ToLower(address)), "@")
	encoded, encodeErr := hostNames.ToASCII(host)
	host, decodeErr := hostNames.ToUnicode(encoded)
	// Check the length again: some letters take more bytes in lower case, and encoding changes the host's length.
	if len(mailbox)+1+max(len(host), len(encoded)) > MaxEmailLength {
		return "", tooLong
	}
	realHost := encodeErr == nil && decodeErr == nil &&
		possibleHost.MatchString(encoded) && host == AsDisplayed(host) && spelledHost.MatchString(host)
	if !realHost || !isOneLine(address) || !isBareAddress(mailbox+"@"+encoded) {
		return "", Refuse("Enter an email address like name@example.com.")
	}
	return Email(mailbox + "@" + host), nil
}

// isBareAddress rules out the display names, comments and quoting that net/mail allows.
func isBareAddress(s string) bool {
	parsed, err := mail.ParseAddress(s)
	return err == nil && parsed.Address == s && !strings.ContainsFunc(s, unicode.IsSpace)
}

// Encoded returns the address with its host in ASCII (Punycode), which is the form that other servers accept.
func (e Email) Encoded() string {
	mailbox, host, _ := strings.Cut(string(e), "@")
	if encoded, err := hostNames.ToASCII(host); err == nil {
		return mailbox + "@" + encoded
	}
	return string(e)
}

// addressTag matches the part of name+tag@example.com that mail servers ignore.
var addressTag = regexp.MustCompile(`\+[^@]*@`)

// Mailbox returns the address without its tag, so that two spellings of one inbox compare equal.
func (e Email) Mailbox() string { return addressTag.ReplaceAllString(string(e), "@") }
