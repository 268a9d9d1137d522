package auth

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// RequestResend leaves the look-up to a job, so that neither its answer nor its timing reveals an account.
func (a *Activations) RequestResend(ctx context.Context, client domain.Client, rawEmail string) error {
	var v domain.Validation
	email := domain.Parse(&v, "email", rawEmail, domain.ParseEmail)
	if err := v.Err(); err != nil {
		return err
	}
	err := a.Limiter.Charge(ctx, domain.LimitResendByClient.For(client.Key()), domain.LimitResendByAddress.For(string(email)))
	if err != nil {
		return err
	}
	return a.DB.Transact(ctx, func(tx ports.Tx) error { return tx.Jobs.ResendActivation(ctx, email) })
}

// Resend mails a new link to a buyer who has not activated yet, and does nothing for anyone else.
func (a *Activations) Resend(ctx context.Context, email domain.Email) error {
	return a.DB.Transact(ctx, func(tx ports.Tx) error {
		user, _, err := tx.Users.ByEmail(ctx, email)
		if errors.Is(err, ports.ErrNotFound) {
			return nil
		} else if err != nil {
			return err
		}
		if user, err = tx.Users.Lock(ctx, user.ID); err != nil || user.EmailVerified {
			return err
		}
		memberships, err := tx.Organizations.MembershipsOf(ctx, user.ID)
		if err != nil || len(memberships) == 0 {
			return err
		}
		// One link opens the account, and with it every membership.
		return a.Announce(ctx, tx, user, memberships[0].Org)
	})
}
