package settings

import (
	"net/mail"

	"github.com/hoa-ledgeriq/ledgeriq/adapters/email"
)

// loadSMTP reads the mail server's settings. sender is nil if MAIL_FROM is invalid.
func loadSMTP(r *reader, appURL string, sender *mail.Address) email.Server {
	server := required(r, "SMTP_URL", email.ParseServer)
	if sender != nil {
		server.Hello = email.HelloName(hostOf(appURL), sender)
	}
	if r.value("SMTP_OAUTH_TOKEN_URL")+r.value("SMTP_OAUTH_CLIENT_ID")+r.value("SMTP_OAUTH_CLIENT_SECRET") == "" {
		return server
	}
	server.OAuth = &email.OAuth{
		TokenURL:     required(r, "SMTP_OAUTH_TOKEN_URL", baseURL),
		ClientID:     required(r, "SMTP_OAUTH_CLIENT_ID", anyText),
		ClientSecret: required(r, "SMTP_OAUTH_CLIENT_SECRET", anyText),
		Scope:        optional(r, "SMTP_OAUTH_SCOPE", "https://outlook.office365.com/.default", anyText),
	}
	if !server.HasUser() {
		r.problem("SMTP_URL",
			"must name the mailbox to send as, such as smtp://hello%40example.com@smtp.office365.com:587")
	}
	return server
}
