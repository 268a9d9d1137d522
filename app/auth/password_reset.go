package auth

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// RequestReset answers alike for every address.
func (l *Logins) RequestReset(ctx context.Context, client domain.Client, rawEmail string) error {
	return l.askForMail(ctx, client, domain.MailResetPassword, rawEmail, ports.Jobs.SendPasswordReset)
}

// SendReset mails a link if the address has an account. Earlier links keep working, so that a stranger cannot void one.
func (l *Logins) SendReset(ctx context.Context, email domain.Email) error {
	return l.DB.Transact(ctx, func(tx ports.Tx) error {
		account, err := tx.Users.LockByEmail(ctx, email)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		return l.mailLink(ctx, tx, domain.PurposeResetPassword, account.ID, email)
	})
}

// Reset spends the link, sets the password and signs in. An established account keeps its second factor.
func (l *Logins) Reset(ctx context.Context, client domain.Client, token, rawPassword string) (Credentials, error) {
	link, err := l.openLink(ctx, client, token, domain.PurposeResetPassword)
	if err != nil {
		return Credentials{}, err
	}
	owner, err := l.DB.Stores().Users.Get(ctx, link.UserID)
	if err != nil {
		return Credentials{}, ports.OrElse(err, domain.ErrLinkInvalid)
	}
	hash, err := l.newPassword(ctx, &domain.Validation{}, "password", rawPassword, owner.User)
	if err != nil {
		return Credentials{}, err
	}

	return l.Sessions.signIn(ctx, func(tx ports.Tx) (proof, error) {
		account, err := tx.Users.Lock(ctx, link.UserID)
		if err != nil {
			return proof{}, ports.OrElse(err, domain.ErrLinkInvalid)
		}
		if err := l.spend(ctx, tx.Stores, link, domain.ErrLinkInvalid); err != nil {
			return proof{}, err
		}
		err = errors.Join(
			l.reclaim(ctx, tx, &account),
			l.replacePassword(ctx, tx, &account, hash, uuid.Nil),
			// Guesses at the old password say nothing about the new one.
			tx.Counters.Clear(ctx, domain.AddressPasswordCounters(client, account.Email)...),
		)
		return proof{account: account, client: client, method: "reset"}, err
	})
}
