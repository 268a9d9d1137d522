package settings

import (
	"net/mail"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/httpapi"
)

// loadContact uses the sender's address if SUPPORT_EMAIL is unset. sender is nil if MAIL_FROM is invalid.
func loadContact(r *reader, sender *mail.Address) httpapi.Contact {
	contact := httpapi.Contact{
		SupportEmail:     string(optional(r, "SUPPORT_EMAIL", "", address)),
		TermsURL:         optional(r, "TERMS_URL", "", webAddress),
		PrivacyURL:       optional(r, "PRIVACY_URL", "", webAddress),
		AccountingAppURL: optional(r, "ACCOUNTING_APP_URL", "", webAddress),
	}
	if contact.SupportEmail == "" && sender != nil {
		contact.SupportEmail = sender.Address
	}
	return contact
}
