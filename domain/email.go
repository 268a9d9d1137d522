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

// hostNames applies the rules by which a browser looks a name up. Hyphens are checked by
// hostLabel instead, since names with two in their third and fourth places exist.
var hostNames = idna.New(idna.MapForLookup(), idna.BidiRule(), idna.VerifyDNSLength(true), idna.CheckHyphens(false))

const hostLabel = `[a-z0-9]([a-z0-9-]*[a-z0-9])?`

// possibleHost has at least two labels. No top-level domain starts with a digit or has only one letter.
var possibleHost = regexp.MustCompile(`^(` + hostLabel + `\.)+[a-z][a-z0-9-]*[a-z0-9]$`)

// spelledHost leaves out the symbols and punctuation that encode well, but that no registry allows. A paste brings them along.
var spelledHost = regexp.MustCompile(`^[\pL\pM\p{Nd}.·・-]+$`)

// ParseEmail is the one place where addresses are normalised.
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
	// Some letters grow in lower case, and a host grows or shrinks as it is encoded.
	if len(mailbox)+1+max(len(host), len(encoded)) > MaxEmailLength {
		return "", tooLong
	}
	realHost := encodeErr == nil && decodeErr == nil && possibleHost.MatchString(encoded) && host == AsDisplayed(host) && spelledHost.MatchString(host)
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

// Encoded is the address as other servers take it, with its host in ASCII.
func (e Email) Encoded() string {
	mailbox, host, _ := strings.Cut(string(e), "@")
	if encoded, err := hostNames.ToASCII(host); err == nil {
		return mailbox + "@" + encoded
	}
	return string(e)
}
