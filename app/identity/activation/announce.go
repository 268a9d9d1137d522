// Package activation lets a buyer claim their account through a mailed link.
package activation

import (
	"context"
	"errors"
	"time"

	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/operations"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Announcer tells presidents how to get into their new organisation.
type Announcer struct {
	DB           ports.Transactions
	Users        ports.Users
	Memberships  ports.Memberships
	Activations  ports.Activations
	Tokens       ports.StepTokens
	Mail         *outbox.Queue
	LinkLifetime time.Duration
	AppURL       string
	Now          ports.Clock
}

// Announce mails a president whom the caller has locked. Anyone can pay under any
// address, so a user whose address is verified is never sent a link that sets a password.
func (a *Announcer) Announce(
	ctx context.Context, by organization.Principal, president identity.User, org organization.Summary,
	occasion domain.Occasion,
) error {
	mail := by.Caused(domain.Mail{
		Template: domain.MailSignIn,
		To:       president.Email,
		OrgID:    org.ID,
		OrgName:  org.Name,
		About:    string(occasion),
		Link:     domain.OrgLink(a.AppURL, "/login", org.ID),
	})
	if president.EmailVerified {
		return a.Mail.Add(ctx, mail)
	}
	link := identity.Activation{UserID: president.ID, OrgID: org.ID, ExpiresAt: a.Now().Add(a.LinkLifetime)}
	token, err := a.Tokens.Sign(president.ID, link.ExpiresAt)
	if err != nil {
		return err
	}
	link.TokenHash = domain.HashToken(token)
	if err := a.Activations.Create(ctx, link); err != nil {
		return err
	}
	mail.Template = domain.MailActivation
	mail.Link, mail.LinkLifetime = a.AppURL+"/activate?token="+token, a.LinkLifetime
	return a.Mail.Add(ctx, mail)
}

// Resend mails a new link to a buyer who has not activated yet, and does nothing for anyone else.
func (a *Announcer) Resend(ctx context.Context, email domain.Email) error {
	return a.DB.Transact(ctx, func(ctx context.Context) error {
		user, err := a.Users.Lock(ctx, identity.ByEmail(email))
		if err != nil || user.EmailVerified {
			return ports.OrElse(err, nil)
		}
		memberships, err := a.Memberships.Of(ctx, user.ID)
		if err != nil || len(memberships) == 0 {
			return err
		}
		// One link activates the user, and with them every membership.
		return a.Announce(ctx, organization.System, user.User, memberships[0].Org, domain.OccasionRepeat)
	})
}

// Remind mails a second link to each buyer who has let two thirds of their first one's time go by.
func (a *Announcer) Remind(ctx context.Context) error {
	now := a.Now()
	buyers, err := a.Activations.Expiring(ctx, now, now.Add(operations.RemindBefore(a.LinkLifetime)))
	// Each has a transaction of its own, so one failure does not stop the rest.
	for _, buyer := range buyers {
		err = errors.Join(err, a.Resend(ctx, buyer))
	}
	return err
}
