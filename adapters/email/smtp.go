package email

import (
	"context"
	"errors"
	"fmt"
	"net/mail"
	"slices"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// stageTimeout bounds each of connecting, greeting and sending, which together must fit in a job's timeout.
const stageTimeout = 8 * time.Second

// noSuchMailbox lists the RFC 3463 codes that blame the recipient. Any other
// refusal may be our own settings, which an operator can mend while we retry.
var noSuchMailbox = []string{"5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10"}

type smtpMailer struct {
	host    string
	options []gomail.Option
	from    *mail.Address
}

func (m smtpMailer) Send(ctx context.Context, outgoing domain.Mail) error {
	msg, err := m.build(outgoing)
	if err != nil {
		return err
	}
	client, err := gomail.NewClient(m.host, m.options...)
	if err != nil {
		return err
	}
	err = client.DialAndSendWithContext(ctx, msg)
	if msg.IsDelivered() {
		// A server that accepts the mail and then hangs up has still accepted it.
		return nil
	}
	if refusal, ok := errors.AsType[*gomail.SendError](err); ok && slices.Contains(noSuchMailbox, refusal.EnhancedStatusCode()) {
		return fmt.Errorf("%w: %w", ports.ErrUndeliverable, err)
	}
	return err
}

func (m smtpMailer) build(outgoing domain.Mail) (*gomail.Msg, error) {
	content, err := render(outgoing)
	if err != nil {
		return nil, err
	}
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(m.from)
	msg.ToMailAddress(&mail.Address{Address: string(outgoing.To)})
	msg.Subject(content.subject)
	msg.SetMessageIDWithValue(outgoing.ID.String() + m.from.Address[strings.LastIndex(m.from.Address, "@"):])
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(gomail.TypeTextPlain, content.text)
	msg.AddAlternativeString(gomail.TypeTextHTML, content.html)
	return msg, nil
}

func (smtpMailer) ExposesLinks() bool { return false }
