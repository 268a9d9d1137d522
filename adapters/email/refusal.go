package email

import (
	"regexp"
	"slices"
	"strings"
)

var (
	enhancedCode = regexp.MustCompile(`\b5\.\d{1,3}\.\d{1,3}\b`)
	// blamesSender matches the usual words for a refusal of the sender, which an operator can mend while we retry.
	blamesSender = regexp.MustCompile(
		`(?i)relay|rcpthosts|auth|log ?in|sender|from address|mail from|helo|ehlo|client host|your (ip|host|server)|` +
			`spam|block|blacklist|listed|polic|not verified|verification|quota|limit|too many|` +
			`tls|denied|not permitted|not allowed`)
	emailAddress = regexp.MustCompile(`\S+@\S+`)
)

// noSuchMailbox lists the RFC 3463 codes that blame the recipient's address.
var noSuchMailbox = []string{"5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1", "5.6.7"}

// blamesRecipient reports whether a reply says that the address will never take mail. Many servers give
// no enhanced code, or a vague one. A permanent refusal of the recipient then counts, unless it blames us.
func blamesRecipient(code int, text string, ofRecipient bool) bool {
	// An address may hold any of these words.
	text = emailAddress.ReplaceAllString(text, "")
	switch enhanced := enhancedCode.FindString(text); {
	case code/100 != 5:
		return false
	case slices.Contains(noSuchMailbox, enhanced):
		return !strings.Contains(strings.ToLower(text), "sender")
	case !ofRecipient:
		return false
	case enhanced == "5.4.1":
		// Exchange Online says so of a mailbox that is not in its directory.
		return strings.Contains(text, "Recipient address rejected")
	case !slices.Contains([]string{"", "5.0.0", "5.1.0", "5.3.0", "5.5.0"}, enhanced):
		return false
	default:
		return slices.Contains([]int{501, 550, 551, 553, 554}, code) && !blamesSender.MatchString(text)
	}
}
