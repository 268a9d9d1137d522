package oidc

import (
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
)

// Kinds is the one table of identity providers, in the order in which they are offered.
// Their settings, routes, buttons and checks all follow from it.
var Kinds = []Kind{
	googleKind,
	microsoftKind,
}

// Kind describes one identity provider.
type Kind struct {
	// ID is stored with each linked identity, and names the provider in routes. In upper case it prefixes its settings.
	ID identity.Provider
	// Name is shown to users.
	Name string
	// BaseURL is the setting that holds its issuer, or the address that its issuers begin with.
	BaseURL Setting
	// Extra lists any settings that it needs beyond a client's ID, secret and callback.
	Extra []Setting
	// ownCallback is true of a provider that has a callback route of its own, in place of the shared one.
	ownCallback bool
	dialect     func(standard) dialect
}

// Setting is one of a provider's settings.
type Setting struct {
	Name, Default string
	// Parse validates a value. Its error follows the setting's name in a sentence, as in "must be a GUID".
	Parse func(string) (string, error)
}

// Prefix returns the prefix of the provider's settings, such as GOOGLE.
func (k Kind) Prefix() string { return strings.ToUpper(string(k.ID)) }

// CallbackURL is the address to register with the provider.
func (k Kind) CallbackURL(appURL string) string {
	if k.ownCallback {
		return appURL + "/api/auth/" + string(k.ID) + "/callback"
	}
	return appURL + "/api/auth/sso/callback/" + string(k.ID)
}

// Config is our registration at a provider.
type Config struct {
	Kind                                         Kind
	ClientID, ClientSecret, CallbackURL, BaseURL string
	// Extra holds the values of Kind.Extra, by name.
	Extra map[string]string
}
