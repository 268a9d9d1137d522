package email

import (
	"context"
	"errors"
	"fmt"
	"net/mail"
	"strings"
	"unicode"

	gomail "github.com/wneessen/go-mail"
	gosmtp "github.com/wneessen/go-mail/smtp"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type smtpMailer struct {
	connector
	from    *mail.Address
	replyTo string
}

func (m smtpMailer) Send(ctx context.Context, outgoing domain.Mail) error {
	// The mail may have been queued under an earlier release's rules for addresses.
	to, err := domain.ParseEmail(string(outgoing.To))
	if err != nil {
		return fmt.Errorf("%w: no such address can exist", ports.ErrUndeliverable)
	}
	msg, err := m.build(outgoing, to)
	if err != nil {
		return err
	}
	// A go-mail client has a single timeout, so sending uses a second client with a different one.
	sender, err := gomail.NewClient(m.server.host, gomail.WithoutNoop(), gomail.WithoutRset(),
		gomail.WithTimeout(sendTimeout))
	if err != nil {
		return err
	}
	err = m.withConnection(ctx, func(conn *gosmtp.Client) error {
		international := strings.ContainsFunc(to.Encoded(), func(r rune) bool { return r > unicode.MaxASCII })
		if offered, _ := conn.Extension("SMTPUTF8"); international && !offered {
			return fmt.Errorf("%w: the mail server lacks SMTPUTF8, which the part of this address before the @ needs",
				ports.ErrUndeliverable)
		}
		return sender.SendWithSMTPClient(conn, msg)
	})
	refusal, refused := errors.AsType[*gomail.SendError](err)
	switch {
	case msg.IsDelivered():
		// The server accepted the mail, even if it disconnected afterwards.
		return nil
	case refused && blamesRecipient(refusal.ErrorCode(), refusal.Error(), refusal.Reason == gomail.ErrSMTPRcptTo):
		// The library adds the recipient and the message's ID, which the mail's record already has.
		reply, _, _ := strings.Cut(refusal.Error(), ", affected ")
		return fmt.Errorf("%w: %s", ports.ErrUndeliverable, reply)
	case refused && refusal.Reason == gomail.ErrSMTPDataClose && refusal.ErrorCode() == 0:
		return fmt.Errorf("%w: %w", ports.ErrUnconfirmed, err)
	default:
		return err
	}
}

func (m smtpMailer) build(outgoing domain.Mail, to domain.Email) (*gomail.Msg, error) {
	content, err := render(outgoing, m.replyTo)
	if err != nil {
		return nil, err
	}
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	from := domain.Email(m.from.Address).Encoded()
	msg.FromMailAddress(&mail.Address{Name: m.from.Name, Address: from})
	msg.ToMailAddress(&mail.Address{Address: to.Encoded()})
	if m.replyTo != m.from.Address {
		msg.ReplyToMailAddress(&mail.Address{Address: domain.Email(m.replyTo).Encoded()})
	}
	msg.Subject(content.subject)
	msg.SetMessageIDWithValue(outgoing.ID.String() + from[strings.LastIndex(from, "@"):])
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(gomail.TypeTextPlain, content.text)
	msg.AddAlternativeString(gomail.TypeTextHTML, content.html)
	return msg, nil
}

func (smtpMailer) ExposesLinks() bool { return false }
