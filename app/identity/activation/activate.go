package activation

import (
	"cmp"
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/terms"
	"github.com/hoa-ledgeriq/ledgeriq/app/outbox"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Activator checks and spends activation links.
type Activator struct {
	Activations   ports.Activations
	Users         ports.Users
	Organizations ports.Organizations
	Tokens        ports.StepTokens
	Passwords     *credential.Passwords
	Methods       *credential.Methods
	Terms         *terms.Service
	Issuer        *session.Issuer
	Mail          *outbox.Queue
	Limiter       *throttle.Limiter
	AppURL        string
	Now           ports.Clock
}

// Claim is the user and the organisation that a link would activate.
type Claim struct {
	User identity.User
	Org  organization.Summary
}

// Check changes nothing, so a mail scanner that opens the link does no harm.
func (a *Activator) Check(ctx context.Context, visitor organization.Principal, token string) (Claim, error) {
	if err := a.Limiter.Charge(ctx, visitor, identity.LimitLinkUses); err != nil {
		return Claim{}, err
	}
	// An expired link is still looked up: "you are already active" is better advice than "ask again".
	tokenErr := a.Tokens.Verify(token)
	if errors.Is(tokenErr, identity.ErrLinkInvalid) {
		return Claim{}, tokenErr
	}
	link, err := a.Activations.Get(ctx, domain.HashToken(token))
	if err != nil {
		return Claim{}, ports.OrElse(err, cmp.Or(tokenErr, error(identity.ErrLinkInvalid)))
	}
	user, err := a.Users.Find(ctx, identity.ByID(link.UserID))
	if err != nil {
		return Claim{}, ports.OrElse(err, identity.ErrLinkInvalid)
	}
	if err := link.Check(user.User, a.Now()); err != nil {
		return Claim{}, err
	}
	org, err := a.Organizations.Get(ctx, link.OrgID)
	return Claim{User: user.User, Org: org.Summary}, err
}

// Activate spends the link, sets the name and password, and signs the buyer in. A refusal spends nothing.
func (a *Activator) Activate(
	ctx context.Context, visitor organization.Principal, token string, entered credential.SignUp,
) (session.Tokens, error) {
	claim, err := a.Check(ctx, visitor, token)
	if err != nil {
		return session.Tokens{}, err
	}
	var form domain.Validation
	claim.User.FullName = domain.Parse(&form, "fullName", entered.FullName, domain.ParseName)
	claim.User.EmailVerified = true
	hash, err := a.Passwords.HashNew(ctx, &form, "password", entered.Password, claim.User)
	if err != nil {
		return session.Tokens{}, err
	}
	return a.Issuer.SignIn(ctx, visitor, func(ctx context.Context) (session.Proof, error) {
		user, err := a.activate(ctx, claim, token, hash)
		if err == nil && entered.AcceptTerms {
			err = a.Terms.Record(ctx, visitor.AsUser(user.User))
		}
		return session.Proof{User: user, Method: "activation", Expected: true, PreferredOrg: claim.Org.ID}, err
	})
}

func (a *Activator) activate(ctx context.Context, claim Claim, token, hash string) (identity.UserRecord, error) {
	user, err := a.Users.Lock(ctx, identity.ByID(claim.User.ID))
	if err != nil {
		return user, ports.OrElse(err, identity.ErrLinkInvalid)
	}
	if user.EmailVerified {
		return user, identity.ErrAlreadyActivated
	}
	if err := a.Activations.Spend(ctx, domain.HashToken(token), a.Now()); err != nil {
		return user, ports.OrElse(err, identity.ErrLinkExpired)
	}
	if err := a.Methods.ClaimForMailboxOwner(ctx, &user); err != nil {
		return user, err
	}
	user.FullName, user.PasswordHash = claim.User.FullName, hash
	if err := a.Users.Save(ctx, user); err != nil {
		return user, err
	}
	return user, a.Mail.Add(ctx, domain.Mail{
		Template: domain.MailWelcome,
		To:       user.Email,
		OrgID:    claim.Org.ID,
		OrgName:  claim.Org.Name,
		Link:     domain.OrgLink(a.AppURL, "/onboarding", claim.Org.ID),
	})
}
