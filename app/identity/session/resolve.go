// Package session issues, checks, renews and ends sessions.
package session

import (
	"context"
	"time"

	"github.com/google/uuid"

	"github.com/hoa-ledgeriq/ledgeriq/domain/identity"
	"github.com/hoa-ledgeriq/ledgeriq/domain/organization"
	"github.com/hoa-ledgeriq/ledgeriq/ports"
)

// Resolver finds out who is behind a session.
type Resolver struct {
	Holders      ports.SessionHolders
	Memberships  ports.Memberships
	Visits       ports.Visits
	AccessTokens ports.AccessTokens
	Access       organization.AccessPolicy
	Now          ports.Clock
	// BillingNow is the clock that grace periods are judged by.
	BillingNow ports.Clock
}

// Authenticate turns a bearer token into a principal. The token only names the session and
// the organisation. The rest is read from the database, so a revocation holds on the next request.
func (r *Resolver) Authenticate(
	ctx context.Context, visitor organization.Principal, accessToken string,
) (organization.Principal, error) {
	token, err := r.AccessTokens.Verify(accessToken)
	if err != nil {
		return organization.Principal{}, err
	}
	if token.Visit {
		return r.visitor(ctx, visitor, token.SessionID)
	}
	return r.Behind(ctx, visitor, token.SessionID, token.OrgID)
}

// Behind returns the user behind a live session, working in the organisation. An application's session authenticates
// nobody in an organisation that its user cannot enter.
func (r *Resolver) Behind(
	ctx context.Context, visitor organization.Principal, sessionID, orgID uuid.UUID,
) (organization.Principal, error) {
	visitor.SessionID, visitor.OrgID = sessionID, orgID
	who, err := r.Reload(ctx, visitor)
	if err != nil || !who.InApplication() {
		return who, err
	}
	if who, err = who.Enter(orgID); err != nil {
		return organization.Principal{}, identity.ErrUnauthenticated
	}
	return who, nil
}

// Reload reads the user and the memberships behind the principal's session, which must still be live.
func (r *Resolver) Reload(ctx context.Context, who organization.Principal) (organization.Principal, error) {
	holder, err := r.Holders.Holder(ctx, who.SessionID, r.Now())
	if err != nil {
		return organization.Principal{}, ports.OrElse(err, identity.ErrUnauthenticated)
	}
	return r.principalOf(who, holder), nil
}

func (r *Resolver) principalOf(who organization.Principal, holder ports.SessionHolder) organization.Principal {
	who = who.AsUser(holder.User)
	who.AuthenticatedAt, who.Delegation = holder.AuthenticatedAt, holder.Delegation
	who.FactorProved = holder.FactorProved
	who.Memberships = r.Access.AccessOf(holder.User, holder.Memberships, r.BillingNow())
	return who
}

// resume is Principal.Resume, except that a user who can use none of their
// organisations is let in, with no organisation, to open the console or to accept an invitation.
func (r *Resolver) resume(
	ctx context.Context, who organization.Principal, preferred uuid.UUID,
) (organization.Principal, error) {
	resumed, refusal := who.Resume(preferred)
	if refusal == nil {
		return resumed, nil
	}
	if who.OrgID = uuid.Nil; who.User.Operator {
		return who, nil
	}
	invitations, err := r.Memberships.InvitedTo(ctx, who.User.Email)
	if err != nil {
		return organization.Principal{}, err
	}
	for _, invitation := range invitations {
		if invitation.CheckJoinable(r.Access.Status(invitation.Org, r.BillingNow())) == nil {
			return who, nil
		}
	}
	return organization.Principal{}, refusal
}

// Tokens is what a user is handed on signing in.
type Tokens struct {
	Principal   organization.Principal
	AccessToken string
	// ExpiresIn is how long the access token lasts.
	ExpiresIn time.Duration
	// RefreshToken is empty where the caller keeps the one they have.
	RefreshToken string
	// Remaining is how long the refresh token's session has left.
	Remaining time.Duration
	// RememberedSecret is set if the device is to be remembered.
	RememberedSecret string
	// MFAToken is set, and nothing else is, where a second factor is due.
	MFAToken string
}

func (r *Resolver) tokensFor(who organization.Principal, refresh string, left time.Duration) (Tokens, error) {
	accessToken, err := r.AccessTokens.Sign(who)
	if err != nil {
		return Tokens{}, err
	}
	return Tokens{
		Principal:    who,
		AccessToken:  accessToken,
		ExpiresIn:    who.TokenLifetime(r.Now()),
		RefreshToken: refresh,
		Remaining:    left,
	}, nil
}
