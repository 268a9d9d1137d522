package invitation

import (
	"context"
	"errors"

	"github.com/hoa-ledgeriq/ledgeriq/app/identity/credential"
	"github.com/hoa-ledgeriq/ledgeriq/app/identity/session"
	"github.com/hoa-ledgeriq/ledgeriq/app/organization/member"
	"github.com/hoa-ledgeriq/ledgeriq/app/throttle"
	"github.com/hoa-ledgeriq/ledgeriq/domain"
	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Acceptor is the invited side. The link proves the mailbox, but never replaces a verified user's credentials.
type Acceptor struct {
	DB            ports.Transactions
	Registry      *member.Registry
	Editor        *credential.Editor
	Passwords     *credential.Passwords
	Methods       *credential.Methods
	Issuer        *session.Issuer
	Resolver      *session.Resolver
	Refresher     *session.Refresher
	Statuses      ports.Statuses
	Invitations   ports.Invitations
	Organizations ports.Organizations
	Members       ports.Members
	Users         ports.Users
	Limiter       *throttle.Limiter
	Now           ports.Clock
}

// Offer is what an invitation's link is good for.
type Offer struct {
	Invitation organization.Invitation
	Org        organization.Summary
	// NeedsSignIn is true if the address is a verified user's, who must sign in to accept.
	NeedsSignIn bool
}

// Check changes nothing, so a mail scanner that opens the link does no harm.
func (a *Acceptor) Check(ctx context.Context, who organization.Principal, token string) (Offer, error) {
	if err := a.Limiter.Charge(ctx, who, identity.LimitLinkUses); err != nil {
		return Offer{}, err
	}
	invitation, err := a.Invitations.ByToken(ctx, domain.HashToken(token))
	if err != nil {
		return Offer{}, ports.OrElse(err, identity.ErrLinkInvalid)
	}
	org, err := a.Organizations.Get(ctx, invitation.OrgID)
	if err != nil {
		return Offer{}, ports.OrElse(err, identity.ErrLinkInvalid)
	}
	if invitation.Expired(a.Now()) {
		return Offer{}, identity.ErrLinkExpired
	}
	if err := a.Statuses.Of(org.Summary).CheckJoinable(); err != nil {
		return Offer{}, err
	}
	user, err := a.Users.Find(ctx, identity.ByEmail(invitation.Email))
	return Offer{Invitation: invitation, Org: org.Summary, NeedsSignIn: user.EmailVerified}, ports.OrElse(err, nil)
}

// AcceptAsNew makes the invited address a user, and signs them in. A refusal spends nothing.
func (a *Acceptor) AcceptAsNew(
	ctx context.Context, visitor organization.Principal, token, rawPassword, rawName string,
) (session.Tokens, error) {
	offer, err := a.Check(ctx, visitor, token)
	if err != nil {
		return session.Tokens{}, err
	}
	if offer.NeedsSignIn {
		return session.Tokens{}, organization.ErrSignInRequired
	}
	var form domain.Validation
	wanted := identity.User{
		Email:    offer.Invitation.Email,
		FullName: domain.Parse(&form, "fullName", rawName, domain.ParseName),
	}
	hash, err := a.Passwords.HashNew(ctx, &form, "password", rawPassword, wanted, string(offer.Org.Name))
	if err != nil {
		return session.Tokens{}, err
	}

	return a.Issuer.SignInForOrg(ctx, visitor, offer.Org.ID, func(ctx context.Context) (session.Proof, error) {
		if err := a.spend(ctx, offer); err != nil {
			return session.Proof{}, err
		}
		user, err := a.Users.Ensure(ctx, wanted.Email)
		if err != nil {
			return session.Proof{}, err
		}
		if user.EmailVerified {
			return session.Proof{}, organization.ErrSignInRequired
		}
		if err := a.Methods.ClaimForMailboxOwner(ctx, &user); err != nil {
			return session.Proof{}, err
		}
		user.FullName, user.PasswordHash = wanted.FullName, hash
		err = a.join(ctx, visitor, offer, user)
		return session.Proof{User: user, Method: "invitation", PreferredOrg: offer.Org.ID}, err
	})
}

// Accept adds the signed-in user to the organisation, and moves their session there.
// It also verifies their address, since they hold both the session and a link that was mailed to it.
func (a *Acceptor) Accept(ctx context.Context, who organization.Principal, token string) (session.Tokens, error) {
	offer, err := a.Check(ctx, who, token)
	if err != nil {
		return session.Tokens{}, err
	}
	err = a.DB.ForOrg(offer.Org.ID).Transact(ctx, func(ctx context.Context) error {
		if err := a.spend(ctx, offer); err != nil {
			return err
		}
		user, _, err := a.Editor.Lock(ctx, who)
		if err != nil {
			return err
		}
		if user.Email != offer.Invitation.Email {
			return identity.ErrLinkForAnother
		}
		user.EmailVerified = true
		if err := a.join(ctx, who, offer, user); err != nil {
			return err
		}
		who, err = a.Resolver.Reload(ctx, who)
		return err
	})
	if err != nil {
		return session.Tokens{}, err
	}
	return a.Refresher.SwitchOrg(ctx, who, offer.Org.ID)
}

// spend locks the organisation, and uses the invitation up.
func (a *Acceptor) spend(ctx context.Context, offer Offer) error {
	org, err := a.Organizations.Lock(ctx, offer.Org.ID)
	if err != nil {
		return ports.OrElse(err, identity.ErrLinkInvalid)
	}
	if err := a.Statuses.Of(org.Summary).CheckJoinable(); err != nil {
		return err
	}
	return ports.OrElse(a.Invitations.Spend(ctx, offer.Invitation.TokenHash), identity.ErrLinkInvalid)
}

// join saves the locked user, and adds them. Someone who has become a member meanwhile keeps the role that they have.
func (a *Acceptor) join(ctx context.Context, who organization.Principal, offer Offer, user identity.UserRecord) error {
	if err := a.Users.Save(ctx, user); err != nil {
		return err
	}
	_, err := a.Members.Role(ctx, offer.Org.ID, user.ID)
	if errors.Is(err, ports.ErrNotFound) {
		return a.Registry.Add(ctx, who.AsUser(user.User), offer.Org, user.User, offer.Invitation.Role)
	}
	return err
}
