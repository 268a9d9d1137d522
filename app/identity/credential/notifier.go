package credential

import (
	"context"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Notifier tells users of changes to how they sign in, in the transaction that makes the change.
type Notifier struct {
	Mail    *outbox.Queue
	History ports.History
	AppURL  string
	Now     ports.Clock
}

// Notify mails the notice, and records the change in the history of the user's organisations.
func (n *Notifier) Notify(ctx context.Context, to identity.User, notice domain.MailTemplate, about string) error {
	if !to.EmailVerified {
		// The mailbox may be a stranger's, so a registrant can neither flood it nor choose the words.
		return n.MailOnceADay(ctx, to.Email, notice, "(not shown)")
	}
	if err := n.Mail.Add(ctx, n.mail(to.Email, notice, about)); err != nil {
		return err
	}
	if entry, recorded := organization.SignInChange(to, notice); recorded {
		return n.History.RecordForUser(ctx, to.ID, entry)
	}
	return nil
}

// MailOnceADay mails the notice, unless the address has had it today.
func (n *Notifier) MailOnceADay(ctx context.Context, to domain.Email, notice domain.MailTemplate, about string) error {
	mail := n.mail(to, notice, about)
	mail.DedupKey = string(notice) + n.Now().UTC().Format(time.DateOnly)
	return n.Mail.Add(ctx, mail)
}

func (n *Notifier) mail(to domain.Email, notice domain.MailTemplate, about string) domain.Mail {
	return domain.Mail{Template: notice, To: to, About: about, Link: n.AppURL + "/settings"}
}
