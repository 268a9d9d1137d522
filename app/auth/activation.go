package auth

import (
	"context"
	"errors"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Activations lets a buyer claim their account through a mailed link.
type Activations struct {
	DB           ports.Database
	Tokens       ports.ActivationTokens
	Passwords    ports.Passwords
	Sessions     *Sessions
	Outbox       *outbox.Service
	Limiter      *throttle.Limiter
	Now          ports.Clock
	AppURL       string
	LinkLifetime time.Duration
}

// Announce tells a buyer, whom the caller has locked, how to get into their organisation.
// Anyone can pay under any address, so an established account is never sent a link that sets a password.
func (a *Activations) Announce(ctx context.Context, tx ports.Tx, buyer domain.User, org domain.Organization) error {
	mail := domain.Mail{Template: domain.MailSignIn, To: buyer.Email, OrgName: org.Name, Link: a.AppURL + "/login"}
	if !buyer.EmailVerified {
		expiresAt := a.Now().Add(a.LinkLifetime)
		token, err := a.Tokens.Sign(buyer.ID, expiresAt)
		if err != nil {
			return err
		}
		link := domain.Activation{TokenHash: domain.HashToken(token), UserID: buyer.ID, OrgID: org.ID, ExpiresAt: expiresAt}
		if err := tx.Activations.Create(ctx, link); err != nil {
			return err
		}
		mail.Template, mail.Link, mail.LinkLifetime = domain.MailActivation, a.AppURL+"/activate?token="+token, a.LinkLifetime
	}
	return a.Outbox.Queue(ctx, tx, mail)
}

// Claim is the account and the organisation that a link would activate.
type Claim struct {
	User domain.User
	Org  domain.Organization
}

// Check changes nothing, so a mail scanner that opens the link does no harm.
func (a *Activations) Check(ctx context.Context, token string) (Claim, error) {
	stores := a.DB.Stores()
	signatureErr := a.Tokens.Verify(token)
	link, err := stores.Activations.Get(ctx, domain.HashToken(token))
	// An expired link is still looked up: "you are already active" is better advice than "ask again".
	switch {
	case errors.Is(signatureErr, domain.ErrLinkInvalid):
		return Claim{}, signatureErr
	case errors.Is(err, ports.ErrNotFound) && signatureErr != nil:
		return Claim{}, signatureErr
	case errors.Is(err, ports.ErrNotFound):
		return Claim{}, domain.ErrLinkInvalid
	case err != nil:
		return Claim{}, err
	}
	user, err := stores.Users.Get(ctx, link.UserID)
	if err != nil {
		return Claim{}, err
	}
	if err := link.Check(user, a.Now()); err != nil {
		return Claim{}, err
	}
	org, err := stores.Organizations.Get(ctx, link.OrgID)
	return Claim{User: user, Org: org}, err
}

// Activate spends the link, sets the name and password, and signs the buyer in. A refusal spends nothing.
func (a *Activations) Activate(ctx context.Context, token, rawPassword, rawName string) (Credentials, error) {
	claim, err := a.Check(ctx, token)
	if err != nil {
		return Credentials{}, err
	}
	var v domain.Validation
	name := domain.Parse(&v, "fullName", rawName, domain.ParseName)
	password := domain.Parse(&v, "password", rawPassword, domain.ParsePassword)
	if password != "" && a.Passwords.Guessable(password, string(claim.User.Email), string(name), string(claim.Org.Name)) {
		v.Check("password", domain.ErrGuessablePassword)
	}
	if err := v.Err(); err != nil {
		return Credentials{}, err
	}
	hash, err := a.Passwords.Hash(ctx, password)
	if err != nil {
		return Credentials{}, err
	}

	var credentials Credentials
	err = a.DB.Transact(ctx, func(tx ports.Tx) error {
		user, err := a.establish(ctx, tx, claim, token, name, hash)
		if err != nil {
			return err
		}
		welcome := domain.Mail{Template: domain.MailWelcome, To: user.Email, OrgName: claim.Org.Name, Link: a.AppURL + "/onboarding"}
		if err := a.Outbox.Queue(ctx, tx, welcome); err != nil {
			return err
		}
		credentials, err = a.Sessions.issue(ctx, tx, user, claim.Org.ID)
		return err
	})
	return credentials, err
}

// establish hands the account to whoever holds the link, if nobody has got there first.
func (a *Activations) establish(ctx context.Context, tx ports.Tx, claim Claim, token string, name domain.Name, hash string) (domain.User, error) {
	user, err := tx.Users.Lock(ctx, claim.User.ID)
	if err != nil {
		return domain.User{}, err
	}
	if user.EmailVerified {
		return domain.User{}, domain.ErrAlreadyActivated
	}
	now := a.Now()
	if spent, err := tx.Activations.Spend(ctx, domain.HashToken(token), now); err != nil {
		return domain.User{}, err
	} else if !spent {
		return domain.User{}, domain.ErrLinkExpired
	}
	// Whoever used this address before its owner proved it keeps nothing.
	if err := tx.Sessions.RevokeAll(ctx, user.ID, now); err != nil {
		return domain.User{}, err
	}
	return tx.Users.Establish(ctx, user.ID, name, hash)
}
