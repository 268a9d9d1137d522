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
func (f *SecondFactors) Verify(ctx context.Context, client domain.Client, mfaToken, rawCode string) (credentials Credentials, err error) {
	if f.Sessions.ChallengeTokens.Verify(mfaToken) != nil {
		return Credentials{}, domain.ErrChallengeExpired
	}
	// The try is committed by itself, so that it outlives the refusal of a wrong code.
	challenge, err := f.DB.Stores().Challenges.Try(ctx, domain.HashToken(mfaToken), domain.SecondFactorTries)
	if err != nil {
		return Credentials{}, ports.OrElse(err, domain.ErrChallengeExpired)
	}

	code := domain.ParseCode(rawCode)
	prove := func(tx ports.Tx) (proof, error) {
		account, err := tx.Users.Lock(ctx, challenge.UserID)
		if err != nil {
			return proof{}, ports.OrElse(err, domain.ErrChallengeExpired)
		}
		if err := f.spend(ctx, tx.Stores, challenge, domain.ErrChallengeExpired); err != nil {
			return proof{}, err
		}
		if err := f.spendCode(ctx, tx, account, code, domain.ErrInvalidCode); err != nil {
			return proof{}, err
		}
		if challenge.Identity.Linked() {
			err = f.link(ctx, tx, account, challenge.Identity)
		}
		return proof{account: account, client: client, method: "second factor", secondFactor: true}, err
	}
	err = f.Limiter.Guess(ctx, domain.CodeCounters(client, challenge.UserID, code), domain.ErrInvalidCode, func() error {
		credentials, err = f.Sessions.signIn(ctx, prove)
		return err
	})
	if errors.Is(err, domain.ErrInvalidCode) {
		f.Log.InfoContext(ctx, "wrong second factor", "user", challenge.UserID)
	} else if errors.Is(err, domain.ErrThrottled) {
		err = cmp.Or(f.warnOfGuessing(ctx, challenge.UserID), err)
	}
	return credentials, err
}

// warnOfGuessing tells a person that whoever keeps trying codes has already passed their first factor.
func (f *SecondFactors) warnOfGuessing(ctx context.Context, userID uuid.UUID) error {
	return f.DB.Transact(ctx, func(tx ports.Tx) error {
		account, err := tx.Users.Get(ctx, userID)
		if err != nil {
			return ports.OrElse(err, nil)
		}
		notice := domain.NoticeCodesGuessed
		return f.Outbox.Queue(ctx, tx, domain.Mail{Template: notice, To: account.Email, Link: f.AppURL + "/settings", Once: f.today(notice)})
	})
}

// confirm is the second half of re-authenticating, and asks nothing of someone without a second factor.
// It runs then under the same lock, so that the factor cannot be turned on in between.
func (f *SecondFactors) confirm(ctx context.Context, client domain.Client, actor domain.Actor, rawCode string, then func(ports.Tx, domain.Account) error) error {
	code := domain.ParseCode(rawCode)
	return f.Limiter.Guess(ctx, domain.CodeCounters(client, actor.User.ID, code), domain.ErrWrongCode, func() error {
		return f.withAccount(ctx, actor, func(tx ports.Tx, account domain.Account) error {
			if account.Authenticator.Enabled() {
				if code == "" {
					return domain.ErrCodeRequired
				}
				if err := f.spendCode(ctx, tx, account, code, domain.ErrWrongCode); err != nil {
					return err
				}
			}
			return then(tx, account)
		})
	})
}

func (f *SecondFactors) spendCode(ctx context.Context, tx ports.Tx, account domain.Account, code domain.Code, wrong error) error {
	if !code.IsRecovery() {
		return f.spendAppCode(ctx, tx, account, code, wrong)
	}
	spent, err := tx.Codes.SpendRecovery(ctx, account.ID, code.Hash())
	if err := won(spent, err, wrong); err != nil {
		return err
	}
	return f.notify(ctx, tx, account.User, domain.NoticeRecoveryCodeUsed, "")
}

func (f *SecondFactors) spendAppCode(ctx context.Context, tx ports.Tx, account domain.Account, code domain.Code, wrong error) error {
	if !account.Authenticator.Enabled() {
		return wrong
	}
	secret, err := f.Sealer.Open(account.Authenticator.Secret, sealedFor(account))
	if err != nil {
		return fmt.Errorf("open an authenticator's secret: %w", err)
	}
	step, matches := f.Authenticators.Match(string(secret), code, f.Now())
	if !matches {
		return wrong
	}
	spent, err := tx.Codes.SpendStep(ctx, account.ID, step)
	return won(spent, err, wrong)
}
