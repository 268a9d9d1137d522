package oidc

import (
	"strings"

	gooidc "github.com/coreos/go-oidc/v3/oidc"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

var googleKind = Kind{
	ID:          "google",
	Name:        "Google",
	BaseURL:     Setting{Name: "GOOGLE_ISSUER_URL", Default: "https://accounts.google.com"},
	ownCallback: true,
	dialect:     func(s standard) dialect { return google{s} },
}

type google struct{ standard }

// Google has no prompt that forces a password.
func (google) prompt(bool) string { return "select_account" }

// Google is authoritative only for Gmail and Workspace addresses.
// For any other, email_verified means only that the person owned the address at some time.
func (google) identify(token *gooidc.IDToken, address domain.Email) (identity.Assertion, error) {
	var own struct {
		EmailVerified lenientBool `json:"email_verified"`
		HostedDomain  string      `json:"hd"`
	}
	err := token.Claims(&own)
	alias := gmailAlias(address)
	return identity.Assertion{
		ProviderIdentity: identity.ProviderIdentity{Subject: token.Subject},
		Alias:            alias,
		MailboxVerified:  bool(own.EmailVerified) && (own.HostedDomain != "" || alias != ""),
	}, err
}

// gmailAlias swaps gmail.com and googlemail.com, and is empty for any other domain.
// Google reports some older accounts under googlemail.com, and delivers mail for both to the same mailbox.
func gmailAlias(address domain.Email) domain.Email {
	switch mailbox, host, _ := strings.Cut(string(address), "@"); host {
	case "gmail.com":
		return domain.Email(mailbox + "@googlemail.com")
	case "googlemail.com":
		return domain.Email(mailbox + "@gmail.com")
	default:
		return ""
	}
}
