package auth

import (
	"context"
	"errors"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Logins signs people in by password.
type Logins struct {
	DB        ports.Database
	Passwords ports.Passwords
	Sessions  *Sessions
	Limiter   *throttle.Limiter
}

// Login answers alike, and takes as long, for an unknown address and a wrong password.
func (l *Logins) Login(ctx context.Context, client domain.Client, rawEmail, rawPassword string) (Credentials, error) {
	var v domain.Validation
	email := domain.Parse(&v, "email", rawEmail, domain.ParseEmail)
	password := domain.Parse(&v, "password", rawPassword, domain.ParsePasswordAttempt)
	if err := v.Err(); err != nil {
		return Credentials{}, err
	}

	// Charged before the check, so that concurrent guesses cannot outrun the count.
	counters := []domain.Counter{
		domain.LimitLoginByClient.For(client.Key()),
		domain.LimitLoginByAddressAtClient.For(string(email) + " " + client.Key()),
		domain.LimitLoginByAddress.For(string(email)),
	}
	if err := l.Limiter.Charge(ctx, counters...); err != nil {
		return Credentials{}, err
	}
	user, hash, err := l.DB.Stores().Users.ByEmail(ctx, email)
	if err != nil && !errors.Is(err, ports.ErrNotFound) {
		return Credentials{}, err
	}
	matches, err := l.Passwords.Matches(ctx, password, hash)
	if err != nil {
		return Credentials{}, err
	}
	if !matches {
		return Credentials{}, domain.ErrInvalidCredentials
	}
	if err := l.Limiter.Refund(ctx, counters...); err != nil {
		return Credentials{}, err
	}

	var credentials Credentials
	err = l.DB.Transact(ctx, func(tx ports.Tx) error {
		credentials, err = l.Sessions.issue(ctx, tx, user, uuid.Nil)
		return err
	})
	return credentials, err
}
