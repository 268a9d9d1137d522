package auth

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Verify finishes a sign-in for which a second factor was due.
func (m *MFA) Verify(ctx context.Context, client domain.Client, mfaToken, rawCode string) (credentials Credentials, err error) {
	if m.Sessions.ChallengeTokens.Verify(mfaToken) != nil {
		return Credentials{}, domain.ErrChallengeExpired
	}
	// The try is committed by itself, so that it outlives the refusal of a wrong code.
	challenge, err := m.DB.Stores().Challenges.Try(ctx, domain.HashToken(mfaToken), domain.SecondFactorTries)
	if err != nil {
		return Credentials{}, ports.OrElse(err, domain.ErrChallengeExpired)
	}

	code := domain.ParseCode(rawCode)
	prove := func(tx ports.Tx) (proof, error) {
		account, err := tx.Users.Lock(ctx, challenge.UserID)
		if err != nil {
			return proof{}, ports.OrElse(err, domain.ErrChallengeExpired)
		}
		if err := m.spend(ctx, tx.Stores, challenge, domain.ErrChallengeExpired); err != nil {
			return proof{}, err
		}
		if err := m.spendCode(ctx, tx, account, code, domain.ErrInvalidCode); err != nil {
			return proof{}, err
		}
		if challenge.Identity.Linked() {
			err = m.link(ctx, tx, account, challenge.Identity)
		}
		return proof{account: account, client: client, method: "second factor", secondFactor: true}, err
	}
	err = m.Limiter.Guess(ctx, domain.CodeCounters(client, challenge.UserID, code), domain.ErrInvalidCode, func() error {
		credentials, err = m.Sessions.signIn(ctx, prove)
		return err
	})
	if errors.Is(err, domain.ErrInvalidCode) {
		m.Log.InfoContext(ctx, "wrong second factor", "user", challenge.UserID)
	} else if errors.Is(err, domain.ErrThrottled) {
		err = cmp.Or(m.warnOfGuessing(ctx, challenge.UserID), err)
	}
	return credentials, err
}

// warnOfGuessing tells a person that whoever keeps trying codes has already passed their first factor.
func (m *MFA) warnOfGuessing(ctx context.Context, userID uuid.UUID) error {
	return m.DB.Transact(ctx, func(tx ports.Tx) error {
		account, err := tx.Users.Get(ctx, userID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		notice := domain.NoticeCodesGuessed
		return m.Outbox.Queue(ctx, tx, domain.Mail{Template: notice, To: account.Email, Link: m.AppURL + "/settings", Once: m.today(notice)})
	})
}

// confirm is the second half of re-authenticating, and asks nothing of someone without a second factor.
// It runs then under the same lock, so that the factor cannot be turned on in between.
func (m *MFA) confirm(ctx context.Context, client domain.Client, actor domain.Actor, rawCode string, then func(ports.Tx, domain.Account) error) error {
	code := domain.ParseCode(rawCode)
	return m.Limiter.Guess(ctx, domain.CodeCounters(client, actor.User.ID, code), domain.ErrWrongCode, func() error {
		return m.withAccount(ctx, actor, func(tx ports.Tx, account domain.Account) error {
			if account.Authenticator.Enabled() {
				if code == "" {
					return domain.ErrCodeRequired
				}
				if err := m.spendCode(ctx, tx, account, code, domain.ErrWrongCode); err != nil {
					return err
				}
			}
			return then(tx, account)
		})
	})
}

func (m *MFA) spendCode(ctx context.Context, tx ports.Tx, account domain.Account, code domain.Code, wrong error) error {
	if !code.IsRecovery() {
		return m.spendAppCode(ctx, tx, account, code, wrong)
	}
	spent, err := tx.Codes.SpendRecovery(ctx, account.ID, code.Hash())
	if err := won(spent, err, wrong); err != nil {
		return err
	}
	return m.notify(ctx, tx, account.User, domain.NoticeRecoveryCodeUsed, "")
}

func (m *MFA) spendAppCode(ctx context.Context, tx ports.Tx, account domain.Account, code domain.Code, wrong error) error {
	if !account.Authenticator.Enabled() {
		return wrong
	}
	secret, err := m.Sealer.Open(account.Authenticator.Secret, sealedFor(account))
	if err != nil {
		return fmt.Errorf("open an authenticator's secret: %w", err)
	}
	step, matches := m.Authenticators.Match(string(secret), code, m.Now())
	if !matches {
		return wrong
	}
	spent, err := tx.Codes.SpendStep(ctx, account.ID, step)
	return won(spent, err, wrong)
}
