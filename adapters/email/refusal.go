package email

import (
	"regexp"
	"slices"
	"strings"
)

var (
	enhancedCode = regexp.MustCompile(`\b5\.\d{1,3}\.\d{1,3}\b`)
	// blamesSender matches replies that reject us as the sender. An operator can fix those, so the mail is retried.
	blamesSender = regexp.MustCompile(
		`(?i)relay|rcpthosts|auth|log ?in|sender|from address|mail from|helo|ehlo|client host|your (ip|host|server)|` +
			`spam|block|blacklist|listed|polic|not verified|verification|quota|limit|too many|` +
			`tls|denied|not permitted|not allowed`)
	emailAddress = regexp.MustCompile(`\S+@\S+`)
)

// noSuchMailbox lists the RFC 3463 codes that blame the recipient's address.
var noSuchMailbox = []string{"5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1", "5.6.7"}

// blamesRecipient reports whether a reply means that the address will never accept mail. Many servers send no enhanced
// status code, or a vague one. A permanent rejection of RCPT TO then counts, unless it blames the sender.
func blamesRecipient(code int, text string, ofRecipient bool) bool {
	// Remove addresses first, since one could contain a word that we match.
	text = emailAddress.ReplaceAllString(text, "")
	switch enhanced := enhancedCode.FindString(text); {
	case code/100 != 5:
		return false
	case slices.Contains(noSuchMailbox, enhanced):
		return !strings.Contains(strings.ToLower(text), "sender")
	case !ofRecipient:
		return false
	case enhanced == "5.4.1":
		// Exchange Online sends this for a mailbox that is not in its directory.
		return strings.Contains(text, "Recipient address rejected")
	case !slices.Contains([]string{"", "5.0.0", "5.1.0", "5.3.0", "5.5.0"}, enhanced):
		return false
	default:
		return slices.Contains([]int{501, 550, 551, 553, 554}, code) && !blamesSender.MatchString(text)
	}
}
