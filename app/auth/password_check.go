package auth

import (
	"context"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// checkPassword returns the account, unlocked, if the password is its own. Every check
// of a password comes through here, so that all of them count against the same limits.
func (b *Base) checkPassword(ctx context.Context, client domain.Client, email domain.Email, password domain.Password, wrong error) (account domain.Account, err error) {
	err = b.Limiter.Guess(ctx, domain.PasswordCounters(client, email), wrong, func() error {
		if account, err = b.DB.Stores().Users.ByEmail(ctx, email); ports.OrElse(err, nil) != nil {
			return err
		}
		matches, err := b.Passwords.Matches(ctx, password, account.PasswordHash)
		if err == nil && !matches && account.ID != uuid.Nil {
			b.Log.InfoContext(ctx, "wrong password", "user", account.ID)
		}
		return won(matches, err, wrong)
	})
	return account, err
}

func (b *Base) confirmPassword(ctx context.Context, client domain.Client, actor domain.Actor, field, raw string) error {
	password, err := domain.ParseField(field, raw, domain.ParsePasswordAttempt)
	if err != nil {
		return err
	}
	_, err = b.checkPassword(ctx, client, actor.User.Email, password, domain.ErrWrongPassword)
	return err
}

// confirmPasswordIfAny asks nothing of someone who has only ever signed in another way.
func (b *Base) confirmPasswordIfAny(ctx context.Context, client domain.Client, actor domain.Actor, field, raw string) error {
	account, err := b.DB.Stores().Users.Get(ctx, actor.User.ID)
	if err != nil || account.PasswordHash == "" {
		return ports.OrElse(err, domain.ErrUnauthenticated)
	}
	return b.confirmPassword(ctx, client, actor, field, raw)
}

// newPassword judges a password along with the rest of its form, and hashes it if all is well.
func (b *Base) newPassword(ctx context.Context, v *domain.Validation, field, raw string, user domain.User, alsoKnown ...string) (string, error) {
	password := domain.Parse(v, field, raw, b.PasswordPolicy.Parse)
	if password != "" && b.Passwords.Guessable(password, append(alsoKnown, string(user.Email), string(user.FullName))...) {
		v.Check(field, domain.ErrGuessablePassword)
	}
	if err := v.Err(); err != nil {
		return "", err
	}
	return b.Passwords.Hash(ctx, password)
}
