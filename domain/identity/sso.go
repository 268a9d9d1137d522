package identity

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Refusals that concern an identity provider. A browser gets only their codes, in the URL of a redirect.
var (
	ErrProviderNotConfigured = domain.NewError(domain.KindNotFound, "provider_not_configured",
		"That way of signing in is not set up on this service.")
	ErrProviderNotLinked = domain.NewError(domain.KindNotFound, "provider_not_linked",
		"You have not linked that way of signing in.")
	ErrSSOCancelled = domain.NewError(domain.KindInvalid, "sso_cancelled",
		"Signing in was canceled.")
	ErrSSOFailed = domain.NewError(domain.KindInvalid, "sso_failed",
		"Signing in did not work. Please try again.")
	ErrSSOUnavailable = domain.NewError(domain.KindUnavailable, "sso_unavailable",
		"We cannot reach that service. Please try again, or sign in another way.")
	ErrSSOLinkRequired = domain.NewError(domain.KindForbidden, "sso_link_required",
		"Sign in another way first, then link this account from your settings.")
	ErrIdentityTaken = domain.NewError(domain.KindConflict, "identity_taken",
		"That account is already linked to someone else.")
	ErrProviderLinked = domain.NewError(domain.KindConflict, "provider_linked",
		"You have linked another account of that kind. Unlink it first.")
	ErrWrongIdentity = domain.NewError(domain.KindForbidden, "wrong_identity",
		"That is not the account that you linked.")
)

// Provider is the ID of an identity provider, such as "google". The OpenID Connect adapter lists them.
type Provider string

// ProviderIdentity is a person's identity at a provider. It is looked up by its subject, never by its address.
type ProviderIdentity struct {
	Provider Provider
	// Subject is empty in the record that is kept after unlinking, which stops the provider from being
	// linked again automatically.
	Subject string
	Email   domain.Email
}

// Linked is false once the user has unlinked the identity.
func (i ProviderIdentity) Linked() bool { return i.Subject != "" }

// Assertion is what a provider has said about the person who is signing in.
type Assertion struct {
	ProviderIdentity
	// Alias is another address of the same mailbox, where the provider has two.
	Alias domain.Email
	Name  domain.Name
	// MailboxVerified is true only if the provider vouches that the person controls the mailbox now. An address that
	// someone merely entered at the provider does not count.
	MailboxVerified bool
}

// microsoftErrorNumber matches the number that begins Microsoft's error descriptions.
var microsoftErrorNumber = regexp.MustCompile(`AADSTS\d{1,10}`)

// DescribeOAuthError formats an OAuth error for the log. The description may repeat what we sent, so only Microsoft's
// error number is kept from it: nothing else tells an expired client secret from a wrong one.
func DescribeOAuthError(code, description string) string {
	return strings.TrimSpace(fmt.Sprintf("%.100q %s", code, microsoftErrorNumber.FindString(description)))
}
