// Package mfa is the second factor: authenticator apps and recovery codes.
package mfa

import (
	"context"
	"fmt"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Checker checks second factors, and lets each code work once.
type Checker struct {
	Editor         *credential.Editor
	Codes          ports.Codes
	Authenticators ports.Authenticators
	Sealer         ports.Sealer
	Notifier       *credential.Notifier
	Limiter        *throttle.Limiter
	Now            ports.Clock
}

// Confirm checks a signed-in user's code, if they have a second factor, and then runs edit.
// Both happen under one lock, so that the factor cannot be turned on in between.
func (c *Checker) Confirm(ctx context.Context, who organization.Principal, rawCode string, edit credential.Edit) error {
	code := identity.ParseCode(rawCode)
	return c.Limiter.Guess(ctx, who, identity.CodeLimits(who.User.ID, code), identity.ErrWrongCode, func() error {
		return c.Editor.WithUser(ctx, who, func(ctx context.Context, user identity.UserRecord) error {
			if user.Authenticator.Enabled() {
				if code == "" {
					return identity.ErrCodeRequired
				}
				if err := c.spend(ctx, user, code, identity.ErrWrongCode); err != nil {
					return err
				}
			}
			return edit(ctx, user)
		})
	})
}

// spend takes either kind of code from a locked user, and gives the error wrong for one that does not work.
func (c *Checker) spend(ctx context.Context, user identity.UserRecord, code identity.Code, wrong error) error {
	if !code.IsRecovery() {
		return c.spendAppCode(ctx, user, code, wrong)
	}
	if err := c.Codes.SpendRecovery(ctx, user.ID, code.Hash()); err != nil {
		return ports.OrElse(err, domain.AsError(wrong).Saying(identity.WrongRecoveryCode))
	}
	return c.Notifier.Notify(ctx, user.User, domain.NoticeRecoveryCodeUsed, "")
}

func (c *Checker) spendAppCode(ctx context.Context, user identity.UserRecord, code identity.Code, wrong error) error {
	if !user.Authenticator.Enabled() {
		return wrong
	}
	secret, err := c.Sealer.Open(user.Authenticator.Secret, secretOwner(user))
	if err != nil {
		return fmt.Errorf("open an authenticator's secret: %w", err)
	}
	step, matches := c.Authenticators.Match(string(secret), code, c.Now())
	if !matches {
		return wrong
	}
	return ports.OrElse(c.Codes.SpendStep(ctx, user.ID, step), wrong)
}

// secretOwner binds a sealed secret to its user, so that it cannot be opened from anyone else's row.
func secretOwner(user identity.UserRecord) string {
	return domain.SealedAuthenticator.Owner(user.ID.String())
}
