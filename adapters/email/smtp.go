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

// Connecting and greeting each get dialTimeout. Sending gets the rest of a job's
// time, because a server that scans mail answers late, and has often kept it by then.
const (
	dialTimeout = 5 * time.Second
	sendTimeout = 20 * time.Second
)

// noSuchMailbox lists the RFC 3463 codes that blame the recipient. Any other
// refusal may be our own settings, which an operator can mend while we retry.
var noSuchMailbox = []string{"5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10"}

type smtpMailer struct {
	host    string
	options []gomail.Option
	from    *mail.Address
	replyTo string
}

func (m smtpMailer) Send(ctx context.Context, outgoing domain.Mail) error {
	msg, err := m.build(outgoing)
	if err != nil {
		return err
	}
	err = m.transmit(ctx, msg)
	refusal, refused := errors.AsType[*gomail.SendError](err)
	switch {
	case msg.IsDelivered():
		// A server that accepts the mail and then hangs up has still accepted it.
		return nil
	case refused && slices.Contains(noSuchMailbox, refusal.EnhancedStatusCode()):
		return fmt.Errorf("%w: %w", ports.ErrUndeliverable, err)
	case refused && refusal.Reason == gomail.ErrSMTPDataClose && refusal.ErrorCode() == 0:
		return fmt.Errorf("%w: %w", ports.ErrUnconfirmed, err)
	default:
		return err
	}
}

// transmit uses two clients because each of go-mail's has only one timeout.
func (m smtpMailer) transmit(ctx context.Context, msg *gomail.Msg) error {
	dialer, dialerErr := gomail.NewClient(m.host, append(slices.Clip(m.options), gomail.WithTimeout(dialTimeout))...)
	sender, senderErr := gomail.NewClient(m.host, append(slices.Clip(m.options), gomail.WithTimeout(sendTimeout))...)
	if err := errors.Join(dialerErr, senderErr); err != nil {
		return err
	}
	conn, err := dialer.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return err
	}
	defer conn.Close()
	return errors.Join(sender.SendWithSMTPClient(conn, msg), conn.Quit())
}

func (m smtpMailer) build(outgoing domain.Mail) (*gomail.Msg, error) {
	content, err := render(outgoing)
	if err != nil {
		return nil, err
	}
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(m.from)
	msg.ToMailAddress(&mail.Address{Address: string(outgoing.To)})
	if m.replyTo != m.from.Address {
		msg.ReplyToMailAddress(&mail.Address{Address: m.replyTo})
	}
	msg.Subject(content.subject)
	msg.SetMessageIDWithValue(outgoing.ID.String() + m.from.Address[strings.LastIndex(m.from.Address, "@"):])
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(gomail.TypeTextPlain, content.text)
	msg.AddAlternativeString(gomail.TypeTextHTML, content.html)
	return msg, nil
}

func (smtpMailer) ExposesLinks() bool { return false }
