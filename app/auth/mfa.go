package auth

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// MFA is authenticator apps and recovery codes.
type MFA struct {
	*Base
	Authenticators ports.Authenticators
	Sealer         ports.Sealer
}

// sealedFor binds a secret to its person, so that it opens in nobody else's row.
func sealedFor(account domain.Account) string {
	return domain.SealedAuthenticator.Owner(account.ID.String())
}

// Status reports whether the second factor is on, and how many recovery codes are left.
func (m *MFA) Status(ctx context.Context, actor domain.Actor) (enabled bool, recoveryCodes int, err error) {
	account, err := m.DB.Stores().Users.Get(ctx, actor.User.ID)
	if err != nil {
		return false, 0, ports.OrElse(err, domain.ErrUnauthenticated)
	}
	recoveryCodes, err = m.DB.Stores().Codes.CountRecovery(ctx, account.ID)
	return account.Authenticator.Enabled(), recoveryCodes, err
}

// SetUp makes a secret that counts for nothing until Enable sees a code from it.
func (m *MFA) SetUp(ctx context.Context, client domain.Client, actor domain.Actor) (enrolment ports.Enrolment, err error) {
	err = m.change(ctx, client, actor, func(tx ports.Tx, account domain.Account) error {
		if account.Authenticator.Enabled() {
			return domain.ErrMFAEnabled
		}
		if enrolment, err = m.Authenticators.Enrol(account.Email); err != nil {
			return err
		}
		account.Authenticator.Pending = m.Sealer.Seal([]byte(enrolment.Secret), sealedFor(account))
		return errors.Join(tx.Users.Save(ctx, account), tx.Codes.ForgetSteps(ctx, account.ID))
	})
	return enrolment, err
}

// Enable turns the second factor on, and returns the recovery codes.
func (m *MFA) Enable(ctx context.Context, client domain.Client, actor domain.Actor, rawCode string) (codes []string, err error) {
	wrong := domain.Invalid(domain.FieldError{Field: "token", Message: "That code does not match. Enter the one that your app shows now."})
	err = m.change(ctx, client, actor, func(tx ports.Tx, account domain.Account) error {
		pending := account.Authenticator.Pending
		if account.Authenticator.Enabled() {
			return domain.ErrMFAEnabled
		} else if pending == nil {
			return domain.ErrMFADisabled
		}
		account.Authenticator = domain.Authenticator{Secret: pending, EnabledAt: m.Now()}
		if err := m.spendAppCode(ctx, tx, account, domain.ParseCode(rawCode), wrong); err != nil {
			return err
		}
		codes, err = m.replaceCodes(ctx, tx, account, domain.NoticeMFAEnabled)
		// From here on a recent sign-in must mean one with the second factor.
		return errors.Join(err, tx.Users.Save(ctx, account), tx.Devices.UnconfirmOthers(ctx, account.ID, actor.SessionID), voidSignIns(ctx, tx, account.ID))
	})
	return codes, err
}

// Regenerate replaces the recovery codes.
func (m *MFA) Regenerate(ctx context.Context, client domain.Client, actor domain.Actor) (codes []string, err error) {
	err = m.change(ctx, client, actor, func(tx ports.Tx, account domain.Account) error {
		if !account.Authenticator.Enabled() {
			return domain.ErrMFADisabled
		}
		codes, err = m.replaceCodes(ctx, tx, account, domain.NoticeCodesReplaced)
		return err
	})
	return codes, err
}

func (m *MFA) replaceCodes(ctx context.Context, tx ports.Tx, account domain.Account, notice domain.MailTemplate) ([]string, error) {
	codes := domain.NewRecoveryCodes()
	hashes := make([][]byte, len(codes))
	for i, code := range codes {
		hashes[i] = domain.ParseCode(code).Hash()
	}
	return codes, errors.Join(tx.Codes.ReplaceRecovery(ctx, account.ID, hashes), m.notify(ctx, tx, account.User, notice, ""))
}

// Disable turns the second factor off. The recent sign-in that it needs has itself needed that factor.
func (m *MFA) Disable(ctx context.Context, client domain.Client, actor domain.Actor, rawPassword string) error {
	if err := m.admitChange(ctx, client, actor); err != nil {
		return err
	}
	if err := m.confirmPasswordIfAny(ctx, client, actor, "password", rawPassword); err != nil {
		return err
	}
	return m.withRecentAccount(ctx, actor, func(tx ports.Tx, account domain.Account) error {
		return m.RemoveMFA(ctx, tx, account, domain.NoticeMFADisabled)
	})
}

// RemoveMFA takes the authenticator and the recovery codes from a locked account, and tells its owner.
func (b *Base) RemoveMFA(ctx context.Context, tx ports.Tx, account domain.Account, notice domain.MailTemplate) error {
	if !account.Authenticator.Enabled() {
		return domain.ErrMFADisabled
	}
	account.Authenticator = domain.Authenticator{}
	return errors.Join(tx.Users.Save(ctx, account), tx.Codes.ReplaceRecovery(ctx, account.ID, nil), b.notify(ctx, tx, account.User, notice, ""))
}
