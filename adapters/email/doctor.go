package email

import (
	"context"
	"fmt"

	gomail "github.com/wneessen/go-mail"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// Check connects and signs in, and sends nothing.
func (s Server) Check(ctx context.Context) domain.Finding {
	const subject = "mail"
	if s.scheme == "log" {
		return domain.Warning(subject, "No mail is sent, and links are written to the log.", "Set SMTP_URL to a mail server.")
	}
	client, err := gomail.NewClient(s.host, append(s.options(), gomail.WithTimeout(dialTimeout))...)
	if err == nil {
		err = client.DialWithContext(ctx)
	}
	if err != nil {
		return domain.Fault(subject, err.Error(), "Check SMTP_URL's host, port, user and password. Use smtp:// for port 587, and smtps:// for 465.")
	}
	_ = client.Close()
	return domain.Fine(subject, fmt.Sprintf("%s:%d accepts our connection", s.host, s.port))
}
