package credential

import (
	"context"
	"log/slog"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Passwords checks and hashes passwords. Every check comes through here, so that all count against the same limits.
type Passwords struct {
	Users   ports.UserFinder
	Hasher  ports.Passwords
	Policy  identity.PasswordPolicy
	Limiter *throttle.Limiter
	Log     *slog.Logger
}

// Check returns the user, unlocked, if the password is theirs. Otherwise it gives the error wrong.
func (p *Passwords) Check(
	ctx context.Context, who organization.Principal, email domain.Email, password identity.Password, wrong error,
) (user identity.UserRecord, err error) {
	err = p.Limiter.Guess(ctx, who, identity.PasswordLimits(email), wrong, func() error {
		if user, err = p.Users.Find(ctx, identity.ByEmail(email)); ports.OrElse(err, nil) != nil {
			return err
		}
		if matches, err := p.Hasher.Matches(ctx, password, user.PasswordHash); err != nil || matches {
			return err
		}
		if user.ID != uuid.Nil {
			p.Log.InfoContext(ctx, "wrong password", "user", user.ID)
		}
		return wrong
	})
	return user, err
}

// Confirm checks the password of a user who is signed in. field names the input in a refusal.
func (p *Passwords) Confirm(ctx context.Context, who organization.Principal, field, raw string) error {
	password, err := domain.ParseField(field, raw, identity.ParsePasswordAttempt)
	if err != nil {
		return err
	}
	_, err = p.Check(ctx, who, who.User.Email, password, identity.ErrWrongPassword)
	return err
}

// ConfirmIfSet is Confirm, but asks nothing of a user who has no password.
func (p *Passwords) ConfirmIfSet(ctx context.Context, who organization.Principal, field, raw string) error {
	user, err := p.Users.Find(ctx, identity.ByID(who.User.ID))
	if err != nil || user.PasswordHash == "" {
		return ports.OrElse(err, identity.ErrUnauthenticated)
	}
	return p.Confirm(ctx, who, field, raw)
}

// HashNew validates a new password along with the rest of its form, and hashes it if the whole form passes.
// The password may not resemble the user's name or address, nor any of the other words.
func (p *Passwords) HashNew(
	ctx context.Context, form *domain.Validation, field, raw string, user identity.User, words ...string,
) (string, error) {
	password := domain.Parse(form, field, raw, p.Policy.Parse)
	if password != "" && p.Hasher.Guessable(password, append(words, string(user.Email), string(user.FullName))...) {
		form.Check(field, identity.ErrGuessablePassword)
	}
	if err := form.Err(); err != nil {
		return "", err
	}
	return p.Hasher.Hash(ctx, password)
}
