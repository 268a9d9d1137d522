package email

import (
	"context"
	"log/slog"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
)

// logMailer sends nothing. It is for an operator who has no mail server yet, and passes links on by hand.
type logMailer struct{ log *slog.Logger }

func (m logMailer) Send(ctx context.Context, mail domain.Mail) error {
	m.log.InfoContext(ctx, "mail logged, not sent", "to", mail.To, "template", mail.Template, "link", mail.Link)
	return nil
}

func (logMailer) ExposesLinks() bool { return true }
