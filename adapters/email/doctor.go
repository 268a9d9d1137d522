package email

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	gosmtp "github.com/wneessen/go-mail/smtp"

	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
)

// Check connects and signs in, and sends nothing.
func (s Server) Check(ctx context.Context) operations.Finding {
	const subject = "mail"
	if s.scheme == "log" {
		return operations.Warning(subject, "No mail is sent, and links are written to the log.",
			"Set SMTP_URL to a mail server.")
	}
	err := newConnector(s).withConnection(ctx, func(*gosmtp.Client) error { return nil })
	switch {
	case err != nil && s.OAuth != nil:
		return operations.Fault(subject, err.Error(),
			"Check SMTP_URL's host and user, and the settings that begin with SMTP_OAUTH.")
	case err != nil && (s.usesMicrosoftPassword() || microsoftRefusal.MatchString(err.Error())):
		return operations.Fault(subject, err.Error(), useOAuth)
	case err != nil:
		return operations.Fault(subject, err.Error(),
			"Check SMTP_URL's host, port, user and password. Use smtp:// for port 587, and smtps:// for 465.")
	case s.usesMicrosoftPassword():
		return operations.Warning(subject, "The password works, for now.", useOAuth)
	default:
		return operations.Passed(subject, fmt.Sprintf("%s:%d accepts our connection", s.host, s.port))
	}
}

const useOAuth = "Microsoft 365 is withdrawing passwords for SMTP. Sign in by XOAUTH2, " +
	"with the settings that begin with SMTP_OAUTH, or use another mail service."

// microsoftRefusal matches the codes with which Exchange Online says that it takes no password.
var microsoftRefusal = regexp.MustCompile(`5\.7\.(30|139)\b`)

func (s Server) usesMicrosoftPassword() bool {
	host := strings.ToLower(s.host)
	atMicrosoft := strings.HasSuffix(host, ".office365.com") || strings.HasSuffix(host, ".outlook.com")
	return atMicrosoft && s.OAuth == nil && s.HasUser()
}
