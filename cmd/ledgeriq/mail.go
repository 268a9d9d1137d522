package main

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

type mailCommand struct {
	List  mailList  `cmd:"" help:"List mail, newest first. Links show only with SMTP_URL=log://."`
	Retry mailRetry `cmd:"" help:"Try unsent mail again now."`
}

type mailList struct {
	listFlags
	To     string `arg:"" optional:"" help:"Only mail to this address."`
	Failed bool   `help:"Only mail that is unsent after an attempt."`
}

type mailView struct {
	ID        uuid.UUID           `json:"id"`
	QueuedAt  time.Time           `json:"queuedAt"`
	To        domain.Email        `json:"to"`
	Template  domain.MailTemplate `json:"template"`
	Status    string              `json:"status"`
	Attempts  int                 `json:"attempts"`
	LastError string              `json:"lastError,omitzero"`
	Link      string              `json:"link,omitzero"`
}

func (c mailList) Run(ctx context.Context, cli *commands) error {
	read := func(op console) ([]ports.MailRecord, error) {
		return itemsOf(op.Backlog.Mail(ctx, op.who, c.To, c.Failed, c.page()))
	}
	return runList(ctx, cli, c.printer, read, func(mail ports.MailRecord) mailView {
		return mailView{
			mail.ID, mail.QueuedAt.UTC(), mail.To, mail.Template, mail.Status, mail.Attempts, mail.LastError, mail.Link,
		}
	})
}

type mailRetry struct {
	retryFlags
	IDs []uuid.UUID `arg:"" optional:"" name:"id" help:"As listed."`
}

func (c mailRetry) Run(ctx context.Context, cli *commands) error {
	failedIDs := func(op console) ([]uuid.UUID, error) {
		failed, err := itemsOf(op.Backlog.Mail(ctx, op.who, "", true, mostAtOnce))
		return convertAll(failed, func(mail ports.MailRecord) uuid.UUID { return mail.ID }), err
	}
	retryOne := func(op console, id uuid.UUID) error { return op.Backlog.RetryMail(ctx, op.who, id) }
	return runRetry(ctx, cli, c.retryFlags, c.IDs, failedIDs, retryOne)
}
